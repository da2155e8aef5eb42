import { boundOf, dot, Knapsack, netOpenings, type Relaxation } from '@core/centers';
import type { Depots } from './depots';

/** What a site gains by serving, as far as its room goes, the units that pay more than it charges. */
export function gainAt(
  { costs, loads, rooms }: Depots,
  site: number,
  paid: Float64Array,
  knapsack: Knapsack,
): number {
  const column = costs[site];
  knapsack.clear();
  for (let unit = 0; unit < column.length; unit++) {
    if (column[unit] < paid[unit]) knapsack.add(unit, paid[unit] - column[unit], loads[unit]);
  }
  return knapsack.fill(rooms[site]);
}

/** The Lagrangian relaxation with a knapsack for each site. Its bound holds under every rule. */
export function relaxationOf(depots: Depots): Relaxation {
  const { siting, loads, opening, fewest } = depots;
  const mean = loads.reduce((sum, load) => sum + load) / loads.length;
  const weights = loads.map((load) => load / mean || 1);
  const knapsack = new Knapsack(loads.length);
  return {
    siteCount: opening.length,
    weights,
    caps: weights.map(() => Infinity),
    solve(prices, slope) {
      const paid = prices.map((price, unit) => price * weights[unit]);
      const gains = opening.map((_, site) => gainAt(depots, site, paid, knapsack));
      const { sites, extents, gain } = netOpenings(siting, gains, opening, fewest);
      slope.fill(1);
      sites.forEach((site, place) => {
        gainAt(depots, site, paid, knapsack);
        knapsack.subtractFrom(slope, extents[place]);
      });
      return { sites, extents, bound: boundOf(dot(weights, prices), gain) };
    },
  };
}
