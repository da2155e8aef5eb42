import {
  centerProblem,
  type Claim,
  claimedLocations,
  costOfLabels,
  describeCenters,
  type Recomputed,
  statedBound,
} from '@core/centers';
import { type SpaceInput, toSpace } from '@core/metric';
import { checkClustering } from './checks';
import type { ClusterOptions } from './cluster';

/** The cost and checks of a result of `cluster`, from its centers and labels. Its lower bound is trusted. */
export function recomputeCluster(
  input: SpaceInput,
  options: ClusterOptions,
  { centers: stated, labels, lowerBound, checks }: Claim,
): Recomputed {
  const problem = centerProblem(toSpace(input, options), options);
  const locations = claimedLocations(problem, stated);
  const centers = describeCenters(problem, locations);
  const ratio = statedBound(checks, 'approximation-ratio');
  return {
    centers,
    labels,
    cost: costOfLabels(problem, locations, labels),
    checks: checkClustering(problem, { centers: stated, labels, lowerBound }, ratio),
  };
}
