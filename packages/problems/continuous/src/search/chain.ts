// Tight radii tie the centers to each other, so that no change to one or two of them helps.
import { largestOf, type Location } from '@core/centers';
import type { Random } from '@core/runtime';
import { type Instance, paymentOf } from '../instance';
import { type Solution, solutionOf, stretchOf } from '../solution';
import type { Chart } from './chart';

/** Some candidates, and what each client pays with them. */
interface Chain {
  readonly links: readonly number[];
  readonly payments: Float64Array;
}

/** Payments to compare. With more, a sample of the candidates is used. */
const WORK = 4e7;
const ROUNDING = 1e-10;

/**
 * Chooses all the centers anew, among the points, the edges of their balls and the present centers. In
 * order from one end of the space, each candidate extends the chain before it with which it costs least.
 * On a line that is the optimum among the candidates.
 */
export function chainCenters(
  instance: Instance,
  radii: Float64Array,
  chart: Chart,
  start: Solution,
  random: Random,
): Solution {
  const { rows, problem } = instance;
  const room = Math.sqrt((2 * WORK) / (problem.k * rows.length)) - start.locations.length;
  if (room < problem.k) return start;
  const reaches = radii.map((radius) => radius * stretchOf(start));
  const farthestFrom = (point: number): number => rows[point].indexOf(largestOf(rows[point]));
  const end = farthestFrom(random.below(rows.length));
  const ends = [end, farthestFrom(end)];
  const others = [...rows.keys()].flatMap((client): Location[] => [
    client,
    ...ends
      .filter((aim) => reaches[client] < rows[client][aim])
      .map((aim) => chart.locationOf(chart.toward(client, aim, reaches[client]))),
  ]);
  const candidates = [
    ...start.locations,
    ...others.filter(() => random.next() * others.length < room),
  ]
    .map((location) => ({ location, place: chart.placeOf(location) }))
    .sort((a, b) => chart.distance(a.place, end) - chart.distance(b.place, end));
  const tables = candidates.map(({ place }) =>
    reaches.map((reach, client) => {
      const distance = chart.distance(place, client);
      // One broken radius is then worse than the start.
      return distance > reach * (1 + ROUNDING)
        ? 2 * start.cost
        : Math.min(2 * start.cost, paymentOf(instance, client, distance));
    }),
  );
  let chains = tables.map((payments, link): Chain => ({ links: [link], payments }));
  for (let length = 1; length < problem.k; length++) {
    const shorter = chains;
    chains = tables.map((own, link) => {
      const { links, payments } = cheapestWith(shorter.slice(0, link + 1), own);
      return {
        links: [...links, link],
        payments: own.map((paid, at) => Math.min(paid, payments[at])),
      };
    });
  }
  const { links } = cheapestWith(chains, new Float64Array(rows.length).fill(Infinity));
  return solutionOf(
    instance,
    links.map((link) => candidates[link].location),
  );
}

function cheapestWith(chains: readonly Chain[], own: Float64Array): Chain {
  let [best, least] = [chains[0], Infinity];
  for (const chain of chains) {
    const { payments } = chain;
    let sum = 0;
    for (let at = 0; at < own.length && sum < least; at++)
      sum += payments[at] < own[at] ? payments[at] : own[at];
    if (sum < least) [best, least] = [chain, sum];
  }
  return best;
}
