// The one sweep over points that a box takes.
import { borrowArena } from '@core/simd';
import type { Cloud } from './cloud';

/** A pull along each axis, a mass and a value, for mass·|c − origin|² − 2·pull·(c − origin) + value. */
export type Quadratic = Float64Array;

/** A list of the points, of which each call looks at the first `count`. */
export interface Sieve {
  sift(count: number, lowHighOrigin: Float64Array, sure: Quadratic, chords: Quadratic): number;
  release(): void;
}

/** Below this, copying the points for SIMD does not pay. */
const FEWEST_FOR_SIMD = 64;

export function sieveOf(cloud: Cloud, prices: Float64Array): Sieve {
  return (
    (prices.length >= FEWEST_FOR_SIMD && simdSieve(cloud, prices)) || plainSieve(cloud, prices)
  );
}

export function plainSieve(cloud: Cloud, prices: Float64Array): Sieve {
  const points = new Int32Array(prices.length).map((_, at) => at);
  return {
    sift: (count, lowHighOrigin, sure, chords) =>
      sift(cloud, prices, points, count, lowHighOrigin, sure, chords),
    release() {},
  };
}

/**
 * Drops the points whose terms are never negative in the box, and adds to `sure` those that always are. Any
 * other lies from a < 0 to b > 0, and is at least θ(term − b) with θ = a / (a − b): that goes to `chords`, whose
 * last entry gets their own sum at the origin. Returns how many of those there are, and puts them first.
 */
function sift(
  { coordinates, dimensions, weights }: Cloud,
  prices: Float64Array,
  points: Int32Array,
  end: number,
  lowHighOrigin: Float64Array,
  sure: Quadratic,
  chords: Quadratic,
): number {
  let count = 0;
  for (let at = 0; at < end; at++) {
    const point = points[at];
    const from = point * dimensions;
    let near = 0;
    let far = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const below = lowHighOrigin[axis] - coordinates[from + axis];
      const above = coordinates[from + axis] - lowHighOrigin[dimensions + axis];
      // Twice the larger of two numbers is their sum plus their distance, which takes no branch.
      const outside = below + Math.abs(below) + (above + Math.abs(above));
      const widest = Math.abs(below - above) - (below + above);
      near += outside * outside;
      far += widest * widest;
    }
    const least = (weights[point] * near) / 4 - prices[point];
    if (least >= 0) continue;
    const most = (weights[point] * far) / 4 - prices[point];
    const sum = most > 0 ? chords : sure;
    const share = most > 0 ? least / (least - most) : 1;
    const mass = share * weights[point];
    let squares = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const gap = coordinates[from + axis] - lowHighOrigin[2 * dimensions + axis];
      sum[axis] += mass * gap;
      squares += gap * gap;
    }
    const term = weights[point] * squares - prices[point];
    sum[dimensions] += mass;
    sum[dimensions + 1] += most > 0 ? share * (term - most) : term;
    if (most <= 0) continue;
    chords[dimensions + 2] += (term - Math.abs(term)) / 2;
    points[at] = points[count];
    points[count++] = point;
  }
  return count;
}

/** The same, two axes at a time. */
export function simdSieve(
  { coordinates, dimensions, weights }: Cloud,
  prices: Float64Array,
): Sieve | null {
  const width = dimensions + (dimensions & 1);
  const arena = borrowArena({
    rows: [Float64Array, prices.length * (width + 2)],
    points: [Int32Array, prices.length],
    box: [Float64Array, 3 * width],
    sums: [Float64Array, 2 * (width + 4)],
  });
  if (!arena) return null;
  const { rows, points, box, sums } = arena.arrays;
  for (let point = 0, at = 0; point < prices.length; point++, at += width + 2) {
    for (let axis = 0; axis < dimensions; axis++)
      rows[at + axis] = coordinates[point * dimensions + axis];
    rows[at + width] = weights[point];
    rows[at + width + 1] = prices[point];
    points[point] = rows.byteOffset + 8 * at;
  }
  const [atPoints, atBox, atSums] = [points, box, sums].map((it) => it.byteOffset);
  const { siftPoints } = arena.kernels;
  return {
    release: () => arena.release(),
    sift(count, lowHighOrigin, sure, chords) {
      for (let corner = 0, at = 0; corner < 3; corner++)
        for (let axis = 0; axis < dimensions; axis++)
          box[corner * width + axis] = lowHighOrigin[at++];
      for (let at = 0; at < sums.length; at++) sums[at] = 0;
      siftPoints(atPoints, count, 8 * width, atBox, atSums);
      for (let at = 0; at < chords.length; at++) {
        const place = at < dimensions ? at : at - dimensions + width;
        if (at < sure.length) sure[at] += sums[place];
        chords[at] += sums[width + 4 + place];
      }
      return sums[width + 3] | 0;
    },
  };
}
