import type { Check } from '@core/runtime';
import { type PairRow, type Points, quote } from '@io/data/portable';
import type { PairwiseResult } from '@problems/spc';
import type { Findings } from '../../problem/problem';
import { counted, decimal, type Line, percent } from '../../text/format';
import { COST_NAMES, gapWarnings, lowerBoundLines, lpLines, priceLines } from '../../words/costs';
import type { Description } from '../../words/summary';

/** How far from the plain cost to that of one cluster a result may go without a warning. */
const NEARLY_ONE_CLUSTER = 0.9;
const MOST_SETS = 1000;
const PROMISES = {
  strict: 'strict: every bound holds exactly',
  paper: 'paper, with the slack given with the checks',
};

export function describePairwise(
  result: PairwiseResult,
  points: Points,
  solver: string,
  listed: readonly PairRow[] = [],
  verbose = false,
): Description & { warnings: string[] } {
  const { objective, cost, drawCost, settings } = result;
  const { anchors } = result.distribution;
  const overall =
    objective === 'center'
      ? `at most ${decimal(cost)} in any draw`
      : `${anchors ? 'at most ' : ''}${decimal(cost)} expected`;
  const lines: Line[] = [
    ['Cost', `${overall}, ${decimal(drawCost)} in this draw (${COST_NAMES[objective]})`],
    ...lowerBoundLines(result),
    ...priceLines(result),
    // Moving centers in each draw adds to the cost, which says nothing about the LP.
    ...(verbose
      ? lpLines(anchors ? { ...result, cost: result.lp.lowerBound } : result, solver)
      : []),
    [
      'Guarantee',
      verbose
        ? `${settings.guarantee}, with ${settings.rounding} rounding`
        : PROMISES[settings.guarantee],
    ],
  ];
  if (anchors)
    lines.push([
      '',
      'In each draw, a center outside its own cluster gives way to the nearest member.',
    ]);
  return {
    lines,
    warnings: [
      ...gapWarnings(result),
      ...tightnessWarning(result),
      ...idlePairsWarning(listed, points),
    ],
  };
}

type Audited = Pick<PairwiseResult, 'separation'>;

export function findingsOf(result: Audited, points: Points): Omit<Findings, 'result'> {
  const { sample, tightestPair, sets } = result.separation;
  return {
    describeCheck: (check) => describeCheck(check, result, points),
    pairs: () => [...sample, ...(tightestPair ? [tightestPair] : []), ...sets.slice(0, MOST_SETS)],
  };
}

function describeCheck(check: Check, result: Audited, points: Points): string[] | undefined {
  const { pairCount, sets } = result.separation;
  const bound = check.bound === 1 ? 'its bound' : `${decimal(check.bound)} times its bound`;
  const [pairs, groups] = [counted(pairCount, 'pair'), counted(sets.length, 'set')];
  switch (check.name) {
    case 'probabilities':
      return ["Each row's probabilities over the centers add up to 1."];
    case 'pair-separation':
      return [
        `No pair is separated more often than ${bound} (${pairs}).`,
        ...pairDetails(result, points),
      ];
    case 'pair-variation':
      return [
        `No pair's probabilities differ in total variation by more than ${bound} (${pairs}).`,
        ...pairDetails(result, points),
      ];
    case 'set-separation':
      return [
        `No set's expected share of separated pairs is above ${bound} (${groups}).`,
        ...setDetails(result),
      ];
    case 'set-variation':
      return [
        `No set's mean total variation is above ${bound} (${groups}).`,
        ...setDetails(result),
      ];
    default:
      return undefined;
  }
}

function pairDetails({ separation }: Audited, { rows, idColumn, columns }: Points): string[] {
  const { tightestPair: pair, brokenPairs, pairCount } = separation;
  if (!pair) return [];
  const [a, b] = [pair.a, pair.b].map((point) => rows.idOf(point));
  const names =
    idColumn === null && columns.length > 0 ? `rows ${a} and ${b}` : `"${a}" and "${b}"`;
  const tightest = `Tightest: ${names}, separated with probability ${decimal(pair.achieved)}; bound ${decimal(pair.bound)}.`;
  if (brokenPairs === 0) return [tightest];
  return [
    tightest,
    `Separated more often than the bound itself: ${counted(brokenPairs, 'pair')} (${percent(brokenPairs / pairCount)}).`,
  ];
}

function setDetails({ separation: { sets } }: Audited): string[] {
  if (sets.length === 0) return [];
  const used = ({ achieved, bound }: (typeof sets)[number]): number => achieved / bound || 0;
  const { name, pairCount, achieved, bound } = sets.reduce((tightest, set) =>
    used(set) > used(tightest) ? set : tightest,
  );
  return [
    `Tightest: "${name}", with an expected ${decimal(achieved)} of its ${counted(pairCount, 'pair')} separated; bound ${decimal(bound)}.`,
  ];
}

function tightnessWarning(result: PairwiseResult): string[] {
  const { baselineCost, singleClusterCost, settings, stopped } = result;
  const cost = result.distribution.anchors ? result.drawCost : result.cost;
  const way = singleClusterCost - baselineCost;
  // A stopped run may be near one cluster for lack of time, and with one center there is no way to go.
  if (stopped || settings.k === 1 || way <= 0 || cost - baselineCost <= NEARLY_ONE_CLUSTER * way)
    return [];
  const remedy = {
    neighbors: 'Try --similarity local, or fewer --neighbors.',
    local: 'Try fewer --neighbors.',
    radius: 'Try more centers, which makes the radius smaller.',
    none: 'Allow higher probabilities in --pairs, or a higher --tolerance.',
  }[settings.similarity ?? 'none'];
  return [
    `The bounds are so tight that the result is nearly one cluster: it costs ${decimal(cost)}, ` +
      `against ${decimal(baselineCost)} with no rule and ${decimal(singleClusterCost)} for a single cluster. ${remedy}`,
  ];
}

/** A bound of 1 looks like "keep apart", and allows anything. In a set it loosens the others. */
function idlePairsWarning(pairs: readonly PairRow[], { rows }: Points): string[] {
  const idle = pairs.filter(({ probability, set }) => probability >= 1 && set === undefined);
  if (idle.length === 0) return [];
  const [a, b] = [idle[0].a, idle[0].b].map((row) => quote(rows.idOf(row)));
  return [
    `A probability of 1 says nothing: it allows a pair to be separated, and does not ask for it (${counted(idle.length, 'pair')}, such as ${a} and ${b}). To keep rows apart, use cluster --apart.`,
  ];
}
