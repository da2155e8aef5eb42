/** A problem, as far as a bound is about it. Whatever is left out only makes it easier. */
export interface Statement {
  readonly objective: 'means' | 'median' | 'center';
  readonly weights: Float64Array;
  /** Where centers may be. If they are free, these are the rows. */
  readonly sites: Places;
  /** Centers may be anywhere in a space that keeps the triangle inequality. */
  readonly isFree?: boolean;
  /** Row-major, if the distances are Euclidean. */
  readonly points?: { readonly coordinates: Float64Array; readonly dimensions: number };
  /** The most centers. */
  readonly k: number;
  readonly budget?: { readonly costs: Float64Array; readonly limit: number } | null;
  /** A site's group is an index into the limits, or −1. */
  readonly quotas?: { readonly groupOf: Int32Array; readonly limits: readonly number[] } | null;
  readonly open?: readonly number[];
  /** What each site costs to open. */
  readonly opening?: Float64Array;

  /** Rows of one unit share a center. Default: each row is a unit. */
  readonly units?: { readonly count: number; readonly unitOf: Int32Array };
  readonly totals?: readonly Total[];
  /** Sets of units of which no two share a center. */
  readonly apart?: readonly (readonly number[])[];
  /** No row is farther from its center. */
  readonly reach?: number;
  /** The least number of clusters that have a row. */
  readonly fewest?: number;
  /** A unit may be shared among centers. */
  readonly isSplit?: boolean;
  /** Each site is a row, and serves its own unit. */
  readonly isCentroid?: boolean;

  /** The cost is then the largest of the groups' sums, in which each row counts by its share. */
  readonly groups?: { readonly groupOf: Int32Array; readonly shares: Float64Array };
  /** For free centers: the farthest that each row may be, the rows that may go unserved, and a center's cost. */
  readonly radii?: Float64Array | null;
  readonly outliers?: number;
  readonly fee?: number | null;
  /** The cost is then that of the sites if they have one, and else the needs of the rows that are left out. */
  readonly cover?: {
    readonly needs: Float64Array;
    readonly times: number;
    readonly allowed: number;
    readonly reached: (site: number) => number[];
  };
}

export interface Places {
  readonly size: number;
  distance(site: number, row: number): number;
  distancesFrom(site: number, toRows: Float64Array): void;
  distancesTo(row: number, fromSites: Float64Array): void;
}

/** What each unit adds to a cluster, and the sum's range in a cluster that has a row. */
export interface Total {
  readonly terms: Float64Array;
  readonly lower: Limit;
  readonly upper: Limit;
}

/** The same for all clusters, by the site of each, or by its label. */
export type Limit =
  | { readonly by: 'all'; readonly value: number }
  | { readonly by: 'site' | 'label'; readonly values: Float64Array };

/** The weights under which a sum over all rows is at most the cost. */
export function weightsOf(
  { weights, groups }: Statement,
  stakes?: readonly number[],
): Float64Array {
  if (!groups) return weights;
  const whole = stakes?.reduce((sum, stake) => sum + Math.max(0, stake), 0) || 1;
  return groups.shares.map(
    (share, row) => (share * Math.max(0, stakes?.[groups.groupOf[row]] ?? 0)) / whole,
  );
}

export function unitsOf({ units, weights }: Statement): Required<Statement>['units'] {
  return (
    units ?? { count: weights.length, unitOf: new Int32Array(weights.length).map((_, row) => row) }
  );
}

/** What each unit costs at a site: Infinity beyond the reach. */
export function costsAt(
  statement: Statement,
  weights: Float64Array,
  site: number,
  distances: Float64Array,
): Float64Array {
  const { objective, sites, units, reach = Infinity } = statement;
  const costs = new Float64Array(units?.count ?? weights.length);
  sites.distancesFrom(site, distances);
  for (let row = 0; row < distances.length; row++) {
    const distance = distances[row];
    const unit = units ? units.unitOf[row] : row;
    if (distance > reach) costs[unit] = Infinity;
    else if (objective === 'center') costs[unit] = Math.max(costs[unit], distance);
    else costs[unit] += weights[row] * (objective === 'means' ? distance * distance : distance);
  }
  return costs;
}
