import { threadExecutor } from '@io/workers';
import { pairwise, type PairwiseResult } from '@problems/spc';
import { allHold, loadPoints, peakMegabytes, rounded, type Timed, timed } from './measure';

/** All of Adult with 20 neighbours, the local rule and k = 10, in both modes. */
export async function benchmarkPairwiseAdult(data: string): Promise<boolean> {
  const points = await loadPoints(data, 'uci/adult.csv', ['age', 'final-weight', 'hours-per-week']);
  const table: Record<string, Record<string, number>> = {};
  const executor = threadExecutor();
  let passed = true;
  for (const guarantee of ['paper', 'strict'] as const) {
    const options = { k: 10, similarity: 'local', neighbors: 20, guarantee, executor } as const;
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
