import { type CenterProblem, distancesFrom, type Location } from '@core/centers';
import { type BalanceOptions, type Prices } from '@search/engine';

type Attributes = Pick<BalanceOptions, 'group' | 'probability' | 'value'>;

/**
 * Labels for any rows by the LP's prices. Each row is placed alone, so no bound on shares or sizes
 * is promised. A group that has no price adds nothing. O(n·k·measures).
 */
export function predictBalance(
  problem: CenterProblem,
  centers: readonly Location[],
  prices: Prices,
  attributes: Attributes,
): Int32Array {
  const { size } = problem.space;
  const distances = centers.map((center) => distancesFrom(problem, center, new Float64Array(size)));
  const charges = chargesByPrices(problem, distances, prices, attributes);
  return new Int32Array(size).map((_, point) =>
    charges.reduce((best, column, at) => (column[point] < charges[best][point] ? at : best), 0),
  );
}

/** For each center, what each row pays there: Infinity at one that it would never take. */
export function chargesByPrices(
  { objective }: CenterProblem,
  distances: readonly Float64Array[],
  { measures, offsets, coefficients, radius }: Prices,
  attributes: Attributes,
): Float64Array[] {
  const terms = termsOf(measures, attributes);
  const reach = radius ?? Infinity;
  const isWithin = distances[0].map(
    (_, point) => +distances.some((column, at) => offsets[at] !== null && column[point] <= reach),
  );
  return offsets.map((offset, center) =>
    distances[center].map((distance, point) => {
      if (offset === null || (distance > reach && isWithin[point])) return Infinity;
      let price = offset + (objective === 'means' ? distance * distance : distance);
      for (const term of terms) price += term(coefficients[center], point);
      return price;
    }),
  );
}

/** What one column adds to a point's price, given a center's coefficients. */
type Term = (coefficients: readonly number[], point: number) => number;

function termsOf(
  measures: readonly string[],
  { group = [], probability = [], value = [] }: Attributes,
): Term[] {
  const places = new Map(measures.map((name, at) => [name, at]));
  const certain = group.map(({ name, values }): Term => {
    const own = Int32Array.from({ length: values.length }, (_, point) =>
      values[point] === null ? -1 : (places.get(`${name}:${values[point]}`) ?? -1),
    );
    return (coefficients, point) => (own[point] < 0 ? 0 : coefficients[own[point]]);
  });
  const rest = probability.length === 1 ? probability : [];
  const graded = [
    ...probability,
    ...rest.map(({ name, values }) => ({
      name: `not ${name}`,
      values: Float64Array.from(values, (chance) => 1 - chance),
    })),
    ...value,
  ].map(({ name, values }): Term => {
    const at = places.get(name);
    return (coefficients, point) => (at === undefined ? 0 : coefficients[at] * values[point]);
  });
  return [...certain, ...graded];
}
