import {
  assignNearest,
  type CenterAlgorithm,
  type CenterOptions,
  centerProblem,
  chooseCenters,
  type Clustering,
  describeCenters,
} from '@core/centers';
import { type SpaceInput, type SpaceOptions, toSpace } from '@core/metric';
import { type RunOptions, startRun } from '@core/runtime';
import { checkClustering } from './checks';
import { locationOf } from './location';
import { lowerBoundOf } from './lower-bound';

export interface ClusterOptions extends RunOptions, SpaceOptions, CenterOptions {
  /** By published name. Default: the one that fits the objective and the kind of centers. */
  readonly algorithm?: CenterAlgorithm;
}

/**
 * k-means, k-median or k-center with no fairness rule. There are at most k centers, and every row
 * is at a nearest one. For k-center on a point set, the cost is proven to be at most twice the
 * optimum; means and median are local searches with no proven ratio.
 */
export async function cluster(input: SpaceInput, options: ClusterOptions): Promise<Clustering> {
  const run = startRun(options);
  const problem = centerProblem(toSpace(input, options), options);
  const centers = describeCenters(problem, await chooseCenters(problem, run, options.algorithm));
  // Unscaling rounds a free center, and the labels and cost must hold for it as it is reported.
  const locations = centers.map((center) => locationOf(problem.space, center));
  const { labels, cost } = assignNearest(problem, locations);
  const lowerBound = lowerBoundOf(problem, locations, labels, cost);
  return {
    objective: problem.objective,
    centers,
    labels,
    cost,
    baselineCost: cost,
    lowerBound,
    checks: checkClustering(problem, { centers, labels, lowerBound }),
    stopped: run.stopped,
  };
}
