import {
  type CenterProblem,
  centerProblem,
  distancesFrom,
  type Location,
  locationOf,
} from '@core/centers';
import type { Space } from '@core/metric';
import { requireChoice } from '@core/runtime';
import type { AnchorOptions, CommunityDistribution } from './types';

/** A distribution placed in a space: all that a draw or a check needs. */
export interface Balls {
  readonly problem: CenterProblem;
  readonly anchors: readonly Location[];
  readonly radii: readonly number[];
  readonly distance: number;
}

/** Places a stored distribution. The options are those that it was made with. */
export function ballsOf(
  space: Space,
  distribution: CommunityDistribution,
  options: AnchorOptions,
): Balls {
  return placeBalls(radiusProblem(space, options), distribution);
}

export function placeBalls(problem: CenterProblem, distribution: CommunityDistribution): Balls {
  const anchors = distribution.anchors.map((anchor) => locationOf(problem, anchor));
  return { ...distribution, problem, anchors };
}

export function radiusProblem(space: Space, options: AnchorOptions): CenterProblem {
  // A space with no distances between its rows says why when asked for one: do so before any work.
  if (space.sites) space.distance(0, 0);
  const objective = requireChoice(
    'objective',
    'objective' in options ? (options.objective ?? 'center') : 'center',
    ['center'],
  );
  return centerProblem(space, { ...options, objective });
}

/** Each ball's index and its anchor's distances to all rows, in one array that is reused. */
export function* anchorDistances(
  { problem, anchors }: Pick<Balls, 'problem' | 'anchors'>,
  order: Iterable<number> = anchors.keys(),
): Generator<[number, Float64Array]> {
  const distances = new Float64Array(problem.space.size);
  for (const ball of order) yield [ball, distancesFrom(problem, anchors[ball], distances)];
}

/** 1 for each row that is in a ball before any grows. */
export function coveredRows(balls: Balls): Uint8Array {
  const covered = new Uint8Array(balls.problem.space.size);
  for (const [ball, distances] of anchorDistances(balls)) {
    for (let row = 0; row < covered.length; row++) {
      if (distances[row] <= balls.radii[ball]) covered[row] = 1;
    }
  }
  return covered;
}
