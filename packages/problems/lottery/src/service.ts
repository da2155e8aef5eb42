import { ratioOf, largestOf } from '@core/centers';
import { type Check, CHECK_TOLERANCE, checkAtMost, settledBound } from '@core/runtime';
import { TIE } from './instance';
import { type Entry, type List, meanOver } from './list';
import type { Factors } from './samplers';
import type { Service } from './types';

/** Each client's target or radius, and for a radius the chance with which it must be kept. */
export interface Demands {
  readonly reach: Float64Array;
  readonly chances: Float64Array | null;
  /** Up to this many times its reach, a client counts as within it. Default: a tie. */
  readonly tie?: number;
}

/** What each client gets from a list. */
export function serviceOf(list: List, { reach, chances, tie = TIE }: Demands): Service {
  const expected = meanOver(list, (distance) => distance);
  const worst = reach.map((_, client) =>
    list.reduce((most, { distances }) => Math.max(most, distances[client]), 0),
  );
  const chance = meanOver(list, (distance, client) => +(distance <= tie * reach[client]));
  const stretch = reach.map((demand, client) =>
    ratioOf(chances ? quantileOf(list, client, chances[client]) : expected[client], demand),
  );
  return { expected, worst, chance: chance.map((share) => settledBound(share, 1)), reach, stretch };
}

export function stretchOf(list: List, demands: Demands): number {
  return largestOf(serviceOf(list, demands).stretch);
}

/** The stretch of a list of this set alone. */
export function fixedStretchOf(
  { distances }: Pick<Entry, 'distances'>,
  { reach, chances }: Demands,
): number {
  return largestOf(
    distances.map((distance, client) =>
      chances?.[client] === 0 ? 0 : ratioOf(distance, reach[client]),
    ),
  );
}

/** One check for each of a theorem's factors. */
export function checkService(list: List, demands: Demands, factors: Factors): Check[] {
  const { expected, worst, chance, reach, stretch } = serviceOf(list, demands);
  const overReach = (distances: Float64Array): Float64Array =>
    distances.map((distance, client) => ratioOf(distance, reach[client]));
  const missed = chance.map((share, client) => 1 - share / (demands.chances?.[client] ?? 0) || 0);
  const figures = [
    ['sure-distance', overReach(worst), factors.sure],
    ['expected-distance', overReach(expected), factors.expected],
    ['chance-distance', stretch, factors.chance],
    ['chance-shortfall', missed, factors.shortfall],
  ] as const;
  return figures.flatMap(([name, achieved, bound]) =>
    bound === undefined ? [] : [checkAtMost(name, Math.max(0, largestOf(achieved)), bound)],
  );
}

export function checkList(list: List, k: number, open: readonly number[] = []): Check[] {
  const total = list.reduce(
    (sum, { probability }) => sum + (probability > 0 ? probability : NaN),
    0,
  );
  const size = list.reduce((most, { sites }) => Math.max(most, sites.length), 0);
  const closed = open.filter((site) => list.some(({ sites }) => !sites.includes(site)));
  return [
    checkAtMost('center-count', size, k),
    checkAtMost('probabilities', Math.abs(total - 1), 0, 1),
    ...(open.length > 0 ? [checkAtMost('open-sites', closed.length, 0)] : []),
  ];
}

/** The least distance within which the client is with this chance. A chance of 1 means every set. */
export function quantileOf(list: List, client: number, chance: number): number {
  let [missing, distance] = [chance, 0];
  for (const { distances, probability } of list.toSorted(
    (a, b) => a.distances[client] - b.distances[client],
  )) {
    if (missing <= CHECK_TOLERANCE * chance && chance < 1) break;
    missing -= probability;
    distance = distances[client];
  }
  return distance;
}
