import { addCenter, coverOf, totalCost, unitCostsFrom } from '../costs';
import { minimaxSite } from '../minimax';
import type { CenterProblem } from '../problem';
import { affordable, proceedOrFinish, type Search, type Solution } from '../search';
import { argMax } from '../vectors';
import type { Guaranteed } from './bisect';

/** Distances to spend on starts. */
const BUDGET = 200_000_000;
const RATIO = 2;

/**
 * Farthest-first traversal from the best single center, and from each of `starts` more points
 * spread over the input. The centers and the farthest point are k + 1 points of which two must share a
 * center, so under the triangle inequality the optimum is at least half the radius. O(n·k) a start.
 * Gonzalez, "Clustering to minimize the maximum intercluster distance".
 */
export async function gonzalez(
  problem: CenterProblem,
  search: Search,
  starts = 0,
): Promise<Guaranteed<Solution<number>>> {
  const { size } = problem.space;
  const middle = minimaxSite(problem, new Float64Array(size).fill(1), 0, () => true) as number;
  let answer = await traverse(problem, middle, search);
  if (answer.cost > 0 && answer.centers.length < problem.k) {
    return { answer: { centers: answer.centers, cost: answer.cost }, lowerBound: 0, ratio: null };
  }
  const lowerBound = answer.cost / RATIO;
  const rows = [...answer.centers, answer.farthest];
  for (let start = 0; start < starts && answer.cost > 0 && !search.run.stopped; start++) {
    const other = await traverse(problem, Math.floor((start * size) / starts), search);
    if (other.cost < answer.cost) answer = other;
  }
  const { centers, cost } = answer;
  return {
    answer: { centers, cost },
    lowerBound,
    proof: { kind: 'balls', bound: lowerBound, rows },
    ratio: RATIO,
  };
}

/** Every point, if that is affordable. */
export function affordableStarts({ space, k }: CenterProblem): number {
  return affordable(BUDGET, space.size * k, 1, space.size);
}

async function traverse(
  problem: CenterProblem,
  first: number,
  search: Search,
): Promise<Solution<number> & { farthest: number }> {
  const { size } = problem.space;
  const cover = coverOf(problem, [first]);
  const column = new Float64Array(size);
  for (let missing = problem.k - 1; missing > 0; missing--) {
    const farthest = argMax(cover.costs);
    if (cover.costs[farthest] === 0 || !(await proceedOrFinish(search, missing * size))) break;
    addCenter(cover, farthest, unitCostsFrom(problem, farthest, column));
  }
  return {
    centers: cover.centers,
    cost: totalCost(problem, cover.costs),
    farthest: argMax(cover.costs),
  };
}
