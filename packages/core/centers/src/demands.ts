import { clientsOf, PointError, sitesWhere } from '@core/metric';
import { type NumberRange, OptionError, requireNumber, type Run } from '@core/runtime';
import { findCenters } from './choose';
import { type CenterProblem, sitesOf } from './problem';

/** One number for all clients, or one for each. */
export type PerClient = number | ArrayLike<number>;

/** Stands for the ratio to a demand of 0 in a search, and keeps its sums finite. */
export const HUGE_RATIO = 1e9;

export function readPerClient(
  { space: { size } }: CenterProblem,
  option: string,
  given: PerClient,
  range: NumberRange,
): Float64Array {
  if (typeof given !== 'object')
    return new Float64Array(size).fill(requireNumber(option, given, range));
  if (given?.length !== size) {
    throw new OptionError(
      option,
      `must be a number, or have one for each of the ${size} clients; got ${given?.length}.`,
    );
  }
  return Float64Array.from(given, (value, client) => {
    try {
      return requireNumber(option, value, range);
    } catch (error) {
      throw error instanceof OptionError
        ? new PointError(client, null, `has a ${option} that ${error.problem}`)
        : error;
    }
  });
}

/** A distance over a demand. Any distance above 0 breaks a demand of 0, by a factor that JSON can hold. */
export function ratioOf(distance: number, demand: number): number {
  return distance === 0 ? 0 : Math.min(distance / demand, Number.MAX_VALUE);
}

/**
 * The set of at most k sites with the least largest ratio of distance to demand that the search
 * finds. A demand of Infinity asks nothing.
 */
export async function leastStretchSites(
  problem: CenterProblem,
  demands: Float64Array,
  k: number,
  run: Run,
): Promise<number[]> {
  const all = sitesOf(problem);
  const ratio = (site: number, client: number): number =>
    Math.min(HUGE_RATIO, ratioOf(all.distance(site, client), demands[client]));
  // No theorem's ratio is taken from this search, so it need not test the triangle inequality.
  const sites = { ...sitesWhere(all.size, demands.length, ratio), isMetric: true };
  const most = Math.min(k, all.size);
  const siting = { ...problem.siting, k: most };
  const scaled: CenterProblem = {
    ...problem,
    objective: 'center',
    placement: 'sites',
    space: clientsOf(sites),
    sites,
    k: most,
    siting,
  };
  return (await findCenters(scaled, run)).locations as number[];
}
