import type { RowPass } from '@core/runtime';
import { addPoint, type Population, SUM_TOLERANCE } from '../../population/population';
import { cheapestWithSimd } from './pricing-simd';
import type { AssignmentLp, Limits } from './relaxation';
import { priceOut, type Tariff } from './tariff';

/** The cheapest center of each row from `start` up to `end`. */
export function cheapestCenters(tariff: Tariff, start: number, end: number): Int32Array {
  const priced = new Float64Array(tariff.centerCount);
  return (
    cheapestWithSimd(tariff, start, end) ??
    new Int32Array(end - start).map((_, at) => priceOut(tariff, start + at, priced))
  );
}

/** The weighted sum of every point's cheapest priced cost. */
export function cheapestTotal(tariff: Tariff): number {
  const priced = new Float64Array(tariff.centerCount);
  return tariff.population.weights.reduce(
    (total, weight, point) => total + weight * priced[priceOut(tariff, point, priced)],
    0,
  );
}

export interface BlockSums {
  /** For each block, what its points pay before prices. */
  readonly costs: Float64Array;
  /** Row-major: block × center × total. */
  readonly totals: Float64Array;
}

interface PricingInput {
  readonly tariff: Tariff;
  readonly blockOf: Int32Array;
  readonly blockCount: number;
}

/** Sends each point to its cheapest center under the prices, and sums that up by block. */
export const pricingPass: RowPass<PricingInput, BlockSums> = {
  name: 'balance-pricing',
  run({ tariff, blockOf, blockCount }, start, end) {
    const { population, centerCount } = tariff;
    const costs = new Float64Array(blockCount);
    const totals = new Float64Array(blockCount * centerCount * population.width);
    const labels = cheapestCenters(tariff, start, end);
    for (let point = start; point < end; point++) {
      const center = labels[point - start];
      const block = blockOf[point];
      costs[block] += population.weights[point] * tariff.costs[point * centerCount + center];
      addPoint(population, point, 1, totals, (block * centerCount + center) * population.width);
    }
    return { costs, totals };
  },
};

/**
 * The most that totals within the limits and the measures' bounds can be worth at these prices.
 * The points' cheapest priced costs, less this, are a lower bound on the LP for any prices at all.
 */
export function greatestWorth(
  { population, centerCount }: Pick<AssignmentLp, 'population' | 'centerCount'>,
  { lower, upper }: Limits,
  prices: Float64Array,
): number {
  const { measures, width } = population;
  let worth = roundingWorth(population, prices);
  for (let row = 0; row < centerCount * width; row += width) {
    let smallest = lower[row];
    let largest = upper[row];
    const bends: number[] = [];
    measures.forEach((measure, at) => {
      const [least, most] = [lower[row + 1 + at], upper[row + 1 + at]];
      if (least > 0) smallest = Math.max(smallest, least / measure.upper);
      if (measure.lower > 0) largest = Math.min(largest, most / measure.lower);
      bends.push(least / measure.lower, most / measure.upper);
    });
    // The worth is concave in the cluster's size, so it peaks at an end or where it bends.
    const sizes = [smallest, largest, ...bends.filter((size) => size > smallest && size < largest)];
    const worthAt = (size: number): number =>
      measures.reduce((sum, measure, at) => {
        const place = row + 1 + at;
        const total =
          prices[place] > 0
            ? Math.min(measure.upper * size, upper[place])
            : Math.max(measure.lower * size, lower[place]);
        return sum + prices[place] * total;
      }, prices[row] * size);
    worth += Math.max(...sizes.map(worthAt));
  }
  return worth;
}

/** What the checks' room for rounding can be worth. It covers the error of the bound's own sums too. */
function roundingWorth({ measures, width, totalWeight }: Population, prices: Float64Array): number {
  const dearest = new Float64Array(width);
  prices.forEach(
    (price, at) => (dearest[at % width] = Math.max(dearest[at % width], Math.abs(price))),
  );
  const room = 4 * SUM_TOLERANCE;
  const perWeight = measures.reduce(
    (sum, { upper, noise }, at) => sum + dearest[1 + at] * (room * upper + noise),
    dearest[0] * room,
  );
  return perWeight * totalWeight;
}
