export { bestLocation, bestLocations } from './best-location';
export { CENTER_ALGORITHMS, type CenterAlgorithm, chooseCenters, defaultAlgorithm } from './choose';
export { type Center, checkCenters, type Clustering, describeCenters } from './clustering';
export { assignmentCosts, assignNearest, costOfLabels, snapToPoints } from './costs';
export {
  type CenterOptions,
  type CenterProblem,
  centerProblem,
  CENTERS_AT,
  type CentersAt,
  type Location,
  type Objective,
  OBJECTIVES,
} from './problem';
