// What a list can still do for the others once its worst client cannot gain.
import { dot, largestOf, ratioOf } from '@core/centers';
import { LimitError, type Random } from '@core/runtime';
import { cheapestSet, improveMix, type Oracle } from './columns';
import { type Instance, nearestDistance, TIE } from './instance';
import { type Entry, type List, meanOf } from './list';
import { bestMix, LARGEST_LOSS, type Mix, type Stakes } from './lp/game';
import { type SampledTable, sampledTable } from './sampled-table';

/** Each client is to stay within its radius with its chance. */
export interface Kept {
  readonly radii: Float64Array;
  readonly chances: Float64Array;
}

/** In the steps of column generation, for all levels together and for the mean: about a second. */
const LEVELS_WORK = 2e7;
const MEAN_WORK = 4e6;
const MOST_LEVELS = 30;
const MOST_ROUNDS = 40;
/** The levels end when those that won less than this share have taken so much work. */
const WORTHWHILE = 0.01;
const IDLE_WORK = 6e6;
const FAILED_WORK = IDLE_WORK / 4;
/** A figure this small beside its client's distance, or a dual this small, is rounding error. */
const NOISE = 1e-12;

/**
 * Holds the clients that keep the worst ratio of expected distance to demand up, and lowers the worst
 * ratio of the rest, level by level. Then it lowers the weighted mean distance with everyone held.
 */
export async function improveRest(
  instance: Instance,
  start: List,
  demands: Float64Array,
  kept?: Kept,
): Promise<List> {
  if (instance.run.stopped) return start;
  const levels = new Levels(instance, start, demands, kept);
  for (let level = 0, work = 0, idle = 0; level < MOST_LEVELS && !instance.run.stopped; level++) {
    const mix = await levels.lowerWorst(LEVELS_WORK - work);
    if (!mix) break;
    work += mix.work;
    if (mix.value > 1 - WORTHWHILE) idle += mix.work;
    if (work >= LEVELS_WORK || idle >= IDLE_WORK) break;
  }
  await levels.lowerMean();
  return levels.list;
}

/**
 * A set has a figure for each client: its distance beyond its nearest site. With chances to keep, a
 * second one follows for each: whether it is missed. A held figure's mean has a cap.
 */
class Levels {
  readonly #nearest: Float64Array;
  /** The figures of each site alone. */
  readonly #table: SampledTable;
  /** Infinity while a figure is free. */
  readonly #caps: Float64Array;
  readonly #random: Random;
  #means: Float64Array;

  constructor(
    private readonly instance: Instance,
    public list: List,
    private readonly demands: Float64Array,
    private readonly kept?: Kept,
  ) {
    const size = demands.length;
    this.#nearest = demands.map((_, client) => nearestDistance(instance, client));
    this.#table = sampledTable(
      instance.rows.map((distances) => this.#figuresOf({ distances })),
      size,
    );
    this.#random = instance.run.random.fork('levels');
    this.#means = meanOf(list, this.#figuresOf);
    this.#caps = this.#means.map((mean, row) => {
      if (kept && row >= size) return Math.max(mean, 1 - kept.chances[row - size]);
      return demands[row] > 0 ? Infinity : mean;
    });
  }

  /** One level, whose value is the share of the worst free ratio that is left. Null if nobody can gain. */
  async lowerWorst(mostWork: number): Promise<Pick<Mix, 'value' | 'work'> | null> {
    const [caps, nearest] = [this.#caps, this.#nearest];
    const free = this.#freeClients();
    // A client that always has its nearest site cannot gain, so it takes no level.
    const first = free.findIndex((client) => this.#means[client] > NOISE * nearest[client]);
    for (const client of first < 0 ? free : free.slice(0, first))
      caps[client] = this.#means[client];
    if (first < 0) return null;
    const worst = this.#ratioOf(free[first]);
    const isHeld = (row: number): boolean => caps[row] < Infinity;
    const rates = caps.map((_, row) =>
      isHeld(row) ? this.#heldRate(row) : 1 / (worst * this.demands[row]),
    );
    const floors = rates.map((rate, row) => (isHeld(row) ? 0 : rate * nearest[row]));
    const lossesOf = (entry: Entry): Float64Array => {
      const losses = this.#figuresOf(entry);
      for (let row = 0; row < losses.length; row++)
        losses[row] = floors[row] + rates[row] * losses[row];
      return losses;
    };
    const mix = await this.#search(
      { lossesOf, isHeld },
      (weights, even) => rates.map((rate, row) => rate * (weights[row] + even)),
      { goal: TIE * largestOf(floors), mostWork },
    );
    if (!mix) {
      caps[free[first]] = this.#means[free[first]];
      return { value: 1, work: FAILED_WORK };
    }
    if (mix.work >= mostWork) return mix;
    // Where a client's nearest site sets the level, the duals say nothing about the others.
    const stuck = free.slice(first).filter((client) => TIE * floors[client] >= mix.value);
    for (const client of stuck.length > 0 ? stuck : free.filter((row) => mix.weights[row] > NOISE))
      if (!isHeld(client)) caps[client] = this.#means[client];
    return mix;
  }

  /** Holds every free client at the worst ratio among them. */
  async lowerMean(): Promise<void> {
    const [caps, size] = [this.#caps, this.demands.length];
    const free = this.#freeClients();
    const worst = free.length > 0 ? this.#ratioOf(free[0]) : 0;
    for (const client of free)
      caps[client] = Math.max(
        this.#means[client],
        worst * this.demands[client] - this.#nearest[client],
      );
    const { weights: people } = this.instance.problem;
    const total = dot(people, this.#means.subarray(0, size));
    if (total === 0) return;
    const shares = caps.map((_, row) => (row < size ? people[row] / total : 0));
    const rates = caps.map((_, row) => this.#heldRate(row));
    // The mean is one more row, and the only free one.
    const lossesOf = (entry: Entry): Float64Array => {
      const figures = this.#figuresOf(entry);
      const losses = new Float64Array(caps.length + 1).fill(dot(shares, figures));
      for (let row = 0; row < caps.length; row++) losses[row] = rates[row] * figures[row];
      return losses;
    };
    await this.#search(
      { lossesOf, isHeld: (row) => row < caps.length },
      (weights, even) => rates.map((rate, row) => rate * (weights[row] + even) + shares[row]),
      { goal: 0, mostWork: MEAN_WORK },
    );
  }

  /** Takes the list that column generation finds, if by exact sums it is no worse and keeps every cap. */
  async #search(
    stakes: Stakes,
    pricesOf: (weights: Float64Array, even: number) => Float64Array,
    limits: { goal: number; mostWork: number },
  ): Promise<Mix | null> {
    const { instance } = this;
    const [table, random] = [this.#table, this.#random];
    const oracle: Oracle = (weights, start, even) =>
      cheapestSet(
        instance,
        table.costsAt(pricesOf(weights, even / weights.length), random),
        start,
        random,
      );
    const admits = (entry: Entry): boolean => largestOf(stakes.lossesOf(entry)) <= LARGEST_LOSS;
    const pricing = {
      ...stakes,
      ...limits,
      oracle,
      width: table.width,
      admits,
      random,
      mostRounds: MOST_ROUNDS,
      isHasty: true,
    };
    try {
      const first = await bestMix(instance, this.list, stakes);
      const mix = first && (await improveMix(instance, pricing, first));
      if (!mix || mix.value > TIE || mix.list.length > this.demands.length + 1) return null;
      const means = meanOf(mix.list, this.#figuresOf);
      if (means.some((mean, row) => mean > this.#caps[row] + this.#slackOf(row))) return null;
      [this.list, this.#means] = [mix.list, means];
      return mix;
    } catch (error) {
      // The caps leave these LPs no room, which a solver may not manage. The list stands without them.
      if (error instanceof LimitError) return null;
      throw error;
    }
  }

  #figuresOf = ({ distances }: Pick<Entry, 'distances'>): Float64Array => {
    const [nearest, radii, size] = [this.#nearest, this.kept?.radii, distances.length];
    const figures = new Float64Array(radii ? 2 * size : size);
    for (let client = 0; client < size; client++) {
      figures[client] = distances[client] - nearest[client];
      if (radii) figures[size + client] = +(distances[client] > TIE * radii[client]);
    }
    return figures;
  };

  /** Worst first. */
  #freeClients(): number[] {
    const ratios = this.demands.map((_, client) => this.#ratioOf(client));
    return [...ratios.keys()]
      .filter((client) => this.#caps[client] === Infinity)
      .sort((a, b) => ratios[b] - ratios[a]);
  }

  #ratioOf(client: number): number {
    return ratioOf(this.#nearest[client] + this.#means[client], this.demands[client]);
  }

  /** What makes a held figure's cap 1. For a cap of 0, it puts all but a tie far beyond 1. */
  #heldRate(row: number): number {
    const usual = row < this.demands.length ? this.#nearest[row] || this.#leastDistance(row) : 1;
    return 1 / Math.max(this.#caps[row], NOISE * usual);
  }

  /** The least above 0. */
  #leastDistance(client: number): number {
    const { rows, choices } = this.instance;
    const site = choices[client].find((each) => rows[each][client] > 0);
    return site === undefined ? 1 : rows[site][client];
  }

  /** By how much rounding may take a mean past its cap. */
  #slackOf(row: number): number {
    const size = this.demands.length;
    if (row < size) return (TIE - 1) * (this.#nearest[row] + this.#caps[row]);
    return this.#caps[row] > 0 ? (TIE - 1) * (1 - this.#caps[row]) + Number.EPSILON : 0;
  }
}
