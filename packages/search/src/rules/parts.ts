// A clustering as parts: a whole row, or a share of one, at a center.
import { type CenterProblem, sitesOf } from '@core/centers';
import { type PointSet } from '@core/metric';
import type { Answer } from '../answer';

export type Clustering = Pick<Answer, 'locations' | 'labels' | 'shares'>;

export function forEachPart(
  { labels, shares = [] }: Omit<Clustering, 'locations'>,
  visit: (row: number, center: number, share: number) => void,
): void {
  const split = new Set(shares.map(({ row }) => row));
  labels.forEach((center, row) => split.has(row) || visit(row, center, 1));
  for (const { row, center, share } of shares) visit(row, center, share);
}

export function forEachDistance(
  problem: CenterProblem,
  clustering: Clustering,
  visit: (distance: number, row: number, share: number) => void,
): void {
  const sites = sitesOf(problem);
  const points = problem.space as PointSet;
  forEachPart(clustering, (row, center, share) => {
    const location = clustering.locations[center];
    const isSite = typeof location === 'number';
    visit(isSite ? sites.distance(location, row) : points.distanceTo(location, row), row, share);
  });
}

export function costOf(problem: CenterProblem, clustering: Clustering): number {
  const { objective, weights } = problem;
  let cost = 0;
  forEachDistance(problem, clustering, (distance, row, share) => {
    if (objective === 'center') cost = Math.max(cost, distance);
    else cost += share * weights[row] * (objective === 'means' ? distance * distance : distance);
  });
  return cost;
}
