import type { Solver } from '@core/lp-model';
import type { Run } from '@core/runtime';
import type { Population } from '../../population/population';

/** The assignment LP for fixed centers. */
export interface AssignmentLp {
  readonly population: Population;
  /** Row-major, point × center: what one unit of the point's weight pays there. */
  readonly costs: Float64Array;
  readonly centerCount: number;
  readonly solver: Solver;
  readonly run: Run;
}

/** Bounds on each center's totals, on top of the measures' bounds. Row-major: center × total. */
export interface Limits {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface Relaxation {
  /** Null if the limits cannot be met. */
  solve(limits: Limits, request: LpRequest): Promise<Relaxed | null>;
}

export interface LpRequest {
  readonly gap: number;
  /** The prices found for similar limits or costs. */
  readonly near?: Float64Array;
  /** A lower bound at which the solve may end, whatever the gap. */
  readonly enough?: number;
}

/** A feasible solution, also when the run was stopped. Costs are relative to the weight unit. */
export interface Relaxed {
  readonly limits: Limits;
  readonly objective: number;
  readonly lowerBound: number;
  readonly totals: Float64Array;
  /** What a unit of each total adds to a point's cost. Row-major: center × total. */
  readonly prices: Float64Array;
  /** Works out where each point goes, which takes a pass over the points. */
  assignment(): Fractional;
}

/** Most points go to one center, and a few are split. */
export interface Fractional {
  /** The entries of split points mean nothing. */
  readonly labels: Int32Array;
  readonly split: readonly SplitPoint[];
}

export interface SplitPoint {
  readonly point: number;
  /** One for each center. */
  readonly shares: ArrayLike<number>;
}

/** A total this near to a limit or a whole number is at it, as far as a solver can tell. */
export const TOTAL_NOISE = 1e-5;

/** Below this, a share is a solver's rounding error. */
export const SHARE_NOISE = 1e-9;

/** Files a point's shares under `labels` if one center has it all, and otherwise under `split`. */
export function place(
  { labels, split }: { labels: Int32Array; split: SplitPoint[] },
  point: number,
  shares: ArrayLike<number>,
): void {
  let used = 0;
  let whole = 0;
  for (let center = 0; center < shares.length; center++) {
    if (shares[center] <= SHARE_NOISE) continue;
    labels[point] = center;
    whole += shares[center];
    used++;
  }
  if (used <= 1) return;
  // A solver meets a light row's sum only to its absolute tolerance.
  split.push({
    point,
    shares: Array.from(shares, (share) => (share > SHARE_NOISE ? share / whole : 0)),
  });
}

/** No limit but the largest size. */
export function openLimits(width: number, centerCount: number, most: number): Limits {
  const upper = new Float64Array(centerCount * width).fill(Infinity);
  for (let center = 0; center < centerCount; center++) upper[center * width] = most;
  return { lower: new Float64Array(upper.length), upper };
}

/** The limits with the total at `place` kept between two more bounds. */
export function narrowed(limits: Limits, place: number, lower: number, upper: number): Limits {
  return {
    lower: limits.lower.with(place, Math.max(lower, limits.lower[place])),
    upper: limits.upper.with(place, Math.min(upper, limits.upper[place])),
  };
}

/** The limits with a total at most `below`, and those with it at least `above`: nearer first. */
export function eitherSide(
  { limits, totals }: Relaxed,
  place: number,
  below: number,
  above: number,
): Limits[] {
  const sides = [narrowed(limits, place, 0, below), narrowed(limits, place, above, Infinity)];
  return totals[place] - below <= above - totals[place] ? sides : sides.reverse();
}

export function costOf(
  { population, costs, centerCount }: AssignmentLp,
  labels: Int32Array,
): number {
  const { weights } = population;
  let total = 0;
  for (let point = 0; point < weights.length; point++)
    total += weights[point] * costs[point * centerCount + labels[point]];
  return total;
}

/** What a unit of weight pays under these labels, or if that is nothing, the most that it could. */
export function meanCost(lp: AssignmentLp, labels: Int32Array): number {
  const mean = costOf(lp, labels) / lp.population.totalWeight;
  return mean || lp.costs.reduce((most, cost) => Math.max(most, cost), 0) || 1;
}
