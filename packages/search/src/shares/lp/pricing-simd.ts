import { borrowArena } from '@core/simd';
import type { Tariff } from './tariff';

/** The numbers to copy in at a time. */
const BLOCK_VALUES = 16_384;

/** The cheapest center of each row from `start` up to `end`, as `priceOut` finds it. Null without SIMD. */
export function cheapestWithSimd(tariff: Tariff, start: number, end: number): Int32Array | null {
  const { population, centerCount, prices } = tariff;
  const { gradedCount, width } = population;
  const block =
    2 * Math.ceil(Math.min(end - start, BLOCK_VALUES / (centerCount + gradedCount)) / 2);
  const arena = borrowArena({
    costs: [Float64Array, block * centerCount],
    typeOf: [Int32Array, block],
    typePrices: [Float64Array, tariff.typePrices.length],
    graded: [Float64Array, block * gradedCount],
    gradedPrices: [Float64Array, centerCount * gradedCount],
    found: [Int32Array, block],
  });
  if (!arena) return null;
  const { costs, typeOf, typePrices, graded, gradedPrices, found } = arena.arrays;
  typePrices.set(tariff.typePrices);
  gradedPrices.set(prices.filter((_, at) => at % width >= width - gradedCount));
  const labels = new Int32Array(end - start);
  for (let first = start; first < end; first += block) {
    const last = Math.min(end, first + block);
    costs.set(tariff.costs.subarray(first * centerCount, last * centerCount));
    typeOf.set(population.typeOf.subarray(first, last));
    graded.set(population.graded.subarray(first * gradedCount, last * gradedCount));
    arena.kernels.cheapestCenters(
      costs.byteOffset,
      last - first,
      centerCount,
      typeOf.byteOffset,
      typePrices.byteOffset,
      graded.byteOffset,
      gradedCount,
      gradedPrices.byteOffset,
      found.byteOffset,
    );
    labels.set(found.subarray(0, last - first), first - start);
  }
  arena.release();
  return labels;
}
