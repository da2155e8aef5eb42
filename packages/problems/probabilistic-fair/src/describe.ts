import { violationOf } from './checks';
import type { Assignment } from './instance';
import { type Population, totalsOf } from './population/population';
import type { BalanceResult, Prices } from './types';

/**
 * Sizes, shares and prices in input units. `order` lists every center of the assignment, with the
 * `keptCount` that the result has first.
 */
export function describeBalance(
  population: Population,
  assignment: Assignment,
  plainLabels: Int32Array,
  order: readonly number[],
  keptCount: number,
): Pick<BalanceResult, 'sizes' | 'plainSizes' | 'measures' | 'prices'> {
  const { width, weightUnit } = population;
  const kept = order.slice(0, keptCount);
  const fair = totalsOf(population, assignment.labels, order.length);
  const plain = totalsOf(population, plainLabels, order.length);
  const sizes = kept.map((center) => fair[center * width] * weightUnit);
  const measures = population.measures.map((measure, at) => {
    const unscaled = (figure: number): number => measure.origin + measure.range * figure;
    const figureIn = (totals: Float64Array, center: number): number | null => {
      const size = totals[center * width];
      return size > 0 ? unscaled(totals[center * width + 1 + at] / size) : null;
    };
    return {
      name: measure.name,
      kind: measure.kind,
      lower: unscaled(measure.lower),
      upper: unscaled(measure.upper),
      population: unscaled(measure.population),
      clusters: kept.map((center) => figureIn(fair, center)),
      plainClusters: order.map((center) => figureIn(plain, center)),
      violation: violationOf(population, fair, at),
      plainViolation: violationOf(population, plain, at),
    };
  });
  return {
    sizes,
    plainSizes: order.map((center) => plain[center * width] * weightUnit),
    measures,
    prices: pricesOf(population, assignment, kept, sizes),
  };
}

function pricesOf(
  { measures, width }: Population,
  { prices, radius }: Assignment,
  kept: readonly number[],
  sizes: readonly number[],
): Prices {
  const coefficients = kept.map((center) =>
    measures.map(({ range }, at) => prices[center * width + 1 + at] / range),
  );
  const offsets = kept.map((center, index) => {
    if (sizes[index] === 0) return null;
    const shifts = measures.map(({ origin }, at) => origin * coefficients[index][at]);
    return shifts.reduce((offset, shift) => offset - shift, prices[center * width]);
  });
  return { measures: measures.map(({ name }) => name), offsets, coefficients, radius };
}
