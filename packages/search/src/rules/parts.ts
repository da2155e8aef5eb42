// A clustering as parts: a whole row, or a share of one, at a center.
import {
  type CenterProblem,
  distancesFrom,
  type Location,
  openingCostOf,
  sitesOf,
} from '@core/centers';
import { type PointSet, squaredDistance } from '@core/metric';
import type { Answer } from '../answer';

export type Clustering = Pick<Answer, 'locations' | 'labels' | 'shares'>;

/** A row with the label −1 has no part. */
export function forEachPart(
  { labels, shares = [] }: Omit<Clustering, 'locations'>,
  visit: (row: number, center: number, share: number) => void,
): void {
  const split = new Set(shares.map(({ row }) => row));
  for (let row = 0; row < labels.length; row++)
    if (labels[row] >= 0 && !(split.size > 0 && split.has(row))) visit(row, labels[row], 1);
  for (const { row, center, share } of shares) visit(row, center, share);
}

export function forEachDistance(
  problem: CenterProblem,
  clustering: Clustering,
  visit: (distance: number, row: number, share: number, center: number) => void,
): void {
  const measures = clustering.locations.map((location) => measureFrom(problem, location));
  forEachPart(clustering, (row, center, share) => visit(measures[center](row), row, share, center));
}

/** One distance at a time where that is possible, since a row needs only its own center's. */
function measureFrom(problem: CenterProblem, location: Location): (row: number) => number {
  if (typeof location === 'number') {
    const sites = sitesOf(problem);
    return (row) => sites.distance(location, row);
  }
  const { coordinates, dimensions, metric, size } = problem.space as PointSet;
  if (metric === 'euclidean') {
    return (row) =>
      Math.sqrt(squaredDistance(location, 0, coordinates, row * dimensions, dimensions));
  }
  const distances = distancesFrom(problem, location, new Float64Array(size));
  return (row) => distances[row];
}

export function costOf(problem: CenterProblem, clustering: Clustering): number {
  const { objective, weights } = problem;
  let cost = 0;
  forEachDistance(problem, clustering, (distance, row, share) => {
    if (objective === 'center') cost = Math.max(cost, distance);
    else cost += share * weights[row] * (objective === 'means' ? distance * distance : distance);
  });
  if (!problem.opening) return cost;
  // A site that serves nobody is not opened.
  const paid = new Set<Location>(problem.siting.open);
  forEachPart(clustering, (_, center) => paid.add(clustering.locations[center]));
  return cost + openingCostOf(problem, [...paid]);
}
