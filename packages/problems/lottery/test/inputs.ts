// Inputs, and sums over a list, that share no code with the package.
import { matrixSpace, siteTable } from '@core/metric';
import { createRandom } from '@core/runtime';

export const range = (count) => [...Array(count).keys()];
export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const failures = ({ checks }) =>
  checks.filter(({ holds }) => !holds).map(({ name }) => name);

export const square = (table) => ({ table, space: matrixSpace(table) });
export const oblong = (table) => ({ table, space: siteTable(table) });
export const line = (places) => square(places.map((a) => places.map((b) => Math.abs(a - b))));
export const simplex = (size) => square(range(size).map((a) => range(size).map((b) => +(a !== b))));

export const distancesTo = ({ table }, sites) =>
  table.map((row) => Math.min(...sites.map((site) => row[site])));

/** The Euclidean distances of points, with or without separate sites. */
export const placed = (clients, sites) =>
  (sites ? oblong : square)(
    clients.map((client) =>
      (sites ?? clients).map((site) => Math.hypot(...client.map((x, at) => x - site[at]))),
    ),
  );

/** Points in the unit square. */
export function cloud(random, count) {
  return range(count).map(() => [random.next(), random.next()]);
}

export function scattered(seed, size, siteCount) {
  const random = createRandom(seed);
  return placed(cloud(random, size), siteCount && cloud(random, siteCount));
}

/** Every set of k sites. */
export function everySet({ table }, k) {
  const below = (end, left) =>
    left === 0
      ? [[]]
      : range(end).flatMap((last) => below(last, left - 1).map((rest) => [...rest, last]));
  return below(table[0].length, k);
}

/** Every pair of 6 sets shares one element: the LP covers them all with 3 sets, while 5 are needed. */
const elements = range(6).flatMap((a) => range(a).map((b) => [a, b]));

/** The paper's Theorem 20: an element is at 1 from its sets, and at 3 from the others. */
export const setCover = oblong(
  elements.map((sets) => range(6).map((set) => (sets.includes(set) ? 1 : 3))),
);

/** The paper's Theorem 21, in which the sets and two copies of each element are all clients and sites. */
export const setCoverPoints = (() => {
  const items = [...range(6), ...elements, ...elements];
  const isSet = (item) => typeof item === 'number';
  const isNear = (one, other) => isSet(one) && (isSet(other) || other.includes(one));
  return square(
    items.map((one, a) =>
      items.map((other, b) => (a === b ? 0 : isNear(one, other) || isNear(other, one) ? 1 : 2)),
    ),
  );
})();

/** Demands that some equally likely sets meet exactly. */
export function knownDemands(input, k, setCount, seed) {
  const random = createRandom(seed);
  const draws = range(setCount).map(() =>
    distancesTo(
      input,
      range(k).map(() => random.below(input.table[0].length)),
    ),
  );
  const sorted = input.table.map((_, client) =>
    draws.map((draw) => draw[client]).sort((a, b) => a - b),
  );
  const ranks = sorted.map(() => random.below(setCount));
  return {
    expected: { target: sorted.map((all) => (total(all) / setCount) * (1 + 1e-12)) },
    cover: { demand: 'cover', radius: sorted.map((all) => all.at(-1)) },
    chance: {
      demand: 'chance',
      radius: sorted.map((all, client) => all[ranks[client]]),
      chance: ranks.map((rank) => (rank + 1) / setCount),
    },
    oneChance: {
      demand: 'chance',
      radius: sorted.map((all) => all[setCount / 2 - 1]),
      chance: 0.5,
    },
    oneRadius: {
      demand: 'chance',
      radius: 0.25,
      chance: sorted.map((all) => all.filter((apart) => apart <= 0.25).length / setCount),
    },
  };
}

export const forClient = (demand, client) => (typeof demand === 'number' ? demand : demand[client]);

/** A result's list, as sites by index. */
export const listOf = ({ lottery, centers }) =>
  lottery.map((set) => ({
    probability: set.probability,
    sites: set.centers.map((at) => centers[at].site ?? centers[at].point),
  }));

/** Each client's mean of a figure of its distance. */
export function meansOf(input, list, figure = (distance) => distance) {
  const means = input.table.map(() => 0);
  for (const { probability, sites } of list) {
    distancesTo(input, sites).forEach(
      (distance, client) => (means[client] += probability * figure(distance, client)),
    );
  }
  return means;
}
