import { createRandom } from '@core/runtime';

/**
 * Up to `most` of the indices below `count`, in order and always the same ones. They are drawn at
 * random (Floyd's algorithm), since an even step could fall in with a pattern in the file.
 */
function sampleIndices(count: number, most: number): number[] {
  if (count <= most) return Array.from({ length: count }, (_, index) => index);
  const random = createRandom(0);
  const chosen = new Set<number>();
  for (let last = count - most; last < count; last++) {
    const index = random.below(last + 1);
    chosen.add(chosen.has(index) ? last : index);
  }
  return [...chosen].sort((a, b) => a - b);
}

export function sampleOf<Item>(items: readonly Item[], most: number): Item[] {
  return sampleIndices(items.length, most).map((index) => items[index]);
}

/** Up to `most` values at even ranks, from the least to the greatest. */
export function quantiles(values: ArrayLike<number>, most: number): number[] {
  const sorted = Float64Array.from(values).sort();
  if (sorted.length <= most) return [...sorted];
  const step = (sorted.length - 1) / (most - 1);
  return Array.from({ length: most }, (_, rank) => sorted[Math.round(rank * step)]);
}

export function extent(values: readonly number[]): [least: number, most: number] {
  return [
    values.reduce((least, value) => Math.min(least, value), Infinity),
    values.reduce((most, value) => Math.max(most, value), -Infinity),
  ];
}
