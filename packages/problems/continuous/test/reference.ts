// Inputs whose continuous optimum is known, by brute force that shares no code with the package.
import { createRandom } from '@core/runtime';
import fc from 'fast-check';

export const range = (count) => [...Array(count).keys()];
export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const distance = (one, other) => Math.hypot(...one.map((value, at) => value - other[at]));
export const failures = ({ checks }) =>
  checks.filter(({ holds }) => !holds).map(({ name }) => name);

export const FACTORS = {
  facility: 2 / (1 - Math.exp(-2)),
  fair: 8,
  median: 20 / 3,
  means: 32,
  outliers: 2,
};

/** Shortest paths among 7 clients and 5 hidden places, whose own edges are short. `toPlaces[place][client]`. */
export const hidden = fc.nat(1e6).map((seed) => {
  const random = createRandom(seed);
  const paths = range(12).map(() => range(12).map(() => 0));
  for (const a of range(12))
    for (const b of range(a)) paths[a][b] = paths[b][a] = 1 + random.below(a >= 7 ? 5 : 20);
  for (const via of range(12))
    for (const a of range(12))
      for (const b of range(12)) paths[a][b] = Math.min(paths[a][b], paths[a][via] + paths[via][b]);
  const toPlaces = paths.map((row) => row.slice(0, 7));
  return { toPlaces, among: toPlaces.slice(0, 7), seed };
});

/** Even points, so that every median, midpoint and end of a radius is a whole number. */
export const onALine = fc
  .tuple(fc.array(fc.nat(6), { minLength: 3, maxLength: 8 }), fc.nat(1e6))
  .map(([halves, seed]) => ({
    points: halves.map((half) => [2 * half]),
    toPlaces: range(13).map((place) => halves.map((half) => Math.abs(2 * half - place))),
    seed,
  }));

/** The radii are those that some k places meet. */
export function optionsFor(kind, toPlaces, seed) {
  const random = createRandom(seed);
  const k = 1 + random.below(3);
  const weight = toPlaces[0].map(() => 1 + random.below(3) ** 2);
  if (kind === 'facility') return { openingCost: 0.5 + random.below(30), weight };
  if (kind === 'outliers') return { k, outliers: random.below(3) };
  if (kind !== 'fair') return { k, objective: kind, weight };
  const places = range(k).map(() => toPlaces[random.below(toPlaces.length)]);
  return {
    k,
    weight,
    fairRadius: weight.map(
      (_, client) => Math.min(...places.map((row) => row[client])) + random.below(2),
    ),
  };
}

export function optimumAmong(
  toPlaces,
  { k = Infinity, weight, objective, openingCost = 0, fairRadius, outliers },
) {
  let best = Infinity;
  for (let mask = 1; mask < 2 ** toPlaces.length; mask++) {
    const open = toPlaces.filter((_, place) => (mask >> place) & 1);
    if (open.length > Math.min(k, toPlaces[0].length)) continue;
    const distances = toPlaces[0].map((_, client) => Math.min(...open.map((row) => row[client])));
    if (distances.some((apart, client) => apart > fairRadius?.[client])) continue;
    const paid = () =>
      total(
        distances.map((apart, client) => weight[client] * apart ** (objective === 'means' ? 2 : 1)),
      );
    best = Math.min(
      best,
      outliers === undefined
        ? paid() + openingCost * open.length
        : distances.sort((a, b) => b - a)[outliers],
    );
  }
  return best;
}

/** Over every partition, with each part at its centroid or its geometric median. */
export function planeOptimum(points, { k = points.length, objective, openingCost = 0 }) {
  const costs = range(2 ** points.length).map((mask) => {
    const part = points.filter((_, at) => (mask >> at) & 1);
    const meanBy = (pulls) =>
      [0, 1].map((axis) => total(part.map((point, at) => pulls[at] * point[axis])) / total(pulls));
    let center = meanBy(part.map(() => 1));
    if (objective === 'means') return total(part.map((point) => distance(point, center) ** 2));
    for (let step = 0; step < 500; step++)
      center = meanBy(part.map((point) => 1 / Math.max(1e-12, distance(point, center))));
    return Math.min(
      ...[center, ...part].map((place) => total(part.map((point) => distance(point, place)))),
    );
  });
  let best = costs.map((_, mask) => (mask === 0 ? 0 : Infinity));
  for (let parts = 0; parts < k; parts++) {
    best = best.map((known, mask, before) => {
      let least = known;
      for (let part = mask; part > 0; part = (part - 1) & mask)
        least = Math.min(least, before[mask ^ part] + costs[part] + openingCost);
      return least;
    });
  }
  return best.at(-1);
}
