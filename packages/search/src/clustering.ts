// What `cluster`, `balance` and `mustLink` return under hard rules, and how that is checked.
import {
  baselineOf,
  boundFields,
  centerProblem,
  type CenterProblem,
  checkCenters,
  checkOwnCenters,
  type Claim,
  claimedLocations,
  type Clustering,
  describeCenters,
  type Grounds,
  largestOf,
  type Recomputed,
} from '@core/centers';
import { requireSolver } from '@core/lp-model';
import type { Space } from '@core/metric';
import { boundFaults, InputError, requireNumber, type Run } from '@core/runtime';
import { type Answer, isBetter, type Means, type Share } from './answer';
import { boundUnder, groundsOfRules } from './bound';
import { type Equity, groupMeans, readEquity } from './equity/groups';
import { solveForEquity } from './equity/solve';
import { exactRefusal } from './exact/exact';
import { figuresOf } from './figures';
import { besidePlain } from './plain';
import { checkRules } from './rules/checks';
import { costOf, forEachPart } from './rules/parts';
import { staysOpen } from './rules/terms';
import type { Rules, SearchOptions } from './rules/types';
import type { Rechecked, RuleReport, UnderRules } from './report';
import { improveUnder, type Request, rulesFor, type Solved, solveRules } from './solve';
import { withWeightlessNear } from './weightless';

export type RuledClaim = Pick<Claim, 'centers' | 'labels'> &
  Partial<Pick<Claim, 'lowerBound'>> & {
    readonly shares?: readonly Share[];
    /** Needed where the options leave k or δ to the search. */
    readonly rules?: Pick<RuleReport, 'k' | 'delta'>;
  };

type Reported = Recomputed & Rechecked & Required<Pick<Rechecked, 'rules'>>;

export function meansOf({ solver, effort = 1 }: SearchOptions, run: Run): Means {
  return {
    run,
    solver: solver ? requireSolver(solver) : undefined,
    effort: requireNumber('effort', effort, { min: 0, max: 1e6 }),
  };
}

/** A search that finds no clustering that keeps the rules returns its nearest, as `search-limit`. */
export async function clusterUnderRules(
  space: Space,
  request: Request & SearchOptions,
  run: Run,
): Promise<{ result: Clustering & UnderRules & { rules: RuleReport }; solved: Solved }> {
  if (request.split) requireSolver(request.solver);
  const equity = equityOf(space, request);
  const solved = equity
    ? await solveForEquity(space, request, equity, meansOf(request, run))
    : await solveRules(space, request, meansOf(request, run));
  const { rules, plain, remedies, delta } = solved;
  const { problem } = rules;
  const { cheaper, ...proven } = await boundUnder(
    solved,
    equity,
    costUnder(problem, equity, solved.answer),
    meansOf(request, run),
  );
  const other =
    cheaper &&
    !equity &&
    (await improveUnder(rules, { locations: cheaper }, meansOf(request, run)));
  const answer = other && isBetter(other, solved.answer) ? other : solved.answer;
  const { locations, labels, shares, keepsRules } = withoutIdle(
    rules,
    withWeightlessNear(rules, answer),
  );
  // Unscaling rounds a free center, and the cost and checks must hold for it as it is reported.
  const claim = { centers: describeCenters(problem, locations), labels, shares };
  const reported = report({ rules, delta }, equity, {
    ...claim,
    lowerBound: keepsRules ? proven.lowerBound : null,
  });
  const { cost } = reported;
  const baselineCenters = describeCenters(problem, plain.locations);
  const baseline = equity
    ? { baselineCost: groundsOfRules(rules, equity).baselineAt(baselineCenters), baselineCenters }
    : baselineOf(problem, cheaper ?? plain.locations, locations);
  const isUnproven = request.exact && !exactRefusal(rules) && solved.lowerBound < cost * (1 - 1e-6);
  const ours = { labels, measures: reported.rules.measures, count: locations.length };
  const result = {
    objective: problem.objective,
    ...reported,
    rules: { ...reported.rules, ...besidePlain(rules, ours, plain.locations), remedies },
    ...baseline,
    ...boundFields(proven, keepsRules ? cost : baseline.baselineCost),
    stopped: run.stopped ?? (isUnproven || !keepsRules ? ('search-limit' as const) : null),
  };
  return { result, solved: { ...solved, answer } };
}

/** The cost, figures and checks of a result, from its centers and labels. */
export function recomputeUnderRules(space: Space, request: Request, claim: RuledClaim): Reported {
  const settled = claimedRules(space, request, claim);
  const places = [...claim.labels, ...(claim.shares ?? []).map(({ center }) => center)];
  const stray = places.find((label) => !(label in claim.centers));
  if (stray !== undefined || claim.labels.length !== space.size) {
    throw new InputError(
      `Each row needs a label, and ${stray} is not one of the ${claim.centers.length} centers.`,
    );
  }
  if (claim.shares?.some(({ row }) => !(row in claim.labels))) {
    throw new InputError(`A share is of a row that is not one of the ${space.size}.`);
  }
  return report(settled, equityOf(space, request), claim);
}

export function groundsUnderRules(space: Space, request: Request, claim: RuledClaim): Grounds {
  return groundsOfRules(claimedRules(space, request, claim).rules, equityOf(space, request));
}

function claimedRules(
  space: Space,
  request: Request,
  { rules, centers }: RuledClaim,
): Pick<Solved, 'rules' | 'delta'> {
  return rulesFor(space, request, { k: rules?.k ?? centers.length, delta: rules?.delta ?? null });
}

function costUnder(
  problem: CenterProblem,
  equity: Equity | null,
  clustering: Pick<Answer, 'locations' | 'labels' | 'shares'>,
): number {
  return equity ? largestOf(groupMeans(problem, equity, clustering)) : costOf(problem, clustering);
}

function equityOf(space: Space, { equity, weight }: Request): Equity | null {
  return equity
    ? readEquity(centerProblem(space, { weight, unrestricted: true }).weights, equity)
    : null;
}

function report(
  { rules, delta }: Pick<Solved, 'rules' | 'delta'>,
  equity: Equity | null,
  claim: RuledClaim,
): Reported {
  const { problem } = rules;
  const { labels, shares } = claim;
  const locations = claimedLocations(problem, claim.centers);
  const centers = describeCenters(problem, locations);
  const clustering = { locations, labels, shares };
  const cost = costUnder(problem, equity, clustering);
  const checks = [
    ...checkCenters(problem, centers),
    ...checkRules(rules, clustering),
    ...(rules.centroid ? [checkOwnCenters(centers, labels)] : []),
  ];
  // A clustering that breaks a rule may well cost less than the bound.
  const bound = checks.every(({ holds }) => holds) ? (claim.lowerBound ?? null) : null;
  return {
    centers,
    labels,
    ...(rules.split && { shares: shares ?? [] }),
    cost,
    rules: { k: problem.k, delta, ...figuresOf(rules, clustering) },
    checks: [...checks, ...boundFaults(bound, cost)],
  };
}

/** Centers that serve nobody are left out, unless they were given or are open already. */
function withoutIdle(rules: Rules, answer: Answer): Answer {
  const used = new Set<number>();
  forEachPart(answer, (_, center) => used.add(center));
  const places: number[] = [];
  let count = 0;
  const locations = answer.locations.filter((location, center) => {
    const isKept = used.has(center) || staysOpen(rules, location);
    if (isKept) places[center] = count++;
    return isKept;
  });
  return {
    ...answer,
    locations,
    labels: answer.labels.map((center) => places[center]),
    shares: answer.shares?.map((part) => ({ ...part, center: places[part.center] })),
  };
}
