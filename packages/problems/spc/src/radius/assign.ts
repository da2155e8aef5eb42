import { bestLocations, type CenterSolution, isUnrestricted, findCenters } from '@core/centers';
import { clientsOf, sitesWhere } from '@core/metric';
import { InfeasibleError, LimitError } from '@core/runtime';
import { componentsOf } from '../constraints/constraints';
import { costWithMoves } from '../recentre';
import { leastRadius, type RadiusInstance, type Within } from './least-radius';
import { withSpreadCenters } from './spread';

const MOST_MOVES = 5;

/** `spreadBound` is what Algorithm 2 proved under the triangle inequality, or 0. */
export type RadiusAssignment = Within & { readonly spreadBound: number };

/**
 * The center objective. Under the centroid rule the paper runs Algorithm 2 for k-center; strict mode
 * keeps the best of that, the plain centers pinned, and the plain centers moved in each draw.
 */
export async function radiusAssignment(
  instance: RadiusInstance,
  plain: CenterSolution,
): Promise<RadiusAssignment> {
  const { problem, settings } = instance;
  const isPaper = settings.guarantee === 'paper';
  if (!settings.centroid || (isPaper && isUnrestricted(problem.siting))) {
    return { ...(await unpinned(instance, plain)), spreadBound: 0 };
  }
  const pinned = isPaper ? null : await leastRadius(instance, plain.locations, { pinned: true });
  if (pinned && pinned.cost <= plain.cost) return { ...pinned, plainBound: 0, spreadBound: 0 };
  const { found: spread, lowerBound: spreadBound } = await withSpreadCenters(instance);
  if (spread && isPaper) return { ...spread, plainBound: 0, spreadBound };

  const free = await unpinned(instance, plain);
  const moving = { ...free, cost: costWithMoves(problem, free, settings.rounding) };
  const best = [pinned, spread].reduce<Within>(
    (best, other) => (other && other.cost <= best.cost ? other : best),
    moving,
  );
  return { ...best, plainBound: free.plainBound, spreadBound };
}

/** In strict mode, each center then moves to the best place for the points that can go to it. */
async function unpinned(instance: RadiusInstance, plain: CenterSolution): Promise<Within> {
  const { problem, settings, gap, run } = instance;
  // With no pin and no ceiling, whole components are always an answer.
  const first = (await leastRadius(instance, plain.locations)) as Within;
  let best = await withinReach(instance, first);
  for (let move = 0; move < MOST_MOVES && settings.guarantee === 'strict'; move++) {
    const { rows, locations, cost } = best;
    if (cost <= plain.cost || run.stopped) break;
    const moved = bestLocations(
      problem,
      locations,
      (point, center) => rows.values[point * rows.centerCount + center],
    );
    if (moved.every((location, center) => location === locations[center])) break;
    best = (await leastRadius(instance, moved, { ceiling: cost * (1 - gap) })) ?? best;
    if (best.cost === cost) break;
  }
  return { ...best, plainBound: first.plainBound };
}

/**
 * Where distances are missing, the plain centers may leave a pair with no site in common. Centers
 * that can serve each set of joined points whole are tried then.
 */
async function withinReach(instance: RadiusInstance, found: Within): Promise<Within> {
  const { problem, constraints, run } = instance;
  const { sites } = problem;
  if (!sites?.unreachable || found.cost < sites.unreachable) return found;
  const { componentOf, count } = componentsOf(constraints, () => true);
  const members = Array.from({ length: count }, (): number[] => []);
  componentOf.forEach((component, point) => members[component].push(point));
  const farthest = (site: number, component: number): number =>
    members[component].reduce((most, point) => Math.max(most, sites.distance(site, point)), 0);
  const whole = { ...sitesWhere(sites.size, count, farthest), unreachable: sites.unreachable };
  const weights = new Float64Array(count).fill(1);
  try {
    const { locations } = await findCenters(
      { ...problem, space: clientsOf(whole), sites: whole, weights },
      run,
    );
    return (await leastRadius(instance, locations)) ?? found;
  } catch (error) {
    // That the sets cannot be served whole proves nothing about the bounds themselves.
    if (error instanceof InfeasibleError || error instanceof LimitError) return found;
    throw error;
  }
}
