import type { CenterOptions, Clustering } from '@core/centers';
import type { SpaceOptions } from '@core/metric';
import type { RunOptions } from '@core/runtime';
import type { LoadFigures, RuleOptions, SearchOptions, Share } from '@search/engine';

/**
 * With `k` or `budget`, the most weight is reached. With neither, the fewest sites are chosen, or with
 * `siteCost` the cheapest. Open sites count toward both.
 */
export interface CoverOptions
  extends
    RunOptions,
    SpaceOptions,
    SearchOptions,
    Pick<
      CenterOptions,
      'k' | 'budget' | 'siteCost' | 'quota' | 'siteGroup' | 'open' | 'sites' | 'weight'
    >,
    Pick<RuleOptions, 'maxSize' | 'capacity' | 'split'> {
  /** A site reaches the points within this distance, in scaled units. */
  readonly radius: number;
  /** The share of the weight to reach. Default: every point, even one of no weight. */
  readonly share?: number;
  /** A point counts as reached only with so many sites in reach. It loads one of them. Default 1. */
  readonly times?: number;
  /** A group for each point, or null for none. The largest share that any group has left out is made least. */
  readonly equity?: ArrayLike<string | null>;
}

/** What follows from the input and an answer alone. */
export interface CoverFigures extends Pick<Clustering, 'centers' | 'labels' | 'cost' | 'checks'> {
  /** By weight. */
  readonly coverage: { readonly covered: number; readonly total: number };
  /** With `split`. Where a point's parts add up to less than 1, the rest of it is left out. */
  readonly shares?: readonly Share[];
  readonly loads?: readonly LoadFigures[];
}

/**
 * A point that is left out has the label −1. `cost` is the number or cost of the sites; with `k` or
 * `budget`, the weight left out; with `equity`, the worst group's share left out. Beside the checks of
 * the siting rule and the capacities:
 *
 * - `radius`: the longest distance of a point from its site.
 * - `times`: the points that have a site, but too few in reach.
 * - `left-out`: the points, or with `share` the weight, that have none.
 * - `overlooked`: with no capacity, the points that are left out though they have enough sites in reach.
 */
export interface CoverResult
  extends CoverFigures, Pick<Clustering, 'baselineCost' | 'lowerBound' | 'proof' | 'stopped'> {
  readonly objective: 'cover';
  /** The points that even all sites together do not reach. */
  readonly unreachable: readonly number[];
  /** The others that are left out because no site in reach could hold them whole. */
  readonly oversized: readonly number[];
}
