export { CENTER_ALGORITHMS, type CenterAlgorithm, defaultAlgorithm } from './algorithms';
export { bestLocation, bestLocations } from './best-location';
export { checkCenters, checkRatio } from './checks';
export { type CenterChoice, type CenterSolution, chooseCenters, solveCenters } from './choose';
export { type Center, type Clustering, describeCenters, locationOf } from './clustering';
export {
  assignmentCosts,
  assignNearest,
  costOfLabels,
  distancesFrom,
  snapToPoints,
  withoutIdle,
} from './costs';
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
export { allows, isUnrestricted } from './siting/rule';
export type { Siting, SitingOptions } from './siting/types';
