import type { CenterProblem, Location } from '@core/centers';
import { isPointSet } from '@core/metric';

/**
 * A proven bound on the optimum, or null. Given centers leave only the assignment, and the nearest
 * one is optimal. For k-center, two of any k + 1 points share a center, so that no radius is below
 * half their least distance; the points are the centers and the row farthest from them.
 */
export function lowerBoundOf(
  { space, objective, placement, k }: CenterProblem,
  locations: readonly Location[],
  labels: Int32Array,
  cost: number,
): number | null {
  if (placement === 'given') return cost;
  if (objective !== 'center' || !isPointSet(space)) return null;
  if (cost === 0) return 0;
  const centers = locations.filter((location) => typeof location === 'number');
  if (centers.length < k) return null;

  const farthest = labels.findIndex(
    (label, point) => space.distance(centers[label], point) === cost,
  );
  const witnesses = [...centers, farthest];
  let least = Infinity;
  for (let a = 1; a < witnesses.length; a++) {
    for (let b = 0; b < a; b++) least = Math.min(least, space.distance(witnesses[a], witnesses[b]));
  }
  return least / 2;
}
