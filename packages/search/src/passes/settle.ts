// Prices at which nearly every row's own choice keeps the rules, and places for the few others.
import type { Solver } from '@core/lp-model';
import type { Run } from '@core/runtime';
import type { Offer } from './choices';
import { keepsTerms, type Terms } from './ledger';
import { Doubts, type Moved, Moves } from './moves';
import { layoutOf, type ShardedRows } from './rows';
import { survey } from './survey';
import { costIn, recentered } from './tally';
import { tightClusters, wholeMoves } from './whole';

export interface Settling {
  readonly terms: Terms;
  readonly solver: Solver;
  readonly run: Run;
}

export interface Standing {
  readonly offer: Offer;
  /** About each cluster's weight. */
  readonly sizes: Float64Array;
}

/** The doubtful rows for each of the clusters' totals, and their least and most. */
const [DOUBTS_A_TOTAL, FEWEST_DOUBTS, MOST_DOUBTS] = [120, 15_000, 40_000];
/** Far from the right prices an LP is slow, so the first ones are small. */
const FIRST_DOUBTS = 1500;
const MOST_PASSES = 25;
const MOST_SCOUTING = 60;
/** Centers stay once moving them wins less than this share of the cost. */
const WORTHWHILE = 1e-4;
/** Moving only the doubtful rows may cost this share more than moving all that they stand for. */
const GAP = 1e-4;
/** The weight to keep clear of each bound, at one try after another. The first is tried only where the second is dear. */
const SPARED = [0.25, 2, 8, 64, 1024];
/** For each center. */
const RESEEDINGS = 1;
/** A try that needs more new columns than these is too early, and another pass is the quicker. */
const FINISHING = { rounds: 3, columns: 500 };
const MISS_NOISE = 1e-6;

/** On a sample: takes turns at the prices and at each center's best place. */
export async function scout(
  rows: ShardedRows,
  start: Standing,
  settling: Settling,
  movesCenters = true,
): Promise<Standing> {
  let { offer, sizes } = start;
  let reseedings = RESEEDINGS * sizes.length;
  for (let round = 0; round < MOST_SCOUTING && !settling.run.stopped; round++) {
    const { doubts, moves } = await surveyed(
      rows,
      { offer, sizes },
      settling,
      round,
      FIRST_DOUBTS * 2 ** round,
    );
    const moved = await moves.solve(doubts.survey.doubtful.masses, 0);
    if (!moved) break;
    const after = tallyAfter(doubts, moved);
    const { centers, gain } = recentered(offer.centers, after);
    const isNear =
      round >= 2 && moved.miss < MISS_NOISE && massOf(moved) < 0.02 * rows.population.totalWeight;
    sizes = sizesIn(after.totals, sizes.length);
    // A center that had to close may be of use somewhere else.
    const closed = [...sizes.keys()].filter(
      (it) => movesCenters && isNear && sizes[it] < MISS_NOISE && reseedings-- > 0,
    );
    const isDone =
      isNear &&
      closed.length === 0 &&
      (!movesCenters || gain <= WORTHWHILE * costIn(doubts.survey));
    const { coordinates, labels } = doubts.survey.doubtful;
    const {
      dimensions,
      population: { width },
    } = rows;
    for (const center of closed) {
      const row = settling.run.random.below(labels.length);
      centers.set(
        coordinates.subarray(row * dimensions, (row + 1) * dimensions),
        center * dimensions,
      );
      moved.prices.copyWithin(center * width, labels[row] * width, (labels[row] + 1) * width);
    }
    offer = { ...offer, prices: moved.prices, ...(movesCenters && !isDone && { centers }) };
    if (isDone) break;
  }
  return { offer, sizes };
}

/** At fixed centers. If no way is found to keep the rules, or the run is stopped, the prices are the last ones. */
export async function settle(
  rows: ShardedRows,
  start: Standing,
  settling: Settling,
): Promise<Standing & { readonly keepsRules: boolean }> {
  const { terms, solver, run } = settling;
  let { offer, sizes } = start;
  for (let pass = 0; pass < MOST_PASSES && !run.stopped; pass++) {
    const { doubts, moves } = await surveyed(rows, { offer, sizes }, settling, pass);
    const { totals, doubtful } = doubts.survey;
    const dearness = [...(offer.prices ?? [])].reduce((sum, price) => sum + Math.abs(price), 0);
    const tries = SPARED.slice(+(SPARED[1] * dearness < GAP * costIn(doubts.survey)));
    const hoped = await moves.solve(doubtful.masses, tries[0]);
    if (!hoped) break;
    // After a few passes, any answer is better than none.
    const gap = GAP * costIn(doubts.survey) * 2 ** Math.max(0, pass - 5);
    // In a tight cluster, whole rows may do better than the LP that keeps clear of the bounds.
    const isNear =
      -hoped.cost <= gap && (pass > 5 || !tightClusters(doubts, totals).includes(true));
    if (isNear && keepsTerms(terms, totals))
      return { offer, sizes: sizesIn(totals, sizes.length), keepsRules: true };
    const mayFinish = hoped.miss < MISS_NOISE && massOf(hoped) < doubtful.labels.length;
    for (const spared of mayFinish ? tries : []) {
      const moved = await moves.solve(doubtful.weights, spared, FINISHING);
      if (
        !moved ||
        moved.miss > MISS_NOISE ||
        (spared === tries[0] && moved.cost - hoped.cost > gap)
      )
        break;
      const whole = await wholeMoves(doubts, moved, solver);
      if (!whole) continue;
      const pins = [...doubtful.numbers].flatMap((row, at) =>
        whole.labels[at] === doubtful.labels[at] ? [] : { row, label: whole.labels[at] },
      );
      const own = sizesIn(whole.totals, sizes.length);
      return { offer: withPins(offer, pins), sizes: own, keepsRules: true };
    }
    sizes = sizesIn(tallyAfter(doubts, hoped).totals, sizes.length);
    offer = { ...offer, prices: hoped.prices };
  }
  return { offer, sizes, keepsRules: false };
}

export function withPins(offer: Offer, more: readonly { row: number; label: number }[]): Offer {
  const { rows = [], labels = [] } = offer.pins ?? {};
  const all = [...Array.from(rows, (row, at) => ({ row, label: labels[at] })), ...more];
  all.sort((one, other) => one.row - other.row);
  const pins = {
    rows: Float64Array.from(all, ({ row }) => row),
    labels: Int32Array.from(all, ({ label }) => label),
  };
  return { ...offer, pins };
}

async function surveyed(
  rows: ShardedRows,
  { offer, sizes }: Standing,
  { terms, solver, run }: Settling,
  pass: number,
  most = Infinity,
): Promise<{ doubts: Doubts; moves: Moves }> {
  const wanted = DOUBTS_A_TOTAL * sizes.length * terms.population.width;
  const usual = Math.max(FEWEST_DOUBTS, Math.min(MOST_DOUBTS, wanted));
  const count = Math.min(most, Math.ceil(rows.count < 10 * usual ? usual / 3 : usual));
  const lot = run.random.fork(`doubts ${pass}`).below(2 ** 31);
  const found = await survey(rows, offer, { sizes, count, lot });
  const doubts = new Doubts(terms, { ...offer, ...layoutOf(rows) }, found);
  return { doubts, moves: new Moves(doubts, solver) };
}

function tallyAfter(doubts: Doubts, { moves }: Moved): Parameters<typeof recentered>[1] {
  const { survey: before, offer } = doubts;
  const { centers, dimensions } = offer;
  const { coordinates, labels } = before.doubtful;
  const [totals, offsets] = [before.totals.slice(), before.offsets.slice()];
  for (const move of moves) {
    const { row, to, mass } = move;
    doubts.shift(totals, move, labels[row]);
    for (let axis = 0; axis < dimensions; axis++) {
      const value = coordinates[row * dimensions + axis];
      const [left, joined] = [labels[row] * dimensions + axis, to * dimensions + axis];
      offsets[left] -= mass * (value - centers[left]);
      offsets[joined] += mass * (value - centers[joined]);
    }
  }
  return { totals, offsets, rows: before.rows };
}

function massOf({ moves }: Moved): number {
  return moves.reduce((sum, { mass }) => sum + mass, 0);
}

export function sizesIn(totals: Float64Array, count: number): Float64Array {
  return totals.filter((_, at) => at % (totals.length / count) === 0);
}
