import type { Center, CenterOptions, Clustering, Placement } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { SpaceOptions } from '@core/metric';
import type { Guarantee, Modes, RunOptions } from '@core/runtime';
import type { Rounding } from '@rounding/kt';

export const SIMILARITIES = ['neighbors', 'local', 'radius'] as const;
export type Similarity = (typeof SIMILARITIES)[number];

/** Two points, by index, and the highest allowed probability that they are separated. */
export interface Pair {
  readonly a: number;
  readonly b: number;
  readonly probability: number;
  /**
   * Pairs that name the same set share one budget: their separation probabilities may average
   * `probability`, which must be the same for all of them.
   */
  readonly set?: string;
}

/** At least one of `pairs`, `similarity` and `together` is needed; they can be combined. */
export interface PairwiseOptions extends RunOptions, SpaceOptions, CenterOptions, Partial<Modes> {
  readonly pairs?: readonly Pair[];
  /** Bounds near points by their distance: nearest neighbours, or all within a share of the radius. */
  readonly similarity?: Similarity;
  /** How many neighbours. Default 100 for `neighbors`; ⌊n/k⌋, at most 125, for `local`. */
  readonly neighbors?: number;
  /** A group name for each point, or null or '' for none. All pairs of a group form one set. */
  readonly together?: ArrayLike<string | null>;
  /** The expected share of each group's pairs that may be separated. Needed with `together`. */
  readonly tolerance?: number;
  /** Every center must be a point of its own cluster, in every draw. For k or `unrestricted` only. */
  readonly centroid?: boolean;
  /** Default `clocks`, or `kt` under the paper's guarantee. */
  readonly rounding?: Rounding;
  /** Needed by the `direct` strategy only. */
  readonly solver?: Solver;
}

/** The options that were in force, with every default resolved. */
export interface PairwiseSettings {
  /** The size of the largest allowed set of centers. */
  readonly k: number;
  readonly centersAt: Placement;
  readonly guarantee: Guarantee;
  readonly rounding: Rounding;
  readonly strategy: 'direct' | 'structured';
  readonly gap: number;
  readonly similarity: Similarity | null;
  readonly neighbors: number | null;
  /** Under the `radius` rule, the distance at which a pair's bound reaches 1. */
  readonly similarityRadius: number | null;
  readonly centroid: boolean;
}

/** Exact separation probabilities against the bounds as they were given, in either mode. */
export interface SeparationAudit {
  /** Single pairs whose bound is below 1. */
  readonly pairCount: number;
  /** How many of them are separated more often than their bound. */
  readonly brokenPairs: number;
  /** The single pair that uses the largest share of its bound. */
  readonly tightestPair: {
    readonly a: number;
    readonly b: number;
    readonly bound: number;
    readonly achieved: number;
  } | null;
  /** Up to 2,000 evenly spread single pairs, for a picture. */
  readonly sample: readonly { readonly bound: number; readonly achieved: number }[];
  /** For each set and group, the expected share of its pairs that is separated. */
  readonly sets: readonly {
    readonly name: string;
    readonly pairCount: number;
    readonly bound: number;
    readonly achieved: number;
  }[];
}

/**
 * `cost` is the expected cost, or for `center` the largest distance in any draw; with `anchors` it is
 * an upper bound on that. `labels` is one draw. Besides those of the siting rule, the checks are:
 *
 * - `own-center`: with `centroid`, the number of centers that can be outside their own cluster.
 * - `probabilities`: the number of rows of probabilities that are no distribution; bound 0.
 * - `pair-separation`, `set-separation`: the largest ratio of an exact separation probability to
 *   its bound; at most 1, or 2 under the paper's guarantee. Each is there when it has a subject.
 * - `pair-variation`, `set-variation`: these replace the last two for independent rounding under
 *   the paper's guarantee, which bounds only the total variation between two points' rows.
 */
export interface PairwiseResult extends Clustering {
  readonly settings: PairwiseSettings;
  /**
   * The paper's LP with the bounds as given, for the returned centers: no random clustering around them
   * that keeps the bounds costs less. For `center` it is the least radius at which that LP is feasible.
   */
  readonly lp: { readonly objective: number; readonly lowerBound: number };
  /** `probabilities[point][center]`, and the rounding that turns them into draws. */
  readonly distribution: {
    readonly rounding: Rounding;
    readonly probabilities: readonly (readonly number[])[];
    /**
     * Only there if draws move the centers. The probabilities are then of these, and in a draw one
     * that is outside its own cluster gives way to the nearest member.
     */
    readonly anchors?: readonly Center[];
  };
  readonly separation: SeparationAudit;
  /** The cost of the draw in `labels`. */
  readonly drawCost: number;
  /** The cost of one cluster for everyone, which meets every bound. */
  readonly singleClusterCost: number;
}
