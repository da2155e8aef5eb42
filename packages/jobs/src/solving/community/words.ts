import { type Check, CHECK_TOLERANCE } from '@core/runtime';
import { type Points, quote } from '@io/data/portable';
import type { CommunityResult, RowSpread } from '@problems/pairwise-fair';
import { counted, decimal, type Line, percent } from '../../text/format';
import { lowerBoundLines, priceLines } from '../../words/costs';
import type { Description } from '../../words/summary';

export type Audited = Pick<CommunityResult, 'community' | 'distribution'>;

/** Sampled figures do not merit more. */
const SAMPLED_DIGITS = 3;

export function describeCommunity(
  result: CommunityResult,
  points: Points,
): Description & { warnings: string[] } {
  const { cost, settings, community } = result;
  const { draws, meanRadius } = community.sampled;
  const origin = settings.psi === null ? '' : ` (${decimal(settings.psi)} times the plain radius)`;
  const lines: Line[] = [
    ['Distance', decimal(settings.distance) + origin],
    ['Cost', `${decimal(cost)} in this draw (largest distance)`],
    [
      '',
      `${decimal(meanRadius, SAMPLED_DIGITS)} on average, sampled over ${counted(draws, 'draw')}`,
    ],
    ...priceLines(result),
    ...lowerBoundLines(result),
    ...communityLines(result, points),
    ...(community.triangle === 'holds' ? [] : measuredLines(result, points)),
  ];
  return {
    lines,
    warnings: warningsOf(result),
  };
}

function communityLines({ community, settings }: CommunityResult, points: Points): Line[] {
  const { communityRows, communityRadius, worstCommunity } = community.sampled;
  const { row, size, meanPieces } = worstCommunity;
  const lines: Line[] = [
    [
      'Communities',
      `The rows within ${decimal(communityRadius)} of each of ${covered(communityRows, points)}.`,
    ],
    [
      '',
      `Most broken, sampled: ${decimal(meanPieces, SAMPLED_DIGITS)} pieces on average (${counted(size, 'row')} around ${nameOf(row, points)}).`,
    ],
  ];
  if (community.triangle !== 'holds' || communityRadius === 0) return lines;
  const share = (2 * communityRadius) / settings.distance;
  const proven =
    share < 1
      ? `Proven: more than t pieces with probability at most ${decimal(share)}^t.`
      : `The theorem bounds the pieces only of sets less than ${decimal(settings.distance)} wide.`;
  return [...lines, ['', proven]];
}

/** What can still be said when no theorem applies. */
function measuredLines(result: CommunityResult, points: Points): Line[] {
  const { ratio, allPairs } = result.community.separation;
  if (result.settings.distance === 0) return [];
  const verdict =
    allPairs && ratio <= 1 + CHECK_TOLERANCE
      ? 'which proves that bound on this input'
      : 'and that bound is not promised';
  const measured = `Probabilities reach ${decimal(ratio)} times distance / ${decimal(result.settings.distance)}, ${verdict}.`;
  return [
    [
      'Separation',
      `No theorem applies, as the triangle inequality is ${result.community.triangle}.`,
    ],
    ...[measured, ...pairDetails(result, points)].map((text): Line => ['', text]),
  ];
}

export function describeCheck(check: Check, result: Audited, points: Points): string[] | undefined {
  const { distribution, community } = result;
  switch (check.name) {
    case 'balls-cover':
      return ['Every row is in a ball before any grows, so every draw assigns it.'];
    case 'pair-separation':
      if (distribution.distance === 0) return ['Equal rows are never separated.'];
      return [
        `No pair is separated with a probability above its distance / ${decimal(distribution.distance)}.`,
        ...pairDetails(result, points),
      ];
    case 'radius-bound':
      return [
        `At least ${percent(1 - (community.radiusBound?.risk ?? 1))} of draws cost at most ${decimal(check.bound)}.`,
      ];
    default:
      return undefined;
  }
}

function pairDetails({ community, distribution }: Audited, points: Points): string[] {
  const { rows, tightestPair: pair } = community.separation;
  const coverage = `Checked exactly for every pair among ${covered(rows, points)}.`;
  if (!pair) return [coverage];
  const names = `${nameOf(pair.a, points)} and ${nameOf(pair.b, points)}`;
  return [
    coverage,
    `Tightest: ${names}, separated with probability ${decimal(pair.probability)}; bound ${decimal(pair.distance / distribution.distance)}.`,
  ];
}

function covered({ count, stride }: RowSpread, points: Points): string {
  const all = `the ${counted(points.count, 'row')}`;
  if (count === points.count) return all;
  return `${decimal(count)} of ${all} (from the first, in steps of ${decimal(stride)} that wrap round)`;
}

function nameOf(row: number, { rows, idColumn }: Points): string {
  return idColumn === null ? `row ${rows.idOf(row)}` : quote(rows.idOf(row));
}

function warningsOf({ settings, centers, distribution }: CommunityResult): string[] {
  if (settings.distance === 0) {
    return [
      'The plain radius is 0, so --psi gives a distance of 0 and only equal rows stay together. Give --distance, or allow fewer centers.',
    ];
  }
  if (centers.length > 1 || distribution.anchors.length === 1) return [];
  return [
    `This draw is a single cluster. A smaller ${settings.psi === null ? '--distance' : '--psi'} keeps more clusters, with a weaker promise.`,
  ];
}
