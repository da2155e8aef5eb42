import {
  assignNearest,
  CENTER_SHAPES,
  type CenterAlgorithm,
  type CenterOptions,
  centerProblem,
  type Clustering,
  COMMON_SHAPES,
  describeCenters,
  isUnrestricted,
  locationOf,
  solveCenters,
  withoutIdle,
} from '@core/centers';
import { requireArguments, type SpaceInput, type SpaceOptions, toSpace } from '@core/metric';
import { OptionError, type RunOptions, settledBound, type Shapes, startRun } from '@core/runtime';
import {
  clusterUnderRules,
  meansOf,
  RULE_SHAPES,
  type RuleOptions,
  needsSearch,
  requireAttribute,
  requireExactable,
  type SearchOptions,
  type UnderRules,
} from '@search/engine';
import { checkClustering } from './checks';

export interface ClusterOptions
  extends RunOptions, SpaceOptions, CenterOptions, RuleOptions, SearchOptions {
  /** By published name. Default: the best for the objective and the kind of centers. */
  readonly algorithm?: CenterAlgorithm;
}

const SHAPES: Shapes<ClusterOptions> = {
  ...CENTER_SHAPES,
  algorithm: null,
  ...RULE_SHAPES,
  ...COMMON_SHAPES,
};

/**
 * Means, median, center or supplier clustering, under a limit on the number of centers, a budget, a
 * matroid or no limit, and under any hard rules. `lowerBound` proves how good the cost is.
 *
 * With no hard rule every row is at a nearest center, and under the triangle inequality the radius is
 * promised to be within twice the optimum for k points, and three times otherwise.
 */
export async function cluster(
  input: SpaceInput,
  options: ClusterOptions,
): Promise<Clustering & UnderRules> {
  requireArguments('cluster', input, options, SHAPES);
  requireAttribute(options);
  const run = startRun(options);
  const space = toSpace(input, options);
  if (needsSearch(options)) {
    if (options.algorithm !== undefined) {
      throw new OptionError('algorithm', 'names a method that keeps no hard rule; leave it out.');
    }
    requireExactable(space, options);
    return (await clusterUnderRules(space, options, run)).result;
  }
  const problem = centerProblem(space, options);
  // Only this needs the modelling language, which is slow to load beside a small run.
  const exact = options.exact ? await import('./exact/exact') : null;
  const solver = exact?.exactSolver(problem, options.solver);
  const searched = await solveCenters(problem, run, {
    algorithm: options.algorithm,
    times: meansOf(options, run).effort,
  });
  const found =
    exact && solver ? await exact.solveExactly(problem, searched, solver, run) : searched;
  const chosen = isUnrestricted(problem.siting)
    ? withoutIdle(problem, found.locations as number[])
    : found.locations;
  const centers = describeCenters(problem, chosen);
  // Unscaling rounds a free center, and the labels and cost must hold for it as it is reported.
  const { labels, cost } = assignNearest(
    problem,
    centers.map((center) => locationOf(problem, center)),
  );
  const lowerBound = settledBound(found.lowerBound, cost);
  const isUnproven = exact !== null && found.ratio !== 1;
  return {
    objective: problem.objective,
    centers,
    labels,
    cost,
    baselineCost: cost,
    lowerBound,
    checks: checkClustering(problem, { centers, labels, lowerBound }, found.ratio),
    stopped: run.stopped ?? (isUnproven ? 'search-limit' : null),
  };
}
