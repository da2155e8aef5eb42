import { type PointSet, squaredDistance } from '@core/metric';

const SWEEPS = 300;
/** Aiming this much inside the reach lets an iteration end within it. */
const MARGIN = 1e-9;

/**
 * The place nearest to `mean` that has every row within reach, by ascent on the dual: each row in turn
 * pulls the place just hard enough. Null if none is found.
 */
export function nearestWithin(
  { coordinates, dimensions }: PointSet,
  rows: readonly number[],
  mean: Float64Array,
  reach: number,
  sweeps = SWEEPS,
): Float64Array | null {
  const distance = (place: Float64Array, row: number): number =>
    Math.sqrt(squaredDistance(place, 0, coordinates, row * dimensions, dimensions));
  const holds = (place: Float64Array): boolean =>
    rows.every((row) => distance(place, row) <= reach);
  if (holds(mean)) return mean;
  const rowAt = (row: number): Float64Array =>
    coordinates.slice(row * dimensions, (row + 1) * dimensions);
  const farthest = (place: Float64Array): Float64Array =>
    rowAt(rows.reduce((a, b) => (distance(place, b) > distance(place, a) ? b : a)));
  const one = farthest(mean);
  const other = farthest(one);
  if (Math.sqrt(squaredDistance(one, 0, other, 0, dimensions)) > 2 * reach) return null;

  const place = mean.slice();
  const pulls = new Float64Array(rows.length);
  let mass = 1;
  const pull = (at: number, by: number): void => {
    pulls[at] += by;
    mass += by;
    for (let axis = 0; axis < dimensions; axis++) {
      place[axis] += (by / mass) * (coordinates[rows[at] * dimensions + axis] - place[axis]);
    }
  };
  let found: Float64Array | null = null;
  for (let sweep = 0; sweep < sweeps && reach > 0; sweep++) {
    // Late sweeps aim further inside, and so end sooner at a slightly dearer place.
    const aim = reach * (1 - MARGIN * 1e6 ** (found ? 0 : Math.max(0, (2 * sweep) / sweeps - 1)));
    let change = 0;
    rows.forEach((row, at) => {
      const by = Math.max(-pulls[at], mass * (distance(place, row) / aim - 1));
      if (by !== 0) pull(at, by);
      change += Math.abs(by) / mass;
    });
    if (holds(place)) found = place.slice();
    if ((found && change < MARGIN) || !(mass < 1e12)) break;
  }
  // Two rows exactly twice the reach apart leave one place, which no iteration arrives at.
  const middle = one.map((value, axis) => (value + other[axis]) / 2);
  return found ?? (holds(middle) ? middle : null);
}
