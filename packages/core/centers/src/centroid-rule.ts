import { type Check, checkAtMost, OptionError } from '@core/runtime';
import type { Center } from './clustering';
import type { CenterOptions, CenterProblem } from './problem';

/** The problem as it is when every center must be a point of its own cluster, or an OptionError. */
export function withCentroidRule(problem: CenterProblem, options: CenterOptions): CenterProblem {
  if (!problem.sites && !problem.given && options.centersAt !== 'anywhere') {
    return { ...problem, placement: 'points' };
  }
  throw new OptionError(
    'centroid',
    'needs centers that are chosen among the points, not separate sites, given centers or centers anywhere; leave one or the other out.',
  );
}

/** The check `own-center`: the number of centers that are not points of their own cluster. */
export function checkOwnCenters(centers: readonly Center[], labels: ArrayLike<number>): Check {
  const strays = centers.filter(({ point }, label) => point === null || labels[point] !== label);
  return checkAtMost('own-center', strays.length, 0);
}
