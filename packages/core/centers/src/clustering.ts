import { isPointSet, type PointSet, toInputUnits } from '@core/metric';
import { type Check, checkAtMost, type StopReason } from '@core/runtime';
import { type CenterProblem, type Location, type Objective, requirePointSet } from './problem';

export interface Center {
  /** The data point that was chosen; null for a free or a given center. */
  readonly point: number | null;
  /** In input units; null in a space without coordinates. */
  readonly coordinates: readonly number[] | null;
}

/** What every problem returns. Costs are in scaled units. */
export interface Clustering {
  readonly objective: Objective;
  readonly centers: readonly Center[];
  /** An index into `centers` for each point. */
  readonly labels: Int32Array;
  readonly cost: number;
  /** The cost with no fairness rule, with the same kind of centers. */
  readonly baselineCost: number;
  /** A proven bound on the optimum of the whole problem, where one is known. */
  readonly lowerBound: number | null;
  readonly checks: readonly Check[];
  /** Why the run ended early, if it did. */
  readonly stopped: StopReason | null;
}

/** Data points and given centers get exactly the numbers that came in. */
export function describeCenters(problem: CenterProblem, locations: readonly Location[]): Center[] {
  const { space } = problem;
  return locations.map((location) => {
    if (typeof location === 'number') {
      return { point: location, coordinates: isPointSet(space) ? space.inputRow(location) : null };
    }
    const coordinates = givenRow(problem, location) ?? freeRow(requirePointSet(space), location);
    return { point: null, coordinates };
  });
}

/** The check `center-count`: at most k centers. */
export function checkCenters(problem: CenterProblem, centers: readonly Center[]): Check[] {
  return [checkAtMost('center-count', centers.length, problem.k)];
}

function givenRow(
  { given, givenRows }: CenterProblem,
  location: Float64Array,
): readonly number[] | undefined {
  if (given === null) return undefined;
  const isCopy = (other: Location): boolean =>
    typeof other !== 'number' && other.every((value, axis) => value === location[axis]);
  return givenRows?.[given.includes(location) ? given.indexOf(location) : given.findIndex(isCopy)];
}

/** A free center that lies on a data point, as that of a cluster of one does, takes its numbers. */
function freeRow(points: PointSet, location: Float64Array): number[] {
  const { size, dimensions, coordinates } = points;
  for (let point = 0; point < size; point++) {
    let axis = 0;
    while (axis < dimensions && coordinates[point * dimensions + axis] === location[axis]) axis++;
    if (axis === dimensions) return points.inputRow(point);
  }
  return toInputUnits(points, location);
}
