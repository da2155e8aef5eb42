import { roundByFlow } from '@rounding/flow';
import { roundIteratively } from '@rounding/iterative';
import type { Instance } from './instance';
import { type AssignmentLp, type Fractional, type Relaxed, TOTAL_NOISE } from './lp/relaxation';
import { nearVertex } from './lp/vertex';
import { addPoint, type Population } from '../population/population';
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
  { settings, sizes }: Instance,
  lp: AssignmentLp,
  relaxed: Relaxed,
): Promise<Int32Array> {
  const labels = await withSplitPointsRounded(lp, relaxed, settings.algorithm);
  if (!lp.population.isUnweighted) placeLightPoints(lp, relaxed, sizes.least, labels);
  return labels;
}

/**
 * A solver leaves points too light for it to see anywhere, even at a closed center. They go to the
 * nearest open one, as long as together they weigh no more than its tolerance.
 */
function placeLightPoints(
  { population: { weights, width }, costs, centerCount }: AssignmentLp,
  { limits, totals }: Relaxed,
  least: number,
  labels: Int32Array,
): void {
  const isOpen = Array.from({ length: centerCount }, (_, center) =>
    least > TOTAL_NOISE ? totals[center * width] > TOTAL_NOISE : limits.upper[center * width] > 0,
  );
  let room = TOTAL_NOISE;
  for (let point = 0; point < labels.length; point++) {
    const from = labels[point];
    if (isOpen[from] && weights[point] > room) continue;
    const own = costs.subarray(point * centerCount, (point + 1) * centerCount);
    own.forEach((cost, center) => {
      const isBetter = !isOpen[labels[point]] || cost < own[labels[point]];
      if (isOpen[center] && isBetter) labels[point] = center;
    });
    if (labels[point] !== from) room -= weights[point];
  }
}

async function withSplitPointsRounded(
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
