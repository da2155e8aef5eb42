import { type CenterProblem, type CenterSolution, solveCenters } from '@core/centers';
import { clientsOf, sitesWhere } from '@core/metric';
import { type Instance, isUniform, ratioOf } from './instance';

/** Stands for the ratio to a demand of 0, and keeps sums finite. */
export const HUGE_RATIO = 1e9;

/**
 * The set of at most k sites with the least largest ratio of distance to demand that the search
 * finds. A demand of Infinity asks nothing. `plain` is that set for equal demands, if it is known.
 */
export async function bestFixedSet(
  instance: Instance,
  demands: Float64Array,
  { k = instance.k, plain }: { k?: number; plain?: CenterSolution },
): Promise<readonly number[]> {
  if (plain && isUniform(demands)) return plain.locations as number[];
  const { problem, rows, run } = instance;
  const ratio = (site: number, client: number): number =>
    Math.min(HUGE_RATIO, ratioOf(rows[site][client], demands[client]));
  // No theorem's ratio is taken from this search, so it need not test the triangle inequality.
  const sites = { ...sitesWhere(rows.length, demands.length, ratio), isMetric: true };
  const most = Math.min(k, rows.length);
  const scaled: CenterProblem = {
    ...problem,
    space: clientsOf(sites),
    sites,
    k: most,
    siting: { ...problem.siting, k: most },
  };
  return (await solveCenters(scaled, run)).locations as number[];
}
