import { Model, optimumOf, type Solver, sum } from '@core/lp-model';
import type { Run } from '@core/runtime';
import type { Cut } from './cut';
import type { Grid } from './grid';

/** A cut, and what a center in one of its balls is charged on average. */
export interface Priced {
  readonly cut: Cut;
  readonly price: number;
}

export interface Fractional {
  /** Client × level: the mass of centers in the client's ball of that level, the paper's y. */
  readonly masses: Float64Array;
  /** How many centers the LP pays for. */
  readonly centers: number;
  readonly objective: number;
}

/** One level for each client of a block. */
interface Plan {
  readonly block: number;
  readonly levels: Uint16Array;
}

const BLOCKS = 24;
const MOST_PASSES = 25;
const GAP = 0.002;
/** The LP's prices swing, so each pass prices between them and the best so far. */
const SMOOTHING = 0.5;
/** A cut that has had no price in so many solves is dropped. */
const MOST_IDLE = 12;
const ROUNDING_ROOM = 1e-12;

/**
 * The LP over the cuts so far. Only they tie the clients together, so prices on them let each client
 * choose its level alone, which proves a bound. A small LP on the solver mixes those choices.
 */
export class Master {
  /** No centers anywhere cost less. It never falls. */
  lowerBound = 0;
  /** The cuts, at the prices that prove it. */
  priced: readonly Priced[] = [];
  #plans: Plan[];
  readonly #idle = new Map<Cut, number>();
  readonly #blockSize: number;

  constructor(
    readonly grid: Grid,
    private readonly context: { readonly solver: Solver; readonly run: Run },
  ) {
    this.#blockSize = Math.ceil(grid.tops.length / BLOCKS);
    this.#plans = this.#split(grid.tops);
  }

  /** Adds the cuts that are new, and tries these prices, which stand for all others being 0. */
  offer(priced: readonly Priced[]): void {
    for (const { cut } of priced) if (!this.#idle.has(cut)) this.#idle.set(cut, 0);
    this.#plans.push(...this.#respond(priced));
  }

  /** Null if the run is stopped first. `isEnough` may end it early, given the objective. */
  async solve(isEnough: (objective: number) => boolean = () => false): Promise<Fractional | null> {
    const { k, openingCost, scale, tops } = this.grid;
    const cuts = [...this.#idle.keys()];
    const unit = scale / 1000;
    const model = new Model();
    const centers = model.variable(
      'centers',
      k === null ? { lower: 1, cost: openingCost / unit } : { lower: k, upper: k },
    );
    const limits = model.constraints('cut', cuts, () => centers.times(-1).atMost(0));
    const blocks = model.constraints('block', this.#split(tops).length, () =>
      sum(0, () => 0).equals(1),
    );
    const session = this.context.solver.open(model);
    const plans: Plan[] = [];
    // With every client at its top level, every cut is kept.
    let joining = [...this.#split(tops), ...this.#plans, ...this.#respond(this.priced)];
    for (let pass = 1; ; pass++) {
      model.variables('plan', joining.length, (at) => {
        const plan = joining[at];
        const uses = cuts.map(
          ({ counts, families }, row) =>
            [limits[row], this.#total(counts, plan) / families] as const,
        );
        return {
          cost: this.#total(this.grid.costs, plan) / unit,
          column: [[blocks[plan.block], 1], ...uses],
        };
      });
      plans.push(...joining);
      const solution = await optimumOf(session, this.context, 'solving the LP');
      if (!solution) return null;
      const objective = unit * solution.objective;
      const own = cuts.map((cut, row) => ({
        cut,
        price: Math.max(0, -unit * solution.duals[row]),
      }));
      const best = new Map(this.priced.map(({ cut, price }) => [cut, price]));
      const between = own.map(({ cut, price }) => ({
        cut,
        price: price + SMOOTHING * ((best.get(cut) ?? 0) - price),
      }));
      joining = [...this.#respond(between), ...this.#respond(own)];
      if (
        pass < MOST_PASSES &&
        objective > this.lowerBound * (1 + GAP) + ROUNDING_ROOM * scale &&
        !isEnough(objective)
      )
        continue;

      const shares = solution.values.subarray(1);
      this.#plans = plans.filter((_, at) => shares[at] > 0);
      this.#forgetIdle(own);
      return { masses: this.#massesOf(plans, shares), centers: solution.values[0], objective };
    }
  }

  /** Each client's cheapest level at these prices. Keeps the prices if they prove more. */
  #respond(given: readonly Priced[]): Plan[] {
    const { k, openingCost, steps, tops } = this.grid;
    const asked = given.reduce((total, { price }) => total + price, 0);
    // A center cannot be charged more than it costs.
    const share = k === null && asked > openingCost ? openingCost / asked : 1;
    const priced = given
      .map(({ cut, price }) => ({ cut, price: share * price }))
      .filter(({ price }) => price > 0);
    const charges = chargesOf(this.grid, priced);
    let paid = 0;
    const levels = tops.map((top, client) => {
      const row = client * steps.length;
      let best = 0;
      for (let level = 1; level <= top; level++)
        if (charges[row + level] < charges[row + best]) best = level;
      paid += charges[row + best];
      return best;
    });
    const refund = k === null ? share * asked - openingCost : k * asked;
    const bound = paid - refund - ROUNDING_ROOM * (paid + Math.abs(refund));
    if (bound > this.lowerBound) [this.lowerBound, this.priced] = [bound, priced];
    return this.#split(levels);
  }

  #split(levels: Uint16Array): Plan[] {
    const size = this.#blockSize;
    return Array.from({ length: Math.ceil(levels.length / size) }, (_, block) => ({
      block,
      levels: levels.subarray(block * size, (block + 1) * size),
    }));
  }

  /** The sum of a client × level table over a plan. */
  #total(table: ArrayLike<number>, { block, levels }: Plan): number {
    const width = this.grid.steps.length;
    let total = 0;
    for (let at = 0, row = block * this.#blockSize * width; at < levels.length; at++, row += width)
      total += table[row + levels[at]];
    return total;
  }

  #massesOf(plans: readonly Plan[], shares: Float64Array): Float64Array {
    const width = this.grid.steps.length;
    const masses = new Float64Array(this.grid.costs.length);
    plans.forEach(({ block, levels }, plan) => {
      if (shares[plan] <= 0) return;
      levels.forEach((level, at) => {
        const row = (block * this.#blockSize + at) * width;
        for (let above = level + 1; above < width; above++) masses[row + above] += shares[plan];
      });
    });
    return masses;
  }

  #forgetIdle(own: readonly Priced[]): void {
    const proving = new Set(this.priced.map(({ cut }) => cut));
    for (const { cut, price } of own) {
      const idle = price > 0 || proving.has(cut) ? 0 : (this.#idle.get(cut) ?? 0) + 1;
      if (idle > MOST_IDLE) this.#idle.delete(cut);
      else this.#idle.set(cut, idle);
    }
  }
}

/** Client × level: its cost there, plus the prices of the balls that then hold a center. */
export function chargesOf({ costs, steps }: Grid, priced: readonly Priced[]): Float64Array {
  const charges = costs.slice();
  for (const { cut, price } of priced) {
    const [{ counts }, each] = [cut, price / cut.families];
    // A client's counts fall with the level, and most are 0.
    for (let row = 0; row < charges.length; row += steps.length) {
      for (let at = row, end = row + steps.length; at < end && counts[at] > 0; at++)
        charges[at] += each * counts[at];
    }
  }
  return charges;
}
