import { type CenterOptions, type CenterProblem, type CenterSolution } from '@core/centers';
import type { Space } from '@core/metric';
import { InfeasibleError, OptionError } from '@core/runtime';
import { type Answer, isBetter, type Means } from './answer';
import { type Cause, ConflictError, type Remedy } from './conflicts/conflict';
import { fewestToHold, loadConflict } from './conflicts/loads';
import { pairConflict } from './conflicts/pairs';
import { reachConflict } from './conflicts/reach';
import { type Change, remediesFor } from './conflicts/remedies';
import { wholeRowConflict } from './conflicts/whole-rows';
import { search } from './engine/search';
import type { Start } from './engine/start';
import { exactRefusal, solveExactly, solveIfTiny } from './exact/exact';
import { hasManyRows, searchManyRows } from './many-rows';
import { polish, tryWhole, withRowsSplit } from './mip/polish';
import { plainCenters, problemOf } from './problem';
import { answerOf } from './rules/answer-of';
import { DEFAULT_DELTA, type GivenRules, linksOf, readRules } from './rules/read';
import type { Rules } from './rules/types';

export type Request = CenterOptions & GivenRules & { readonly exact?: boolean };

export interface Solved {
  /** With the k and δ that were settled on. */
  readonly rules: Rules;
  readonly delta: number | null;
  readonly answer: Answer;
  /** The centers with no rule, and their bound, which holds under any rule. */
  readonly plain: CenterSolution;
  /** No clustering that keeps the rules costs less. */
  readonly lowerBound: number;
  /** Of an LP that was solved on the way, at centers near the answer's. */
  readonly prices?: Float64Array;
  /** If the answer breaks a rule: settings that can be met. */
  readonly remedies: readonly Remedy[];
}

/** `tightest` is found to within one of so many steps. */
const DELTA_STEPS = 10_000;
/** The share of the effort that goes into asking whether a setting can be met. */
const TRIAL_EFFORT = 0.03;
/** With no k, so many counts above the least by totals are tried one by one. */
const SINGLE_STEPS = 6;

const NO_WAY: Cause = () => 'No clustering keeps all of these rules together.';

/**
 * The best clustering found under the rules. Throws a ConflictError if it is proven that none keeps
 * them; if the search merely fails, the answer is the nearest it came, and says so.
 */
export async function solveRules(space: Space, request: Request, means: Means): Promise<Solved> {
  const solving = new Solving(space, means);
  const given = await solving.withDelta(await solving.withCount(request));
  const rules = solving.rulesOf(given);
  const exact = request.exact && !exactRefusal(rules);
  const found = await solving.find({ ...given, exact }, 'best');
  const isKept = typeof found !== 'function' && found.answer.keepsRules;
  const works = async (change: Change): Promise<boolean> =>
    !means.run.stopped && solving.works({ ...given, ...change });
  const remedies = isKept ? [] : await remediesFor(rules, given, works);
  if (typeof found === 'function') throw new ConflictError(found, remedies);
  const plain = await solving.plainOf(rules.problem);
  return {
    ...found,
    rules,
    delta: deltaOf(rules, given),
    plain,
    lowerBound: Math.max(found.lowerBound, plain.lowerBound ?? 0),
    remedies,
  };
}

/** Refuses `exact` where it cannot finish. Without this, such a run is an ordinary search. */
export function requireExactable(space: Space, request: Request): void {
  const refusal =
    request.exact &&
    exactRefusal(
      rulesFor(space, request, {
        k: request.sizes?.length ?? Math.max(1, Array.from(request.open ?? []).length),
        delta: null,
      }).rules,
    );
  if (refusal) throw refusal;
}

/** The best that a search from this start finds. The rules are not examined for conflicts. */
export async function improveUnder(
  rules: Rules,
  start: Start & { readonly lowerBound?: number | null },
  means: Means,
): Promise<Answer> {
  const goal = { wants: 'best', lowerBound: start.lowerBound ?? 0 } as const;
  const tiny = await solveIfTiny(rules, means);
  const priced =
    !tiny && hasManyRows(rules) && (await searchManyRows(rules, start.locations, means));
  return tiny?.answer ?? (priced ? priced.answer : search(rules, start, means, goal));
}

/** The rules of a request, given what its search settled. */
export function rulesFor(
  space: Space,
  request: Request,
  settled: { k: number; delta: number | null },
): Pick<Solved, 'rules' | 'delta'> {
  const counted = leavesCountOpen(request) ? { ...request, k: settled.k } : request;
  const problem = problemOf(space, counted);
  const { fewestClusters } = request.delta === 'tightest' ? readRules(problem, counted) : request;
  const delta = request.delta === 'tightest' ? (settled.delta ?? 1) : request.delta;
  const rules = readRules(problem, { ...counted, delta, fewestClusters });
  return { rules, delta: deltaOf(rules, { delta }) };
}

function deltaOf({ population }: Rules, { delta = DEFAULT_DELTA }: Request): number | null {
  return population.measures.length > 0 ? (delta as number) : null;
}

/** Whether k is for the limits to settle. */
export function leavesCountOpen(request: Request): boolean {
  const { k, centers, budget, quota, independent, unrestricted, maxSize, capacity = [] } = request;
  const isSited = [k, centers, budget, quota, independent].some((it) => it !== undefined);
  const hasLimit = maxSize !== undefined || capacity.some(({ upper }) => upper !== undefined);
  return !isSited && !unrestricted && (hasLimit || request.sizes !== undefined);
}

class Solving {
  private readonly problems = new Map<number | undefined, CenterProblem>();
  private readonly plains = new Map<CenterProblem, Promise<CenterSolution>>();
  /** The last trial that kept its rules, which a harder search can fall back on. */
  private met: Answer | null = null;

  constructor(
    private readonly space: Space,
    private readonly means: Means,
  ) {}

  rulesOf(request: Request): Rules {
    const problem = this.problems.get(request.k) ?? problemOf(this.space, request);
    this.problems.set(request.k, problem);
    return readRules(problem, request);
  }

  plainOf(problem: CenterProblem): Promise<CenterSolution> {
    const plain = this.plains.get(problem) ?? plainCenters(problem, this.means);
    this.plains.set(problem, plain);
    return plain;
  }

  /** With the least k at which the search holds everyone. */
  async withCount(request: Request): Promise<Request> {
    if (!leavesCountOpen(request)) return request;
    if (request.sizes) return { ...request, k: request.sizes.length };
    const open = Math.max(1, Array.from(request.open ?? []).length);
    const rules = this.rulesOf({ ...request, k: open, equalSizes: false });
    const most = rules.problem.sites?.size ?? this.space.size;
    const least = Math.min(most, Math.max(open, fewestToHold(rules)));
    const holds = (k: number, effort: number): Promise<boolean> =>
      this.works({ ...request, k }, effort);
    let [failed, k] = [least - 1, least];
    while (!(await holds(k, k === least ? 0.3 : TRIAL_EFFORT))) {
      if (k === most || this.means.run.stopped) return { ...request, k: least };
      [failed, k] = [k, Math.min(most, k - least < SINGLE_STEPS ? k + 1 : 2 * k - least)];
    }
    while (k - failed > 1) {
      const middle = (k + failed) >> 1;
      if (await holds(middle, TRIAL_EFFORT)) k = middle;
      else failed = middle;
    }
    return { ...request, k };
  }

  /** With `tightest` as a number. */
  async withDelta(request: Request): Promise<Request> {
    if (request.delta !== 'tightest') return request;
    const { fewestClusters } = this.rulesOf(request);
    const at = (step: number): Request => ({
      ...request,
      fewestClusters,
      delta: step / DELTA_STEPS,
    });
    let [failed, met] = [-1, DELTA_STEPS];
    while (met - failed > 1 && !this.means.run.stopped) {
      const middle = failed < 0 && met < DELTA_STEPS / 100 ? 0 : (met + failed) >> 1;
      if (await this.works(at(middle))) met = middle;
      else failed = middle;
    }
    return at(met);
  }

  async works(request: Request, effort = TRIAL_EFFORT): Promise<boolean> {
    try {
      const found = await this.find(request, 'any', effort);
      if (typeof found === 'function' || !found.answer.keepsRules) return false;
      this.met = found.answer;
      return true;
    } catch (error) {
      if (error instanceof InfeasibleError || error instanceof OptionError) return false;
      throw error;
    }
  }

  async find(
    request: Request,
    wants: 'best' | 'any',
    effort = 1,
  ): Promise<Cause | Pick<Solved, 'answer' | 'lowerBound' | 'prices'>> {
    const rules = this.rulesOf(request);
    const { problem, split } = rules;
    const means = { ...this.means, effort: this.means.effort * effort };
    const links = linksOf(problem.space.size, request);
    const cause =
      pairConflict(rules, links) ??
      loadConflict(rules) ??
      wholeRowConflict(rules) ??
      reachConflict(rules);
    if (cause) return cause;
    const tiny = await solveIfTiny(rules, means);
    if (tiny) return tiny.answer ? { answer: tiny.answer, lowerBound: tiny.lowerBound } : NO_WAY;

    const plain = await this.plainOf(problem);
    const goal = { wants, lowerBound: plain.lowerBound ?? 0 };
    const whole = { ...rules, split: false };
    const priced = hasManyRows(rules) ? await searchManyRows(whole, plain.locations, means) : null;
    const isDone =
      priced && (wants === 'any' ? priced.answer.keepsRules : priced.isNear && means.effort <= 1);
    const start = priced?.answer ?? { locations: plain.locations };
    let answer = isDone ? priced.answer : await search(whole, start, means, goal);
    // One cluster keeps any bounds on shares, and the search can split it from there.
    const one = { locations: plain.locations, labels: new Int32Array(problem.space.size) };
    for (const fallback of [this.met, one]) {
      if (answer.keepsRules || !fallback || fallback.locations.length > problem.k) continue;
      const mayHelp =
        fallback !== one ||
        (!means.run.stopped && answerOf(whole, one.locations, one.labels).keepsRules);
      const again = mayHelp ? await search(whole, fallback, means, goal) : answer;
      if (again.keepsRules) answer = again;
    }
    const isEnough = (): boolean => answer.keepsRules && wants === 'any';
    if (split && !isEnough()) answer = await withRowsSplit(rules, answer, means);
    else if (wants === 'best') answer = await polish(rules, answer, means);
    let lowerBound = 0;
    const known = answer.keepsRules ? answer.cost : Infinity;
    if (request.exact && wants === 'best') {
      const attempt = await solveExactly(rules, known, means);
      answer = attempt.answer ?? answer;
      lowerBound = attempt.lowerBound;
    } else if (split ? !isEnough() : !answer.keepsRules && wants === 'best') {
      const { answer: found, isProven } = await tryWhole(rules, known, means);
      if (found && isBetter(found, answer)) {
        const improved = split
          ? await withRowsSplit(rules, found, means)
          : await search(rules, found, means, goal);
        answer = isBetter(improved, found) ? improved : found;
      }
      if (isProven && !answer.keepsRules) lowerBound = Infinity;
    }
    return lowerBound === Infinity && !answer.keepsRules
      ? NO_WAY
      : { answer, lowerBound, prices: priced?.prices };
  }
}
