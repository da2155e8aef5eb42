import { addPoint, type Population, totalsOf } from '../../population/population';
import { pointModel } from './point-model';
import {
  type AssignmentLp,
  type Fractional,
  place,
  type Relaxed,
  type SplitPoint,
} from './relaxation';

const BATCH = 1500;

/**
 * A solution that costs no more and splits few points. The LP is solved on a batch of the split
 * points at a time, with the others held; a vertex of it splits at most one point for each total.
 */
export async function nearVertex(lp: AssignmentLp, relaxed: Relaxed): Promise<Fractional> {
  const { population, centerCount, solver, run } = lp;
  const { labels, split } = relaxed.assignment();
  if (split.length <= 1) return { labels, split };
  const base = totalsOf(population, labels, centerCount);
  for (const { point } of split) {
    addPoint(population, point, -1, base, labels[point] * population.width);
  }
  addShares(population, split, 1, base);
  let left: SplitPoint[] = [];
  for (let done = 0; done < split.length; done += BATCH) {
    const progress = { phase: 'settling ties', fraction: done / split.length };
    const goOn = await run.checkpoint(progress);
    if (!goOn && split.length - done > BATCH)
      return { labels, split: left.concat(split.slice(done)) };
    const batch = left.concat(split.slice(done, done + BATCH));
    addShares(population, batch, -1, base);
    const part = pointModel(lp, batch, { base });
    part.restrict(relaxed.limits);
    const { status, solution } = await solver.solve(part.model);
    // The batch's own shares are feasible, so they stand if rounding error defeats the solver.
    const shares = status === 'optimal' ? part.sharesIn(solution) : undefined;
    const settled = batch.map((old, at) => ({ ...old, shares: shares?.[at] ?? old.shares }));
    addShares(population, settled, 1, base);
    left = [];
    for (const { point, shares } of settled) place({ labels, split: left }, point, shares);
  }
  return { labels, split: left };
}

function addShares(
  population: Population,
  points: readonly SplitPoint[],
  sign: number,
  totals: Float64Array,
): void {
  for (const { point, shares } of points) {
    for (let center = 0; center < shares.length; center++) {
      if (shares[center] === 0) continue;
      addPoint(population, point, sign * shares[center], totals, center * population.width);
    }
  }
}
