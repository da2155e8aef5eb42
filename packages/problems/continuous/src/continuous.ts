import { describeCenters, locationOf } from '@core/centers';
import type { SpaceInput } from '@core/metric';
import { settledBound } from '@core/runtime';
import { checkContinuous } from './checks';
import { instanceOf } from './instance';
import { solveOutliers } from './outliers';
import { cheapest, solutionOf } from './solution';
import { solveSums } from './sums';
import type { ContinuousOptions, ContinuousResult } from './types';

/**
 * Centers anywhere in the space, with a lower bound that no placement can beat: Chakrabarty, Negahbani
 * and Sarkar, "Approximation Algorithms for Continuous Clustering and Facility Location Problems". The
 * cost is at most 2.32 times the bound for facility location, 8 for k-median with radii (each kept within 8
 * times), 20/3 for k-median, 32 for k-means and 2 for k-center with outliers. O(n²) memory.
 *
 * Throws a ConflictError if the balls of more than k radii are found to be disjoint.
 */
export async function continuous(
  input: SpaceInput,
  options: ContinuousOptions,
): Promise<ContinuousResult> {
  const instance = instanceOf(input, options);
  const { problem, objective, openingCost, outliers, radii, guarantee, run } = instance;
  const solved = await (objective === 'center' ? solveOutliers : solveSums)(instance);
  // Unscaling rounds a free center, and the labels and cost must hold for it as it is reported.
  const centers = describeCenters(problem, solved.solution.locations);
  const reported = centers.map((center) => locationOf(problem, center));
  const solution = solutionOf(instance, reported);
  const { labels, cost, stretch } = solution;
  const lowerBound = settledBound(solved.lowerBound, cost);
  // Centers that were found for the radii are a solution without them too, and may be the best one.
  const baseline = cheapest([solution, solved.plain ?? solution]);
  const checks = checkContinuous(instance, solution, { ...solved, lowerBound });
  return {
    objective,
    settings: {
      k: openingCost === null ? problem.k : null,
      openingCost,
      outliers: objective === 'center' ? outliers : null,
      guarantee,
    },
    centers: solution.locations.map((location) => centers[reported.indexOf(location)]),
    labels,
    cost,
    baselineCost: baseline.cost,
    lowerBound,
    stretch: radii ? stretch : null,
    radii,
    rounds: solved.rounds,
    checks,
    stopped: run.stopped ?? (checks.every(({ holds }) => holds) ? null : 'search-limit'),
  };
}
