import type { Solver } from '@core/lp-model';
import { LimitError } from '@core/runtime';
import { isSplit, type IterativeInput, type Point, pointsOf } from './points';
import { heldRows, type Row } from './rows';
import { moveToVertex } from './vertex';

/** The share of the held rows dropped before a solve. Less means more solves and smaller moves. */
const DROPPED_PER_SOLVE = 0.05;
/** The fewest points that enter the LP together on the way to the first vertex. */
const SMALLEST_BATCH = 100;
/** The relative rounding error allowed in a row's reach. */
const REACH_TOLERANCE = 1e-9;

/**
 * Gives each point one of the centers that hold a share of it, by iterated LP rounding: hold every
 * center's total of every load, solve to a vertex, fix what is whole, drop the rows that can move
 * least, and repeat. Up to the solver's noise, the cost does not rise and every total moves by
 * less than 2L, where L is the largest sum of one point's loads. With n split points and r totals,
 * it typically solves O(n / r + log r) LPs of O(r) points each.
 *
 * @throws LimitError if the solver is aborted, runs out of memory or returns no vertex.
 */
export async function roundIteratively(input: IterativeInput, solver: Solver): Promise<Int32Array> {
  const points = pointsOf(input);
  const dropped = new Set<number>();
  let split = await firstVertex(points.filter(isSplit), solver);
  while (split.length > 0) {
    const rows = rowsToDrop(split, dropped);
    if (rows.length === 0) {
      throw new LimitError(
        `The rounding could not finish: ${solver.name} gave no vertex. Try another solver.`,
      );
    }
    for (const { id } of rows) dropped.add(id);
    split = await moveToVertex(split, dropped, solver);
  }
  return Int32Array.from(points, ({ choices }) => choices[0].center);
}

/** A vertex splits no more points than there are rows, so batches keep every LP small. */
async function firstVertex(points: readonly Point[], solver: Solver): Promise<Point[]> {
  const none = new Set<number>();
  const batchSize = Math.max(SMALLEST_BATCH, heldRows(points, none).length);
  let split: Point[] = [];
  for (let start = 0; start < points.length; start += batchSize) {
    split = await moveToVertex([...split, ...points.slice(start, start + batchSize)], none, solver);
  }
  return split;
}

/**
 * At a vertex there is always one. Split points have two shares or more each, so v shares need
 * v / 2 rows or more to pin them down, and the reaches of those rows add up to at most vL.
 */
function rowsToDrop(split: readonly Point[], dropped: ReadonlySet<number>): Row[] {
  const heaviest = split.reduce((most, { loads }) => {
    return Math.max(
      most,
      loads.reduce((total, load) => total + load, 0),
    );
  }, 0);
  const rows = heldRows(split, dropped);
  return rows
    .filter(({ reach }) => reach <= 2 * heaviest * (1 + REACH_TOLERANCE))
    .sort((a, b) => a.reach - b.reach)
    .slice(0, Math.ceil(DROPPED_PER_SOLVE * rows.length));
}
