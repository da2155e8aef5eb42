import { CHECK_TOLERANCE } from '@core/runtime';
import type { CostTable } from '../cost-table';
import { proceed, type Search } from '../search';
import { argMin } from '../vectors';

/** Distances to read before the scan starts to skip radii. */
const BUDGET = 1e9;
const STRIDE_GROWTH = 1.05;

/**
 * The scoring heuristic: scans the distances upward from a lower bound on the optimum, and returns
 * its first dominating set of at most k points; null on a stop. O(n²) a radius, and no proven ratio.
 * Mihelič and Robič, "Solving the k-center problem efficiently with a dominating set algorithm".
 */
export async function scr(
  table: CostTable,
  lowerBound: number,
  search: Search,
): Promise<number[] | null> {
  const radii = radiiFrom(table, lowerBound * (1 - CHECK_TOLERANCE));
  const last = radii.length - 1;
  for (let at = 0, tried = 0, stride = 1; await proceed(search); tried++) {
    const centers = dominatingSet(table, radii[Math.min(at, last)]);
    if (centers) return centers;
    if (tried * table.siteCount ** 2 > BUDGET) stride *= STRIDE_GROWTH;
    at += Math.floor(stride);
  }
  return null;
}

function radiiFrom(table: CostTable, least: number): Float64Array {
  const size = table.siteCount;
  const radii = new Float64Array((size * (size + 1)) / 2);
  for (let point = 0, at = 0; point < size; at += size - point++) {
    radii.set(table.row(point).subarray(point), at);
  }
  return radii.sort().filter((radius, at) => radius >= least && radius !== radii[at - 1]);
}

/** Gives up the points of least score first, and keeps one only as some point's last hope. */
function dominatingSet(table: CostTable, radius: number): number[] | null {
  const size = table.siteCount;
  const ball = new Int32Array(size);
  const hopes = new Int32Array(size).map((_, point) => fillBall(table.row(point), radius, ball));
  const scores = Float64Array.from(hopes);
  const centers: number[] = [];
  for (let left = size; left > 0; left--) {
    const point = argMin(scores);
    const neighbours = ball.subarray(0, fillBall(table.row(point), radius, ball));
    const isNeeded = neighbours.some((other) => hopes[other] === 1);
    if (isNeeded && centers.push(point) > table.siting.k) return null;
    for (let at = 0; at < neighbours.length; at++) {
      const other = neighbours[at];
      if (hopes[other] === 0) continue;
      hopes[other] = isNeeded ? 0 : hopes[other] - 1;
      if (!isNeeded) scores[other]++;
    }
    scores[point] = Infinity;
  }
  return centers;
}

function fillBall(row: Float64Array, radius: number, ball: Int32Array): number {
  let count = 0;
  for (let point = 0; point < row.length; point++) if (row[point] <= radius) ball[count++] = point;
  return count;
}
