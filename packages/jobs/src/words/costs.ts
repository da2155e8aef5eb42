// The cost, and what is proven about it.
import type { Clustering, Objective } from '@core/centers';
import { CHECK_TOLERANCE, type Strategy } from '@core/runtime';
import type { Outcome } from '@io/data/portable';
import { decimal, type Line, percent } from '../text/format';

/** Gaps are shown in steps of this size. */
const GAP_STEP = 1e-6;
/** Ratios are rounded up to steps of this size. */
const RATIO_STEP = 1e-4;
/** Below this, it hardly matters how much of the price is proven. */
const NOTABLE_PRICE = 1.005;

export const COST_NAMES: Readonly<Record<Objective | 'facility', string>> = {
  means: 'sum of squared distances',
  median: 'sum of distances',
  center: 'largest distance',
  facility: 'sum of distances and opening costs',
};

export type Costed = Pick<Clustering, 'cost' | 'lowerBound'> & {
  readonly objective: keyof typeof COST_NAMES;
};

export function costLines(
  { objective, cost, lowerBound }: Costed,
  name = COST_NAMES[objective],
): Line[] {
  return [['Cost', `${decimal(cost)} (${name})`], ...lowerBoundLines({ cost, lowerBound })];
}

export function equityMeaning(objective: string): string {
  return `mean ${objective === 'means' ? 'squared ' : ''}distance of the group that is worst off`;
}

export function coverMeaning({
  k,
  budget,
  siteCost,
  equity,
  weight,
}: Readonly<Record<string, unknown>>): string {
  if (equity) return 'share left out of the group that is worst off';
  if ((k ?? budget ?? null) !== null)
    return `${typeof weight === 'string' ? `total of ${weight}` : 'number of rows'} left out`;
  return typeof siteCost === 'string' ? `total of ${siteCost} over the sites` : 'number of sites';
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

/** Rounded up, so that it claims no more than is proven. */
export function ratioText(cost: number, bound = 1): string {
  return decimal(Math.ceil(((1 - CHECK_TOLERANCE) * cost) / bound / RATIO_STEP) * RATIO_STEP, 12);
}

/** The baseline drops any limits on size and capacity too, which few would call rules of fairness. */
export function priceLines(
  { cost, baselineCost, lowerBound }: Pick<Outcome, 'cost' | 'baselineCost' | 'lowerBound'>,
  hasLimits = false,
): Line[] {
  const price = cost === baselineCost ? 1 : cost / baselineCost;
  const ratio = Number.isFinite(price) ? price.toFixed(3) : 'no ratio';
  const dropped = hasLimits ? 'hard rule, not even on size or capacity,' : 'fairness rule';
  const line: Line = [
    'Price of fairness',
    `${ratio} (the cost with no ${dropped} is ${decimal(baselineCost)})`,
  ];
  if ((lowerBound ?? 0) > cost || !(price > NOTABLE_PRICE)) return [line];
  const added = Math.max(0, (lowerBound ?? 0) - baselineCost);
  const [plain, proven, unknown] = [baselineCost, added, cost - baselineCost - added].map(
    (part) => `${((100 * part) / cost).toFixed(1)}%`,
  );
  return [
    line,
    [
      '',
      `Of the cost, ${plain} is paid with no rule too, the rules provably add ${proven}, and ${unknown} may be the rules or the search.`,
    ],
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
    `For these centers, the best assignment is proven only to a gap of ${percent(gap)}, not ${percent(settings.gap)}. Every check stands, but the cost may be higher than it need be; --strategy ${other} may get closer.`,
  ];
}

/** Rounded up, so that it claims no more than is proven, bar the error of the sum itself. */
function provenGap({ lp: { objective, lowerBound } }: LpResult): number {
  const gap = objective > 0 ? (objective - lowerBound) / objective : 0;
  return Math.max(0, Math.ceil(gap / GAP_STEP - 1e-3)) * GAP_STEP;
}
