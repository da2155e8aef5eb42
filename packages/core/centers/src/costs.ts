import { type BlockVisitor, isPointSet, type PointSet, visitEuclidean } from '@core/metric';
import { InputError } from '@core/runtime';
import { type CenterProblem, type Location, type Objective, requirePointSet } from './problem';
import { argMin, dot, largestOf } from './vectors';

/** Row-major n × k: weight·d² for means, weight·d for median, and plain d for center. */
export function assignmentCosts(
  problem: CenterProblem,
  locations: readonly Location[],
  allocate = (length: number): Float64Array => new Float64Array(length),
): Float64Array {
  const { space, objective, weights } = problem;
  const costs = allocate(space.size * locations.length);
  const count = locations.length;
  visitUnitCosts(problem, locations, (center, start, column) => {
    for (let at = 0, point = start; at < column.length; at++, point++)
      costs[point * count + center] =
        objective === 'center' ? column[at] : weights[point] * column[at];
  });
  return costs;
}

/** Sends each point to its nearest center, the first on a tie. O(n·k) time and O(n) memory. */
export function assignNearest(
  problem: CenterProblem,
  locations: readonly Location[],
): { labels: Int32Array; cost: number } {
  const cover = coverOf(problem, locations);
  return { labels: cover.labels, cost: totalCost(problem, cover.costs) };
}

/** The centers that are open already or that serve a point, in their order. */
export function withoutIdle(problem: CenterProblem, centers: readonly number[]): number[] {
  const busy = new Set(coverOf(problem, centers).labels);
  return centers.filter((site, label) => busy.has(label) || problem.siting.open.includes(site));
}

/** The cost of sending each point to the center that its label names. */
export function costOfLabels(
  problem: CenterProblem,
  locations: readonly Location[],
  labels: ArrayLike<number>,
): number {
  const costs = new Float64Array(problem.space.size).fill(NaN);
  visitUnitCosts(problem, locations, (center, start, column) => {
    for (let at = 0; at < column.length; at++)
      if (labels[start + at] === center) costs[start + at] = column[at];
  });
  const stray = costs.includes(NaN) ? costs.findIndex(Number.isNaN) : -1;
  if (stray < 0) return totalCost(problem, costs);
  throw new InputError(
    `labels[${stray}] is ${labels[stray]}, which is not one of the ${locations.length} centers.`,
  );
}

/**
 * Each location's nearest data point. Where an earlier location took that place, it gets the
 * nearest other one, and is left out if there is none.
 */
export function snapToPoints(problem: CenterProblem, locations: readonly Location[]): number[] {
  const { space } = problem;
  const points: number[] = [];
  const distances = new Float64Array(space.size);
  const taken = new Uint8Array(space.size);
  for (const location of locations) {
    distancesFrom(problem, location, distances);
    for (let point = 0; point < space.size; point++) if (taken[point]) distances[point] = Infinity;
    const nearest = typeof location === 'number' && !taken[location] ? location : argMin(distances);
    if (taken[nearest]) break;
    points.push(nearest);
    space.distancesFrom(nearest, distances);
    for (let point = 0; point < space.size; point++) if (distances[point] === 0) taken[point] = 1;
  }
  return points;
}

/** Centers, with each point's nearest one and its unit cost there. */
export interface Cover<Place extends Location = Location> {
  readonly centers: Place[];
  readonly labels: Int32Array;
  readonly costs: Float64Array;
}

export function coverOf<Place extends Location>(
  problem: CenterProblem,
  centers: readonly Place[],
): Cover<Place> {
  const { size } = problem.space;
  const cover: Cover<Place> = {
    centers: [],
    labels: new Int32Array(size),
    costs: new Float64Array(size).fill(Infinity),
  };
  addCenters(problem, cover, centers);
  return cover;
}

export function addCenters<Place extends Location>(
  problem: CenterProblem,
  cover: Cover<Place>,
  centers: readonly Place[],
): void {
  const first = cover.centers.length;
  for (const center of centers) cover.centers.push(center);
  visitUnitCosts(problem, centers, (center, start, column) =>
    takeOver(cover, first + center, start, column),
  );
}

/** `column` holds each point's unit cost at the new center. */
export function addCenter<Place extends Location>(
  cover: Cover<Place>,
  center: Place,
  column: Float64Array,
): void {
  takeOver(cover, cover.centers.push(center) - 1, 0, column);
}

function takeOver(
  { labels, costs }: Cover,
  label: number,
  start: number,
  column: Float64Array,
): void {
  for (let at = 0, point = start; at < column.length; at++, point++) {
    if (column[at] >= costs[point]) continue;
    costs[point] = column[at];
    labels[point] = label;
  }
}

/** Visits every point's unit cost at each location. A point meets the locations in order. */
export function visitUnitCosts(
  problem: CenterProblem,
  locations: readonly Location[],
  visit: BlockVisitor,
): void {
  const { space, sites, objective } = problem;
  if (!sites && isPointSet(space) && space.metric === 'euclidean') {
    if (visitEuclidean(space, placesOf(space, locations), objective === 'means', visit)) return;
  }
  const column = new Float64Array(space.size);
  locations.forEach((location, center) =>
    visit(center, 0, unitCostsFrom(problem, location, column)),
  );
}

/** The scaled coordinates of points and free centers, row-major. */
export function placesOf(
  { coordinates, dimensions }: Pick<PointSet, 'coordinates' | 'dimensions'>,
  locations: readonly Location[],
): Float64Array {
  const places = new Float64Array(locations.length * dimensions);
  locations.forEach((location, at) => {
    const row =
      typeof location === 'number'
        ? coordinates.subarray(location * dimensions, (location + 1) * dimensions)
        : location;
    places.set(row, at * dimensions);
  });
  return places;
}

/** What one unit of weight pays at this distance. */
export function unitCost(objective: Objective, distance: number): number {
  return objective === 'means' ? distance * distance : distance;
}

/** Writes every point's unit cost at the location into `out`, and returns it. */
export function unitCostsFrom(
  problem: CenterProblem,
  location: Location,
  out: Float64Array,
): Float64Array {
  distancesFrom(problem, location, out);
  if (problem.objective === 'means') for (let at = 0; at < out.length; at++) out[at] *= out[at];
  return out;
}

export function totalCost({ objective, weights }: CenterProblem, unitCosts: Float64Array): number {
  return objective === 'center' ? largestOf(unitCosts) : dot(weights, unitCosts);
}

/** Writes every point's distance from the location into `out`, and returns it. */
export function distancesFrom(
  { space, sites }: CenterProblem,
  location: Location,
  out: Float64Array,
): Float64Array {
  if (typeof location === 'number') (sites ?? space).distancesFrom(location, out);
  else requirePointSet(space).distancesTo(location, out);
  return out;
}
