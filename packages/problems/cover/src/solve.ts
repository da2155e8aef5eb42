// The steps of a search: a greedy plan, a short search, the bound, a long search, and a MIP.
import { descending, fillInOrder } from '@core/centers';
import { requireSolver, type Solver } from '@core/lp-model';
import { bestProof, type Proof } from '@core/proofs';
import { OptionError } from '@core/runtime';
import { type Means, range } from '@search/engine';
import type { Area } from './area';
import { type Bounded, lagrangianBound, roundedUp } from './bound';
import type { Instance, Plan } from './instance';
import { type Goal, solveMip, type Verdict } from './mip';
import { Annealing, isBetter, rated, type Rated } from './search/anneal';
import { Core } from './search/core';
import { dropSpare, fillGreedily } from './search/greedy';
import { Seating } from './search/seating';
import { Tally } from './search/tally';
import { Weighting } from './search/weighting';

/** The steps of the long search: so many for each pair of a row and a site in reach, within limits. */
const WORK_PER_PAIR = 2e4;
const [LEAST_WORK, MOST_WORK] = [3e6, 2.5e9];
const SHORT_SHARE = 0.03;
/** Each cooling favours so many times as many sites as a plan has. */
const WIDTHS = [6, 8, 12, 16];
/** The last one starts from the best plan, and takes so few of the worse moves. */
const [POLISH_SHARE, POLISH_RATE] = [0.1, 0.006];
/** Up to so many pairs, a MIP is tried by default: with no capacity, and with one. */
const [SMALL, SMALL_SEATED] = [12_000, 3000];
/** Nodes × pairs, for that try. */
const MIP_WORK = 5e5;
const COMBINING_SHARE = 0.25;
/** A larger MIP does not fit in a WebAssembly solver. */
const LARGEST_MIP = 3e6;

export class Solving {
  best: Rated;
  /** Infinity if there is no plan. */
  lowerBound = 0;
  proof?: Proof;
  private readonly tally: Tally;
  private readonly core: Core | null;
  private readonly work: number;
  private isTotalSettled = false;
  private floors: Float64Array | undefined;
  private weighting: Weighting | undefined;
  private coolings = 0;

  constructor(
    private readonly instance: Instance,
    private readonly area: Area,
    private readonly means: Means,
    start?: Plan,
  ) {
    const { problem, rules, allowed } = instance;
    const isSeated = rules.loads.length > 0;
    this.tally = isSeated ? new Seating(instance, area) : new Tally(instance, area);
    this.core = problem.opening && allowed === 0 && !isSeated ? new Core(instance, area) : null;
    this.work =
      means.effort *
      Math.max(LEAST_WORK, Math.min(MOST_WORK, WORK_PER_PAIR * area.pairs * (isSeated ? 5 : 1)));
    const [first, second] = [{ sites: problem.siting.open }, ...(start ? [start] : [])].map(
      (plan) => {
        this.tally.restore(plan);
        fillGreedily(this.tally);
        dropSpare(this.tally);
        return rated(this.tally);
      },
    );
    this.best = second && !isBetter(this.tally, first, second) ? second : first;
    if (second && this.best === first) this.tally.restore(first.plan);
  }

  async search(): Promise<void> {
    const { instance, tally } = this;
    await this.improve(SHORT_SHARE * this.work);
    const { openings, merits } = await this.bound();
    const members = this.core?.positions.length ?? 0;
    if (this.isSettled()) return;
    if (!instance.problem.opening) {
      tally.restore({ sites: fillInOrder(instance.problem.siting, descending(openings)) });
      fillGreedily(tally);
      this.offer();
    }
    // A small input is proven sooner than it is searched.
    if (this.rows().pairs <= SMALL_SEATED) await this.prove(false);
    if (!this.core) await this.coolAndCombine([...descending(merits ?? openings)]);
    else if (!this.isSettled()) await this.improve(this.work);
    if (!this.isSettled() && (this.core?.positions.length ?? 0) > members) await this.bound();
    if (!this.isSettled() && this.rows().pairs > SMALL_SEATED) await this.prove(false);
    await this.reseat();
  }

  /** With `exact` to the end, and otherwise only a small MIP, for so many nodes. */
  async prove(exact: boolean): Promise<void> {
    const { instance, means, core } = this;
    const { pairs } = this.rows();
    if (exact && pairs > LARGEST_MIP && !this.isSettled()) {
      throw new OptionError(
        'exact',
        `takes up to ${LARGEST_MIP} pairs of a row and a site in reach, not ${pairs}; leave it out.`,
      );
    }
    if (this.isSettled()) return;
    const limits = exact
      ? { ...means, solver: requireSolver(means.solver) }
      : this.limitsFor(this.rows());
    if (!limits) return;
    const solve = (goal: Goal): Promise<Verdict> => solveMip(instance, this.rows(), goal, limits);
    for (let isOpen = !this.isProven(); isOpen && !means.run.stopped;) {
      const known = this.best.cost;
      const { plan, lowerBound, isOptimal } = await solve({ known });
      const found = plan && this.offer(plan);
      // A bound is as precise as its unit, which must therefore follow a steep fall in the cost.
      const isRough = this.best.cost < known / 2 && known < Infinity;
      const isExact =
        isOptimal && found && found.cost <= lowerBound + 1e-6 * Math.min(known, 2 * found.cost);
      if (!isRough)
        this.lowerBound = Math.max(
          this.lowerBound,
          isExact ? this.best.cost : roundedUp(instance, lowerBound),
        );
      isOpen = isRough
        ? this.best.cost > 0
        : isOptimal && plan !== null && (core?.addMissed(plan.sites) ?? false);
    }
    this.isTotalSettled = (await this.solveForTotal(solve)) && this.isProven();
  }

  /** Under equity and capacities, the seats at the chosen sites that leave out least in all. */
  private async reseat(): Promise<void> {
    const { instance, area, best } = this;
    if (!instance.equity || instance.rules.loads.length === 0 || this.isSettled()) return;
    const chosen = new Set(best.plan.sites);
    const among = area.among((site) => chosen.has(site));
    const limits = this.limitsFor(among, COMBINING_SHARE);
    if (limits) await this.solveForTotal((goal) => solveMip(instance, among, goal, limits));
  }

  /** Under equity, lowers the total and holds the worst share. Returns whether the MIP has no lower. */
  private async solveForTotal(solve: (goal: Goal) => Promise<Verdict>): Promise<boolean> {
    const { cost, total } = this.best;
    if (!this.instance.equity || total === 0) return true;
    const { plan, isOptimal } = await solve({ known: cost, total });
    if (plan) this.offer(plan);
    return isOptimal;
  }

  /** The best plan, with no site that it does not need. */
  plan(): Plan {
    this.tally.restore(this.best.plan);
    dropSpare(this.tally);
    const tidy = rated(this.tally);
    return isBetter(this.tally, this.best, tidy) ? this.best.plan : tidy.plan;
  }

  private async bound(): Promise<Bounded> {
    const { instance, means, best } = this;
    const found = await lagrangianBound(
      instance,
      this.core?.asArea() ?? this.area,
      best.cost,
      means,
    );
    const all = instance.problem.opening?.reduce((sum, cost) => sum + cost) ?? Infinity;
    this.lowerBound =
      found.lowerBound > all * (1 + 1e-9) ? Infinity : Math.max(this.lowerBound, found.lowerBound);
    this.proof = bestProof(this.proof, found.proof);
    this.floors = found.floors;
    return found;
  }

  /** Coolings among the sites that the bound favours; a MIP that takes the best part of each; and a polish. */
  private async coolAndCombine(ranked: readonly number[]): Promise<void> {
    const { instance, tally, area } = this;
    const found: Rated[] = [];
    for (const width of WIDTHS) {
      if (this.isSettled()) return;
      const { sites } = this.best.plan;
      const favoured = new Set([...ranked.slice(0, width * sites.length), ...sites]);
      await this.improve(((1 - POLISH_SHARE) * this.work) / WIDTHS.length, [...favoured]);
      found.push(rated(tally));
    }
    found.sort((a, b) => a.worst - b.worst);
    for (
      let count = found.length;
      count > 0 && !this.isSettled() && this.rows().pairs > SMALL_SEATED;
      count--
    ) {
      const pool = new Set([this.best, ...found.slice(0, count)].flatMap(({ plan }) => plan.sites));
      const among = area.among((site) => pool.has(site));
      const limits = this.limitsFor(among, COMBINING_SHARE);
      if (!limits) continue;
      const { plan } = await solveMip(instance, among, { known: this.best.cost }, limits);
      if (plan) this.offer(plan);
      break;
    }
    if (this.isSettled()) return;
    tally.restore(this.best.plan);
    await this.improve(POLISH_SHARE * this.work, undefined, POLISH_RATE);
  }

  /** How far a MIP of this size is followed by default; null if it is too large to try. */
  private limitsFor(
    { pairs, size }: Area,
    share = 1,
  ): (Means & { solver: Solver; nodeLimit: number }) | null {
    const { solver, effort } = this.means;
    const small = effort * (this.instance.rules.loads.length > 0 ? SMALL_SEATED : SMALL);
    if (!solver?.capabilities.integers || Math.max(pairs, size) > small) return null;
    // A solver without duals solves each node afresh, on a dense tableau.
    const nodes =
      (solver.capabilities.duals ? MIP_WORK : (20 * MIP_WORK) / (pairs + size)) / (pairs + size);
    return nodes < 1
      ? null
      : { ...this.means, solver, nodeLimit: Math.ceil(share * effort * nodes) };
  }

  private isProven(): boolean {
    return this.best.cost <= this.lowerBound * (1 + 1e-9);
  }

  /** Under equity the total may still fall when the worst share cannot. */
  private isSettled(): boolean {
    const isOpen = this.instance.equity !== null && this.best.total > 0 && !this.isTotalSettled;
    return this.means.run.stopped !== null || (this.isProven() && !isOpen);
  }

  /** The rows that matter, with the sites of the best plan and those that may be in a cheaper one. */
  private rows(): Area {
    const { floors, best } = this;
    const area = this.core?.asArea() ?? this.area;
    const kept = new Set(best.plan.sites);
    return floors ? area.among((site) => floors[site] < best.cost || kept.has(site)) : area;
  }

  private async improve(
    work: number,
    favoured = range(this.area.siteCount),
    rate?: number,
  ): Promise<void> {
    const { instance, core, tally, lowerBound } = this;
    const { run } = this.means;
    if (core) {
      this.weighting ??= new Weighting(instance, core, this.best.plan.sites, run);
      const sites = await this.weighting.improve(this.best.cost, work / 3, lowerBound);
      if (sites) this.offer({ sites });
    } else {
      const annealing = new Annealing(
        tally,
        run,
        run.random.fork(`cooling ${this.coolings++}`),
        favoured,
      );
      this.best = await annealing.cool(this.best, work, lowerBound, rate);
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
