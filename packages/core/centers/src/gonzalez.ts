import { addCenter, coverOf, totalCost, unitCostsFrom } from './costs';
import type { CenterProblem } from './problem';
import { affordable, bestOf, proceedOrFinish, type Search, type Solution } from './search';
import { argMax } from './vectors';

/** Distances to spend on starts. */
const BUDGET = 30_000_000;

/**
 * Farthest-first traversal, the best of several first points. Under the triangle inequality its
 * radius is at most twice the optimum. O(n·k) a start.
 * Gonzalez, "Clustering to minimize the maximum intercluster distance".
 */
export async function gonzalez(problem: CenterProblem, search: Search): Promise<number[]> {
  const starts = affordable(BUDGET, problem.space.size * problem.k, 1, 50);
  return (await bestOf(starts, search, (start) => traverse(problem, start))).centers;
}

async function traverse(problem: CenterProblem, search: Search): Promise<Solution<number>> {
  const { size } = problem.space;
  const cover = coverOf(problem, [search.random.below(size)]);
  const column = new Float64Array(size);
  for (let missing = problem.k - 1; missing > 0; missing--) {
    const farthest = argMax(cover.costs);
    if (cover.costs[farthest] === 0 || !(await proceedOrFinish(search, missing * size))) break;
    addCenter(cover, farthest, unitCostsFrom(problem, farthest, column));
  }
  return { centers: cover.centers, cost: totalCost(problem, cover.costs) };
}
