import { type CenterOptions, type CenterProblem, type CenterSolution } from '@core/centers';
import type { Space } from '@core/metric';
import { bestProof, type Proof } from '@core/proofs';
import { InfeasibleError, OptionError } from '@core/runtime';
import { type Answer, isBetter, type Means } from './answer';
import { conflictIn } from './conflicts/any';
import { type Cause, ConflictError, type Remedy } from './conflicts/conflict';
import { fewestToHold } from './conflicts/loads';
import { type Change, remediesFor } from './conflicts/remedies';
import { search } from './engine/search';
import type { Start } from './engine/start';
import { exactRefusal, solveExactly, solveIfTiny } from './exact/exact';
import { hasManyRows, searchManyRows } from './many-rows';
import { polish, tryWhole, withRowsSplit } from './mip/polish';
import { searchInPasses, suitsPasses } from './passes/held';
import type { Passing } from './passes/start';
import { plainCenters, problemOf } from './problem';
import { answerOf } from './rules/answer-of';
import { DEFAULT_DELTA, type GivenRules, linksOf, readRules } from './rules/read';
import type { Rules } from './rules/types';
import { ignoreSolverFailure } from './shares/lp/totals-model';
import { chooseSites } from './sites/choose';
import { depotsOf } from './sites/depots';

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
  /** Of that bound, or of a lower one. */
  readonly proof?: Proof | null;
  /** Under equity, those of the groups at which the bound is best sought. */
  readonly stakes?: readonly number[];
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

/** A start has so many times the fewest sites that could hold everyone. */
const ROOMY = 1.05;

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
    proof: bestProof(found.proof, plain.proof),
    remedies,
  };
}

/** Refuses `exact` where it cannot finish. Without this, such a run is an ordinary search. */
export function requireExactable(space: Space, request: Request): void {
  const k = request.sizes?.length ?? Math.max(1, Array.from(request.open ?? []).length);
  const rulesAtLeast = (): Rules => rulesFor(space, request, { k, delta: null }).rules;
  if (request.exact && request.equity && rulesAtLeast().problem.placement === 'anywhere') {
    throw new OptionError('exact', 'needs centers at points or sites for equity; or leave it out.');
  }
  const refusal = request.exact && exactRefusal(rulesAtLeast());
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
  if (tiny?.answer) return tiny.answer;
  const depots = rules.split ? depotsOf(rules) : null;
  const sited = depots && (await chooseSites(rules, depots, start.locations as number[], means));
  if (sited?.answer.keepsRules) return sited.answer;
  const whole = { ...rules, split: false };
  const priced =
    (await inPasses(rules, start, means)) ??
    (hasManyRows(rules) && (await searchManyRows(whole, start.locations, means)));
  const answer = priced ? priced.answer : await search(whole, start, means, goal);
  return rules.split ? withRowsSplit(rules, answer, means) : answer;
}

/** Null where passes do not suit the rules, or find no way to keep them. */
async function inPasses(
  rules: Rules,
  { locations }: Start,
  means: Means,
): ReturnType<typeof searchInPasses> {
  const { solver } = means;
  if (!solver || !suitsPasses(rules)) return null;
  const found = await searchInPasses(rules, locations, passingBy({ ...means, solver })).catch(
    ignoreSolverFailure,
  );
  return found ?? null;
}

export function passingBy(means: Omit<Passing, 'improve'>): Passing {
  return {
    ...means,
    improve: (rules, locations, labels) => improveUnder(rules, { locations, labels }, means),
  };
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
  const isByCost = request.openingCost !== undefined;
  return !isSited && !unrestricted && ((hasLimit && !isByCost) || request.sizes !== undefined);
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
  ): Promise<Cause | Pick<Solved, 'answer' | 'lowerBound' | 'proof' | 'prices'>> {
    const rules = this.rulesOf(request);
    const { problem, split } = rules;
    const means = { ...this.means, effort: this.means.effort * effort };
    const cause = conflictIn(rules, linksOf(problem.space.size, request));
    if (cause) return cause;
    const tiny = await solveIfTiny(rules, means);
    if (tiny) return tiny.answer ? { answer: tiny.answer, lowerBound: tiny.lowerBound } : NO_WAY;

    const found = await this.searched(rules, wants, means);
    let { answer, lowerBound } = found;
    const goal = { wants, lowerBound };
    const isEnough =
      answer.keepsRules && (wants === 'any' || answer.cost <= lowerBound * (1 + 1e-9));
    const known = answer.keepsRules ? answer.cost : Infinity;
    if (request.exact && wants === 'best') {
      const attempt = await solveExactly(rules, known, means);
      answer = attempt.answer ?? answer;
      lowerBound = Math.max(lowerBound, attempt.lowerBound);
    } else if (
      split ? !isEnough : wants === 'best' && (!answer.keepsRules || (problem.opening && !isEnough))
    ) {
      const { answer: other, isProven } = await tryWhole(rules, known, means);
      if (other && isBetter(other, answer)) {
        const improved = split
          ? await withRowsSplit(rules, other, means)
          : await search(nearCount(rules, other), other, means, goal);
        answer = isBetter(improved, other) ? improved : other;
      }
      if (isProven && !answer.keepsRules) lowerBound = Infinity;
      else if (isProven && other && problem.opening) lowerBound = Math.min(answer.cost, other.cost);
    }
    return lowerBound === Infinity && !answer.keepsRules
      ? NO_WAY
      : { answer, lowerBound, proof: found.proof, prices: found.prices };
  }

  /** The local search, from the best start that these rules have. */
  private async searched(
    rules: Rules,
    wants: 'best' | 'any',
    means: Means,
  ): Promise<Pick<Solved, 'answer' | 'lowerBound' | 'proof' | 'prices'>> {
    const { problem, split } = rules;
    const plain = await this.plainOf(problem);
    const depots = depotsOf(rules);
    const sited = depots && (await chooseSites(rules, depots, plain.locations as number[], means));
    if (split && sited?.answer.keepsRules) return sited;
    const first = sited?.answer ?? (await this.roomyStart(rules, plain));
    const passed = await inPasses(rules, first, means);
    if (passed) return { ...passed, lowerBound: 0 };
    const goal = { wants, lowerBound: plain.lowerBound ?? 0 };
    const whole = { ...nearCount(rules, first), split: false };
    const priced = hasManyRows(whole) ? await searchManyRows(whole, first.locations, means) : null;
    const isDone =
      priced && (wants === 'any' ? priced.answer.keepsRules : priced.isNear && means.effort <= 1);
    let answer = isDone ? priced.answer : await search(whole, priced?.answer ?? first, means, goal);
    // One cluster keeps any bounds on shares, and the search can split it from there.
    const one = { locations: plain.locations, labels: new Int32Array(problem.space.size) };
    for (const fallback of [this.met, one]) {
      if (answer.keepsRules || !fallback || fallback.locations.length > whole.problem.k) continue;
      const mayHelp =
        fallback !== one ||
        (!means.run.stopped && answerOf(whole, one.locations, one.labels).keepsRules);
      const again = mayHelp ? await search(whole, fallback, means, goal) : answer;
      if (again.keepsRules) answer = again;
    }
    if (!answer.keepsRules && whole.problem.k < problem.k && !split) {
      answer = await search(rules, answer, means, goal);
    }
    if (split && !(answer.keepsRules && wants === 'any'))
      answer = await withRowsSplit(rules, answer, means);
    else if (wants === 'best') answer = await polish(rules, answer, means);
    return {
      answer,
      lowerBound: sited?.lowerBound ?? 0,
      proof: sited?.proof,
      prices: priced?.prices,
    };
  }

  /** Opening costs alone may leave too few sites to hold everyone. */
  private async roomyStart(rules: Rules, plain: CenterSolution): Promise<Start> {
    const { problem } = rules;
    const k = problem.opening ? Math.min(problem.k, Math.ceil(ROOMY * fewestToHold(rules))) : 0;
    if (plain.locations.length >= k) return { locations: plain.locations };
    const counted = { ...problem, k, siting: { ...problem.siting, k }, opening: undefined };
    return { locations: (await plainCenters(counted, this.means)).locations };
  }
}

/** Under opening costs every site might open, but the search needs only a few more than it starts with. */
function nearCount(rules: Rules, { locations }: Start): Rules {
  const { problem, fewestClusters } = rules;
  if (!problem.opening) return rules;
  const k = Math.min(problem.k, Math.max(fewestClusters, Math.ceil(1.25 * locations.length) + 4));
  return { ...rules, problem: { ...problem, k } };
}
