import { distancesFrom, largestOf, type Location, ratioOf } from '@core/centers';
import { type Givens, paymentOf } from './instance';

/** Centers, with each point at its nearest. */
export interface Solution {
  readonly locations: readonly Location[];
  /** -1 for an outlier. */
  readonly labels: Int32Array;
  readonly distances: Float64Array;
  readonly cost: number;
  /** The largest distance over a radius; 0 with no radii. */
  readonly stretch: number;
}

/** Leaves out centers that are nearest to nobody. The outliers are the points beyond the least possible radius. */
export function solutionOf(instance: Givens, given: readonly Location[]): Solution {
  const { problem, rows, objective, openingCost, radii, outliers } = instance;
  const distances = new Float64Array(rows.length).fill(Infinity);
  const nearest = new Int32Array(rows.length);
  given.forEach((location, center) => {
    const row =
      typeof location === 'number'
        ? rows[location]
        : distancesFrom(problem, location, new Float64Array(rows.length));
    for (let point = 0; point < row.length; point++) {
      if (row[point] >= distances[point]) continue;
      distances[point] = row[point];
      nearest[point] = center;
    }
  });
  const radius =
    objective === 'center' ? distances.toSorted()[rows.length - 1 - outliers] : Infinity;
  const used = [...new Set(nearest.filter((_, point) => distances[point] <= radius))].sort(
    (a, b) => a - b,
  );
  const places = new Map(used.map((center, label) => [center, label]));
  const paid = distances.reduce(
    (sum, distance, point) => sum + paymentOf(instance, point, distance),
    0,
  );
  return {
    locations: used.map((center) => given[center]),
    labels: nearest.map((center, point) =>
      distances[point] <= radius ? (places.get(center) ?? -1) : -1,
    ),
    distances,
    cost: objective === 'center' ? radius : paid + (openingCost ?? 0) * used.length,
    stretch: radii
      ? largestOf(distances.map((distance, point) => ratioOf(distance, radii[point])))
      : 0,
  };
}

export function cheapest(solutions: readonly Solution[]): Solution {
  return solutions.reduce((best, other) => (other.cost < best.cost ? other : best));
}
