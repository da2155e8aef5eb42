// The least worst group mean. Stakes on the groups make it an ordinary problem, whose answers are
// the starts, and whose bound holds: a weighted mean of the groups' means is at most the worst.
import { allows, assignNearest, dot, largestOf, type Location } from '@core/centers';
import { requireSolver } from '@core/lp-model';
import type { Space } from '@core/metric';
import { bestProof, type Proof } from '@core/proofs';
import { OptionError } from '@core/runtime';
import type { Answer, Means } from '../answer';
import { doubtfulChoice, wholeChoice } from '../mip/choices';
import { type Choice, solveChoice, type Verdict } from '../mip/model';
import { bestPlaces, movedTo, tryChoice } from '../mip/polish';
import { plainCenters, problemOf } from '../problem';
import { answerOf } from '../rules/answer-of';
import { costOf } from '../rules/parts';
import { readRules, rulesIn } from '../rules/read';
import { placesOf, staysOpen } from '../rules/terms';
import type { Rules } from '../rules/types';
import { improveUnder, type Request, type Solved, solveRules } from '../solve';
import { fairCenters, stepsToward } from './free';
import { type Equity, groupMeans, isFairer, type Standing } from './groups';
import { highestStakes } from './stakes';
import { fairestSites } from './swaps';

const ROUNDS = 12;
/** The share of the effort that one round of stakes takes. */
const ROUND_EFFORT = 0.2;
const CENTER_ROUNDS = 50;
/** Up to so many units × sites, the MIP over all of them is tried by default. */
const SMALL = 600;
const DOUBTFUL_UNITS = 150;
/** The last MIP, for the total, has about so many variables: with whole rows, and with split ones. */
const [LAST_ARCS, LAST_SPLIT_ARCS] = [1500, 20_000];
const LAST_ROUNDS = 4;

type Judged = Standing & { readonly answer: Answer; readonly means: Float64Array };

export async function solveForEquity(
  space: Space,
  request: Request,
  equity: Equity,
  means: Means,
): Promise<Solved> {
  const hasRules = rulesIn(request).length > 0;
  if (request.objective === 'center' || request.openingCost !== undefined) {
    throw new OptionError('equity', 'compares mean distances; use the objective median or means.');
  }
  const base = hasRules
    ? await solveRules(space, { ...request, exact: false }, means)
    : await solvePlainly(space, request, means);
  if (!base.answer.keepsRules) return { ...base, lowerBound: 0 };
  const evening = new Evening(base, equity, hasRules, means);
  await evening.tryStakes();
  await evening.moveCenters();
  await evening.solveMips(request.exact ?? false);
  await evening.lowerTotal();
  return {
    ...base,
    answer: evening.best.answer,
    lowerBound: evening.lowerBound,
    proof: evening.proof,
    stakes: evening.stakes,
  };
}

async function solvePlainly(space: Space, request: Request, means: Means): Promise<Solved> {
  const rules = readRules(problemOf(space, request), {});
  const plain = await plainCenters(rules.problem, means);
  const answer = nearestAnswer(rules, plain.locations);
  return { rules, delta: null, answer, plain, lowerBound: 0, remedies: [] };
}

function nearestAnswer(rules: Rules, locations: readonly Location[]): Answer {
  return answerOf(rules, locations, assignNearest(rules.problem, locations).labels);
}

class Evening {
  best: Judged;
  lowerBound = 0;
  proof?: Proof;
  stakes?: readonly number[];
  private readonly rules: Rules;
  private readonly pool: Judged[] = [];
  private isTotalLeast = false;

  constructor(
    { rules, answer }: Solved,
    private readonly equity: Equity,
    private readonly hasRules: boolean,
    private readonly means: Means,
  ) {
    this.rules = rules;
    this.best = this.judged(answer);
    this.pool.push(this.best);
  }

  /** Each round stakes most on the groups that no answer so far serves well together. */
  async tryStakes(): Promise<void> {
    const { pool, equity, means } = this;
    const count = equity.names.length;
    const cheapest = (stakes: Float64Array): Judged =>
      pool.reduce((a, b) => (dot(stakes, b.means) < dot(stakes, a.means) ? b : a));
    let stakes: Float64Array = new Float64Array(count).fill(1 / count);
    let peak = { stakes, value: -1 };
    for (let round = 0; round < ROUNDS && !this.isDone(); round++) {
      await this.solveAt(stakes, cheapest(stakes).answer, ROUND_EFFORT);
      const value = dot(stakes, cheapest(stakes).means);
      if (value > peak.value) peak = { stakes, value };
      const next = highestStakes(count, (trial) => cheapest(trial).means);
      if (next.value <= peak.value * (1 + 1e-4)) break;
      stakes = next.stakes.map((stake, group) => 0.7 * stake + 0.3 * peak.stakes[group]);
    }
    if (!this.isDone()) await this.solveAt(peak.stakes, cheapest(peak.stakes).answer, 1);
    if (!means.run.stopped) pool.sort((a, b) => a.worst - b.worst);
  }

  async moveCenters(): Promise<void> {
    const { rules, equity, means, pool, hasRules } = this;
    const { problem } = rules;
    if (problem.given || this.isDone()) return;
    if (problem.placement !== 'anywhere') {
      if (hasRules) return;
      const starts = pool.map(({ answer }) => answer.locations as number[]);
      this.offer(nearestAnswer(rules, await fairestSites(problem, equity, starts, means)));
      return;
    }
    for (let last of pool.slice(0, 3)) {
      for (let round = 0; round < CENTER_ROUNDS; round++) {
        if (!(await means.run.checkpoint({ phase: 'evening out the groups' }))) return;
        const next = this.offerAt(last.answer, fairCenters(problem, equity, last.answer));
        if (!next || next.worst > last.worst * (1 - 1e-6)) break;
        last = next;
      }
    }
  }

  /** Under rules, who goes where matters too. Stakes find only some of those choices; a MIP has all. */
  async solveMips(exact: boolean): Promise<void> {
    const { rules, means, hasRules } = this;
    const tried = (choice: Choice): Promise<Verdict> => tryChoice(rules, choice, means);
    for (const { answer } of hasRules ? [this.best, ...this.pool.slice(1, 3)] : []) {
      const count = rules.split ? Infinity : DOUBTFUL_UNITS;
      await this.solveMip(doubtfulChoice(rules, answer, { count, width: 3 }), tried);
    }
    const isFree = rules.problem.placement === 'anywhere';
    if (isFree || !(exact || rules.units.count * placesOf(rules).length <= SMALL * means.effort))
      return;
    const proven = (choice: Choice): Promise<Verdict> =>
      solveChoice(rules, choice, { solver: requireSolver(means.solver), run: means.run });
    const choice = { ...wholeChoice(rules, Infinity), ceiling: this.best.total };
    const { isWorstLeast, isTotalLeast } = await this.solveMip(choice, exact ? proven : tried);
    if (isWorstLeast) this.lowerBound = this.best.worst;
    this.isTotalLeast = isTotalLeast;
    // A MIP leaves a row that is not in the worst group anywhere that does no harm.
    if (!hasRules) this.offer(nearestAnswer(rules, this.best.answer.locations));
  }

  /** The steps so far mind the total only in passing. This one lowers it, and holds the worst mean. */
  async lowerTotal(): Promise<void> {
    const { rules, means, hasRules } = this;
    const tried = (choice: Choice): Promise<Verdict> => tryChoice(rules, choice, means);
    const arcs = means.effort * (rules.split ? LAST_SPLIT_ARCS : LAST_ARCS);
    for (let round = 0; round < LAST_ROUNDS && !this.isTotalLeast && !this.isDone(); round++) {
      const before = this.best;
      await this.recenter();
      if (!hasRules) return;
      const width = Math.max(3, Math.floor(arcs / rules.units.count));
      const count = rules.split ? Infinity : Math.max(DOUBTFUL_UNITS, Math.floor(arcs / width));
      const isEveryUnit = count >= rules.units.count;
      if (round > 0 && isEveryUnit && this.best === before) return;
      for (const byGain of isEveryUnit ? [false] : [true, false])
        await this.solveForTotal(
          doubtfulChoice(rules, this.best.answer, { count, width, byGain }),
          tried,
        );
      if (this.best.total > before.total * (1 - 1e-4)) return;
    }
  }

  /** Moves each center toward the best place for its whole cluster, where the worst mean allows. */
  private async recenter(): Promise<void> {
    const { rules, equity, means, hasRules } = this;
    const { problem } = rules;
    const goesOn = (): Promise<boolean> => means.run.checkpoint({ phase: 'lowering the total' });
    if (problem.given || rules.centroid) return;
    if (problem.placement === 'anywhere') {
      for (let round = 0; round < CENTER_ROUNDS && (await goesOn()); round++) {
        const { answer, total } = this.best;
        this.offerAt(answer, stepsToward(problem, equity, answer, bestPlaces(rules, answer)));
        if (this.best.total > total * (1 - 1e-6)) return;
      }
    } else if (hasRules) {
      for (const [center, site] of bestPlaces(rules, this.best.answer).entries()) {
        const { answer } = this.best;
        if (answer.locations.includes(site) || staysOpen(rules, answer.locations[center])) continue;
        const sites = answer.locations.with(center, site) as number[];
        if (allows(problem.siting, sites) && (await goesOn())) this.offerAt(answer, sites);
      }
    }
  }

  /** The least worst mean, and then the least total. Returns which is proven for the choice. */
  private async solveMip(
    choice: Choice,
    solve: (choice: Choice) => Promise<Verdict>,
  ): Promise<{ isWorstLeast: boolean; isTotalLeast: boolean }> {
    if (this.means.run.stopped || this.best.worst === 0)
      return { isWorstLeast: this.best.worst === 0, isTotalLeast: false };
    const equity = { groups: this.equity, known: this.best.worst };
    const { answer, isProven } = await solve({ ...choice, equity });
    if (!answer) return { isWorstLeast: false, isTotalLeast: false };
    this.offer(answer);
    return { isWorstLeast: isProven, isTotalLeast: await this.solveForTotal(choice, solve) };
  }

  /** Returns whether no answer of the choice has a lower total, with no higher worst mean. */
  private async solveForTotal(
    choice: Choice,
    solve: (choice: Choice) => Promise<Verdict>,
  ): Promise<boolean> {
    const { worst } = this.best;
    const equity = { groups: this.equity, known: worst || 1, most: worst };
    const { answer, isProven } = await solve({ ...choice, equity });
    const found = answer && this.offer(answer);
    return isProven && found !== null && this.best.total <= found.total * (1 + 1e-9);
  }

  /** With no rule the rows follow the centers. */
  private offerAt(answer: Answer, locations: readonly Location[]): Judged | null {
    const { rules, hasRules } = this;
    return this.offer(
      hasRules ? movedTo(rules, answer, locations) : nearestAnswer(rules, locations),
    );
  }

  private async solveAt(stakes: Float64Array, start: Answer, effort: number): Promise<void> {
    const { rules, equity, hasRules } = this;
    const means = { ...this.means, effort: effort * this.means.effort };
    const weights = equity.shares.map((share, row) => share * (stakes[equity.groupOf[row]] ?? 0));
    const problem = { ...rules.problem, weights };
    const plain = await plainCenters(problem, means, means.effort);
    this.lowerBound = Math.max(this.lowerBound, plain.lowerBound ?? 0);
    this.stakes = [...stakes];
    if (plain.proof?.kind === 'prices' || plain.proof?.kind === 'nearest')
      this.proof = bestProof(this.proof, { ...plain.proof, stakes: this.stakes });
    const found = hasRules
      ? await improveUnder({ ...rules, problem }, { ...start, lowerBound: plain.lowerBound }, means)
      : nearestAnswer(rules, plain.locations);
    const judged = this.offer(found);
    if (judged) this.pool.push(judged);
  }

  private offer(answer: Answer): Judged | null {
    const judged = answer.keepsRules ? this.judged(answer) : null;
    if (judged && isFairer(judged, this.best, this.rules.split)) this.best = judged;
    return judged;
  }

  private judged(answer: Answer): Judged {
    const { problem } = this.rules;
    const means = groupMeans(problem, this.equity, answer);
    const total = costOf(problem, answer);
    return { answer: { ...answer, cost: total }, means, total, worst: largestOf(means) };
  }

  private isDone(): boolean {
    return this.means.run.stopped !== null || this.best.total === 0;
  }
}
