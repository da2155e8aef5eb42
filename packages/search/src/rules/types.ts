import type { CenterProblem } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { Limit } from '@core/proofs';
import type { Population } from '../population/population';
import type { Bounds, Column } from '../population/columns';

/** Two rows, by index. */
export interface Pair {
  readonly a: number;
  readonly b: number;
}

/** One number for all clusters, or one for each site or given center. */
export type PerSite = number | ArrayLike<number>;

/** A limit on each cluster's total of a column. It does not weigh the cost. */
export interface Capacity extends Column<number> {
  /** Binds only clusters in use. Default 0. */
  readonly lower?: PerSite;
  /** Default Infinity. */
  readonly upper?: PerSite;
}

/** The hard rules. Any of them combine, with every objective and siting rule. */
export interface RuleOptions {
  /** Certain attributes. A point whose entry is null counts only toward sizes. */
  readonly group?: readonly Column<string | null>[];
  /** One uncertain attribute: columns that sum to 1, or one column against `not <name>`. */
  readonly probability?: readonly Column<number>[];
  /** Numeric attributes, such as age. */
  readonly value?: readonly Column<number>[];
  /**
   * A population figure f allows (1 − δ)f to f/(1 − δ), values counted from their least. Default 0.2.
   * `tightest` is the least δ that the search meets with all k clusters.
   */
  readonly delta?: number | 'tightest';
  /** These take the place of δ for the groups and values that they name. */
  readonly bounds?: readonly Bounds[];
  /** The least weight of a cluster that is not empty. */
  readonly minSize?: PerSite;
  readonly maxSize?: PerSite;
  /** Exactly k clusters that differ by at most one row. */
  readonly equalSizes?: boolean;
  /** Cluster c has exactly `sizes[c]` rows. */
  readonly sizes?: readonly number[];
  readonly capacity?: readonly Capacity[];
  /** A name for each point, or null or '' for none. Points of one name stay together. */
  readonly link?: ArrayLike<string | null>;
  /** Pairs that stay together. */
  readonly links?: readonly Pair[];
  /** Pairs that are never together. */
  readonly apart?: readonly Pair[];
  /** A name for each point, or null or '' for none. No two points of one name are together. */
  readonly apartBy?: ArrayLike<string | null>;
  /** No row is farther from its center, in scaled units. */
  readonly maxDistance?: number;
  /** All k clusters are used, and no given center or open site stays empty. */
  readonly useAll?: boolean;
  /** A row may be shared among centers. */
  readonly split?: boolean;
}

/** What to make least, beyond the sum or the largest of the distances. */
export interface AimOptions {
  /** For the objective `facility`: what a site costs to open, in weight times scaled distance. */
  readonly openingCost?: PerSite;
  /**
   * A group for each point, or null for none. The worst group's weighted mean distance (squared, for
   * `means`) is made least, and then the total. That worst figure is the cost.
   */
  readonly equity?: ArrayLike<string | null>;
}

export interface SearchOptions {
  /**
   * Go on to a proven optimum. With free centers, only under a rule and for small inputs. Where
   * it cannot finish, `cluster` refuses it, and `balance` and `mustLink` search as without it.
   */
  readonly exact?: boolean;
  /** So many times the default search. Default 1. */
  readonly effort?: number;
  /** `exact` and `split` need one. Under other rules, its MIP settles the rows in doubt. */
  readonly solver?: Solver;
}

export type { Limit };

/** What each row adds to a cluster's total, and that total's range in a cluster that has a row. */
export interface Load {
  /** `size` adds weights, `rows` counts, and a `capacity` adds its own column. */
  readonly kind: 'size' | 'rows' | 'capacity';
  readonly name: string;
  /** In input units; finite, and at least 0. */
  readonly values: Float64Array;
  readonly lower: Limit;
  readonly upper: Limit;
}

/** List i holds the items from `starts[i]` up to `starts[i + 1]`. */
export interface Lists {
  readonly count: number;
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** The rows that must stay together, each list in rising order. With no links, unit i is row i. */
export interface Units extends Lists {
  readonly unitOf: Int32Array;
}

/**
 * Validated rules. Centers are distinct sites that the siting rule allows, the open ones among them,
 * or at most k free ones, or all given ones in their order. No row goes where a table has a gap.
 */
export interface Rules {
  readonly problem: CenterProblem;
  /** Shares and means, with their bounds. It may have no measures. */
  readonly population: Population;
  readonly loads: readonly Load[];
  readonly units: Units;
  /** Sets of rows of which no two share a cluster. */
  readonly apart: Lists;
  /** Infinity if there is none. */
  readonly maxDistance: number;
  /** Every center that is returned has a row. */
  readonly useAll: boolean;
  /** The least number of clusters that have a row. Where a limit is by label, it is all of them. */
  readonly fewestClusters: number;
  /** Every center is a point of its own cluster. */
  readonly centroid: boolean;
  readonly split: boolean;
}
