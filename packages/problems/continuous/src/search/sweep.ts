// Covers the clients with balls, from one end of the space to the other. On a line it misses no cover.
import { largestOf } from '@core/centers';
import type { Random } from '@core/runtime';
import type { Instance } from '../instance';
import { isBetter, type Solution, solutionOf, stretchOf } from '../solution';
import type { Chart } from './chart';

/** A place for a center, and the clients that it reaches. */
interface Ball {
  readonly place: Float64Array;
  readonly clients: readonly number[];
}

/** Some centers, and the clients that they reach or that are left out. */
interface Cover {
  readonly places: readonly Float64Array[];
  readonly isDone: Uint8Array;
  readonly waiting: number;
}

/** A cover that is built only if it is among the best. */
interface Offer {
  readonly from: Cover;
  readonly place: Float64Array | null;
  readonly clients: readonly number[];
}

const MOST_GUESSES = 40;
const WORTHWHILE = 1e-3;
/** Coordinates to read in a sweep. They set its breadth, and no sweep runs that would read more than the most. */
const WORK = 3e5;
const MOST_WORK = 3e7;
const MOST_BREADTH = 12;
const ROUNDING = 1e-10;

/** Bisects on the radius, or on the stretch down to 1, while a sweep can beat the best so far. */
export async function sweepCenters(
  instance: Instance,
  chart: Chart,
  start: Solution,
  settle: (swept: Solution) => Promise<Solution>,
): Promise<Solution> {
  const { rows, radii, outliers, problem, run } = instance;
  const work = problem.k * (outliers + 1) * rows.length * chart.width;
  if (work > MOST_WORK) return start;
  const breadth = Math.min(MOST_BREADTH, Math.ceil(WORK / work));
  const random = run.random.fork('sweep');
  let [best, low] = [start, radii ? 1 : 0];
  for (let guess = 0; guess < MOST_GUESSES; guess++) {
    const high = radii ? stretchOf(best) : best.cost;
    if (high <= low || !(await run.checkpoint({ phase: 'covering the rows' }))) break;
    // Every other guess asks for just a little less, and the first such failure ends the search.
    const isModest = guess % 2 === (radii ? 1 : 0);
    const halfway = guess === 0 ? low : (low + high) / 2;
    const factor = isModest ? (1 - WORTHWHILE) * high : halfway;
    const reaches = Float64Array.from(rows, (_, client) => factor * (radii?.[client] ?? 1));
    const places = sweep(instance, chart, reaches, breadth, random);
    const locations = places?.map((place) => chart.locationOf(place));
    const next = locations && (await settle(solutionOf(instance, locations)));
    if (next && isBetter(next, best)) best = next;
    else if (isModest) break;
    else low = factor;
  }
  return best;
}

/**
 * At most k places that reach all but the outliers, or null. The waiting client whose ball ends farthest
 * from the goal is either left out, or gets a center as far toward the others as it allows. For each
 * number of centers and of outliers, the `breadth` covers with the fewest waiting go on.
 */
function sweep(
  { rows, outliers, problem: { k } }: Instance,
  chart: Chart,
  reaches: Float64Array,
  breadth: number,
  random: Random,
): readonly Float64Array[] | null {
  const anyRow = rows[random.below(rows.length)];
  const goal = anyRow.indexOf(largestOf(anyRow));
  const ends = rows[goal].map((distance, client) => distance - reaches[client]);
  const order = [...ends.keys()].sort((a, b) => ends[b] - ends[a]);
  const known = new Map<number, Ball[]>();

  function ballsAt(rank: number): Ball[] {
    const client = order[rank];
    const [row, reach] = [rows[client], reaches[client]];
    const later = order.slice(rank);
    const near = later.filter((other) => row[other] <= (reach + reaches[other]) * (1 + ROUNDING));
    const aims = new Set([goal]);
    for (let left = breadth; left > 1; left--) aims.add(near[random.below(near.length)]);
    return [...aims].map((aim) => {
      const place = chart.toward(client, aim, reach);
      // Far from the origin, the rounding of a place can be large beside a radius.
      const error = Math.abs(chart.distance(place, client) - Math.min(reach, row[aim]));
      const isReached = (other: number): boolean =>
        chart.distance(place, other) <= reaches[other] * (1 + ROUNDING) + error;
      return { place, clients: near.filter(isReached) };
    });
  }

  const empty = { places: [], isDone: new Uint8Array(rows.length), waiting: rows.length };
  let offers: Offer[][] = [[{ from: empty, place: null, clients: [] }]];
  for (let centers = 0; centers <= k; centers++) {
    const next: Offer[][] = [];
    for (let out = 0; out <= outliers; out++) {
      for (const from of bestOf(offers[out] ?? [], breadth)) {
        if (centers > 0 && from.waiting <= outliers - out) return from.places;
        if (centers === k) continue;
        const rank = order.findIndex((client) => !from.isDone[client]);
        (offers[out + 1] ??= []).push({ from, place: null, clients: [order[rank]] });
        const balls = known.get(rank) ?? ballsAt(rank);
        known.set(rank, balls);
        for (const { place, clients } of balls)
          (next[out] ??= []).push({
            from,
            place,
            clients: clients.filter((at) => !from.isDone[at]),
          });
      }
    }
    offers = next;
  }
  return null;
}

/** The covers with the fewest waiting, no two alike. */
function bestOf(offers: readonly Offer[], count: number): Cover[] {
  const waitingIn = ({ from, clients }: Offer): number => from.waiting - clients.length;
  const covers: Cover[] = [];
  for (const offer of offers.toSorted((a, b) => waitingIn(a) - waitingIn(b))) {
    const { from, place, clients } = offer;
    const [isDone, waiting] = [from.isDone.slice(), waitingIn(offer)];
    for (const client of clients) isDone[client] = 1;
    const isSame = (other: Cover): boolean =>
      other.waiting === waiting && other.isDone.every((value, at) => value === isDone[at]);
    if (covers.some(isSame)) continue;
    covers.push({ places: place ? [...from.places, place] : from.places, isDone, waiting });
    if (covers.length === count) break;
  }
  return covers;
}
