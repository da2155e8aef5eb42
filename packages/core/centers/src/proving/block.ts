// One block of a proof over boxes: finds prices, and then the least gain that the boxes can confirm in time.
import { type Block, type Field, inOrder, nearOrder, searchBoxes } from '@core/proofs';
import { proceed, type Search } from '../search';
import { coarsened, refine } from './coarse';
import { firstPrices, Pool } from './pool';

/** About the nanoseconds of one center and one point, for each dimension; the same under rules; and of a point and a box. */
const [TAKE_WORK, RULED_WORK, BOX_WORK] = [0.2, 6, 3];
/** The share of the work that goes into the prices. */
const PRICING = 0.5;
const [FIRST_RATE, LAST_RATE] = [0.08, 0.0003];
const AVERAGED = 0.2;
export const FEWEST_STEPS = 10;
/** With fewer steps than this, they start from the prices of so many runs of points. */
const [ENOUGH_STEPS, COARSE_POINTS, COARSE_STEPS, WARM_RATE] = [150, 1500, 200, 0.012];
/** Each try of the boxes leaves so much less to chance than the one before. */
const [FIRST_SLACK, MOST_SLACK, NARROWING] = [0.15, 0.6, 0.6];
/** Spare work goes into a pool up to so many times as large. */
const ROOMIEST = 4;
const MOST_TRIES = 40;

export interface Effort {
  /** About the nanoseconds of one thread. */
  readonly work: number;
  readonly steps: number;
  /** The boxes need not confirm the last share of the cost. */
  readonly gap: number;
}

export interface Proven {
  readonly block: Block;
  readonly bound: number;
}

/** The work of a step with the least pool. */
export function stepWork({ weights, dimensions, ranges, k }: Field, size = 8 * k + 16): number {
  const each =
    ranges.length > 0
      ? dimensions + RULED_WORK * (1 + ranges.length)
      : TAKE_WORK * (dimensions + 2);
  return weights.length * (size * each + 10 * (dimensions + 3)) + 600 * size;
}

/** About the work that the boxes take to confirm all but this share of a bound. */
export function boxWork({ weights, dimensions, k }: Field, slack: number): number {
  return (weights.length * k * 3 ** dimensions * BOX_WORK * dimensions * 0.4) / slack;
}

export class Prover {
  readonly pool: Pool;
  readonly #order: Int32Array;
  #isWarm = false;

  /** `centers` should be a good answer with no rule. */
  constructor(
    field: Field,
    private readonly centers: readonly Float64Array[],
    effort: Effort,
    private readonly search: Search,
  ) {
    const order = (this.#order = nearOrder(field));
    const own = inOrder(field, order);
    const prices = firstPrices(own, centers);
    const roomy = (effort.work * PRICING) / (0.5 * effort.steps) / stepWork(field);
    const size = Math.max(
      centers.length + 4,
      Math.min(
        2 * order.length,
        Math.round(
          (8 * field.k + 16) * Math.max(1, Math.min(search.run.prove ? ROOMIEST : 1.5, roomy)),
        ),
      ),
    );
    this.pool = new Pool(
      { ...own, ranges: [] },
      prices,
      centers,
      size,
      search.run,
      search.random.fork('pool'),
    );
  }

  /** Null if nothing was confirmed in time. It goes on from the prices of any earlier call. */
  async prove(field: Field, { work, steps: most, gap }: Effort): Promise<Proven | null> {
    const { pool, search } = this;
    pool.field = inOrder(field, this.#order);
    const each = stepWork(field, pool.gains.length);
    const pricing = Math.min(work * PRICING, work - boxWork(field, FIRST_SLACK));
    const steps = Math.max(FEWEST_STEPS, Math.min(most, Math.floor(pricing / each)));
    const isCoarse =
      !this.#isWarm && steps < ENOUGH_STEPS && field.weights.length > 2 * COARSE_POINTS;
    this.#isWarm = true;
    if (isCoarse && !(await this.#startCoarsely())) return null;
    const last = LAST_RATE * Math.max(0.2, Math.min(8, 300 / steps));
    if (!(await this.#ascend(pool, steps, isCoarse ? WARM_RATE : FIRST_RATE, last))) return null;
    let left = Math.max(work * (1 - PRICING), work - steps * each) / (BOX_WORK * field.dimensions);
    let best: Proven | null = null;
    let [prices, gain] = await this.#settled();
    let slack = Math.max(
      FIRST_SLACK,
      Math.min(MOST_SLACK, boxWork(field, 0.7) / (left * BOX_WORK * field.dimensions)),
    );
    let [spent, stridden, repairs] = [0, 1, 0];
    for (let tries = 0; tries < MOST_TRIES && left > 0 && !search.run.stopped; tries++) {
      const paid = prices.reduce((sum, price) => sum + price);
      const top = paid - field.k * gain;
      const stated = rounded(gain + (slack * top) / field.k);
      const bound = paid - field.k * stated;
      if (!(top > 0) || bound <= (best?.bound ?? 0)) {
        if (!(top > 0) || slack <= gap) break;
        slack *= NARROWING;
        continue;
      }
      const found = await searchBoxes(
        { ...pool.field, prices, floor: -stated },
        best ? left : 2 * left,
        search.run,
      );
      left -= found.work;
      if (found.witness) {
        pool.add(found.witness.place);
        // A center that the pool missed is cheap to answer at first. Later it is only allowed for.
        const isRepaired =
          repairs++ < 3 && (await this.#ascend(pool, Math.ceil(steps / 12), 2 * last, last));
        [prices, gain] = await this.#settled(isRepaired ? 0 : -found.witness.value);
        continue;
      }
      if (found.left.length > 0) break;
      const byUnit = new Array<number>(prices.length).fill(0);
      this.#order.forEach((point, at) => (byUnit[point] = prices[at]));
      best = { block: { prices: byUnit, gain: stated, work: found.work }, bound };
      if (slack <= gap) break;
      // The work grows about as a power of the slack, so the next try is the last if two do not fit.
      const growth = Math.max(
        1.1,
        Math.min(
          8,
          spent > 0 ? (found.work / spent) ** (1 / stridden) : 1 + field.dimensions ** 2 / 50,
        ),
      );
      const reach = Math.log((0.7 * left) / found.work) / Math.log(growth);
      if (reach < 0.2) break;
      const strides = reach < 2.5 ? reach : Math.min(8, Math.max(1, Math.floor(reach / 2)));
      [spent, stridden] = [found.work, strides];
      slack = Math.max(gap, slack * NARROWING ** strides);
    }
    return best;
  }

  async #startCoarsely(): Promise<boolean> {
    const { pool, centers, search } = this;
    const length = Math.ceil(pool.prices.length / COARSE_POINTS);
    const field = coarsened(pool.field, length);
    const start = firstPrices(field, centers);
    const coarse = new Pool(
      field,
      start,
      centers,
      pool.gains.length,
      search.run,
      search.random.fork('coarse'),
    );
    if (!(await this.#ascend(coarse, COARSE_STEPS, FIRST_RATE, LAST_RATE))) return false;
    refine(
      pool.prices,
      pool.field,
      field,
      coarse.prices.map((price, run) => price - start[run]),
      length,
    );
    pool.places.set(coarse.places);
    return true;
  }

  /** Leaves the prices at the average of the last steps. False on a stop. */
  async #ascend(pool: Pool, steps: number, first: number, last: number): Promise<boolean> {
    const { search } = this;
    const sums = new Float64Array(pool.prices.length);
    const counted = Math.ceil(AVERAGED * steps);
    for (let step = 0; step < steps; step++) {
      if (!(await proceed({ ...search, progress: { ...search.progress, fraction: step / steps } })))
        return false;
      await pool.step(first * (last / first) ** (step / steps));
      for (let at = 0; step >= steps - counted && at < sums.length; at++)
        sums[at] += pool.prices[at] / counted;
    }
    pool.prices.set(sums);
    return true;
  }

  /** The prices as they are stored, and the most that the pool can gain from them. */
  async #settled(known = 0): Promise<[Float64Array, number]> {
    const { pool } = this;
    const prices = pool.prices.map((it) => rounded(it));
    pool.prices.set(prices);
    for (let round = 0; round < 4; round++) await pool.measure();
    return [prices, Math.max(known, pool.gain)];
  }
}

/** To about six digits, which is short to store. */
function rounded(value: number): number {
  const scale = 10 ** (5 - Math.floor(Math.log10(Math.abs(value))));
  return scale >= 1 && scale <= 1e22
    ? Math.round(value * scale) / scale
    : Number(value.toPrecision(6));
}
