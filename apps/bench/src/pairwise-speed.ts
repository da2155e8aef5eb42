import { pairwise, type PairwiseResult } from '@problems/spc';
import { highs } from '@solvers/highs';
import { allHold, loadPoints, peakMegabytes, rounded, type Timed, timed } from './measure';
import { compareStrategies } from './speedup';

const GAP = 0.001;

/** One LP by both strategies: the Adult sample, the local rule, k = 10. */
export async function benchmarkPairwiseSpeedup(data: string): Promise<boolean> {
  const points = await loadPoints(data, 'paper-samples/adult-500.csv');
  const options = { k: 10, similarity: 'local', guarantee: 'paper' } as const;
  return compareStrategies({
    gap: GAP,
    solve: (mode) => pairwise(points, { ...options, ...mode, solver: highs() }),
    verify: allHold,
    rowOf,
  });
}

/** All of Adult with 20 neighbours, the local rule and k = 10, in both modes. */
export async function benchmarkPairwiseAdult(data: string): Promise<boolean> {
  const points = await loadPoints(data, 'uci/adult.csv', ['age', 'final-weight', 'hours-per-week']);
  const table: Record<string, Record<string, number>> = {};
  let passed = true;
  for (const guarantee of ['paper', 'strict'] as const) {
    const options = { k: 10, similarity: 'local', neighbors: 20, guarantee } as const;
    const result = await timed(() => pairwise(points, options));
    table[guarantee] = { ...rowOf(result), 'peak MB': peakMegabytes() };
    passed &&= allHold(result);
  }
  console.table(table);
  return passed;
}

function rowOf(result: Timed<PairwiseResult>): Record<string, number> {
  return {
    cost: rounded(result.cost, 3),
    'LP bound': rounded(result.lp.lowerBound, 3),
    pairs: result.separation.pairCount,
    'pairs over': result.separation.brokenPairs,
    seconds: rounded(result.seconds),
  };
}
