import { type CenterProblem, checkCenters, type Clustering } from '@core/centers';
import { isPointSet, type Space } from '@core/metric';
import { type Check, CHECK_TOLERANCE, checkAtMost } from '@core/runtime';
import { locationOf } from './location';

type Answer = Pick<Clustering, 'centers' | 'labels' | 'lowerBound'>;

const GONZALEZ_RATIO = 2;

/** Recomputes each promise from the problem and the centers as they are reported. O(n·k). */
export function checkClustering(problem: CenterProblem, answer: Answer): Check[] {
  const { assigned, misplaced } = auditLabels(problem.space, answer);
  const checks = [
    ...checkCenters(problem, answer.centers),
    checkAtMost('nearest-center', misplaced, 0),
  ];
  if (
    problem.objective === 'center' &&
    problem.placement !== 'given' &&
    answer.lowerBound !== null
  ) {
    const radius = assigned.reduce((most, distance) => Math.max(most, distance));
    const ratio = radius === 0 ? 1 : radius / answer.lowerBound;
    checks.push(checkAtMost('approximation-ratio', ratio, GONZALEZ_RATIO));
  }
  return checks;
}

/** Each row's distance to its own center, and the number of rows that have a nearer one or none. */
function auditLabels(
  space: Space,
  { centers, labels }: Answer,
): { assigned: Float64Array; misplaced: number } {
  const assigned = new Float64Array(space.size).fill(NaN);
  const nearest = new Float64Array(space.size).fill(Infinity);
  const distances = new Float64Array(space.size);
  centers.forEach((center, label) => {
    const location = locationOf(space, center);
    if (typeof location === 'number') space.distancesFrom(location, distances);
    else if (isPointSet(space)) space.distancesTo(location, distances);
    for (let point = 0; point < space.size; point++) {
      if (distances[point] < nearest[point]) nearest[point] = distances[point];
      if (labels[point] === label) assigned[point] = distances[point];
    }
  });
  let misplaced = 0;
  for (let point = 0; point < space.size; point++) {
    if (!(assigned[point] <= nearest[point] * (1 + CHECK_TOLERANCE))) misplaced++;
  }
  return { assigned, misplaced };
}
