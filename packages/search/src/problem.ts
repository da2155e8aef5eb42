// Where centers may be. Only the search takes a budget and quotas at once.
import {
  type CenterOptions,
  type CenterProblem,
  centerProblem,
  type CenterSolution,
  largestSet,
  sitesOf,
  solveCenters,
  withCentroidRule,
} from '@core/centers';
import type { Space } from '@core/metric';
import { InfeasibleError } from '@core/runtime';
import type { Means } from './answer';
import { search } from './engine/search';
import { solveIfTiny } from './exact/exact';
import { readRules, rulesIn } from './rules/read';
import type { RuleOptions } from './rules/types';

/** Whether these options ask for more than plain clustering can do. */
export function needsSearch(options: CenterOptions & RuleOptions): boolean {
  return rulesIn(options).length > 0 || hasTwoSitingRules(options);
}

export function hasTwoSitingRules({ budget, quota }: CenterOptions): boolean {
  return budget !== undefined && quota !== undefined;
}

export function problemOf(
  space: Space,
  options: CenterOptions & { centroid?: boolean },
): CenterProblem {
  const problem = hasTwoSitingRules(options)
    ? withBothRules(space, options)
    : centerProblem(space, options);
  return options.centroid ? withCentroidRule(problem, options) : problem;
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
export async function plainCenters(problem: CenterProblem, means: Means): Promise<CenterSolution> {
  const { siting } = problem;
  const solveUnder = (own: typeof siting): Promise<CenterSolution> => {
    const k = own === siting ? problem.k : largestSet(own, sitesOf(problem).size).length;
    return solveCenters({ ...problem, siting: own, k }, means.run, { effort: 'rough' });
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
  return { locations: [...locations], cost, lowerBound, ratio: null };
}
