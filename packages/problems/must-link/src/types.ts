import type { CenterOptions, Clustering, Placement } from '@core/centers';
import type { SpaceOptions } from '@core/metric';
import type { Guarantee, RunOptions } from '@core/runtime';

/** Two points, by index, that must share a cluster. */
export interface Link {
  readonly a: number;
  readonly b: number;
}

/** At least one of `pairs` and `link` is needed; they can be combined. */
export interface MustLinkOptions extends RunOptions, SpaceOptions, CenterOptions {
  readonly pairs?: readonly Link[];
  /** A name for each point, or null or '' for none. Points of one name stay together. */
  readonly link?: ArrayLike<string | null>;
  /** Every center must be a point of its own cluster. */
  readonly centroid?: boolean;
  /** Default `strict`. Links always hold; `paper` only leaves out the local search for `center`. */
  readonly guarantee?: Guarantee;
}

/**
 * Besides those of the siting rule, the checks are:
 *
 * - `links`: the number of listed pairs and names that are split; bound 0.
 * - `own-center`: with `centroid`, the number of centers outside their own cluster; bound 0.
 * - `approximation-ratio`: for `center` under the triangle inequality, cost over `lowerBound`.
 */
export interface MustLinkResult extends Clustering {
  readonly settings: {
    /** Null if only another rule limits the centers. */
    readonly k: number | null;
    readonly centersAt: Placement;
    readonly guarantee: Guarantee;
    readonly centroid: boolean;
  };
  /** The sets of two or more points that the links join. */
  readonly links: { readonly groups: number; readonly points: number; readonly largest: number };
}
