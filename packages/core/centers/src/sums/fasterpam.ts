import { costAt, type CostTable } from '../cost-table';
import { proceed, type Search, type Solution } from '../search';
import { openingCostOf } from '../siting/openings';
import { makeRoom } from '../siting/rule';
import { argMin, dot, indices } from '../vectors';

/** Each point's two cheapest centers, as positions in the list of centers, and their unit costs. */
interface Ranking {
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly firstCost: Float64Array;
  readonly secondCost: Float64Array;
}

/** A swap must save this share of the cost, so that rounding cannot cause a cycle. */
const SWAP_TOLERANCE = 1e-12;

/** A few passes over the candidates are usual. */
const MOST_PASSES = 100;

const COSTS_PER_CHECKPOINT = 200_000;

/**
 * Tries each candidate site in turn in place of the centers that it best replaces under the rule,
 * and swaps at once if that saves anything. Ends when no swap helps, or after `mostTrials` sites.
 * O(n) a trial. Schubert and Rousseeuw, "Fast and eager k-medoids clustering".
 */
export async function fasterPam(
  table: CostTable,
  start: readonly number[],
  search: Search,
  { mostTrials = MOST_PASSES * table.siteCount, candidates = indices(table.siteCount) } = {},
): Promise<Solution<number>> {
  const { weights, siting, opening } = table;
  let centers = [...start];
  let ranking = rankCenters(table, centers);
  const order = shuffled(candidates, search);
  const losses = new Float64Array(table.siteCount);
  const pace = Math.ceil(COSTS_PER_CHECKPOINT / weights.length);
  const settle = (): number => {
    if (opening) dropDear(table, ranking, centers, opening);
    return dot(weights, ranking.firstCost) + openingCostOf(table, centers);
  };
  let cost = settle();

  for (let trial = 0, idle = 0; trial < mostTrials && idle < order.length && cost > 0; trial++) {
    if (trial % pace === 0 && !(await proceed(search))) break;
    const candidate = order[trial % order.length];
    idle++;
    if (centers.includes(candidate)) continue;
    const row = table.row(candidate);
    losses.fill(0, 0, centers.length);
    const fee = opening?.[candidate] ?? 0;
    const saving = priceSwaps(ranking, weights, row, losses) - fee - SWAP_TOLERANCE * cost;
    if (opening) centers.forEach((site, slot) => (losses[slot] -= opening[site]));
    for (const site of siting.open) losses[centers.indexOf(site)] = Infinity;
    let closing = makeRoom(siting, centers, candidate, losses);
    if (opening && closing?.length === 0) {
      const slot = argMin(losses.subarray(0, centers.length));
      if (losses[slot] < 0) closing = [slot];
    }
    if (!closing || saving <= closing.reduce((sum, slot) => sum + losses[slot], 0)) continue;
    if (closing.length > 1) {
      // Losses do not add up where two closing centers are a point's first and second.
      const next = [...centers.filter((_, slot) => !closing.includes(slot)), candidate];
      if (costAt(table, next) >= cost * (1 - SWAP_TOLERANCE)) continue;
      centers = next;
      ranking = rankCenters(table, centers);
    } else {
      const slot = closing.at(0) ?? centers.length;
      centers[slot] = candidate;
      replaceCenter(table, ranking, centers, slot, row);
    }
    cost = settle();
    idle = 0;
  }
  return { centers, cost };
}

/** Closes, one by one, the centers that cost more to open than they save. */
function dropDear(
  table: CostTable,
  ranking: Ranking,
  centers: number[],
  opening: Float64Array,
): void {
  const { first, second, firstCost, secondCost } = ranking;
  while (centers.length > 1) {
    const losses = Float64Array.from(centers, (site) => -opening[site]);
    first.forEach((slot, point) => {
      losses[slot] += table.weights[point] * (secondCost[point] - firstCost[point]);
    });
    for (const site of table.siting.open) losses[centers.indexOf(site)] = Infinity;
    const slot = argMin(losses);
    if (!(losses[slot] < 0)) return;
    centers.splice(slot, 1);
    for (let point = 0; point < first.length; point++) {
      if (first[point] === slot || second[point] === slot) {
        rankAfresh(table, ranking, centers, point);
      } else {
        if (first[point] > slot) first[point]--;
        if (second[point] > slot) second[point]--;
      }
    }
  }
}

/** Returns what opening a candidate saves, and adds to `losses` what closing each center would then add. */
function priceSwaps(
  ranking: Ranking,
  weights: Float64Array,
  row: Float64Array,
  losses: Float64Array,
): number {
  const { first, firstCost, secondCost } = ranking;
  let saving = 0;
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

function shuffled(items: Int32Array, { random }: Search): Int32Array {
  const order = items.slice();
  for (let last = order.length - 1; last > 0; last--) {
    const other = random.below(last + 1);
    [order[last], order[other]] = [order[other], order[last]];
  }
  return order;
}
