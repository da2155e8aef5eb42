/** A row of probabilities for each point, over the same centers. Every row sums to 1. */
export interface Marginals {
  /** Row-major: point × center. */
  readonly values: Float64Array;
  readonly centerCount: number;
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
