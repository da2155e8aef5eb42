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
import type { Solver } from '@core/lp-model';
import { requireArguments, type SpaceInput, type SpaceOptions, toSpace } from '@core/metric';
import { type RunOptions, settledBound, type Shapes, startRun, SWITCH } from '@core/runtime';
import { checkClustering } from './checks';

export interface ClusterOptions extends RunOptions, SpaceOptions, CenterOptions {
  /** By published name. Default: the best for the objective and the kind of centers. */
  readonly algorithm?: CenterAlgorithm;
  /** Go on to a proven optimum, by MIP. The centers must be points or sites. */
  readonly exact?: boolean;
  /** Needed by `exact` only. */
  readonly solver?: Solver;
}

const SHAPES: Shapes<ClusterOptions> = {
  ...CENTER_SHAPES,
  algorithm: null,
  exact: SWITCH,
  solver: null,
  ...COMMON_SHAPES,
};

/**
 * Means, median, center or supplier clustering with no fairness rule, under a limit on the number
 * of centers, a budget, a matroid or no limit. Every row is at a nearest center, and `lowerBound`
 * proves how good the cost is. Under the triangle inequality the radius is also promised to be
 * within twice the optimum for k points, and three times otherwise.
 */
export async function cluster(input: SpaceInput, options: ClusterOptions): Promise<Clustering> {
  requireArguments('cluster', input, options, SHAPES);
  const run = startRun(options);
  const problem = centerProblem(toSpace(input, options), options);
  // Only this needs the modelling language, which is slow to load beside a small run.
  const exact = options.exact ? await import('./exact/exact') : null;
  const solver = exact?.exactSolver(problem, options.solver);
  const searched = await solveCenters(problem, run, { algorithm: options.algorithm });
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
