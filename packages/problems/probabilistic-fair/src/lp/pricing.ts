import type { RowPass } from '@core/runtime';
import { addPoint, type Population } from '../population/population';
import type { AssignmentLp, Limits } from './relaxation';

/** Prices in the form in which a point looks them up. */
export interface Tariff {
  readonly population: Population;
  readonly costs: Float64Array;
  readonly centerCount: number;
  readonly prices: Float64Array;
  /** Row-major, type × center: the price of a unit of size and of the type's groups. */
  readonly typePrices: Float64Array;
}

export function tariffOf(
  { population, costs, centerCount }: AssignmentLp,
  prices: Float64Array,
): Tariff {
  const typePrices = new Float64Array(population.types.length * centerCount);
  population.types.forEach((places, type) => {
    for (let center = 0; center < centerCount; center++) {
      const row = center * population.width;
      const price = places.reduce((total, place) => total + prices[row + place], prices[row]);
      typePrices[type * centerCount + center] = price;
    }
  });
  return { population, costs, centerCount, prices, typePrices };
}

/** Writes a point's priced cost at each center into `out`, and returns the cheapest center. */
export function priceOut(tariff: Tariff, point: number, out: Float64Array): number {
  const { costs, centerCount, prices, typePrices } = tariff;
  const { typeOf, graded, gradedCount, width } = tariff.population;
  const type = typeOf[point] * centerCount;
  let cheapest = 0;
  let least = Infinity;
  for (let center = 0; center < centerCount; center++) {
    let priced = costs[point * centerCount + center] + typePrices[type + center];
    for (let at = 0, first = (center + 1) * width - gradedCount; at < gradedCount; at++) {
      priced += prices[first + at] * graded[point * gradedCount + at];
    }
    out[center] = priced;
    if (priced < least) {
      least = priced;
      cheapest = center;
    }
  }
  return cheapest;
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
    const priced = new Float64Array(centerCount);
    for (let point = start; point < end; point++) {
      const center = priceOut(tariff, point, priced);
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
  { population, centerCount }: AssignmentLp,
  { lower, upper }: Limits,
  prices: Float64Array,
): number {
  const { measures, width } = population;
  let worth = 0;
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
