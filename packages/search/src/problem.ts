// Where centers may be. Only the search takes a budget and quotas at once.
import {
  type CenterOptions,
  type CenterProblem,
  centerProblem,
  type CenterSolution,
  largestSet,
  sitesOf,
  type SitingOptions,
  solveCenters,
  withCentroidRule,
} from '@core/centers';
import type { Space } from '@core/metric';
import { bestProof } from '@core/proofs';
import { InfeasibleError, isArrayLike, OptionError, requireNumber } from '@core/runtime';
import type { Means } from './answer';
import { search } from './engine/search';
import { solveIfTiny } from './exact/exact';
import { readRules, rulesIn } from './rules/read';
import type { AimOptions, RuleOptions } from './rules/types';

/** Sums of such costs stay finite. */
const LARGEST_COST = 1e200;

/** Whether these options ask for more than plain clustering can do. */
export function needsSearch(options: SitingOptions & RuleOptions & AimOptions): boolean {
  return rulesIn(options).length > 0 || hasTwoSitingRules(options) || Boolean(options.equity);
}

export function hasTwoSitingRules({ budget, quota }: SitingOptions): boolean {
  return budget !== undefined && quota !== undefined;
}

export function problemOf(
  space: Space,
  options: CenterOptions & AimOptions & { centroid?: boolean },
): CenterProblem {
  if ((options.openingCost ?? null) !== null) return withOpeningCosts(space, options);
  const problem = hasTwoSitingRules(options)
    ? withBothRules(space, options)
    : centerProblem(space, options);
  return options.centroid ? withCentroidRule(problem, options) : problem;
}

/** With no siting rule, the costs alone settle how many sites open. */
export function withOpeningCosts(
  space: Space,
  { openingCost: given, ...options }: CenterOptions & AimOptions,
  option = 'openingCost',
): CenterProblem {
  if (options.centers) {
    throw new OptionError('centers', 'leaves no site to choose; list the candidates as sites.');
  }
  const { k, budget, quota, independent } = options;
  const isFree = [k, budget, quota, independent].every((rule) => rule === undefined);
  const unrestricted = isFree || options.unrestricted;
  const problem = problemOf(space, { ...options, objective: 'median', unrestricted });
  const { size } = sitesOf(problem);
  const costs = isArrayLike(given) ? Array.from(given) : new Array<unknown>(size).fill(given);
  if (costs.length !== size) {
    throw new OptionError(option, `has ${costs.length} costs for ${size} sites; give one each.`);
  }
  const range = { min: 0, max: LARGEST_COST };
  return {
    ...problem,
    opening: Float64Array.from(costs, (it) => requireNumber(option, it, range)),
  };
}

function withBothRules(space: Space, options: CenterOptions): CenterProblem {
  const problem = centerProblem(space, { ...options, quota: undefined, siteGroup: undefined });
  const { quotas } = centerProblem(space, {
    ...options,
    budget: undefined,
    siteCost: undefined,
  }).siting;
  const siting = { ...problem.siting, quotas };
  const k = largestSet(siting, sitesOf(problem).size).length;
  if (k > 0) return { ...problem, siting, k };
  throw new InfeasibleError(
    'The budget pays for no site that the quotas allow. Raise one of them.',
  );
}

/** Centers with no hard rule. Each of two siting rules alone gives a start, and a bound. */
export async function plainCenters(
  problem: CenterProblem,
  means: Means,
  times?: number,
): Promise<CenterSolution> {
  const { siting } = problem;
  const solveUnder = (own: typeof siting): Promise<CenterSolution> => {
    const k = own === siting ? problem.k : largestSet(own, sitesOf(problem).size).length;
    return solveCenters({ ...problem, siting: own, k }, means.run, { effort: 'rough', times });
  };
  if (!siting.budget || !siting.quotas) return solveUnder(siting);
  const loose = [
    await solveUnder({ ...siting, quotas: null }),
    await solveUnder({ ...siting, budget: null }),
  ];
  const lowerBound = Math.max(...loose.map((it) => it.lowerBound ?? 0));
  const start = loose[0].cost > loose[1].cost ? loose[0] : loose[1];
  const rules = readRules(problem, {});
  const { locations, cost } =
    (await solveIfTiny(rules, means))?.answer ??
    (await search(rules, start, means, { wants: 'best', lowerBound }));
  return {
    locations: [...locations],
    cost,
    lowerBound,
    proof: bestProof(...loose.map((it) => it.proof)),
    ratio: null,
  };
}
