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
  { measures, offsets, coefficients, radius }: Prices,
  attributes: Attributes,
): Int32Array {
  const { size } = problem.space;
  const terms = termsOf(measures, attributes);
  const labels = new Int32Array(size);
  const least = new Float64Array(size).fill(Infinity);
  const isWithin = new Uint8Array(size);
  const distances = new Float64Array(size);
  offsets.forEach((offset, center) => {
    if (offset === null) return;
    distancesFrom(problem, centers[center], distances).forEach((distance, point) => {
      const within = +(distance <= (radius ?? Infinity));
      let price = offset + (problem.objective === 'means' ? distance * distance : distance);
      for (const term of terms) price += term(coefficients[center], point);
      if (within < isWithin[point] || (within === isWithin[point] && price >= least[point])) return;
      [labels[point], least[point], isWithin[point]] = [center, price, within];
    });
  });
  return labels;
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
