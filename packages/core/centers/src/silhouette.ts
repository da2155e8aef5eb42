import { type Space, subspace } from '@core/metric';
import type { Random } from '@core/runtime';

export interface Silhouette {
  /** From −1 to 1: how much nearer a row is, on average, to its own cluster than to the next. */
  readonly value: number;
  /** The number of rows that it was estimated from; null if it is exact. */
  readonly sampled: number | null;
}

const MOST_EXACT = 10_000;
const SCORED_ROWS = 2500;
/** The rows that stand for the clusters, in all and at least for each. */
const STAND_INS = 8000;
const FEWEST_STAND_INS = 20;

/**
 * Every row with a label of 0 or more counts once, and one that is alone scores 0. Null with fewer than
 * two clusters, or with no distances between rows. Rousseeuw, "Silhouettes: a graphical aid to the
 * interpretation and validation of cluster analysis".
 */
export function silhouette(space: Space, labels: Int32Array, random: Random): Silhouette | null {
  const sizes: number[] = [];
  for (const label of labels) if (label >= 0) sizes[label] = (sizes[label] ?? 0) + 1;
  const used = Object.keys(sizes).map(Number);
  if (used.length < 2 || space.sites) return null;
  const total = used.reduce((sum, label) => sum + sizes[label], 0);
  const isExact = total <= MOST_EXACT;
  const each = isExact ? total : Math.max(FEWEST_STAND_INS, Math.ceil(STAND_INS / used.length));

  // Selection sampling takes exactly so many rows in one pass.
  const [points, scored, owners]: number[][] = [[], [], []];
  const [left, counts] = [[...sizes], sizes.map(() => 0)];
  let rest = total;
  labels.forEach((label, row) => {
    if (label < 0) return;
    const isScored = isExact || random.next() * rest-- < SCORED_ROWS - scored.length;
    const standsIn = random.next() * left[label]-- < each - counts[label];
    if (!isScored && !standsIn) return;
    if (isScored) scored.push(points.length);
    if (standsIn) counts[label]++;
    points.push(row);
    owners.push(standsIn ? label : sizes.length);
  });

  const within = points.length < space.size ? subspace(space, points) : space;
  const distances = new Float64Array(points.length);
  const sums = new Float64Array(sizes.length + 1);
  const ownerOf = Int32Array.from(owners);
  let sum = 0;
  for (const at of scored) {
    const own = labels[points[at]];
    if (sizes[own] === 1) continue;
    within.distancesFrom(at, distances);
    sums.fill(0);
    for (let other = 0; other < distances.length; other++) sums[ownerOf[other]] += distances[other];
    const inside = sums[own] / (counts[own] - +(ownerOf[at] === own));
    let next = Infinity;
    for (const label of used) if (label !== own) next = Math.min(next, sums[label] / counts[label]);
    sum += (next - inside) / Math.max(next, inside) || 0;
  }
  return { value: sum / scored.length, sampled: isExact ? null : scored.length };
}
