import { diameter, nearestNeighbors, type PointSet } from '@core/metric';
import { startRun } from '@core/runtime';
import { threadExecutor } from '@io/workers';
import { pairwise, type PairwiseOptions, type PairwiseResult } from '@problems/spc';
import { roundingScheme, toMarginals } from '@rounding/kt';
import { allHold, beside, loadPoints, rounded, timed } from './measure';

const CLUSTER_COUNTS = [4, 6, 8, 10];
/** The paper counts a pair as violated only this far above its bound. */
const ALLOWANCE = 0.05;

/** For each of those counts: the percentage violated (its Tables 1 and 3) and the cost of fairness (2 and 4), by Alg-1 and then by ALG-IF. */
// prettier-ignore
const PUBLISHED = [
  ['adult', 'neighbors', [3.65, 7.95, 17.57, 28.83], [91.6, 99.81, 96.16, 99.81], [1.81, 2.36, 3.12, 3.53], [1.92, 2.35, 3.13, 3.44]],
  ['bank', 'neighbors', [0.29, 1.13, 0.86, 1.49], [54.87, 60.52, 97.04, 85.36], [2.3, 3.34, 4.07, 5.13], [2.39, 3.63, 4.55, 5.1]],
  ['creditcard', 'neighbors', [1.85, 15.28, 20.53, 31.08], [68, 99.41, 99.7, 100], [1.86, 2.22, 2.53, 2.53], [1.84, 2.18, 2.49, 2.5]],
  ['adult', 'local', [0.09, 0.28, 0.61, 0.97], [8.16, 6.09, 7.54, 9.8], [1.12, 1.18, 1.23, 1.22], [1.13, 1.18, 1.24, 1.23]],
  ['bank', 'local', [0.02, 0.18, 0.35, 0.56], [3.84, 4.23, 7.02, 6.45], [1.25, 1.39, 1.46, 1.55], [1.32, 1.63, 1.7, 1.91]],
  ['creditcard', 'local', [0, 0.25, 0.24, 0.37], [1.01, 4.05, 4.66, 4.07], [1.13, 1.11, 1.14, 1.06], [1.11, 1.11, 1.14, 1.06]],
] as const;

/** Tables 1 to 4 of Brubach et al. 2021 with their baseline, and the default mode. Resolves to whether all hold. */
export async function benchmarkPairwiseTables(data: string): Promise<boolean> {
  const table: Record<string, Record<string, number | string>> = {};
  const executor = threadExecutor();
  const seconds = { paper: 0, strict: 0 };
  let passed = true;
  for (const [sample, similarity, ...published] of PUBLISHED) {
    const points = await loadPoints(data, `paper-samples/${sample}-500.csv`);
    for (const [column, k] of CLUSTER_COUNTS.entries()) {
      const solve = (mode: PairwiseOptions): Promise<PairwiseResult> =>
        pairwise(points, { k, similarity, executor, ...mode });
      const paper = await timed(() => solve({ guarantee: 'paper' }));
      const strict = await timed(() => solve({}));
      const baseline = await solve({ guarantee: 'paper', rounding: 'independent' });
      const [violated, baselineViolated, price, baselinePrice] = published.map(
        (row) => row[column],
      );
      const strictOver = await percentOver(points, strict, 1e-9);
      passed &&= allHold(paper, strict, baseline) && strictOver === 0;
      seconds.paper += paper.seconds;
      seconds.strict += strict.seconds;
      table[`${sample} ${similarity} ${k}`] = {
        'Alg-1 % violated': beside(await percentOver(points, paper, ALLOWANCE), violated),
        'ALG-IF % violated': beside(
          await percentOver(points, baseline, ALLOWANCE),
          baselineViolated,
        ),
        'Alg-1 price': beside(paper.cost / paper.baselineCost, price),
        'ALG-IF price': beside(baseline.cost / baseline.baselineCost, baselinePrice),
        'strict % over': strictOver,
        'strict / paper cost': rounded(strict.cost / paper.cost, 3),
        'paper s': rounded(paper.seconds),
        'strict s': rounded(strict.seconds),
      };
    }
  }
  console.log('Tables 1 to 4 of Brubach et al. 2021, with the published figures in brackets.');
  console.table(table);
  console.log(
    `All cells: ${rounded(seconds.paper)} s in paper mode, and ${rounded(seconds.strict)} s in strict mode.`,
  );
  return passed;
}

/** Of each row's bounds to its neighbours, made afresh: the percentage that the exact probability exceeds by more than the allowance. */
async function percentOver(
  points: PointSet,
  { settings, distribution, centers }: PairwiseResult,
  allowance: number,
): Promise<number> {
  const run = startRun();
  const { count, indices, distances } = await nearestNeighbors(
    points,
    settings.neighbors ?? 0,
    run,
  );
  const widest = settings.similarity === 'neighbors' ? await diameter(points, run) : null;
  const rows = toMarginals(distribution.probabilities, centers.length);
  const { separation } = roundingScheme(distribution.rounding);
  const over = indices.filter((other, at) => {
    const point = Math.floor(at / count);
    const bound = distances[at] / (widest ?? distances[(point + 1) * count - 1]);
    return separation(rows, point, other) > bound + allowance;
  });
  return (100 * over.length) / indices.length;
}
