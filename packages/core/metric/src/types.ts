import type { Executor } from '@core/runtime';

export const METRICS = [
  'euclidean',
  'manhattan',
  'chebyshev',
  'angular',
  'haversine',
  'gower',
] as const;

/**
 * `angular` is the angle between two rows, in radians. A row of zeros has no direction: it is at a
 * right angle to every other row and at 0 from its like, which keeps the triangle inequality.
 * `haversine` reads latitude and longitude in degrees, and gives kilometres.
 * `gower` is the mean over the features of the difference as a share of the range, or of a mismatch.
 */
export type Metric = (typeof METRICS)[number];

export const SCALES = ['standard', 'none'] as const;
export type Scale = (typeof SCALES)[number];

export interface SpaceOptions {
  /** Default `euclidean`. */
  readonly metric?: Metric;
  /** Default `none`. Never applied to `haversine` or `gower`. */
  readonly scale?: Scale;
  /** The one that will run passes over the points, so that they are stored where it can read them. */
  readonly executor?: Executor;
}

/** A scaled value is (value − mean) / deviation. A constant column has deviation 1. */
export interface Scaling {
  readonly means: readonly number[];
  readonly deviations: readonly number[];
}

/** One array for each point, or all points one after another in a single array. */
export type Rows = readonly (readonly number[])[] | Table;

export interface Table {
  readonly values: Float64Array;
  readonly dimensions: number;
  /**
   * For each feature its categories, which its values index, or null for a number. A point set has an
   * axis for each category in that feature's place, which is 1 in the category's rows and else 0.
   */
  readonly categories?: readonly (readonly unknown[] | null)[];
}

/** Points 0 to size − 1, with symmetric distances that are 0 from a point to itself. */
export interface Space {
  readonly size: number;
  distance(a: number, b: number): number;
  /** Writes the distance from `point` to every point into `out`. */
  distancesFrom(point: number, out: Float64Array): void;
  /** True where the triangle inequality holds by construction, as for shortest paths. */
  readonly isMetric?: boolean;
  /** Set where only the distances to these sites are known. Asking for any other is an error. */
  readonly sites?: Sites;
}

/** Candidate centers 0 to size − 1, and their distances to the clients. */
export interface Sites {
  readonly size: number;
  readonly clientCount: number;
  distance(site: number, client: number): number;
  /** Writes the distance from `site` to every client into `out`. */
  distancesFrom(site: number, out: Float64Array): void;
  /** Writes the distance from every site to `client` into `out`. */
  distancesTo(client: number, out: Float64Array): void;
  /** True where the triangle inequality holds by construction. */
  readonly isMetric?: boolean;
  /** Set if some distances are missing: the number, far above all others, that stands for them. */
  readonly unreachable?: number;
  /** A site's coordinates exactly as they were given, if sites have any. */
  inputRow?(site: number): number[];
}

/** Points with coordinates. Their distances satisfy the triangle inequality. */
export interface PointSet extends Space {
  readonly dimensions: number;
  /** Row-major and scaled. Not to be written to. */
  readonly coordinates: Float64Array;
  readonly metric: Metric;
  readonly scaling: Scaling | null;
  /** Writes the distance from any place to every point into `out`. */
  distancesTo(scaledCoordinates: ArrayLike<number>, out: Float64Array): void;
  /** A point's coordinates exactly as they were given. */
  inputRow(point: number): number[];
  /** These points alone, where that can be done without their coordinates. */
  only?(points: Int32Array): PointSet;
}

/** Whether the features may be standardised, or the metric has a unit of its own. */
export function isScalable(metric: Metric): boolean {
  return metric !== 'haversine' && metric !== 'gower';
}

export function isPointSet(space: Space): space is PointSet {
  return 'coordinates' in space && 'distancesTo' in space;
}
