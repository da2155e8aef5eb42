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
import { recomputeUnderRules, type RuledClaim, needsSearch, type Rechecked } from '@search/engine';
import { checkClustering } from './checks';
import type { ClusterOptions } from './cluster';

/** The cost and checks of a result of `cluster`, from its centers and labels. Its lower bound is trusted. */
export function recomputeCluster(
  input: SpaceInput,
  options: ClusterOptions,
  claim: Claim & RuledClaim,
): Recomputed & Rechecked {
  const space = toSpace(input, options);
  if (needsSearch(options)) return recomputeUnderRules(space, options, claim);
  const { centers: stated, labels, lowerBound, checks } = claim;
  const problem = centerProblem(space, options);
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
