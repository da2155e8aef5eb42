import type { Population } from '../../population/population';
import type { AssignmentLp } from './relaxation';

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
