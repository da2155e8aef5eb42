import { boundFields, describeCenters, locationOf, proveBound } from '@core/centers';
import type { SpaceInput } from '@core/metric';
import { proofOf } from '@core/proofs';
import { groundsOfGivens } from './bound';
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
  const { statement, baselineAt } = groundsOfGivens(instance);
  const known = { lowerBound: solved.lowerBound, proof: proofOf(solved.lowerBound, solved.proofs) };
  const { cheaper, ...proven } =
    objective === 'means' && statement.points
      ? await proveBound(
          problem,
          statement,
          {
            ...known,
            cost: solved.solution.cost,
            locations: (solved.plain ?? solved.solution).locations,
          },
          run,
        )
      : { ...known, cheaper: null };
  const best = cheapest([
    solved.solution,
    ...(cheaper && !radii && guarantee === 'strict' ? [solutionOf(instance, cheaper)] : []),
  ]);
  // Unscaling rounds a free center, and the labels and cost must hold for it as it is reported.
  const centers = describeCenters(problem, best.locations);
  const reported = centers.map((center) => locationOf(problem, center));
  const solution = solutionOf(instance, reported);
  const { labels, cost, stretch } = solution;
  const { lowerBound, proof } = boundFields(proven, cost);
  // Centers that were found for the radii are a solution without them too, and may be the best one.
  const plain =
    solved.plain && cheapest([solution, cheaper ? solutionOf(instance, cheaper) : solved.plain]);
  const baselineCenters = plain && describeCenters(problem, plain.locations);
  const checks = checkContinuous(instance, solution, { ...solved, lowerBound: lowerBound ?? 0 });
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
    ...(baselineCenters
      ? { baselineCost: baselineAt(baselineCenters), baselineCenters }
      : { baselineCost: cost }),
    lowerBound,
    proof,
    stretch: radii ? stretch : null,
    radii,
    rounds: solved.rounds,
    checks,
    stopped: run.stopped ?? (checks.every(({ holds }) => holds) ? null : 'search-limit'),
  };
}
