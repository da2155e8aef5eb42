import {
  imbalance,
  INPUT_TOLERANCE,
  type Population,
  type StatedValue,
  SUM_TOLERANCE,
  totalsOf,
} from './population';

/** For each measure, the largest γ in any cluster, in input units. */
export function violationsOf(
  population: Population,
  labels: Int32Array,
  centerCount: number,
  totals = totalsOf(population, labels, centerCount),
): number[] {
  const { measures, width, weights, weightUnit, stated } = population;
  return measures.map((measure, at) => {
    const value = stated?.get(measure.name);
    if (value) return statedViolation(value, weights, labels, centerCount) * weightUnit;
    let worst = 0;
    for (let row = 0; row < totals.length; row += width) {
      worst = Math.max(worst, imbalance(measure, totals[row + 1 + at], totals[row]));
    }
    return worst * measure.range * weightUnit;
  });
}

/** Adds up each row's distance past a bound, so that no row of another cluster costs any digits. */
function statedViolation(
  { values, lower, upper }: StatedValue,
  weights: Float64Array,
  labels: Int32Array,
  centerCount: number,
): number {
  const worstPast = (bound: number, sign: number): number => {
    if (sign * bound === Infinity) return 0;
    if (sign * bound === -Infinity) return Infinity;
    const misses = new Float64Array(centerCount);
    const errors = new Float64Array(centerCount);
    for (let point = 0; point < labels.length; point++) {
      const past = sign * (values[point] - bound);
      const error = SUM_TOLERANCE * Math.abs(past) + INPUT_TOLERANCE * Math.abs(values[point]);
      misses[labels[point]] += weights[point] * past;
      errors[labels[point]] += weights[point] * error;
    }
    return misses.reduce(
      (worst, miss, at) => (miss > errors[at] ? Math.max(worst, miss) : worst),
      0,
    );
  };
  return Math.max(worstPast(lower, -1), worstPast(upper, 1));
}
