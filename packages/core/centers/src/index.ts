export { CENTER_ALGORITHMS, type CenterAlgorithm, defaultAlgorithm } from './algorithms';
export { bestLocation, bestLocations, bestMember } from './best-location';
export { amongSites, candidateSites } from './candidates';
export { checkOwnCenters, withCentroidRule } from './centroid-rule';
export { checkCenters, checkRatio } from './checks';
export { type Claim, claimedLocations, type Recomputed, statedBound } from './claims';
export { type CenterChoice, type CenterSolution, findCenters, solveCenters } from './choose';
export { type Center, type Clustering, describeCenters, locationOf } from './clustering';
export {
  assignmentCosts,
  assignNearest,
  costOfLabels,
  coverOf,
  distancesFrom,
  snapToPoints,
  visitUnitCosts,
  withoutIdle,
} from './costs';
export { CENTER_PASSES } from './passes';
export { requireEveryDistance, requireReach } from './missing';
export {
  type CenterOptions,
  type CenterProblem,
  centerProblem,
  CENTERS_AT,
  type CentersAt,
  isAnyKPoints,
  type Location,
  type Objective,
  OBJECTIVES,
  type Placement,
  sitesOf,
} from './problem';
export {
  allowedLocations,
  type Baseline,
  baselineOf,
  type Grounds,
  groundsOf,
  statementOf,
} from './proving/grounds';
export { boundFields, proveBound, type Proved } from './proving/prove';
export { type Bisection, bisectRadius, type Guaranteed, type Guess } from './radius/bisect';
export { suitsScr } from './radius/solve';
export { fewestSites, thresholdCenters } from './radius/threshold';
export { CENTER_SHAPES, COMMON_SHAPES, PER_CLIENT } from './shapes';
export { type Silhouette, silhouette } from './silhouette';
export { type CostTable, costTable } from './cost-table';
export { descending, netOpenings, openingCostOf } from './siting/openings';
export { allows, fillInOrder, isCountOnly, isUnrestricted } from './siting/rule';
export { Ascent, boundOf, type Relaxation } from './sums/ascent';
export { Knapsack } from './sums/knapsack';
export type { Siting, SitingOptions } from './siting/types';
export { contendingSites } from './sums/lagrangian';
export { swapSites, type WeightedCosts } from './sums/swap';
export { HUGE_RATIO, leastStretchSites, type PerClient, ratioOf, readPerClient } from './demands';
export { dot, largestOf } from './vectors';
export { largestSet } from './siting/read';
