import { type CostTable, leastCosts } from '../cost-table';
import { narrowed, reachBelow } from '../reach';
import { proceed, scaled, type Search, type Solution } from '../search';
import { largestOf } from '../vectors';
import { CoverSearch } from './cover-search';

/** Each radius is first aimed this far below the best, and after a failure nearer. */
const LEAPS = [0.08, 0.02, 0.005, 0];
/** The share of the effort that a leap may take before it counts as failed. */
const LEAP_EFFORT = 0.1;
/** All radii together may take this many times the effort. */
const TOTAL_EFFORT = 5;
/** A small input is not worth more than this many entries for each one in its table. */
const WORK_PER_ENTRY = 3000;
const WORK_PER_CHECKPOINT = 1_000_000;

/**
 * Lowers the radius by set-cover searches, until one fails after reading `effort` entries or the
 * radius reaches `floor`. Never worse than the start.
 */
export async function shrinkRadius(
  table: CostTable,
  start: number[],
  search: Search,
  { effort, floor }: { effort: number; floor: number },
): Promise<Solution<number>> {
  const solutionOf = (centers: number[]): Solution<number> => ({
    centers,
    cost: largestOf(leastCosts(table, centers)),
  });
  let best = solutionOf(start);
  const weights = table.weights.map(() => 1);
  const patience = scaled(
    search,
    Math.min(effort, WORK_PER_ENTRY * table.siteCount * weights.length),
  );
  let reach = await reachBelow(
    table,
    weights.map(() => best.cost),
    search,
  );
  let left = TOTAL_EFFORT * patience;
  for (const leap of LEAPS) {
    while (reach && best.cost > floor && left > 0) {
      const limit = best.cost * (1 - leap);
      if (limit <= floor) break;
      const cover = new CoverSearch(
        narrowed(reach, limit),
        table.siting,
        weights,
        best.centers,
        search.random,
      );
      await advance(cover, leap > 0 ? LEAP_EFFORT * patience : patience, search);
      left -= cover.work + reach.clients.length;
      if (!cover.isCovering) {
        weights.fill(1);
        break;
      }
      best = solutionOf(cover.centers);
      reach = narrowed(reach, best.cost);
    }
  }
  return best;
}

async function advance(cover: CoverSearch, effort: number, search: Search): Promise<void> {
  const end = cover.isHopeless ? 0 : cover.work + effort;
  while (!cover.isCovering && cover.work < end && (await proceed(search))) {
    const pause = Math.min(end, cover.work + WORK_PER_CHECKPOINT);
    while (!cover.isCovering && cover.work < pause) cover.step();
  }
}
