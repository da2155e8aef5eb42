import {
  type Assignment,
  type BalanceResult,
  type Measure,
  type Population,
  type Prices,
  totalsOf,
  violationsOf,
} from '@search/engine';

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
  const kept = order.slice(0, keptCount);
  const { sizes, measures } = describeClusters(population, assignment.labels, kept, order.length);
  const plain = describeClusters(population, plainLabels, order);
  return {
    sizes,
    plainSizes: plain.sizes,
    measures: measures.map((measure, at) => ({
      ...measure,
      plainClusters: plain.measures[at].clusters,
      plainViolation: plain.measures[at].violation,
    })),
    prices: pricesOf(population, assignment, kept, sizes),
  };
}

export type MeasureFigures = Omit<Measure, 'plainClusters' | 'plainViolation'>;

/** The sizes and figures of the `shown` clusters, out of the `count` that the labels may name. */
export function describeClusters(
  population: Population,
  labels: Int32Array,
  shown: readonly number[],
  count = shown.length,
): { sizes: number[]; measures: MeasureFigures[] } {
  const { width, weightUnit } = population;
  const totals = totalsOf(population, labels, count);
  const violations = violationsOf(population, labels, count, totals);
  const measures = population.measures.map((measure, at) => {
    const unscaled = (figure: number): number => measure.origin + measure.range * figure;
    return {
      name: measure.name,
      kind: measure.kind,
      lower: unscaled(measure.lower),
      upper: unscaled(measure.upper),
      population: unscaled(measure.population),
      clusters: shown.map((center) => {
        const size = totals[center * width];
        return size > 0 ? unscaled(totals[center * width + 1 + at] / size) : null;
      }),
      violation: violations[at],
    };
  });
  return { sizes: shown.map((center) => totals[center * width] * weightUnit), measures };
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
