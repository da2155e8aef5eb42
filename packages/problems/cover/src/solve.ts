// The steps of a search: a greedy plan, a short search, the bound, a long search, and a MIP.
import { descending, fillInOrder } from '@core/centers';
import { requireSolver } from '@core/lp-model';
import { OptionError } from '@core/runtime';
import type { Means } from '@search/engine';
import type { Area } from './area';
import { lagrangianBound } from './bound';
import type { Instance, Plan } from './instance';
import { type Goal, solveMip, type Verdict } from './mip';
import { Annealing, isBetter, rated, type Rated } from './search/anneal';
import { Core } from './search/core';
import { dropSpare, fillGreedily } from './search/greedy';
import { Seating } from './search/seating';
import { Tally } from './search/tally';
import { Weighting } from './search/weighting';

/** The steps of the long search: so many for each pair of a row and a site in reach, within limits. */
const WORK_PER_PAIR = 1e4;
const [LEAST_WORK, MOST_WORK] = [3e6, 2e9];
const SHORT_SHARE = 0.04;
const COOLINGS = 2;
/** Up to so many pairs, a MIP is tried by default: with no capacity, and with one. */
const [SMALL, SMALL_SEATED] = [12_000, 3000];
/** Nodes × pairs, for that try. */
const MIP_WORK = 5e5;
/** A larger MIP does not fit in a WebAssembly solver. */
const LARGEST_MIP = 3e6;

export class Solving {
  best: Rated;
  /** Infinity if there is no plan. */
  lowerBound = 0;
  private readonly tally: Tally;
  private readonly core: Core | null;
  private readonly work: number;
  private isTotalSettled = false;
  private weighting: Weighting | undefined;
  private annealing: Annealing | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly area: Area,
    private readonly means: Means,
    start: Plan = { sites: instance.problem.siting.open },
  ) {
    const { problem, rules, allowed } = instance;
    const isSeated = rules.loads.length > 0;
    this.tally = isSeated ? new Seating(instance, area) : new Tally(instance, area);
    this.core = problem.opening && allowed === 0 && !isSeated ? new Core(instance, area) : null;
    this.work =
      means.effort *
      Math.max(LEAST_WORK, Math.min(MOST_WORK, WORK_PER_PAIR * area.pairs * (isSeated ? 10 : 1)));
    this.tally.restore(start);
    fillGreedily(this.tally);
    dropSpare(this.tally);
    this.best = rated(this.tally);
  }

  async search(): Promise<void> {
    const { instance, means, tally } = this;
    await this.improve(SHORT_SHARE * this.work);
    const { lowerBound, openings } = await lagrangianBound(
      instance,
      this.rows(),
      this.best.cost,
      means,
    );
    const all = instance.problem.opening?.reduce((sum, cost) => sum + cost) ?? Infinity;
    this.lowerBound = lowerBound > all * (1 + 1e-9) ? Infinity : lowerBound;
    if (this.isSettled()) return;
    if (!instance.problem.opening) {
      tally.restore({ sites: fillInOrder(instance.problem.siting, descending(openings)) });
      fillGreedily(tally);
      this.offer();
    }
    // A small input is proven sooner than it is searched.
    if (this.rows().pairs <= SMALL_SEATED) await this.prove(false);
    for (let round = 0; round < COOLINGS && !this.isSettled(); round++)
      await this.improve(this.work / COOLINGS);
    if (!this.isSettled() && this.rows().pairs > SMALL_SEATED) await this.prove(false);
  }

  /** With `exact` to the end, and otherwise only a small MIP, for so many nodes. */
  async prove(exact: boolean): Promise<void> {
    const { instance, means, core } = this;
    const { pairs } = this.rows();
    const small = means.effort * (instance.rules.loads.length > 0 ? SMALL_SEATED : SMALL);
    if (exact && pairs > LARGEST_MIP && !this.isSettled()) {
      throw new OptionError(
        'exact',
        `takes up to ${LARGEST_MIP} pairs of a row and a site in reach, not ${pairs}; leave it out.`,
      );
    }
    if (this.isSettled() || !(exact || (means.solver?.capabilities.integers && pairs <= small)))
      return;
    const solver = requireSolver(means.solver);
    // A solver without duals solves each node afresh, on a dense tableau.
    const nodes = solver.capabilities.duals
      ? MIP_WORK / (pairs + 1)
      : (20 * MIP_WORK) / (pairs + 1) ** 2;
    if (!exact && nodes < 1) return;
    const nodeLimit = exact ? undefined : Math.ceil(means.effort * nodes);
    const solve = (goal: Goal): Promise<Verdict> =>
      solveMip(instance, this.rows(), goal, { solver, run: means.run, nodeLimit });
    for (let isOpen = !this.isProven(); isOpen && !means.run.stopped;) {
      const known = this.best.cost;
      const { plan, lowerBound, isOptimal } = await solve({ known });
      const found = plan && this.offer(plan);
      // A bound is as precise as its unit, which must therefore follow a steep fall in the cost.
      const isRough = this.best.cost < known / 2 && known < Infinity;
      const isExact =
        isOptimal && found && found.cost <= lowerBound + 1e-6 * Math.min(known, 2 * found.cost);
      if (!isRough)
        this.lowerBound = Math.max(this.lowerBound, isExact ? this.best.cost : lowerBound);
      isOpen = isRough
        ? this.best.cost > 0
        : isOptimal && plan !== null && (core?.addMissed(plan.sites) ?? false);
    }
    const { cost, total } = this.best;
    const second =
      instance.equity && total > 0 && cost > 0 ? (await solve({ known: cost, total })).plan : null;
    if (second) this.offer(second);
    this.isTotalSettled = this.isProven();
  }

  /** The best plan, with no site that it does not need. */
  plan(): Plan {
    this.tally.restore(this.best.plan);
    dropSpare(this.tally);
    const tidy = rated(this.tally);
    return isBetter(this.tally, this.best, tidy) ? this.best.plan : tidy.plan;
  }

  private isProven(): boolean {
    return this.best.cost <= this.lowerBound * (1 + 1e-9);
  }

  /** Under equity the total may still fall when the worst share cannot. */
  private isSettled(): boolean {
    const isOpen = this.instance.equity !== null && this.best.total > 0 && !this.isTotalSettled;
    return this.means.run.stopped !== null || (this.isProven() && !isOpen);
  }

  private rows(): Area {
    return this.core?.asArea() ?? this.area;
  }

  private async improve(work: number): Promise<void> {
    const { instance, core, tally, lowerBound } = this;
    const { run } = this.means;
    if (core) {
      this.weighting ??= new Weighting(instance, core, this.best.plan.sites, run);
      const sites = await this.weighting.improve(this.best.cost, work / 2, lowerBound);
      if (sites) this.offer({ sites });
    } else {
      this.annealing ??= new Annealing(tally, run);
      this.best = await this.annealing.cool(this.best, work, lowerBound);
    }
  }

  /** Rates a plan, or the tally as it stands, and keeps it if it is the best. */
  private offer(plan?: Plan): Rated {
    if (plan) this.tally.restore(plan);
    const found = rated(this.tally);
    if (isBetter(this.tally, found, this.best)) this.best = found;
    return found;
  }
}
