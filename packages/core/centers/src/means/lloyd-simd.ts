import { borrowArena } from '@core/simd';
import type { LloydInput, LloydSums } from './lloyd-types';

/** The numbers to copy in at a time, so that the three sweeps find them in the cache. */
const BLOCK_VALUES = 16_384;
/** The kernel works on up to so many rows past a block's end. */
const SPARE_ROWS = 8;

/** The same sums as the plain pass, to the last bit. Null without SIMD. */
export function sumWithSimd(input: LloydInput, start: number, end: number): LloydSums | null {
  const { dimensions } = input;
  const centerCount = input.safeRadii.length;
  const block = Math.min(end - start, Math.max(SPARE_ROWS, Math.floor(BLOCK_VALUES / dimensions)));
  const room = block + 2 * SPARE_ROWS;
  const arena = borrowArena({
    rows: [Float64Array, room * dimensions],
    weights: [Float64Array, room],
    labels: [Int32Array, room],
    rivalBounds: [Float64Array, room],
    centers: [Float64Array, centerCount * dimensions],
    safeRadii: [Float64Array, centerCount],
    rivalMoves: [Float64Array, centerCount],
    squared: [Float64Array, room],
    doubtful: [Int32Array, room],
    scratch: [Float64Array, SPARE_ROWS * (dimensions + centerCount)],
    masses: [Float64Array, centerCount],
    offsets: [Float64Array, centerCount * dimensions],
    totals: [Float64Array, 3],
  });
  if (!arena) return null;
  const { rows, weights, labels, rivalBounds, centers, safeRadii, rivalMoves } = arena.arrays;
  const { squared, doubtful, scratch, masses, offsets, totals } = arena.arrays;
  centers.set(input.centers);
  safeRadii.set(input.safeRadii);
  rivalMoves.set(input.rivalMoves);
  totals[2] = start;
  const ofRows = [weights, labels, rivalBounds, centers].map(({ byteOffset }) => byteOffset);
  const rest = [safeRadii, rivalMoves, squared, doubtful, scratch, masses, offsets, totals].map(
    ({ byteOffset }) => byteOffset,
  );
  for (let first = start; first < end; first += block) {
    const last = Math.min(end, first + block);
    rows.set(input.coordinates.subarray(first * dimensions, last * dimensions));
    weights.set(input.weights.subarray(first, last));
    labels.set(input.labels.subarray(first, last));
    rivalBounds.set(input.rivalBounds.subarray(first, last));
    arena.kernels.sumByNearest(
      rows.byteOffset,
      last - first,
      8 * dimensions,
      ...ofRows,
      centerCount,
      ...rest,
      first,
    );
    input.labels.set(labels.subarray(0, last - first), first);
    input.rivalBounds.set(rivalBounds.subarray(0, last - first), first);
  }
  const [cost, worstCost, worstRow] = totals;
  const sums = { masses: masses.slice(), offsets: offsets.slice(), cost, worstRow, worstCost };
  arena.release();
  return sums;
}
