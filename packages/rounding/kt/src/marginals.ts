import {
  CHECK_TOLERANCE,
  InputError,
  isList,
  listShape,
  requireInteger,
  requireShape,
} from '@core/runtime';

/** A row of probabilities for each point, over the same centers. Every row sums to 1. */
export interface Marginals {
  /** Row-major: point × center. */
  readonly values: Float64Array;
  readonly centerCount: number;
}

const ROWS = listShape('an array of rows, such as [[0.5, 0.5], [1, 0]]', isList);

/** Throws an InputError if a row is no distribution over so many centers. */
export function toMarginals(rows: readonly (readonly number[])[], centerCount: number): Marginals {
  requireShape('probabilities', rows, ROWS);
  requireInteger('centerCount', centerCount, { min: 0 });
  const values = new Float64Array(rows.length * centerCount);
  rows.forEach((row, point) => {
    const sum = row.reduce((total, share) => total + (share >= 0 ? share : NaN), 0);
    if (row.length !== centerCount || !(Math.abs(sum - 1) <= CHECK_TOLERANCE)) {
      throw new InputError(
        `probabilities[${point}] must be ${centerCount} numbers of at least 0 that add up to 1; its ${row.length} add up to ${sum}.`,
      );
    }
    values.set(row, point * centerCount);
  });
  return { values, centerCount };
}

/** Half the L1 distance between two rows: no rounding separates the points less often. */
export function totalVariation({ values, centerCount }: Marginals, a: number, b: number): number {
  const first = a * centerCount;
  const second = b * centerCount;
  let sum = 0;
  for (let center = 0; center < centerCount; center++) {
    sum += Math.abs(values[first + center] - values[second + center]);
  }
  return sum / 2;
}
