import { addCenters, type Cover, coverOf, visitUnitCosts } from './costs';
import type { CenterProblem, Location } from './problem';
import { proceedOrFinish, type Search } from './search';
import { accumulate, argMax, entryAt } from './vectors';

/**
 * Greedy k-means++: draws a few points in proportion to what they pay, and opens the one that saves
 * most, until there are k centers or nothing is paid. O(n·k·trials). It adds to `from`.
 * Arthur and Vassilvitskii, "k-means++: the advantages of careful seeding".
 */
export async function seedCenters<Place extends Location = number>(
  problem: CenterProblem,
  search: Search,
  {
    from = [],
    trials = 2 + Math.floor(Math.log(problem.k)),
  }: { from?: readonly Place[]; trials?: number } = {},
): Promise<Cover<Place | number>> {
  const { weights, k } = problem;
  const size = weights.length;
  const sums = new Float64Array(size);
  const draw = (): number => entryAt(sums, search.random.next());
  accumulate(sums, weights);
  const cover = coverOf<Place | number>(problem, from.length > 0 ? from : [draw()]);

  for (let missing = k - cover.centers.length; missing > 0; missing--) {
    if (accumulate(sums, weights, cover.costs) === 0) break;
    if (!(await proceedOrFinish(search, missing * size))) break;
    const candidates = Array.from({ length: search.run.stopped ? 1 : trials }, draw);
    addCenters(problem, cover, [bestCandidate(problem, cover, candidates)]);
  }
  return cover;
}

function bestCandidate(problem: CenterProblem, { costs }: Cover, candidates: number[]): number {
  if (candidates.length === 1) return candidates[0];
  const { weights } = problem;
  const savings = new Float64Array(candidates.length);
  visitUnitCosts(problem, candidates, (candidate, start, column) => {
    savings[candidate] += doubleSaving(weights, costs, start, column);
  });
  return candidates[argMax(savings)];
}

/** Twice, since x + |x| needs no branch. */
function doubleSaving(
  weights: Float64Array,
  costs: Float64Array,
  start: number,
  column: Float64Array,
): number {
  let sum = 0;
  for (let at = 0, point = start; at < column.length; at++, point++) {
    const margin = costs[point] - column[at];
    sum += weights[point] * (margin + Math.abs(margin));
  }
  return sum;
}
