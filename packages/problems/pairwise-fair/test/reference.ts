import { createRandom } from '@core/runtime';

export function scattered(count: number, seed: number, dimensions = 2): number[][] {
  const random = createRandom(seed);
  return Array.from({ length: count }, () =>
    Array.from({ length: dimensions }, () => 10 * random.next()),
  );
}

export const failures = (checks) => checks.filter(({ holds }) => !holds).map(({ name }) => name);

export const pairsOf = (size: number): [number, number][] =>
  Array.from({ length: size }, (_, b) => Array.from({ length: b }, (_, a) => [a, b])).flat();

function ordersOf(items: number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) =>
    ordersOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

/** The separation probability, averaged over every order of the balls. */
export function separationByOrders(space, { anchors, radii, distance }, a: number, b: number) {
  const chance = (ball, row) =>
    Math.min(1, Math.exp((radii[ball] - space.distance(anchors[ball].point, row)) / distance));
  const orders = ordersOf([...radii.keys()]);
  let together = 0;
  for (const order of orders) {
    let untouched = 1;
    for (const ball of order) {
      together += untouched * Math.min(chance(ball, a), chance(ball, b));
      untouched *= 1 - Math.max(chance(ball, a), chance(ball, b));
    }
  }
  return 1 - together / orders.length;
}
