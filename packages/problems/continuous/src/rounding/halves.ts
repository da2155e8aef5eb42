import { type Instance, paymentOf } from '../instance';
import { type Family, type Grid, levelWithin } from '../lp/grid';
import type { Fractional } from '../lp/master';
import { massOf } from '../lp/round-or-cut';
import { filterClients, type Representative } from './filter';

export interface Consolidated {
  readonly representatives: readonly Representative[];
  /** Their balls, out to half the way to the nearest other. */
  readonly family: Family;
  /** At most k of them; null if the balls hold too much, which is the cut. */
  readonly centers: number[] | null;
}

const TOLERANCE = 1e-6;

/**
 * The rounding for fair k-median, and with squared distances for k-means: the paper's filtering and
 * Algorithm 2, and then its Lemma 13. Each representative's ball holds at least half a center.
 */
export function roundByHalves(
  instance: Instance,
  fractional: Pick<Fractional, 'masses'>,
  grid: Grid,
): Consolidated {
  const { rows, problem } = instance;
  const reach = grid.radii.map((radius, client) =>
    Math.min(radius, halfRadius(instance, fractional, grid, client)),
  );
  const representatives = filterClients(
    reach,
    (one, other) => rows[one][other] <= 2 * reach[other],
  );
  const clients = representatives.map(({ client }) => client);
  // One way only: rounding could otherwise close a ring of nearest neighbours longer than a pair.
  const apart = (one: number, other: number): number =>
    rows[Math.min(one, other)][Math.max(one, other)];
  const nearest = clients.map((client, own) =>
    clients.reduce(
      (best, other, at) =>
        at !== own && (best === own || apart(client, other) < apart(client, clients[best]))
          ? at
          : best,
      own,
    ),
  );
  const gaps = clients.map((client, at) => rows[client][clients[nearest[at]]]);
  const family = clients.map((client, at) => ({
    client,
    level: levelWithin(grid, client, gaps[at] / 2),
  }));
  if (clients.length <= problem.k) return { representatives, family, centers: clients };

  const worth = representatives.map(({ children }, at) =>
    massOf(grid, fractional, [family[at]]) > 1 - TOLERANCE
      ? Infinity
      : children.reduce((sum, child) => sum + paymentOf(instance, child, gaps[at]), 0),
  );
  const wholeCount = 2 * problem.k - clients.length;
  if (worth.filter((value) => value === Infinity).length > wholeCount)
    return { representatives, family, centers: null };
  const ranked = [...clients.keys()].sort(
    (a, b) => +(worth[b] > worth[a]) - +(worth[b] < worth[a]),
  );
  const opened = [
    ...ranked.slice(0, wholeCount),
    ...smallerSide(ranked.slice(wholeCount), nearest),
  ];
  return { representatives, family, centers: opened.map((at) => clients[at]) };
}

/** By Markov's inequality, half of a client's mass lies within this: 2C, or √(2C) for means, with distances rounded up. */
function halfRadius(
  { problem }: Instance,
  { masses }: Pick<Fractional, 'masses'>,
  { steps, radii }: Grid,
  client: number,
): number {
  const power = problem.objective === 'means' ? 2 : 1;
  let mean = 0;
  for (let level = 0, row = client * steps.length; level < steps.length; level++) {
    const isLast = level === steps.length - 1;
    const share = (isLast ? 1 : masses[row + level + 1]) - masses[row + level];
    mean +=
      Math.max(0, share) * Math.min(radii[client], steps[isLast ? level : level + 1]) ** power;
  }
  return (2 * mean) ** (1 / power);
}

/** Colours the halves so that each differs from its nearest, if that is a half too. Their only cycles are pairs. */
function smallerSide(halves: readonly number[], nearest: readonly number[]): number[] {
  const isHalf = new Set(halves);
  const sideOf = (start: number): number => {
    let [at, side] = [start, 0];
    while (isHalf.has(nearest[at]) && !(nearest[nearest[at]] === at && at < nearest[at]))
      [at, side] = [nearest[at], 1 - side];
    return side;
  };
  const [even, odd] = [0, 1].map((side) => halves.filter((at) => sideOf(at) === side));
  return even.length <= odd.length ? even : odd;
}
