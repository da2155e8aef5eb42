import type { Proof } from '@core/proofs';
import { type Run, settledBound } from '@core/runtime';
import { costAt, type CostTable, costTable, TABLE_LIMIT } from '../cost-table';
import type { CenterProblem } from '../problem';
import { reachBelow } from '../reach';
import {
  affordable,
  type Bounded,
  inPhase,
  proceed,
  scaled,
  type Search,
  startSearch,
} from '../search';
import { descending } from '../siting/openings';
import { fillInOrder } from '../siting/rule';
import { dot, indices } from '../vectors';
import { fasterPam } from './fasterpam';
import { VolumeAscent } from './volume';

/** Entries to read, and limits on the steps, for each purpose. Only `guide` looks for better centers. */
const EFFORTS = {
  guide: { work: 4e8, least: 150, most: 2000 },
  bound: { work: 2e8, least: 60, most: 1000 },
  // For a bound that is then halved, so that its last percent hardly shows.
  halved: { work: 1e8, least: 60, most: 150 },
  rough: { work: 1e7, least: 10, most: 60 },
};
export type Effort = keyof typeof EFFORTS;

/** In multiples of the mean cost. */
const FIRST_LEVEL = 1.5;
const STEPS_PER_START = 50;
/** A client's price is capped by its cost at the center of this rank; the LP rarely wants more. */
const CAP_RANK = 3;
/** Sites that the LP opens less than this are not tried where the table is not kept. */
const FAINT_OPENING = 0.01;
const CLOSED_GAP = 1e-9;

/**
 * The Lagrangian bound for median and means: give each client a price in place of the rule that it
 * be served, and the best sites are those that undercut the prices most. Any prices prove a bound,
 * with no triangle inequality, and the best prove the LP's. Swaps start again from the sites that
 * the LP favours. The bound is null if the table is too large to be read.
 */
export async function lagrangianSearch(
  table: CostTable,
  start: number[],
  outer: Search,
  effort: Effort,
): Promise<Bounded> {
  const search = inPhase(outer, 'proving a lower bound');
  let best = { centers: start, cost: costAt(table, start) };
  if (best.cost === 0) return { ...best, lowerBound: 0 };
  const ascent = await ascentFor(table, start, search);
  if (!ascent) return { ...best, lowerBound: null };

  const size = table.siteCount * table.weights.length;
  const isKept = size <= TABLE_LIMIT;
  const isWhole = isKept && hasWholeCosts(table);
  const bound = (): number => Math.max(0, isWhole ? Math.ceil(ascent.bound) : ascent.bound);
  const { work, least, most } = EFFORTS[effort];
  const usual = affordable(work, ascent.workPerStep, least, Math.min(most, 100 + size));
  const steps = scaled(search, usual);
  const pace = Math.max(STEPS_PER_START, Math.ceil(usual / affordable(work, 4 * size, 1, usual)));
  for (let step = 1; step <= steps && bound() < best.cost * (1 - CLOSED_GAP); step++) {
    if (!(await proceed({ ...search, progress: { ...search.progress, fraction: step / steps } })))
      break;
    const isLast = !ascent.step(best.cost) || step === steps;
    if (effort === 'guide' && (isLast || step % pace === 0)) {
      // Where sites cost something, not every one that fits is worth opening.
      const wanted = ascent.openings.map((share) =>
        table.opening && share < search.random.next() ? 0 : share,
      );
      const favoured = fillInOrder(table.siting, descending(wanted));
      const candidates = indices(table.siteCount).filter(
        (site) => isKept || ascent.openings[site] > FAINT_OPENING,
      );
      const next = await fasterPam(table, favoured.length > 0 ? favoured : start, search, {
        candidates,
      });
      if (next.cost < best.cost) best = next;
    }
    if (isLast) break;
  }
  ascent.release();
  const prices = Array.from(ascent.prices, (price, client) => price * table.weights[client]);
  const proof: Proof = { kind: 'prices', bound: bound(), prices, ...(isWhole && { whole: true }) };
  return { ...best, lowerBound: settledBound(bound(), best.cost), proof };
}

/** The sites that the bound cannot rule out of every set that is cheaper than these centers. */
export async function contendingSites(
  problem: CenterProblem,
  centers: readonly number[],
  run: Run,
): Promise<number[]> {
  const table = costTable(problem);
  const search = inPhase(startSearch(run), 'ruling sites out');
  const cost = costAt(table, centers);
  const ascent = await ascentFor(table, centers, search);
  if (!ascent) return [...indices(table.siteCount)];
  let left = EFFORTS.bound.most;
  while (left-- > 0 && ascent.bound < cost && (await proceed(search)) && ascent.step(cost));
  const contenders = ascent.contenders(cost);
  ascent.release();
  return contenders;
}

async function ascentFor(
  table: CostTable,
  centers: readonly number[],
  search: Search,
): Promise<VolumeAscent | null> {
  const ranks = rankedCosts(table, centers);
  for (const caps of ranks.toReversed()) {
    const reach = await reachBelow(table, caps, search);
    if (reach) return new VolumeAscent(table, reach, caps, firstPrices(table, ranks, caps));
  }
  return null;
}

/** The LP's prices are level near a center, and end at about what its farther clients pay. */
function firstPrices(
  { weights }: CostTable,
  ranks: Float64Array[],
  caps: Float64Array,
): Float64Array {
  const [first, second] = ranks;
  const level = (FIRST_LEVEL * dot(weights, first)) / weights.reduce((sum, weight) => sum + weight);
  return first.map((cost, at) => Math.min(caps[at], second[at], Math.max(cost, level)));
}

/** What each client pays at its nearest centers, in order; Infinity where there are too few. */
function rankedCosts(table: CostTable, centers: readonly number[]): Float64Array[] {
  const ranks = Array.from({ length: CAP_RANK }, () =>
    new Float64Array(table.weights.length).fill(Infinity),
  );
  for (const center of centers) {
    const carried = table.row(center).slice();
    for (const rank of ranks) {
      for (let client = 0; client < rank.length; client++) {
        const held = rank[client];
        rank[client] = Math.min(held, carried[client]);
        carried[client] = Math.max(held, carried[client]);
      }
    }
  }
  return ranks;
}

/** Then the optimum is whole too, and a bound can be rounded up. */
function hasWholeCosts(table: CostTable): boolean {
  return (
    table.weights.every(Number.isInteger) &&
    (table.opening?.every(Number.isInteger) ?? true) &&
    indices(table.siteCount).every((site) => table.row(site).every(Number.isInteger))
  );
}
