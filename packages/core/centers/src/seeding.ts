import { addCenter, type Cover, coverOf, unitCostsFrom } from './costs';
import type { CenterProblem, Location } from './problem';
import { proceedOrFinish, type Search } from './search';
import { accumulate, entryAt } from './vectors';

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
  let [column, bestColumn] = [new Float64Array(size), new Float64Array(size)];

  for (let missing = k - cover.centers.length; missing > 0; missing--) {
    if (accumulate(sums, weights, cover.costs) === 0) break;
    if (!(await proceedOrFinish(search, missing * size))) break;
    let best = { point: -1, cost: Infinity };
    for (let left = search.run.stopped ? 1 : trials; left > 0; left--) {
      const point = draw();
      unitCostsFrom(problem, point, column);
      const cost = costWith(weights, cover.costs, column);
      if (cost >= best.cost) continue;
      best = { point, cost };
      [column, bestColumn] = [bestColumn, column];
    }
    addCenter(cover, best.point, bestColumn);
  }
  return cover;
}

function costWith(weights: Float64Array, costs: Float64Array, column: Float64Array): number {
  let sum = 0;
  for (let point = 0; point < weights.length; point++) {
    sum += weights[point] * (column[point] < costs[point] ? column[point] : costs[point]);
  }
  return sum;
}
