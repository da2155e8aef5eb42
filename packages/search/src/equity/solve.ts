// The least worst group mean. Stakes on the groups make it an ordinary problem, whose answers are
// the starts, and whose bound holds: a weighted mean of the groups' means is at most the worst.
import { assignNearest, dot, largestOf, type Location } from '@core/centers';
import { requireSolver } from '@core/lp-model';
import type { Space } from '@core/metric';
import { bestProof, type Proof } from '@core/proofs';
import { OptionError } from '@core/runtime';
import type { Answer, Means } from '../answer';
import { doubtfulChoice, wholeChoice } from '../mip/choices';
import { type Choice, solveChoice, type Verdict } from '../mip/model';
import { tryChoice } from '../mip/polish';
import { plainCenters, problemOf } from '../problem';
import { answerOf } from '../rules/answer-of';
import { costOf } from '../rules/parts';
import { readRules, rulesIn } from '../rules/read';
import { placesOf } from '../rules/terms';
import type { Rules } from '../rules/types';
import { improveUnder, type Request, type Solved, solveRules } from '../solve';
import { fairCenters } from './free';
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
    const { problem, units } = rules;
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
        const { labels, shares } = last.answer;
        const centers = fairCenters(problem, equity, last.answer);
        const ofUnits = units.starts.subarray(0, -1).map((start) => labels[units.items[start]]);
        const next = this.offer(
          hasRules ? answerOf(rules, centers, ofUnits, shares) : nearestAnswer(rules, centers),
        );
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
    if (await this.solveMip(choice, exact ? proven : tried)) this.lowerBound = this.best.worst;
    // A MIP leaves a row that is not in the worst group anywhere that does no harm.
    if (!hasRules) this.offer(nearestAnswer(rules, this.best.answer.locations));
  }

  /** The least worst mean, and then the least total. Returns whether the first is proven. */
  private async solveMip(
    choice: Choice,
    solve: (choice: Choice) => Promise<Verdict>,
  ): Promise<boolean> {
    if (this.means.run.stopped || this.best.worst === 0) return this.best.worst === 0;
    const equity = { groups: this.equity, known: this.best.worst };
    const { answer, isProven } = await solve({ ...choice, equity });
    if (!answer) return false;
    this.offer(answer);
    const second = await solve({ ...choice, equity: { ...equity, most: this.best.worst } });
    if (second.answer) this.offer(second.answer);
    return isProven;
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
    if (judged && isFairer(judged, this.best)) this.best = judged;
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
