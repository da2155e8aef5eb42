import {
  type Claim,
  claimedLocations,
  costOfLabels,
  describeCenters,
  type Grounds,
  groundsOf,
  openingCostOf,
  type Recomputed,
  statedBound,
} from '@core/centers';
import { type SpaceInput, toSpace } from '@core/metric';
import {
  groundsUnderRules,
  needsSearch,
  problemOf,
  type Rechecked,
  recomputeUnderRules,
  type RuledClaim,
} from '@search/engine';
import { checkClustering } from './checks';
import { aimOf, type ClusterOptions, type FacilityOptions } from './cluster';

/** The cost and checks of a result of `cluster`, from its centers and labels. */
export function recomputeCluster(
  input: SpaceInput,
  given: ClusterOptions | FacilityOptions,
  claim: Claim & RuledClaim,
): Recomputed & Rechecked {
  const options = aimOf(given);
  const space = toSpace(input, options);
  if (needsSearch(options)) return recomputeUnderRules(space, options, claim);
  const { centers: stated, labels, lowerBound, checks } = claim;
  const problem = problemOf(space, options);
  const locations = claimedLocations(problem, stated);
  const centers = describeCenters(problem, locations);
  const ratio = statedBound(checks, 'approximation-ratio');
  return {
    centers,
    labels,
    cost: costOfLabels(problem, locations, labels) + openingCostOf(problem, locations),
    checks: checkClustering(problem, { centers: stated, labels, lowerBound }, ratio),
  };
}

export function groundsOfCluster(
  input: SpaceInput,
  given: ClusterOptions | FacilityOptions,
  claim: RuledClaim,
): Grounds {
  const options = aimOf(given);
  const space = toSpace(input, options);
  return needsSearch(options)
    ? groundsUnderRules(space, options, claim)
    : groundsOf(problemOf(space, options));
}
