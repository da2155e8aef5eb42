import {
  type CenterProblem,
  checkCenters,
  checkRatio,
  type Clustering,
  costOfLabels,
  type Location,
  locationOf,
  openingCostOf,
  visitUnitCosts,
} from '@core/centers';
import { boundFaults, type Check, CHECK_TOLERANCE, checkAtMost } from '@core/runtime';

type Answer = Pick<Clustering, 'centers' | 'labels' | 'lowerBound'>;

/** Recomputes each promise from the problem and the centers as they are reported. O(n·k). */
export function checkClustering(
  problem: CenterProblem,
  { centers, labels, lowerBound }: Answer,
  ratio: number | null,
): Check[] {
  const locations = centers.map((center) => locationOf(problem, center));
  const misplaced = countMisplaced(problem, locations, labels);
  const checks = [...checkCenters(problem, centers), checkAtMost('nearest-center', misplaced, 0)];
  // A row with no center has failed already, and leaves no cost to compare.
  if (lowerBound === null || labels.some((label) => !(label in locations))) return checks;
  const cost = costOfLabels(problem, locations, labels) + openingCostOf(problem, locations);
  return [...checks, ...checkRatio(cost, lowerBound, ratio), ...boundFaults(lowerBound, cost)];
}

/** The number of rows that have a nearer center than their own, or none. */
function countMisplaced(
  problem: CenterProblem,
  locations: readonly Location[],
  labels: Int32Array,
): number {
  const { size } = problem.space;
  const assigned = new Float64Array(size).fill(NaN);
  const nearest = new Float64Array(size).fill(Infinity);
  visitUnitCosts({ ...problem, objective: 'median' }, locations, (label, start, distances) => {
    for (let at = 0, point = start; at < distances.length; at++, point++) {
      if (distances[at] < nearest[point]) nearest[point] = distances[at];
      if (labels[point] === label) assigned[point] = distances[at];
    }
  });
  let misplaced = 0;
  for (let point = 0; point < size; point++) {
    if (!(assigned[point] <= nearest[point] * (1 + CHECK_TOLERANCE))) misplaced++;
  }
  return misplaced;
}
