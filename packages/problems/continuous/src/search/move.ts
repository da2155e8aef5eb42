// The search off the points, where there are coordinates.
import { type Location, ratioOf } from '@core/centers';
import { isPointSet } from '@core/metric';
import type { Random } from '@core/runtime';
import { type Instance, paymentOf } from '../instance';
import { fairest, isBetter, type Solution, solutionOf, stretchOf } from '../solution';
import { chainCenters } from './chain';
import { Chart } from './chart';
import { FINE, Placer, ROUGH } from './place';
import { sweepCenters } from './sweep';

const PHASE = 'moving centers';
const MOST_ROUNDS = 30;
const WORTHWHILE = 1e-4;
/** Shaking ends after so many vain tries for each center, or once it has read so many coordinates. */
const PATIENCE = 30;
const SHAKING_WORK = 1e7;
/** What a round costs beyond its coordinates, so that tiny inputs end too. */
const ROUND_WORK = 300;

/**
 * Moves the centers off the points: first for the least stretch, down to 1, and then for the least cost.
 * Never worse than the start.
 */
export async function moveCenters(instance: Instance, start: Solution): Promise<Solution> {
  const { problem, objective, radii, run } = instance;
  if (!isPointSet(problem.space)) return start;
  const chart = new Chart(problem.space);
  const fine = new Mover(instance, chart, 1, FINE);
  const rough = new Mover(instance, chart, 1, ROUGH);
  let best = await rough.settle(start);
  if (objective === 'center' || radii)
    best = await sweepCenters(instance, chart, best, (swept) => rough.settle(swept));
  if (radii && !run.stopped) {
    const chained = chainCenters(instance, radii, chart, best, run.random.fork('chain'));
    best = fairest([best, await rough.settle(chained)]);
  }
  best = await fine.settle(await rough.shake(best, run.random.fork('shaking')));
  if (stretchOf(best) === 1) return best;
  return new Mover(instance, chart, best.stretch, FINE).settle(best);
}

class Mover {
  readonly #placer: Placer;
  /** A cluster is known by the sum of its members' marks, and is placed only once. */
  readonly #marks: Float64Array;
  readonly #placed = new Map<number, Location>();
  #work = 0;

  constructor(
    private readonly instance: Instance,
    private readonly chart: Chart,
    most: number,
    precision: number,
  ) {
    const random = instance.run.random.fork('marks');
    this.#placer = new Placer(instance, chart, most, precision);
    this.#marks = Float64Array.from(instance.rows, () => random.next());
  }

  /** Places each center for its cluster and assigns again, in turn, while that helps. */
  async settle(start: Solution): Promise<Solution> {
    const { run } = this.instance;
    let best = start;
    for (let round = 0; round < MOST_ROUNDS && (await run.checkpoint({ phase: PHASE })); round++) {
      const next = this.#recentered(best.locations, best.labels);
      const isWorthwhile = isBetter(next, best, WORTHWHILE);
      if (!isBetter(best, next)) best = next;
      if (!isWorthwhile) break;
    }
    return best;
  }

  /** Disturbs the solution and settles it, again and again, and goes on from each that is no worse. */
  async shake(start: Solution, random: Random): Promise<Solution> {
    const { run } = this.instance;
    const limit = this.#work + this.#placer.work + SHAKING_WORK;
    let best = start;
    for (let vain = 0; vain < PATIENCE * best.locations.length; vain++) {
      if (this.#work + this.#placer.work > limit || run.stopped) break;
      let next = this.#disturbed(best, random);
      // A second change reaches what neither would alone, such as a chain of clusters that all shift.
      if (random.below(3) === 0) next = this.#disturbed(next, random);
      next = await this.settle(next);
      if (isBetter(next, best, WORTHWHILE)) vain = 0;
      if (!isBetter(best, next)) best = next;
    }
    return best;
  }

  /** Shifts a border, or opens a center at a client, or closes one, or both. */
  #disturbed(solution: Solution, random: Random): Solution {
    const { locations, labels, distances } = solution;
    const { instance } = this;
    const isFree = instance.objective === 'facility';
    if (random.below(3) === 0 && locations.length > 1) return this.#shifted(solution, random);
    const client = random.below(2)
      ? random.below(labels.length)
      : drawn(
          distances.map((distance, at) =>
            instance.objective === 'center' ? distance : paymentOf(instance, at, distance),
          ),
          random,
        );
    const closed = random.below(3) === 0 ? labels[client] : random.below(locations.length);
    const kept = locations.filter((_, label) => label !== closed || closed < 0);
    if (isFree && kept.length > 0 && random.below(3) === 0) return this.#solutionOf(kept);
    if (isFree ? random.below(2) === 0 : locations.length < instance.problem.k)
      return this.#solutionOf([...locations, client]);
    return this.#solutionOf([...(closed < 0 ? kept.slice(1) : kept), client]);
  }

  /** Hands a client to its second center, with those of its cluster that lose less by going there. */
  #shifted({ locations, labels, distances }: Solution, random: Random): Solution {
    const { chart } = this;
    const { radii, outliers } = this.instance;
    const giver = random.below(locations.length);
    const members = [...labels.keys()].filter((point) => labels[point] === giver);
    const strainOf = (point: number): number => ratioOf(distances[point], radii?.[point] ?? 1);
    const ranked = members.sort((a, b) => strainOf(b) - strainOf(a));
    const client = ranked[Math.floor(ranked.length * random.next() ** 3)];
    const places = locations.map((location) => chart.placeOf(location));
    const ways = places.map((place, label) =>
      label === giver ? Infinity : chart.distance(place, client),
    );
    const taker = ways.indexOf(Math.min(...ways));
    const lossOf = (point: number): number =>
      chart.distance(places[taker], point) - distances[point];
    const isLeftOut = outliers > 0 && random.below(2) === 0;
    const shifted = labels.slice();
    for (const member of members) {
      if (isLeftOut && this.instance.rows[client][member] === 0) shifted[member] = -1;
      else if (!isLeftOut && lossOf(member) <= lossOf(client)) shifted[member] = taker;
    }
    return this.#recentered(locations, shifted);
  }

  #recentered(locations: readonly Location[], labels: Int32Array): Solution {
    const clusters = locations.map((): number[] => []);
    const keys = new Float64Array(locations.length);
    for (let point = 0; point < labels.length; point++) {
      if (labels[point] < 0) continue;
      clusters[labels[point]].push(point);
      keys[labels[point]] += this.#marks[point];
    }
    return this.#solutionOf(
      clusters.map((members, label) => {
        if (members.length === 0) return locations[label];
        const location =
          this.#placed.get(keys[label]) ?? this.#placer.best(members, locations[label]);
        this.#placed.set(keys[label], location);
        return location;
      }),
    );
  }

  #solutionOf(locations: readonly Location[]): Solution {
    this.#work += ROUND_WORK + locations.length * this.#marks.length * this.chart.width;
    return solutionOf(this.instance, locations);
  }
}

/** An index, with a chance in proportion to its value. */
function drawn(values: Float64Array, random: Random): number {
  let left = random.next() * values.reduce((sum, value) => sum + value);
  return Math.max(
    0,
    values.findIndex((value) => (left -= value) < 0),
  );
}
