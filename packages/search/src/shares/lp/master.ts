import { type Constraint, type Session, type Solution, sum, type Variable } from '@core/lp-model';
import type { Partition } from '../../population/classes';
import { totalsOf } from '../../population/population';
import type { BlockSums } from './pricing';
import { type AssignmentLp, type Fractional, type Limits, place, SHARE_NOISE } from './relaxation';
import { priceOut, type Tariff } from './tariff';
import { optimumOf, type TotalsModel, totalsModel } from './totals-model';

/** A column must save this much for each unit of its block's weight, in units of a typical cost. */
const WORTHWHILE = 1e-9;

/** One way to assign all points of a block: to one center, or each to its cheapest under a tariff. */
interface Column {
  readonly block: number;
  readonly rule: number | Tariff;
  readonly variable: Variable;
}

export interface MasterSolution {
  readonly objective: number;
  readonly totals: Float64Array;
  readonly prices: Float64Array;
  /** What a unit of each block's weight pays, prices included. */
  readonly blockPrices: Float64Array;
  assignment(): Fractional;
}

/** The LP that mixes known columns for each block. A variable is the weight that follows a column. */
export class Master {
  readonly #frame: TotalsModel;
  readonly #session: Session;
  readonly #columns: Column[] = [];
  readonly #blockRows: Constraint[];
  readonly #blockWeights: number[];

  /** It starts with every block at every center, so that equal shares of all are a solution. */
  constructor(
    private readonly lp: AssignmentLp,
    private readonly blocks: Partition,
    private readonly costUnit: number,
  ) {
    const { population, centerCount, solver } = lp;
    const { width } = population;
    const totals = totalsOf(population, blocks.partOf, blocks.count);
    const costs = blockCosts(lp, blocks);
    this.#frame = totalsModel(lp);
    this.#session = solver.open(this.#frame.model);
    this.#blockWeights = Array.from({ length: blocks.count }, (_, block) => totals[block * width]);
    this.#blockRows = this.#frame.model.constraints('block', this.#blockWeights, (weight) =>
      sum([]).equals(weight),
    );
    for (let block = 0; block < blocks.count; block++) {
      const own = totals.subarray(block * width, (block + 1) * width);
      for (let center = 0; center < centerCount; center++) {
        this.#add(block, center, costs[block * centerCount + center], own);
      }
    }
  }

  /** Adds a pass's columns, or those that would improve a solution. Returns whether any was. */
  offer(tariff: Tariff, { costs, totals }: BlockSums, against?: MasterSolution): boolean {
    const known = this.#columns.length;
    const length = tariff.prices.length;
    this.#blockWeights.forEach((weight, block) => {
      const own = totals.subarray(block * length, (block + 1) * length);
      if (against) {
        const priced = own.reduce(
          (all, total, at) => all + total * against.prices[at],
          costs[block],
        );
        if (priced >= weight * (against.blockPrices[block] - WORTHWHILE * this.costUnit)) return;
      }
      this.#add(block, tariff, costs[block], own);
    });
    return this.#columns.length > known;
  }

  /** It is small, and something must be there to round, so it is not held to the time limit. */
  async solve(limits: Limits): Promise<MasterSolution | null> {
    const { costUnit } = this;
    this.#frame.restrict(limits);
    const solution = optimumOf(await this.#session.solve(), this.lp);
    if (!solution) return null;
    const dualOf = ({ index }: Constraint): number => (solution.duals?.[index] ?? 0) * costUnit;
    return {
      objective: Math.max(0, solution.objective * costUnit),
      totals: this.#frame.totalsIn(solution),
      prices: this.#frame.pricesIn(solution).map((price) => price * costUnit),
      blockPrices: Float64Array.from(this.#blockRows, dualOf),
      assignment: () => this.#assignmentIn(solution),
    };
  }

  #add(block: number, rule: Column['rule'], cost: number, totals: Float64Array): void {
    const weight = this.#blockWeights[block];
    if (weight === 0) return;
    const entries = this.#frame.entries(totals, typeof rule === 'number' ? rule : 0, 1 / weight);
    const variable = this.#frame.model.variable('column', {
      cost: cost / weight / this.costUnit,
      column: [...entries, [this.#blockRows[block], 1]],
    });
    this.#columns.push({ block, rule, variable });
  }

  /** Replays the rules of the columns in use. A point is split where they disagree about it. */
  #assignmentIn({ values }: Solution): Fractional {
    const { centerCount } = this.lp;
    const mixes = this.#blockWeights.map((): { rule: Column['rule']; share: number }[] => []);
    for (const { block, rule, variable } of this.#columns) {
      const share = (values[variable.index] ?? 0) / this.#blockWeights[block];
      if (share > SHARE_NOISE) mixes[block].push({ rule, share });
    }
    const { partOf } = this.blocks;
    const result = { labels: new Int32Array(partOf.length), split: [] };
    const priced = new Float64Array(centerCount);
    const shares = new Float64Array(centerCount);
    const centers = new Int32Array(this.#columns.length);
    for (let point = 0; point < partOf.length; point++) {
      const mix = mixes[partOf[point]];
      let isSplit = false;
      for (let at = 0; at < mix.length; at++) {
        const { rule } = mix[at];
        centers[at] = typeof rule === 'number' ? rule : priceOut(rule, point, priced);
        isSplit ||= centers[at] !== centers[0];
      }
      if (mix.length > 0) result.labels[point] = centers[0];
      if (!isSplit) continue;
      shares.fill(0);
      mix.forEach(({ share }, at) => (shares[centers[at]] += share));
      place(result, point, shares);
    }
    return result;
  }
}

/** Row-major, block × center: what all its points pay there together. */
function blockCosts(
  { population, costs, centerCount }: AssignmentLp,
  blocks: Partition,
): Float64Array {
  const sums = new Float64Array(blocks.count * centerCount);
  for (let point = 0; point < blocks.partOf.length; point++) {
    const row = blocks.partOf[point] * centerCount;
    for (let center = 0; center < centerCount; center++) {
      sums[row + center] += population.weights[point] * costs[point * centerCount + center];
    }
  }
  return sums;
}
