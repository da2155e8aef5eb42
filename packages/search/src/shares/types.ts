import type { CenterOptions, Clustering, Placement } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { SpaceOptions } from '@core/metric';
import type { Guarantee, Modes, RunOptions } from '@core/runtime';
import type { Measure, UnderRules } from '../report';
import type { RuleOptions, SearchOptions } from '../rules/types';

export const BALANCE_ALGORITHMS = ['flow', 'iterative', 'sampled-groups'] as const;

/**
 * How the LP becomes a clustering. `flow` is the paper's rounding, for no weights and at most one
 * attribute of two groups or one value. `iterative` takes anything. `sampled-groups` is the paper's
 * Algorithm 2, which draws each point's group from its probabilities.
 */
export type BalanceAlgorithm = (typeof BALANCE_ALGORITHMS)[number];

/** At least one rule is needed. Under `sampled-groups`, `minSize` is by default √n rows. */
export interface BalanceOptions
  extends RunOptions, SpaceOptions, CenterOptions, Partial<Modes>, RuleOptions, SearchOptions {
  /** Both strategies need one. */
  readonly solver: Solver;
  /** Default `flow` where it applies, and otherwise `iterative`. */
  readonly algorithm?: BalanceAlgorithm;
  /** The share by which `sampled-groups` widens the bounds for the drawn groups. Default 0.05. */
  readonly epsilon?: number;
}

/** The options that were in force, with every default resolved. */
export interface BalanceSettings {
  readonly k: number;
  readonly centersAt: Placement;
  readonly guarantee: Guarantee;
  readonly algorithm: BalanceAlgorithm;
  readonly strategy: 'direct' | 'structured';
  readonly gap: number;
  readonly delta: number;
  readonly minSize: number | null;
  readonly maxSize: number | null;
  readonly epsilon: number | null;
}

/**
 * The LP's rule for any point: take the center c with the least d^p + offsets[c] + the sum over
 * measures m of coefficients[c][m] × its own figure (1 or 0, its probability, or its value).
 */
export interface Prices {
  readonly measures: readonly string[];
  /** Null for a center that serves nobody. */
  readonly offsets: readonly (number | null)[];
  readonly coefficients: readonly (readonly number[])[];
  /** For the center objective, p is 1 and centers farther away than this come last. */
  readonly radius: number | null;
}

/**
 * Centers that serve nobody are left out, unless they were given, or the rest hold everyone only by
 * the slack of the paper's guarantee. The checks are:
 *
 * - `center-count`: at most k centers.
 * - `balance:<measure>`: its violation. The bound is 0, or the rounding's under the paper's guarantee.
 * - `sampled-balance:<measure>`: under the paper's guarantee `sampled-groups` has these instead, for
 *   the drawn groups and the widened bounds.
 * - `min-size`, `max-size`: the most by which a cluster misses the limit, bounded in the same way.
 */
export interface BalanceResult extends Clustering, UnderRules {
  readonly settings: BalanceSettings;
  /** The assignment LP for the returned centers. For the center objective, its least radius. */
  readonly lp: { readonly objective: number; readonly lowerBound: number };
  readonly prices: Prices;
  readonly measures: readonly Measure[];
  /** Each cluster's weight. */
  readonly sizes: readonly number[];
  /** The plain clustering can have more clusters than ours; those come last. */
  readonly plainSizes: readonly number[];
  readonly plainCenters?: Clustering['centers'];
  /** Tiny groups whose bounds cause most of the price of fairness, and about the cost without. */
  readonly costlyGroups: {
    readonly groups: readonly { readonly name: string; readonly size: number }[];
    readonly costWithout: number;
  } | null;
}
