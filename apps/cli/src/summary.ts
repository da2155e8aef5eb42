import type { Clustering, Objective } from '@core/centers';
import type { Check, StopReason, Strategy } from '@core/runtime';
import { aligned, counted, decimal, type Line, listed, percent } from './format';
import type { Inputs } from './inputs';
import type { SharedFlags } from './options';

/** What a command adds to the summary. */
export interface Description {
  /** The lines on cost and method. */
  readonly lines: readonly Line[];
  /** Text that goes between those lines and the checks. */
  readonly table?: string;
  /**
   * Puts one of the command's own checks into words: the promise, then any details. No lines means
   * that the words for another check cover it.
   */
  readonly describeCheck?: (check: Check) => readonly string[] | undefined;
}

/** Gaps are shown in steps of this size. */
const GAP_STEP = 1e-6;

export const COST_NAMES: Readonly<Record<Objective, string>> = {
  means: 'sum of squared distances',
  median: 'sum of distances',
  center: 'largest distance',
};

const STOP_CAUSES: Readonly<Record<StopReason, string>> = {
  'time-limit': 'the time limit, so the cost may be higher than it need be',
  aborted: 'an interrupt, so the cost may be higher than it need be',
  'search-limit':
    'the limit of the search, so a clustering that keeps every promise may still exist',
};

export function summary(
  flags: SharedFlags,
  inputs: Inputs,
  result: Clustering,
  own: Description,
): string {
  const written = [flags.out, flags.labels].filter((path) => path !== undefined);
  const facts: Line[] = [...inputLines(inputs), clusterLine(result), ...own.lines];
  if (written.length > 0) facts.push(['Wrote', written.join(', ')]);
  const checks = result.checks.flatMap((check) =>
    (own.describeCheck?.(check) ?? [describeCheck(check)]).map((text, at): Line => [
      at > 0 ? '' : check.holds ? '  holds' : '  FAILS',
      text,
    ]),
  );
  const table = own.table ? `${own.table}\n` : '';
  return `${aligned(facts)}\n${table}${verdict(result)}\n${aligned(checks)}`;
}

export function costLines({ objective, cost, lowerBound }: Clustering): Line[] {
  const line: Line = ['Cost', `${decimal(cost)} (${COST_NAMES[objective]})`];
  return lowerBound === null ? [line] : [line, ['Lower bound', decimal(lowerBound)]];
}

export function priceLine({ cost, baselineCost }: Clustering): Line {
  const price = cost === baselineCost ? 1 : cost / baselineCost;
  const ratio = Number.isFinite(price) ? price.toFixed(3) : 'no ratio';
  return [
    'Price of fairness',
    `${ratio} (the cost with no fairness rule is ${decimal(baselineCost)})`,
  ];
}

/** The result of a command that solves an LP. */
interface LpResult extends Clustering {
  readonly lp: { readonly objective: number; readonly lowerBound: number };
  readonly settings: { readonly strategy: Strategy; readonly gap: number };
}

export function lpLines(result: LpResult, solver: string): Line[] {
  const { cost, lp, settings } = result;
  const method = settings.strategy === 'direct' ? `direct, on ${solver}` : 'structured solver';
  const lines: Line[] = [
    ['LP', `proven gap ${decimal(100 * provenGap(result))}% for these centers (${method})`],
  ];
  if (cost > lp.objective * (1 + settings.gap)) {
    lines.push([
      '',
      `The LP costs ${decimal(lp.objective)}; keeping every bound exactly adds the rest.`,
    ]);
  }
  return lines;
}

export function gapWarnings(result: LpResult): string[] {
  const { stopped, settings } = result;
  const gap = provenGap(result);
  if (stopped || gap <= settings.gap + GAP_STEP) return [];
  const other = settings.strategy === 'direct' ? 'structured' : 'direct';
  return [
    `The LP is proven only to a gap of ${percent(gap)}, not ${percent(settings.gap)}. Every check stands, but the cost may be higher than it need be; --strategy ${other} may get closer.`,
  ];
}

/** Rounded up, so that it claims no more than is proven, bar the error of the sum itself. */
function provenGap({ lp: { objective, lowerBound } }: LpResult): number {
  const gap = objective > 0 ? (objective - lowerBound) / objective : 0;
  return Math.max(0, Math.ceil(gap / GAP_STEP - 1e-3)) * GAP_STEP;
}

function inputLines({ points, space, weight }: Inputs): Line[] {
  const dropped = points.rows.total - points.count;
  const roles = [...points.numbers, ...points.groups].map(({ column }) => column);
  const used = new Set(['', points.idColumn, ...points.features, ...roles]);
  const unused = points.columns.filter((name) => !used.has(name));
  const notes = [
    dropped > 0 ? ` (${decimal(dropped)} dropped for a missing value)` : '',
    weight ? `, weighted by ${weight.column}` : '',
  ];
  const units = space.scaling ? 'standardised' : space.metric === 'haversine' ? 'km' : 'not scaled';
  return [
    ['Rows', decimal(points.count) + notes.join('')],
    ['Features', `${listed(points.features)} (${space.metric}, ${units})`],
    ...(unused.length > 0 ? [['Not used', listed(unused)] as const] : []),
  ];
}

function clusterLine({ centers, labels }: Clustering): Line {
  const sizes = centers.map(() => 0);
  for (const label of labels) sizes[label]++;
  return ['Clusters', `${decimal(centers.length)}, of ${listed(sizes.map(String))} rows`];
}

function verdict({ checks, stopped }: Clustering): string {
  const failed = checks.filter(({ holds }) => !holds).length;
  const outcome =
    failed === 0 ? 'Every check holds' : `${failed} of ${counted(checks.length, 'check')} failed`;
  return stopped ? `Stopped by ${STOP_CAUSES[stopped]}. ${outcome}:` : `${outcome}:`;
}

function describeCheck({ name, bound, achieved }: Check): string {
  switch (name) {
    case 'center-count':
      return `There are at most ${counted(bound, 'center')} (${decimal(achieved)} used).`;
    case 'nearest-center':
      return 'Every row is assigned to its nearest center.';
    case 'approximation-ratio':
      return `The cost is at most ${decimal(bound, 4)} times the least possible (proven here: ${decimal(achieved, 4)}).`;
    default:
      return `${name} is at most ${decimal(bound)} (it is ${decimal(achieved)}).`;
  }
}
