import type { Clustering, Objective } from '@core/centers';
import { type Check, CHECK_TOLERANCE, type StopReason, type Strategy } from '@core/runtime';
import { type Outcome, quote } from '@io/data';
import { aligned, counted, decimal, type Line, listed, percent } from './format';
import { centerLines, inputLines } from './input-summary';
import type { Inputs } from './inputs';

/** What a command adds to the summary. */
export interface Description extends CheckWords {
  /** In place of the lines on the clusters and their centers. */
  readonly centerLines?: readonly Line[];
  /** The lines on cost and method. */
  readonly lines: readonly Line[];
  /** Text that goes between those lines and the checks. */
  readonly table?: string;
}

export interface CheckWords {
  /**
   * Puts one of the command's own checks into words: the promise, then any details. No lines means
   * that the words for another check cover it.
   */
  readonly describeCheck?: (check: Check) => readonly string[] | undefined;
  /** The figure that a check rests on, if that was taken on trust. */
  readonly premiseOf?: (check: Check) => string | undefined;
}

/** Gaps are shown in steps of this size. */
const GAP_STEP = 1e-6;
/** Ratios are rounded up to steps of this size. */
const RATIO_STEP = 1e-4;

const QUOTA = 'quota:';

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
  written: readonly string[],
  inputs: Inputs,
  result: Outcome,
  own: Description,
): string {
  const facts: Line[] = [
    ...inputLines(inputs),
    ...(own.centerLines ?? [clusterLine(result), ...centerLines(inputs, result)]),
    ...own.lines,
  ];
  if (written.length > 0) facts.push(['Wrote', written.join(', ')]);
  const table = own.table ? `${own.table}\n` : '';
  return `${aligned(facts)}\n${table}${checksText(result, own)}`;
}

/** Whether the checks hold, and each in plain words. */
export function checksText(result: Outcome, own: CheckWords): string {
  const checks = result.checks.flatMap((check) =>
    checkWords(check, own).map((text, at): Line => [
      at > 0 ? '' : own.premiseOf?.(check) ? '  claim' : check.holds ? '  holds' : '  FAILS',
      text,
    ]),
  );
  return `${verdict(result, own)}\n${aligned(checks)}`;
}

/** A check's promise and then its details; nothing if the words for another check cover it. */
export function checkWords(check: Check, own: CheckWords): readonly string[] {
  const words = own.describeCheck?.(check) ?? [describeCheck(check)];
  const premise = own.premiseOf?.(check);
  if (premise === undefined || words.length === 0) return words;
  const claims = words.map((text) => text.replace('proven here', 'claimed'));
  return [...claims, `That follows from ${premise}, which was not recomputed.`];
}

export function costLines({ objective, cost, lowerBound }: Clustering): Line[] {
  const line: Line = ['Cost', `${decimal(cost)} (${COST_NAMES[objective]})`];
  return [line, ...lowerBoundLines({ cost, lowerBound })];
}

/** The lower bound and what it proves about the cost, if there is one. */
export function lowerBoundLines({
  cost,
  lowerBound,
}: Pick<Clustering, 'cost' | 'lowerBound'>): Line[] {
  if (lowerBound === null) return [];
  return [['Lower bound', `${decimal(lowerBound)} (${proofOf(cost, lowerBound)})`]];
}

function proofOf(cost: number, lowerBound: number): string {
  if (lowerBound > cost * (1 + CHECK_TOLERANCE)) return 'which is above this cost';
  if (cost <= lowerBound * (1 + CHECK_TOLERANCE)) return 'the cost is optimal';
  if (lowerBound <= 0) return 'which gives no ratio to the least possible cost';
  return `the cost is at most ${ratioText(cost, lowerBound)} times the least possible`;
}

function ratioText(cost: number, bound: number): string {
  return decimal(Math.ceil(((1 - CHECK_TOLERANCE) * cost) / bound / RATIO_STEP) * RATIO_STEP, 12);
}

export function priceLine({ cost, baselineCost }: Outcome): Line {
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

/** Two gaps: how well the LP was solved, and how far the answer may be from the best for its centers. */
export function lpLines(result: LpResult, solver: string): Line[] {
  const { cost, lp, settings } = result;
  const method = settings.strategy === 'direct' ? `direct, on ${solver}` : 'structured solver';
  const gap = decimal(100 * provenGap(result));
  const lines: Line[] = [['LP', `proven gap ${gap}% between its value and its bound (${method})`]];
  if (cost <= lp.lowerBound * (1 + CHECK_TOLERANCE) || lp.lowerBound <= 0) return lines;
  const ratio = ratioText(cost, lp.lowerBound);
  return [
    ...lines,
    [
      '',
      `With these centers the rules cost at least ${decimal(lp.lowerBound)}; this answer costs at most ${ratio} times that.`,
    ],
  ];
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

function clusterLine({ centers, labels }: Outcome): Line {
  const sizes = centers.map(() => 0);
  for (const label of labels) if (label >= 0) sizes[label]++;
  return ['Clusters', `${decimal(centers.length)}, of ${listed(sizes.map(String))} rows`];
}

function verdict({ checks, stopped }: Outcome, { premiseOf }: CheckWords): string {
  const failed = checks.filter(({ holds }) => !holds).length;
  const unproven = checks.filter((check) => premiseOf?.(check)).length;
  const passed =
    unproven === 0
      ? 'Every check holds'
      : `No check fails, but ${counted(unproven, 'check')} could not be proven here`;
  const outcome = failed === 0 ? passed : `${failed} of ${counted(checks.length, 'check')} failed`;
  return stopped ? `Stopped by ${STOP_CAUSES[stopped]}. ${outcome}:` : `${outcome}:`;
}

function describeCheck({ name, bound, achieved }: Check): string {
  if (name.startsWith(QUOTA)) {
    return `The group ${quote(name.slice(QUOTA.length))} has at most ${counted(bound, 'center')} (${decimal(achieved)} used).`;
  }
  switch (name) {
    case 'budget':
      return `The centers cost at most the budget of ${decimal(bound)} (${decimal(achieved)} spent).`;
    case 'open-sites':
      return `Every site that is open already is a center${achieved > 0 ? ` (${decimal(achieved)} left out)` : ''}.`;
    case 'center-count':
      return `There ${bound === 1 ? 'is' : 'are'} at most ${counted(bound, 'center')} (${decimal(achieved)} used).`;
    case 'own-center':
      return 'Every center is a row of its own cluster.';
    case 'nearest-center':
      return 'Every row is assigned to its nearest center.';
    case 'lower-bound':
      return `The lower bound, ${decimal(achieved)}, lies from 0 to the cost, ${decimal(bound)}. Otherwise it is wrong: please report this.`;
    case 'approximation-ratio':
      return `The cost is at most ${decimal(bound, 4)} times the least possible (proven here: ${decimal(achieved, 4)}).`;
    default:
      return `${name} is at most ${decimal(bound)} (it is ${decimal(achieved)}).`;
  }
}
