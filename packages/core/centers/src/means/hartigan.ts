import { squaredDistance } from '@core/metric';

export interface WeightedRows {
  readonly coordinates: Float64Array;
  readonly dimensions: number;
  readonly weights: Float64Array;
}

/** One cluster: some rows, at least one and each of positive weight, about their centroid. */
export interface Group {
  readonly rows: readonly number[];
  readonly center: Float64Array;
  readonly mass: number;
  readonly cost: number;
  /** The squared distance of its farthest row. */
  readonly reach: number;
}

/** A row looks at no more than so many centers, those nearest to its own. */
const MOST_RIVALS = 32;
/** A center this many times farther than a row, in squared distance, seldom takes it. */
const RIVAL_REACH = 6;
/** A move must save this share, so that a tie is not broken by rounding. */
const MOVE_TOLERANCE = 1e-9;

export function groupOf(points: WeightedRows, rows: readonly number[]): Group {
  const { coordinates, dimensions, weights } = points;
  const center = new Float64Array(dimensions);
  // Summing offsets from a member is exact for identical rows, and accurate far from the origin.
  const anchor = rows[0] * dimensions;
  let mass = 0;
  for (const row of rows) {
    mass += weights[row];
    for (let axis = 0, at = row * dimensions; axis < dimensions; axis++, at++)
      center[axis] += weights[row] * (coordinates[at] - coordinates[anchor + axis]);
  }
  for (let axis = 0; axis < dimensions; axis++)
    center[axis] = coordinates[anchor + axis] + center[axis] / mass;
  let cost = 0;
  let reach = 0;
  for (const row of rows) {
    const squared = squaredDistance(coordinates, row * dimensions, center, 0, dimensions);
    cost += weights[row] * squared;
    if (squared > reach) reach = squared;
  }
  return { rows, center, mass, cost, reach };
}

export function costOf(groups: readonly Group[]): number {
  return groups.reduce((sum, { cost }) => sum + cost, 0);
}

export function squaredGap({ center }: Group, other: Group): number {
  return squaredDistance(center, 0, other.center, 0, center.length);
}

/**
 * Offers each row to the groups near its own, and moves it if that saves anything once both
 * centroids have followed. This gets past many fixed points of Lloyd's algorithm where clusters are
 * small. O(k² + n) distances. Hartigan and Wong, "A k-means clustering algorithm".
 */
export function sweep(points: WeightedRows, groups: readonly Group[]): Group[] {
  const { coordinates, dimensions, weights } = points;
  const centers = new Float64Array(groups.length * dimensions);
  groups.forEach(({ center }, label) => centers.set(center, label * dimensions));
  const masses = groups.map(({ mass }) => mass);
  const members = groups.map((): number[] => []);
  const isChanged = groups.map(() => false);
  const gaps = groups.map(() => Infinity);

  function shift(label: number, row: number, weight: number): void {
    const share = weight / (masses[label] += weight);
    for (let axis = 0, at = label * dimensions; axis < dimensions; axis++, at++)
      centers[at] += share * (coordinates[row * dimensions + axis] - centers[at]);
    isChanged[label] = true;
  }

  groups.forEach(({ rows, reach }, own) => {
    const rivals = rivalsOf(centers, dimensions, own, RIVAL_REACH * reach, gaps);
    let left = rows.length;
    for (const row of rows) {
      const weight = weights[row];
      const at = row * dimensions;
      const squared = squaredDistance(coordinates, at, centers, own * dimensions, dimensions);
      let least = ((1 - MOVE_TOLERANCE) * squared * masses[own]) / (masses[own] - weight);
      let best = own;
      const limit = left > 1 && masses[own] > weight ? RIVAL_REACH * squared : 0;
      for (let rank = 0; rank < rivals.length && gaps[rivals[rank]] < limit; rank++) {
        const rival = rivals[rank];
        const there = squaredDistance(coordinates, at, centers, rival * dimensions, dimensions);
        const rise = (there * masses[rival]) / (masses[rival] + weight);
        if (rise >= least) continue;
        least = rise;
        best = rival;
      }
      members[best].push(row);
      if (best === own) continue;
      left--;
      shift(own, row, -weight);
      shift(best, row, weight);
    }
  });
  return groups.map((group, label) => (isChanged[label] ? groupOf(points, members[label]) : group));
}

/** The nearest other centers within a squared distance, in order. Writes theirs into `gaps`. */
function rivalsOf(
  centers: Float64Array,
  dimensions: number,
  own: number,
  within: number,
  gaps: number[],
): number[] {
  const rivals: number[] = [];
  for (let other = 0, limit = within; other < gaps.length; other++) {
    const gap = squaredDistance(centers, own * dimensions, centers, other * dimensions, dimensions);
    if (gap >= limit || other === own) continue;
    gaps[other] = gap;
    let rank = Math.min(rivals.length, MOST_RIVALS - 1);
    for (; rank > 0 && gaps[rivals[rank - 1]] > gap; rank--) rivals[rank] = rivals[rank - 1];
    rivals[rank] = other;
    if (rivals.length === MOST_RIVALS) limit = gaps[rivals[MOST_RIVALS - 1]];
  }
  return rivals;
}
