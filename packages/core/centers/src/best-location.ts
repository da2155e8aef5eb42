import { type PointSet, subspace } from '@core/metric';
import { distancesFrom } from './costs';
import { medoid } from './medoid';
import { minimaxSite } from './minimax';
import { type CenterProblem, hasCentroids, isAnyKPoints, type Location } from './problem';
import { allows, isCountOnly, isUnrestricted } from './siting/rule';
import { argMax, argMin, gather } from './vectors';

/**
 * The best allowed place for one center that serves point j with probability `shares[j]`, and never
 * a worse one than `current`. Exact in O(n·d) for Euclidean means: the centroid, or the point
 * nearest to it. Otherwise exact up to 1,000 points, and a search among candidates above that.
 * For the center objective, every point with a positive share counts in full. It moves only to a
 * site that `fits`: by default one that the rule allows alone.
 */
export function bestLocation(
  problem: CenterProblem,
  shares: Float64Array,
  current: Location,
  fits = (site: number): boolean => allows(problem.siting, [site]),
): Location {
  const { space, objective, weights, placement, siting } = problem;
  if (placement === 'given' || siting.open.some((site) => site === current)) return current;
  const masses =
    objective === 'center' ? shares : shares.map((share, point) => share * weights[point]);
  if (!masses.some((mass) => mass > 0)) return current;
  if (objective === 'center') return minimaxSite(problem, masses, current, fits);
  if (!hasCentroids(space, objective) || !isAnyKPoints(problem))
    return medoid(problem, masses, current, fits);

  const mean = centroid(space, masses);
  if (placement === 'anywhere') return mean;
  // A center's cost is the centroid's, plus the mass times its squared distance from the centroid.
  const distances = distancesFrom(problem, mean, new Float64Array(space.size));
  let nearest = argMin(distances);
  if (!fits(nearest))
    nearest = argMin(distances.map((distance, at) => (fits(at) ? distance : Infinity)));
  return !fits(nearest) || (typeof current === 'number' && distances[current] <= distances[nearest])
    ? current
    : nearest;
}

/** Every center at its best place under the rule. None moves onto the site of another. */
export function bestLocations(
  problem: CenterProblem,
  locations: readonly Location[],
  shareOf: (point: number, center: number) => number,
): Location[] {
  const moved = [...locations];
  if (isUnrestricted(problem.siting) && moved.length === problem.k) return moved;
  const shares = new Float64Array(problem.space.size);
  locations.forEach((location, center) => {
    for (let point = 0; point < shares.length; point++) shares[point] = shareOf(point, center);
    const others = moved.filter(
      (site, at): site is number => at !== center && typeof site === 'number',
    );
    const fits = (site: number): boolean =>
      isCountOnly(problem.siting) ||
      (!others.includes(site) && allows(problem.siting, [...others, site]));
    const best = bestLocation(problem, shares, location, fits);
    if (!moved.includes(best)) moved[center] = best;
  });
  return moved;
}

/**
 * The point among `members` that serves them best and `fits`, and never a worse one than the first.
 * It takes time by their number alone, and looks at neither sites nor the rule.
 */
export function bestMember(
  problem: CenterProblem,
  members: readonly number[],
  fits?: (point: number) => boolean,
): number {
  const cluster: CenterProblem = {
    ...problem,
    space: subspace(problem.space, members),
    weights: gather(problem.weights, members),
    sites: null,
    siting: { k: 1, budget: null, quotas: null, independent: null, open: [] },
    placement: 'points',
  };
  const shares = new Float64Array(members.length).fill(1);
  return members[bestLocation(cluster, shares, 0, fits && ((at) => fits(members[at]))) as number];
}

function centroid({ coordinates, dimensions }: PointSet, masses: Float64Array): Float64Array {
  // Summing offsets from a member is exact for identical rows, and accurate far from the origin.
  const anchor = coordinates.subarray(argMax(masses) * dimensions);
  const offsets = new Float64Array(dimensions);
  let total = 0;
  for (let point = 0; point < masses.length; point++) {
    const mass = masses[point];
    if (mass <= 0) continue;
    total += mass;
    for (let axis = 0; axis < dimensions; axis++) {
      offsets[axis] += mass * (coordinates[point * dimensions + axis] - anchor[axis]);
    }
  }
  return offsets.map((offset, axis) => anchor[axis] + offset / total);
}
