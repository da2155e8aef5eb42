// A clustering as parts: a whole row, or a share of one, at a center.
import { type CenterProblem, distancesFrom, type Location } from '@core/centers';
import { distanceToPlace } from '@core/centers';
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
  forEachPart(clustering, (row, center, share) =>
    visit(distanceToPlace(problem, clustering.locations[center], row), row, share),
  );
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
