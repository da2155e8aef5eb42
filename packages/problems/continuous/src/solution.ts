import { distancesFrom, type Location, ratioOf } from '@core/centers';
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

const STRETCH_ROUNDING = 3e-10;

/** Leaves out centers that are nearest to nobody. The outliers are the points beyond the least possible radius. */
export function solutionOf(instance: Givens, given: readonly Location[]): Solution {
  const { problem, rows, objective, openingCost, radii, outliers } = instance;
  const distances = new Float64Array(rows.length).fill(Infinity);
  const nearest = new Int32Array(rows.length);
  const free = new Float64Array(rows.length);
  given.forEach((location, center) => {
    const row =
      typeof location === 'number' ? rows[location] : distancesFrom(problem, location, free);
    for (let point = 0; point < row.length; point++) {
      if (row[point] >= distances[point]) continue;
      distances[point] = row[point];
      nearest[point] = center;
    }
  });
  const radius =
    objective === 'center' ? distances.toSorted()[rows.length - 1 - outliers] : Infinity;
  const isUsed = new Uint8Array(given.length);
  let [paid, stretch] = [0, 0];
  for (let point = 0; point < rows.length; point++) {
    if (distances[point] <= radius) isUsed[nearest[point]] = 1;
    paid += paymentOf(instance, point, distances[point]);
    if (radii) stretch = Math.max(stretch, ratioOf(distances[point], radii[point]));
  }
  const locations: Location[] = [];
  const labelOf = given.map((location, at) => (isUsed[at] ? locations.push(location) - 1 : -1));
  for (let point = 0; point < rows.length; point++)
    nearest[point] = distances[point] <= radius ? labelOf[nearest[point]] : -1;
  const cost = objective === 'center' ? radius : paid + (openingCost ?? 0) * locations.length;
  return { locations, labels: nearest, distances, cost, stretch };
}

/** The stretch, or 1 if every radius is kept, bar rounding. */
export function stretchOf({ stretch }: Solution): number {
  return stretch <= 1 + STRETCH_ROUNDING ? 1 : stretch;
}

/** Whether it has less stretch, or else costs less, by more than the share `margin`. */
export function isBetter(one: Solution, other: Solution, margin = 0): boolean {
  const [own, rival] = [stretchOf(one), stretchOf(other)];
  if (own === 1 && rival > 1) return true;
  if (rival === 1 && own > 1) return false;
  if (Math.abs(own - rival) > Math.max(margin, STRETCH_ROUNDING) * rival) return own < rival;
  return one.cost < (1 - margin) * other.cost;
}

export function fairest(solutions: readonly Solution[]): Solution {
  return solutions.reduce((best, other) => (isBetter(other, best) ? other : best));
}

export function cheapest(solutions: readonly Solution[]): Solution {
  return solutions.reduce((best, other) => (other.cost < best.cost ? other : best));
}
