import { type Check, InputError } from '@core/runtime';
import { type Center, type Clustering, locationOf } from './clustering';
import type { CenterProblem, Location } from './problem';

/** What a result states, as far as a recomputation starts from it. */
export type Claim = Pick<Clustering, 'centers' | 'labels' | 'lowerBound' | 'checks'>;

/** The same fields of a result as the input gives them. They equal those of an honest one. */
export type Recomputed = Pick<Clustering, 'centers' | 'labels' | 'cost' | 'checks'>;

/** Where stated centers are. Throws an InputError if the problem allows no center there. */
export function claimedLocations(
  problem: CenterProblem,
  centers: readonly Center[],
): readonly Location[] {
  const { given, placement } = problem;
  if (given?.length === centers.length) return given;
  if (given)
    throw new InputError(`There are ${centers.length} centers, but ${given.length} were given.`);
  const locations = centers.map((center) => locationOf(problem, center));
  const free = locations.findIndex((location) => typeof location !== 'number');
  if (free < 0 || placement === 'anywhere') return locations;
  throw new InputError(`Center ${free} is not one of the ${placement}, as every center must be.`);
}

/** The factor that a check states, or null if there is no such check. */
export function statedBound(checks: readonly Check[], name: string): number | null {
  return checks.find((check) => check.name === name)?.bound ?? null;
}
