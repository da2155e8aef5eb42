import { largestOf } from '@core/centers';
import type { Random, Run } from '@core/runtime';
import { Cut } from './cut';
import { ballRadius, type Family, type Grid, levelWithin, SLACK } from './grid';
import { chargesOf, type Priced } from './master';

/** Each family is priced at this share of what a client typically pays. */
const PRICE_SHARE = 1 / 12;
const LEAST_FAMILIES = 8;
const MOST_FAMILIES = 20_000;

/**
 * Many families at once. It keeps the share `kept` of the present prices, and then adds families at a
 * small price each, while they gain more than the centers are refunded. In each, the smallest balls
 * that raise their clients' charges go first. Returns the kept prices, and the new cut with its own.
 */
export async function packFamilies(
  grid: Grid,
  present: readonly Priced[],
  kept: number,
  { run, random }: { run: Run; random: Random },
): Promise<Priced[]> {
  const { steps, tops, k, openingCost, typical } = grid;
  const priced = present.map(({ cut, price }) => ({ cut, price: kept * price }));
  const charges = chargesOf(grid, priced);
  const left =
    k === null ? priced.reduce((rest, { price }) => rest - price, openingCost) : Infinity;
  const count = Math.min(
    MOST_FAMILIES,
    Math.max(LEAST_FAMILIES, Math.ceil(left / (PRICE_SHARE * typical))),
  );
  const price = k === null ? left / count : PRICE_SHARE * typical;
  const needOf = (client: number): number =>
    neededLevel(charges.subarray(client * steps.length, (client + 1) * steps.length), price);
  const needs = tops.map((_, client) => needOf(client));
  const hasRadii = grid.radii.some((radius) => radius < Infinity);
  const cut = new Cut(grid);
  while (cut.families < count && (await run.checkpoint({ phase: 'packing balls' }))) {
    let family = greedyFamily(grid, needs, smallestFirst(grid, needs, random));
    if (family.length <= (k ?? 1) && hasRadii)
      family = greedyFamily(grid, needs, fromOneEnd(grid, needs, random));
    if (family.length <= (k ?? 1)) break;
    cut.add(family);
    for (const { client, level } of family) {
      for (let at = client * steps.length, end = at + level; at < end; at++) charges[at] += price;
      needs[client] = needOf(client);
    }
  }
  return cut.families > 0 ? [...priced, { cut, price: price * cut.families }] : priced;
}

/** The lowest level whose ball would raise the client's least charge by about the price; 0 if none would. */
function neededLevel(charges: Float64Array, price: number): number {
  let least = Infinity;
  for (let level = 0; level < charges.length; level++)
    if (charges[level] < least) least = charges[level];
  let level = charges.length;
  while (level > 0 && charges[level - 1] >= least + 0.75 * price) level--;
  return level < charges.length ? level : 0;
}

function smallestFirst({ steps }: Grid, needs: Uint16Array, random: Random): number[][] {
  const byLevel = Array.from(steps, (): number[] => []);
  const offset = random.below(needs.length);
  for (let at = 0; at < needs.length; at++) {
    const client = (at + offset) % needs.length;
    if (needs[client] > 0) byLevel[needs[client]].push(client);
  }
  return byLevel;
}

/** By where the balls end. On a line the most fit so, where one small ball could block two that only just miss each other. */
function fromOneEnd(grid: Grid, needs: Uint16Array, random: Random): number[][] {
  const anyRow = grid.rows[random.below(needs.length)];
  const ends = grid.rows[anyRow.indexOf(largestOf(anyRow))].map(
    (distance, client) => distance + ballRadius(grid, client, needs[client]),
  );
  return [
    [...needs.keys()].filter((client) => needs[client] > 0).sort((a, b) => ends[a] - ends[b]),
  ];
}

/** Takes the balls that the clients need, in order, where they fit. Each then grows until it touches another. */
function greedyFamily(grid: Grid, needs: Uint16Array, order: readonly number[][]): Family {
  const { rows } = grid;
  const room = new Float64Array(needs.length).fill(Infinity);
  const balls: { client: number; level: number; radius: number }[] = [];
  for (const clients of order) {
    for (const client of clients) {
      const level = needs[client];
      const radius = ballRadius(grid, client, level) * (1 + SLACK);
      if (radius > room[client]) continue;
      balls.push({ client, level, radius });
      const row = rows[client];
      for (let other = 0; other < room.length; other++)
        if (row[other] - radius < room[other]) room[other] = row[other] - radius;
    }
  }
  for (const ball of balls) {
    const row = rows[ball.client];
    let free = Infinity;
    for (const other of balls)
      if (other !== ball) free = Math.min(free, row[other.client] - other.radius);
    ball.level = Math.max(ball.level, levelWithin(grid, ball.client, free));
    ball.radius = ballRadius(grid, ball.client, ball.level) * (1 + SLACK);
  }
  return balls;
}
