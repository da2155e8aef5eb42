import { unitCost, unitCostsFrom } from './costs';
import type { CenterProblem } from './problem';
import { proceed, type Search, type Solution } from './search';
import { argMin, dot, indices } from './vectors';

/** Unit costs between the points of a problem. */
export interface CostTable {
  readonly weights: Float64Array;
  /** From one point to all. It may be overwritten by the next call. */
  row(point: number): Float64Array;
  between(a: number, b: number): number;
}

/** Each point's two cheapest centers, as positions in the list of centers, and their unit costs. */
interface Ranking {
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly firstCost: Float64Array;
  readonly secondCost: Float64Array;
}

/** Up to this many points, every row is kept once it has been computed: 32 MB at most. */
export const MATRIX_LIMIT = 2000;

/** A swap must save this share of the cost, so that rounding cannot cause a cycle. */
const SWAP_TOLERANCE = 1e-12;

const COSTS_PER_CHECKPOINT = 200_000;

export function costTable(problem: CenterProblem): CostTable {
  const { space, objective, weights } = problem;
  const rows: Float64Array[] = [];
  const scratch = new Float64Array(space.size);
  return {
    weights,
    row: (point) =>
      space.size > MATRIX_LIMIT
        ? unitCostsFrom(problem, point, scratch)
        : (rows[point] ??= unitCostsFrom(problem, point, new Float64Array(space.size))),
    between: (a, b) => rows[a]?.[b] ?? unitCost(objective, space.distance(a, b)),
  };
}

/**
 * Tries each point in turn in place of the center that it best replaces, and swaps at once if that
 * saves anything. Ends when no swap helps, or after `mostTrials` points. O(n) a trial.
 * Schubert and Rousseeuw, "Fast and eager k-medoids clustering".
 */
export async function fasterPam(
  table: CostTable,
  start: readonly number[],
  search: Search,
  mostTrials = Infinity,
): Promise<Solution<number>> {
  const { weights } = table;
  const size = weights.length;
  const centers = [...start];
  const ranking = rankCenters(table, centers);
  const order = shuffled(size, search);
  const losses = new Float64Array(centers.length);
  const pace = Math.ceil(COSTS_PER_CHECKPOINT / size);
  let cost = dot(weights, ranking.firstCost);

  for (let trial = 0, sinceSwap = 0; trial < mostTrials && sinceSwap < size && cost > 0; trial++) {
    if (trial % pace === 0 && !(await proceed(search))) break;
    const candidate = order[trial % size];
    const row = table.row(candidate);
    const saving = priceSwaps(ranking, weights, row, losses);
    const slot = argMin(losses);
    sinceSwap++;
    if (saving - losses[slot] <= SWAP_TOLERANCE * cost) continue;
    centers[slot] = candidate;
    replaceCenter(table, ranking, centers, slot, row);
    cost = dot(weights, ranking.firstCost);
    sinceSwap = 0;
  }
  return { centers, cost };
}

/** Returns what opening a candidate saves, and writes what closing each center would then add. */
function priceSwaps(
  ranking: Ranking,
  weights: Float64Array,
  row: Float64Array,
  losses: Float64Array,
): number {
  const { first, firstCost, secondCost } = ranking;
  let saving = 0;
  losses.fill(0);
  for (let point = 0; point < row.length; point++) {
    const cost = row[point];
    const now = firstCost[point];
    if (cost < now) saving += weights[point] * (now - cost);
    else
      losses[first[point]] +=
        weights[point] * ((cost < secondCost[point] ? cost : secondCost[point]) - now);
  }
  return saving;
}

function rankCenters(table: CostTable, centers: readonly number[]): Ranking {
  const size = table.weights.length;
  const ranking = {
    first: new Int32Array(size),
    second: new Int32Array(size),
    firstCost: new Float64Array(size),
    secondCost: new Float64Array(size),
  };
  for (let point = 0; point < size; point++) rankAfresh(table, ranking, centers, point);
  return ranking;
}

function replaceCenter(
  table: CostTable,
  ranking: Ranking,
  centers: readonly number[],
  slot: number,
  row: Float64Array,
): void {
  for (let point = 0; point < row.length; point++) {
    const lostOne = ranking.first[point] === slot || ranking.second[point] === slot;
    if (lostOne) rankAfresh(table, ranking, centers, point);
    else offer(ranking, point, slot, row[point]);
  }
}

function rankAfresh(
  table: CostTable,
  ranking: Ranking,
  centers: readonly number[],
  point: number,
): void {
  ranking.firstCost[point] = ranking.secondCost[point] = Infinity;
  for (let slot = 0; slot < centers.length; slot++) {
    offer(ranking, point, slot, table.between(centers[slot], point));
  }
}

function offer(ranking: Ranking, point: number, slot: number, cost: number): void {
  const { first, second, firstCost, secondCost } = ranking;
  if (cost < firstCost[point]) {
    second[point] = first[point];
    secondCost[point] = firstCost[point];
    first[point] = slot;
    firstCost[point] = cost;
  } else if (cost < secondCost[point]) {
    second[point] = slot;
    secondCost[point] = cost;
  }
}

function shuffled(size: number, { random }: Search): Int32Array {
  const order = indices(size);
  for (let last = size - 1; last > 0; last--) {
    const other = random.below(last + 1);
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}
