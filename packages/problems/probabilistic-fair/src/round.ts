import { roundByFlow } from '@rounding/flow';
import { roundIteratively } from '@rounding/iterative';
import type { AssignmentLp, Fractional, Relaxed } from './lp/relaxation';
import { nearVertex } from './lp/vertex';
import { addPoint, type Population } from './population/population';
import type { BalanceAlgorithm } from './types';

/** A stopped run that still splits more points than this has no time for a proper rounding. */
const MOST_SPLIT_WHEN_STOPPED = 1000;

/** The flow can hold one total beside the size, which is enough for two groups or one value. */
export function suitsFlow({ isUnweighted, measures, types }: Population): boolean {
  if (!isUnweighted || measures.some(({ attribute }) => attribute !== measures[0].attribute)) {
    return false;
  }
  if (measures.length < 2) return true;
  const hasOneGroupEach = types.every((places) => places.length === types[0].length);
  return measures.length === 2 && hasOneGroupEach;
}

/** One center for each point, at no more than the LP's cost. */
export async function rounded(
  lp: AssignmentLp,
  relaxed: Relaxed,
  algorithm: BalanceAlgorithm,
): Promise<Int32Array> {
  const { population, centerCount, solver, run } = lp;
  await run.checkpoint({ phase: 'rounding' });
  const fractional = await nearVertex(lp, relaxed);
  const { labels, split } = fractional;
  if (run.stopped && split.length > MOST_SPLIT_WHEN_STOPPED) return dealtOut(lp, fractional);

  const { width, weights } = population;
  const shares = new Float64Array(split.length * centerCount);
  const costs = new Float64Array(shares.length);
  const loads = new Float64Array(split.length * width);
  split.forEach(({ point, shares: own }, at) => {
    const row = lp.costs.subarray(point * centerCount, (point + 1) * centerCount);
    shares.set(own, at * centerCount);
    costs.set(
      row.map((cost) => cost * weights[point]),
      at * centerCount,
    );
    addPoint(population, point, 1, loads, at * width);
  });
  const common = { shares, costs, centerCount };
  const values = Float64Array.from(split, (_, at) => (width > 1 ? loads[at * width + 1] : 0));
  const centers =
    algorithm === 'flow'
      ? roundByFlow({ ...common, values })
      : await roundIteratively({ ...common, loads, loadCount: width }, solver);
  split.forEach(({ point }, at) => (labels[point] = centers[at]));
  return labels;
}

/** Gives each split point to the center that is owed most of its type. It proves nothing. */
function dealtOut({ population, centerCount }: AssignmentLp, fractional: Fractional): Int32Array {
  const { labels, split } = fractional;
  const owed = new Float64Array(population.types.length * centerCount);
  for (const { point, shares } of split) {
    const row = population.typeOf[point] * centerCount;
    const weight = population.weights[point];
    for (let center = 0; center < centerCount; center++)
      owed[row + center] += weight * shares[center];
    for (let center = 0; center < centerCount; center++) {
      if (shares[center] > 0 && owed[row + center] > owed[row + labels[point]])
        labels[point] = center;
    }
    owed[row + labels[point]] -= weight;
  }
  return labels;
}
