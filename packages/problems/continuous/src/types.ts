import type { CenterOptions, Clustering, PerClient } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { SpaceOptions } from '@core/metric';
import type { Guarantee, RunOptions } from '@core/runtime';

export const CONTINUOUS_OBJECTIVES = ['means', 'median', 'center', 'facility'] as const;
/** `facility` is Σ weight·d plus the opening cost of each center, with no limit on their number. */
export type ContinuousObjective = (typeof CONTINUOUS_OBJECTIVES)[number];

export interface ContinuousOptions
  extends RunOptions, SpaceOptions, Pick<CenterOptions, 'k' | 'weight'> {
  /** Default: the one that `openingCost`, `fairRadius` or `outliers` is for, and otherwise `means`. */
  readonly objective?: ContinuousObjective;
  /** For `facility`: what each center costs, in scaled units. */
  readonly openingCost?: number;
  /** For `median`: each client wants a center this near. `auto` is the distance to its ⌈n/k⌉-th nearest point, itself included. */
  readonly fairRadius?: PerClient | 'auto';
  /** For `center`: how many points may go unserved. Default 0. */
  readonly outliers?: number;
  /** Default `strict`. `paper` returns the rounded solution, with no local search and no further cuts. */
  readonly guarantee?: Guarantee;
  readonly solver: Solver;
}

/**
 * `labels` is -1 for an outlier. `lowerBound` holds for centers anywhere in the points' space, or with
 * no coordinates in any metric space that contains them; with radii, for centers that keep them, so a
 * cost with a stretch above 1 may lie below it. Checks:
 *
 * - `approximation-ratio`: cost over `lowerBound`, against the theorem's factor.
 * - `center-count`; `outliers`, their number; `fair-radius`, the largest distance over a radius.
 */
export interface ContinuousResult extends Omit<Clustering, 'objective'> {
  readonly objective: ContinuousObjective;
  readonly settings: {
    readonly k: number | null;
    readonly openingCost: number | null;
    readonly outliers: number | null;
    readonly guarantee: Guarantee;
  };
  /** The largest distance over a client's radius; null with no radii. */
  readonly stretch: number | null;
  /** Each client's fair radius, in scaled units; null with none. */
  readonly radii: Float64Array | null;
  /** How often the LP was solved and rounded. */
  readonly rounds: number;
}
