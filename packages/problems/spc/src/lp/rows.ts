import type { Marginals } from '@rounding/kt';

/** Below this a probability is a solver's rounding error. */
const NOISE = 1e-13;

/** The column of the least entry in one row of a point × center table; the first on a tie. */
export function cheapestCenter(table: Float64Array, centerCount: number, point: number): number {
  const row = point * centerCount;
  let best = 0;
  for (let center = 1; center < centerCount; center++) {
    if (table[row + center] < table[row + best]) best = center;
  }
  return best;
}

/** The sum of every row's least entry. */
export function cheapestTotal(table: Float64Array, centerCount: number): number {
  let total = 0;
  for (let point = 0; point * centerCount < table.length; point++) {
    total += table[point * centerCount + cheapestCenter(table, centerCount, point)];
  }
  return total;
}

/** Every point is certain to take its cheapest center. */
export function cheapestRows(costs: Float64Array, centerCount: number): Marginals {
  const values = new Float64Array(costs.length);
  for (let point = 0; point * centerCount < costs.length; point++) {
    values[point * centerCount + cheapestCenter(costs, centerCount, point)] = 1;
  }
  return { values, centerCount };
}

export function expectedCost(costs: Float64Array, { values }: Marginals): number {
  let total = 0;
  for (let at = 0; at < costs.length; at++) total += costs[at] * values[at];
  return total;
}

/** A copy without a solver's rounding errors: no entry is negative and each row sums to 1. */
export function tidyRows({ values, centerCount }: Marginals): Marginals {
  const tidy = new Float64Array(values.length);
  for (let row = 0; row < values.length; row += centerCount) {
    const end = row + centerCount;
    let sum = 0;
    for (let at = row; at < end; at++) if (values[at] > NOISE) sum += values[at];
    for (let at = row; at < end; at++) if (values[at] > NOISE) tidy[at] = values[at] / sum;
  }
  return { values: tidy, centerCount };
}

/** For each point, how much more its next dearer center costs than its cheapest; 0 if none does. */
export function regretsOf(costs: Float64Array, centerCount: number): Float64Array {
  return new Float64Array(costs.length / centerCount).map((_, point) => {
    const row = point * centerCount;
    const least = costs[row + cheapestCenter(costs, centerCount, point)];
    let next = Infinity;
    for (let at = row; at < row + centerCount; at++) {
      if (costs[at] > least) next = Math.min(next, costs[at]);
    }
    return next < Infinity ? next - least : 0;
  });
}
