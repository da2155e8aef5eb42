import { bisectRadius, type Guess } from '@core/centers';
import type { Marginals } from '@rounding/kt';
import {
  distancesTo,
  fitWithin,
  leastRadius,
  type RadiusInstance,
  reachOf,
  type Within,
} from './least-radius';
import { RADIUS_PROGRESS } from './feasibility';

const RATIO = 3;

interface Pinned {
  readonly centers: number[];
  readonly rows?: Marginals;
  readonly cost: number;
}

/**
 * Algorithm 2, for k-center under the centroid rule. For a guess at the optimal radius it spreads
 * centers more than twice the guess apart, and pins each to itself. Under the triangle inequality the
 * paper's LP is then feasible at three times any guess from the optimum up, so a guess that is proven
 * infeasible is a lower bound. The radius then shrinks as far as those centers allow.
 */
export async function withSpreadCenters(
  instance: RadiusInstance,
): Promise<{ found: Within | null; lowerBound: number }> {
  const { gap, settings, run } = instance;
  let lowerBound = 0;

  async function guess(radius: number): Promise<Guess<Pinned> | null> {
    if (!(await run.checkpoint(RADIUS_PROGRESS))) return null;
    const { centers, closest } = spreadApart(instance, 2 * radius);
    let next = closest / 2;
    if (centers.length <= instance.problem.k) {
      const distances = distancesTo(instance, centers, true);
      const rows = await fitWithin(instance, distances, RATIO * radius, settings.guarantee);
      if (typeof rows !== 'string')
        return { answer: { centers, rows, cost: reachOf(distances, rows) } };
      for (const distance of distances.values)
        if (distance > RATIO * radius) next = Math.min(next, distance / RATIO);
      if (rows === 'undecided') return { next: beyond(next, radius, gap) };
    }
    lowerBound = Math.max(lowerBound, next);
    return { next: beyond(next, radius, gap) };
  }

  const start: Pinned = {
    centers: [0],
    cost: distancesTo(instance, [0], true).values.reduce((a, b) => Math.max(a, b)),
  };
  const { answer } = await bisectRadius(start, guess, { ratio: RATIO });
  const found = await leastRadius(instance, answer.centers, { pinned: true, known: answer.rows });
  return { found, lowerBound };
}

function beyond(next: number, radius: number, gap: number): number {
  return Math.max(next, radius * (1 + Math.max(gap, 4 * Number.EPSILON)));
}

/** Takes each point that is beyond `apart` from those taken before, up to k + 1 of them. */
function spreadApart(
  { problem: { space, k } }: RadiusInstance,
  apart: number,
): { centers: number[]; closest: number } {
  const nearest = new Float64Array(space.size).fill(Infinity);
  const distances = new Float64Array(space.size);
  const centers: number[] = [];
  let closest = Infinity;
  for (let point = 0; point < space.size && centers.length <= k; point++) {
    if (nearest[point] <= apart) continue;
    centers.push(point);
    closest = Math.min(closest, nearest[point]);
    space.distancesFrom(point, distances);
    for (let other = point; other < space.size; other++)
      nearest[other] = Math.min(nearest[other], distances[other]);
  }
  return { centers, closest };
}
