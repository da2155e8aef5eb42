import type { Assignment, Population, Prices } from '@search/engine';

/** The LP's prices in input units, for centers whose clusters have these sizes. */
export function pricesOf(
  { measures, width }: Population,
  { prices, radius }: Pick<Assignment, 'prices' | 'radius'>,
  sizes: readonly number[],
): Prices {
  const coefficients = sizes.map((_, center) =>
    measures.map(({ range }, at) => prices[center * width + 1 + at] / range),
  );
  const offsets = sizes.map((size, center) => {
    if (size === 0) return null;
    const shifts = measures.map(({ origin }, at) => origin * coefficients[center][at]);
    return shifts.reduce((offset, shift) => offset - shift, prices[center * width]);
  });
  return { measures: measures.map(({ name }) => name), offsets, coefficients, radius };
}
