import type { CenterOptions, Clustering, Placement } from '@core/centers';
import type { SpaceOptions } from '@core/metric';
import type { Guarantee, RunOptions } from '@core/runtime';
import type { RuleOptions, SearchOptions, UnderRules } from '@search/engine';

/** Two points, by index, that must share a cluster. */
export interface Link {
  readonly a: number;
  readonly b: number;
}

/** At least one of `pairs`, `link` and the other rules on pairs is needed; they can be combined. */
export interface MustLinkOptions
  extends RunOptions, SpaceOptions, CenterOptions, RuleOptions, SearchOptions {
  /** The same as `links`. */
  readonly pairs?: readonly Link[];
  /** Every center must be a point of its own cluster. */
  readonly centroid?: boolean;
  /** Default `strict`. Links always hold; `paper` takes no other rule, and searches less. */
  readonly guarantee?: Guarantee;
}

/**
 * Besides those of the siting rule, the checks are:
 *
 * - `links`: the number of listed pairs and names that are split; bound 0.
 * - `own-center`: with `centroid`, the number of centers outside their own cluster; bound 0.
 * - `approximation-ratio`: for `center` under the triangle inequality, cost over `lowerBound`.
 */
export interface MustLinkResult extends Clustering, UnderRules {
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
