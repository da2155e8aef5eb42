import { isPointSet, type PointSet, toInputUnits, toScaledUnits } from '@core/metric';
import type { Proof } from '@core/proofs';
import { type Check, InputError, type StopReason } from '@core/runtime';
import {
  type CenterProblem,
  type Location,
  type Objective,
  requirePointSet,
  sitesOf,
} from './problem';

export interface Center {
  /** The data point that was chosen; null for a separate site, or a free or given center. */
  readonly point: number | null;
  /** The site that was chosen. Only there where sites are separate from the points. */
  readonly site?: number;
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
  /** What lets anyone recompute `lowerBound`; null exactly if that is. */
  readonly proof?: Proof | null;
  /** The centers that cost `baselineCost`, where those are not `centers` under their labels. */
  readonly baselineCenters?: readonly Center[];
  readonly checks: readonly Check[];
  /** Why the run ended early, if it did. */
  readonly stopped: StopReason | null;
}

/** Data points and given centers get exactly the numbers that came in. */
export function describeCenters(problem: CenterProblem, locations: readonly Location[]): Center[] {
  const { space, sites } = problem;
  const free = locations.filter((location) => typeof location !== 'number');
  const starts = free.length > 0 ? pointsStartingAs(requirePointSet(space), free) : [];
  return locations.map((location) => {
    if (typeof location === 'number') {
      const coordinates = sitesOf(problem).inputRow?.(location) ?? null;
      return sites
        ? { point: null, site: location, coordinates }
        : { point: location, coordinates };
    }
    const coordinates =
      givenRow(problem, location) ?? freeRow(requirePointSet(space), location, starts);
    return { point: null, coordinates };
  });
}

/** Where a reported center is. Unscaling rounds a free one, so it may have moved a little. */
export function locationOf({ space }: CenterProblem, center: Center): Location {
  const site = center.site ?? center.point;
  if (site !== null) return site;
  if (center.coordinates && isPointSet(space)) return toScaledUnits(space, center.coordinates);
  throw new InputError(
    'A center must be a data point or a site, or have coordinates in a point set.',
  );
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
function freeRow(
  points: PointSet,
  location: Float64Array,
  candidates: readonly number[],
): number[] {
  const { dimensions, coordinates } = points;
  for (const point of candidates) {
    let axis = 0;
    while (axis < dimensions && coordinates[point * dimensions + axis] === location[axis]) axis++;
    if (axis === dimensions) return points.inputRow(point);
  }
  return toInputUnits(points, location);
}

/** Those with the first coordinate of some place: one sweep over the rows serves all places. */
function pointsStartingAs(
  { size, dimensions, coordinates }: PointSet,
  places: readonly Float64Array[],
): number[] {
  const firsts = Float64Array.from(places, (place) => place[0]);
  const points = [];
  for (let point = 0; point < size; point++) {
    const value = coordinates[point * dimensions];
    let at = 0;
    while (at < firsts.length && firsts[at] !== value) at++;
    if (at < firsts.length) points.push(point);
  }
  return points;
}
