import { type Progress, type Run, settledBound } from '@core/runtime';
import { type Marginals, totalVariation } from '@rounding/kt';
import type { Constraints } from '../constraints/constraints';
import { runEpoch } from './halpern';
import { totalOver, variationLoad } from './loads';
import { isWithinGap, type LpRequest, type LpSolution, type Relaxation } from './relaxation';
import { repaired } from './repair';
import { cheapestRows, cheapestTotal, expectedCost, regretsOf } from './rows';
import { dualBound, variationPrices, type WorkingSet, workingSetOf } from './working-set';

/** A constraint is worked on from this share of its cap. */
const NEARLY_TIGHT = 0.99;
const FIRST_EPOCH = 16;
const USUAL_EPOCH = 48;
/** Far more than the usual thousand or so. Past it, rounding error is what keeps the gap open. */
const MOST_ITERATIONS = 100_000;
/** Single precision is used down to this gap, and until a solve has taken so many iterations. */
const ROUGH = { gap: 1e-4, iterations: 3000 };
/** The share of the gap that is spent on aiming inside the caps, so that little needs repair. */
const SHADING = 0.3;
const MOST_SHADE = 0.05;
/** The weight is steered so that broken caps cost this much for each unit of duality gap. */
const ERROR_BALANCE = 0.05;
const LARGEST_WEIGHT_CHANGE = 1.5;
const [STALE, MOST_WAITING] = [0.01, 2];
const WEIGHT_RANGE = 1e9;

/** What the current rows and duals say about the LP. */
interface Assessment {
  readonly cost: number;
  /** Proven, whatever the duals are. */
  readonly lowerBound: number;
  /** The caps at the duals' prices: the cost of shrinking every cap by a share is that share of it. */
  readonly capValue: number;
  /** The variation above the shaded caps, at the same prices. */
  readonly excessValue: number;
}

/**
 * Solves the LP on the rows alone, by a restarted primal-dual method over the constraints that are
 * nearly tight. Any duals prove a lower bound and any rows can be repaired, so it stops with a
 * proven gap. An iteration takes time in proportion to those constraints' pairs times the centers.
 */
export class StructuredRelaxation implements Relaxation {
  #rows: Marginals | undefined;
  #working: WorkingSet;
  #weight = 0;
  #firstWeight = 0;
  #shade = 0;
  #epoch = 0;
  readonly #variations: Float64Array;
  /** The last epoch in which each constraint was nearly tight or had a price. */
  readonly #neededIn: Int32Array;
  /** Room to list them all. */
  readonly #listed: Int32Array;

  constructor(
    private readonly constraints: Constraints,
    private readonly centerCount: number,
    private readonly run: Run,
  ) {
    this.#working = workingSetOf(constraints, centerCount, new Int32Array(0));
    this.#variations = new Float64Array(constraints.budgets.length);
    this.#listed = new Int32Array(constraints.budgets.length);
    this.#neededIn = new Int32Array(constraints.budgets.length).fill(-(2 ** 30));
  }

  async solve(request: LpRequest): Promise<LpSolution> {
    const { constraints, run } = this;
    const { costs, caps, gap, phase } = request;
    const rows = (this.#rows ??= this.#start(costs));
    const repair = {
      constraints,
      costs,
      gap,
      load: variationLoad(constraints, caps),
      safe: caps,
      variations: this.#variations,
    };
    let lowerBound = cheapestTotal(costs, this.centerCount);
    // Caps that were just lowered are broken where no dual says so yet.
    let waiting = +this.#variations.some((own, at) => own > caps[at] * (1 + STALE));
    for (let iterations = 0; ; waiting--) {
      const now = this.#assess(rows, request);
      lowerBound = Math.max(lowerBound, now.lowerBound);
      const estimate = now.cost + now.excessValue;
      const progress = progressOf(phase, estimate, lowerBound, gap);
      const goOn = (await run.checkpoint(progress)) && iterations < MOST_ITERATIONS;
      // Before the first epoch no dual prices a broken cap, so the estimate says nothing.
      const looksDone = this.#epoch > 0 && waiting <= 0 && isWithinGap(estimate, lowerBound, gap);
      if (looksDone || !goOn) {
        const feasible = repaired(rows, repair);
        const objective = expectedCost(costs, feasible);
        if (!goOn || isWithinGap(objective, lowerBound, gap)) {
          const bound = settledBound(lowerBound, objective);
          return { rows: feasible, objective, lowerBound: bound, stopped: run.stopped };
        }
        // A repair costs several epochs, so one that ends far off is not tried again at once.
        waiting =
          1 +
          Math.min(MOST_WAITING, Math.floor(Math.log2((objective / lowerBound - 1) / gap)) || 0);
      }
      if (iterations > 0) this.#rebalance(now, gap);
      // Epochs keep growing, since the method is sure to converge only between restarts.
      const warmUp = FIRST_EPOCH * 1.3 ** this.#epoch;
      const length = Math.round(Math.max(Math.min(warmUp, USUAL_EPOCH), iterations / 10));
      const isRough = gap >= ROUGH.gap && iterations < ROUGH.iterations;
      await this.#iterate(rows, request, { length, isRough }, progress);
      iterations += length;
    }
  }

  #start(costs: Float64Array): Marginals {
    // The duals will be about as large as what a point pays to take its second choice.
    this.#weight = this.#firstWeight = mean(regretsOf(costs, this.centerCount)) || 1;
    const rows = cheapestRows(costs, this.centerCount);
    this.#measure(rows);
    return rows;
  }

  async #iterate(
    rows: Marginals,
    { costs, caps }: LpRequest,
    pace: { length: number; isRough: boolean },
    progress: Progress,
  ): Promise<void> {
    const members = this.#neededConstraints(caps);
    const working = workingSetOf(this.constraints, this.centerCount, members, this.#working);
    const shaded = new Float64Array(members.length);
    for (let at = 0; at < members.length; at++) shaded[at] = caps[members[at]] * (1 - this.#shade);
    this.#working = working;
    const epoch = { rows, working, costs, caps: shaded, weight: this.#weight, ...pace };
    this.#measure(rows, await runEpoch(epoch, this.run, progress));
    this.#epoch++;
  }

  /** Constraints linger for longer as epochs pass, so that none can go in and out for ever. */
  #neededConstraints(caps: Float64Array): Int32Array {
    const threshold = NEARLY_TIGHT * (1 - this.#shade);
    const oldest = this.#epoch - (this.#epoch < 3 ? 0 : 1 + Math.floor(this.#epoch / 50));
    const [variations, neededIn, epoch] = [this.#variations, this.#neededIn, this.#epoch];
    const members = this.#listed;
    let count = 0;
    for (let at = 0; at < caps.length; at++) {
      if (variations[at] > threshold * caps[at]) neededIn[at] = epoch;
      members[count] = at;
      count += +(neededIn[at] >= oldest);
    }
    return members.slice(0, count);
  }

  /** Brings the total variations up to date after the given points, or all points, have moved. */
  #measure(rows: Marginals, movedPoints?: Int32Array): void {
    const { constraints } = this;
    const { first, second, singleCount, pointCount } = constraints;
    const moved = new Uint8Array(pointCount).fill(movedPoints ? 0 : 1);
    for (const point of movedPoints ?? []) moved[point] = 1;
    const variations = this.#variations;
    for (let at = 0; at < singleCount; at++) {
      if (moved[first[at]] | moved[second[at]])
        variations[at] = totalVariation(rows, first[at], second[at]);
    }
    for (let at = singleCount; at < variations.length; at++)
      variations[at] = totalOver(constraints, totalVariation, rows, at);
  }

  #assess(rows: Marginals, { costs, caps }: LpRequest): Assessment {
    const { centerCount } = this;
    const prices = variationPrices(this.#working, centerCount);
    let capValue = 0;
    let excessValue = 0;
    const { members } = this.#working;
    for (let member = 0; member < members.length; member++) {
      const constraint = members[member];
      const excess = this.#variations[constraint] - caps[constraint] * (1 - this.#shade);
      capValue += prices[member] * caps[constraint];
      excessValue += prices[member] * Math.max(0, excess);
      if (prices[member] > 0) this.#neededIn[constraint] = this.#epoch;
    }
    const lowerBound = dualBound(this.#working, costs, centerCount, capValue);
    return { cost: expectedCost(costs, rows), lowerBound, capValue, excessValue };
  }

  /**
   * Steers by the two parts of the gap itself. The usual rule, by how far the rows and the duals
   * moved, swings widely on these LPs and takes several times as many iterations.
   */
  #rebalance({ cost, lowerBound, capValue, excessValue }: Assessment, gap: number): void {
    const dualError = cost + excessValue - lowerBound - this.#shade * capValue;
    const imbalance = dualError > 0 ? excessValue / (ERROR_BALANCE * dualError) : Infinity;
    const weight = this.#weight * clampRatio(imbalance ** 0.3, LARGEST_WEIGHT_CHANGE);
    this.#weight = this.#firstWeight * clampRatio(weight / this.#firstWeight, WEIGHT_RANGE);
    this.#shade = capValue > 0 ? Math.min(MOST_SHADE, (SHADING * gap * cost) / capValue) : 0;
  }
}

function clampRatio(ratio: number, range: number): number {
  return Math.min(range, Math.max(1 / range, ratio));
}

function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function progressOf(phase: string, cost: number, lowerBound: number, target: number): Progress {
  const gap = cost > lowerBound ? (cost - lowerBound) / cost : 0;
  if (gap === 0) return { phase };
  return { phase, gap, fraction: Math.min(1, Math.log(gap) / Math.log(target)) };
}
