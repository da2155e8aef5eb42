// Prices that leave no center much to gain, found against a pool of centers that hunt for gains.
import { squaredDistance } from '@core/metric';
import type { Field } from '@core/proofs';
import { type Random, type Run, shardsOf } from '@core/runtime';
import { accumulate, entryAt } from '../vectors';
import { ruledTakePass, takePass, type Takes } from './takes';

const SHARD_POINTS = 4096;
/** Points × centers of one task under rules. */
const RULED_SHARD = 100_000;
/** The temperature of the soft maximum, over the step and a center's gain. */
const HEAT = 0.55;
/** The share of the pool that starts afresh at each step, and the steps for which such a center is spared. */
const FRESH = 0.1;
const YOUTH = 4;
/** The share of the last direction that a step keeps. */
const MOMENTUM = 0.4;
const NEGLIGIBLE = 1e-3;
/** A price near 0 moves as if it were this share of the mean. */
const LEAST_STRIDE = 0.2;
const STEEPEST = 2;
/** How many of the k centers one of the pool may stand for. */
const LARGEST_SHARE = 2;
/** Over the cost of the costliest cluster. */
const FIRST_GAIN = 0.7;

/** The points should be in an order that keeps near ones together. */
export class Pool {
  readonly prices: Float64Array;
  /** Row-major. */
  readonly places: Float64Array;
  readonly gains: Float64Array;
  readonly #ages: Int32Array;
  readonly #direction: Float64Array;
  /** Where each center's points are in its takes. */
  #parts: { takes: Takes; centers: [number, number]; points: [number, number] }[] = [];

  constructor(
    public field: Field,
    start: Float64Array,
    centers: readonly Float64Array[],
    size: number,
    private readonly run: Run,
    private readonly random: Random,
  ) {
    this.prices = run.allocate(start.length);
    this.prices.set(start);
    this.#direction = new Float64Array(start.length);
    this.places = new Float64Array(size * field.dimensions);
    this.gains = new Float64Array(size);
    this.#ages = new Int32Array(size);
    this.#restart([...this.gains.keys()]);
    centers.forEach((center, at) => this.places.set(center, at * field.dimensions));
  }

  /** The most that a center of the pool gained when they were last measured. */
  get gain(): number {
    return this.gains.reduce((most, gain) => Math.max(most, gain), 0);
  }

  /** Moves each price by about `rate` of its size, toward its point being taken by one of the k best centers. */
  async step(rate: number): Promise<void> {
    const { prices, gains, field } = this;
    await this.measure();
    const { gain } = this;
    const paid = prices.reduce((sum, price) => sum + Math.abs(price), 0);
    const heat = (HEAT * rate * paid) / field.k;
    const shares = softShares(gains, heat, field.k);
    const taken = new Float64Array(prices.length + 8);
    for (const { takes, centers, points } of this.#parts) {
      const { masks } = takes;
      const bytes = Math.ceil((points[1] - points[0]) / 8);
      for (let center = centers[0]; center < centers[1]; center++) {
        const share = shares[center];
        if (!(share > NEGLIGIBLE) || gains[center] <= 0) continue;
        for (let byte = 0, at = (center - centers[0]) * bytes; byte < bytes; byte++) {
          for (let mask = masks[at++]; mask !== 0; mask &= mask - 1)
            taken[points[0] + 8 * byte + 31 - Math.clz32(mask & -mask)] += share;
        }
      }
    }
    const least = (LEAST_STRIDE * paid) / field.weights.reduce((sum, weight) => sum + weight);
    const isRuled = field.ranges.length > 0;
    for (let point = 0; point < prices.length; point++) {
      const slope = Math.max(-STEEPEST, 1 - taken[point]);
      const direction = (this.#direction[point] +=
        (1 - MOMENTUM) * (slope - this.#direction[point]));
      const size =
        Math.abs(prices[point]) +
        (isRuled
          ? (0.5 * paid) / prices.length
          : Math.min(least * field.weights[point], 0.2 * gain));
      const moved = prices[point] + rate * size * direction;
      prices[point] = isRuled ? moved : Math.max(0, moved);
    }
    this.renew(FRESH);
  }

  /** Finds what each center gains, and moves it to the middle of the points that it takes. */
  async measure(): Promise<void> {
    const { field, prices, places, gains, run } = this;
    const { dimensions, ranges } = field;
    const [size, span] = [prices.length, dimensions + 2];
    const market = {
      coordinates: run.share(field.coordinates),
      dimensions,
      weights: run.share(field.weights),
      prices,
      places,
    };
    const isRuled = ranges.length > 0;
    const shards = isRuled
      ? shardsOf(gains.length, Math.ceil(RULED_SHARD / size))
      : shardsOf(size, SHARD_POINTS);
    const shared = ranges.map((range) => ({ ...range, terms: run.share(range.terms) }));
    const all = await (isRuled
      ? run.overShards(ruledTakePass, { ...market, ranges: shared }, shards)
      : run.overShards(takePass, market, shards));
    const sums = new Float64Array(gains.length * span);
    this.#parts = all.map((takes, at) => {
      const { start, end } = shards[at];
      takes.sums.forEach((sum, place) => (sums[(isRuled ? start * span : 0) + place] += sum));
      return {
        takes,
        centers: isRuled ? [start, end] : [0, gains.length],
        points: isRuled ? [0, size] : [start, end],
      };
    });
    for (let center = 0; center < gains.length; center++) {
      const mass = sums[center * span + dimensions];
      gains[center] = -sums[center * span + dimensions + 1];
      this.#ages[center]++;
      for (let axis = 0; mass > 0 && axis < dimensions; axis++) {
        const shift = sums[center * span + axis] / mass;
        places[center * dimensions + axis] += shift;
        gains[center] += mass * shift * shift;
      }
    }
  }

  /** Starts afresh those centers that have met a better one, and then those that gain least. */
  renew(share: number): void {
    const { places, gains, field } = this;
    const { dimensions } = field;
    const order = [...gains.keys()].sort((a, b) => gains[b] - gains[a]);
    const seen = new Set<number>();
    const [twins, others]: number[][] = [[], []];
    for (const center of order) {
      let key = 0;
      for (let axis = 0; axis < dimensions; axis++)
        key = 0.618 * key + places[center * dimensions + axis];
      key = Math.fround(key);
      if (seen.has(key)) twins.push(center);
      else if (this.#ages[center] > YOUTH) others.push(center);
      seen.add(key);
    }
    const count = Math.min(
      others.length >> 1,
      Math.max(0, Math.ceil(share * gains.length) - twins.length),
    );
    this.#restart([...twins, ...others.slice(others.length - count)]);
  }

  /** In place of the center that gains least. */
  add(place: ArrayLike<number>): void {
    const worst = this.gains.reduce((best, gain, at, all) => (gain < all[best] ? at : best), 0);
    this.places.set(place, worst * this.field.dimensions);
    [this.#ages[worst], this.gains[worst]] = [0, this.gain];
  }

  /** At points that are drawn by their prices, so that remote ones are not missed. */
  #restart(centers: readonly number[]): void {
    const { coordinates, dimensions } = this.field;
    const sums = new Float64Array(this.prices.length);
    const isPriced = accumulate(sums, this.prices.map(Math.abs)) > 0;
    for (const center of centers) {
      const point = isPriced ? entryAt(sums, this.random.next()) : this.random.below(sums.length);
      this.places.set(
        coordinates.subarray(point * dimensions, (point + 1) * dimensions),
        center * dimensions,
      );
      this.#ages[center] = 0;
    }
  }
}

/** Shares that add up to k and grow by e with each `heat` of gain, up to a cap: without one, a single center would take all. */
function softShares(gains: Float64Array, heat: number, k: number): Float64Array {
  const sorted = gains.toSorted().reverse();
  const cap = LARGEST_SHARE;
  for (let capped = 0; ; capped++) {
    const [top, left] = [sorted[capped], k - capped * cap];
    let whole = 0;
    for (let at = capped; at < sorted.length; at++) whole += Math.exp((sorted[at] - top) / heat);
    if (!(left / whole > cap) || capped === sorted.length - 1)
      return gains.map((gain) => Math.min(cap, (left / whole) * Math.exp((gain - top) / heat)));
  }
}

/** Between each point's cost at its nearest center and at the next, such that no cluster gains far more than the others. */
export function firstPrices(
  { coordinates, dimensions, weights }: Field,
  centers: readonly Float64Array[],
): Float64Array {
  const [costs, losses] = [centers.map(() => 0), centers.map(() => 0)];
  const [labels, margins] = [new Int32Array(weights.length), new Float64Array(weights.length)];
  const nearest = weights.map((weight, point) => {
    let [first, second] = [Infinity, Infinity];
    for (let label = 0; label < centers.length; label++) {
      const own = squaredDistance(coordinates, point * dimensions, centers[label], 0, dimensions);
      if (own < first) labels[point] = label;
      second = Math.min(second, Math.max(first, own));
      first = Math.min(first, own);
    }
    costs[labels[point]] += weight * first;
    losses[labels[point]] += margins[point] = weight * (second < Infinity ? second - first : first);
    return weight * first;
  });
  const gain = FIRST_GAIN * costs.reduce((most, cost) => Math.max(most, cost));
  return nearest.map(
    (cost, point) => cost + Math.min(1, gain / losses[labels[point]] || 0) * margins[point],
  );
}
