import { pairwise, type PairwiseResult } from '@problems/spc';
import { highs } from '@solvers/highs';
import {
  allHold,
  loadPoints,
  peakMegabytes,
  repeated,
  rounded,
  type Timed,
  timed,
} from './measure';

const GAP = 0.001;
/** How far HiGHS's own optimum may be off, relatively. */
const SOLVER_TOLERANCE = 1e-7;

/**
 * One LP by both strategies: the Adult sample, the local rule, k = 10. Each time is that of a whole
 * call, with centers and checks.
 */
export async function benchmarkPairwiseSpeedup(data: string): Promise<boolean> {
  const points = await loadPoints(data, 'paper-samples/adult-500.csv');
  const options = { k: 10, similarity: 'local', guarantee: 'paper', gap: GAP } as const;
  const { first, median: structured } = await repeated(() =>
    pairwise(points, { ...options, strategy: 'structured' }),
  );
  const direct = await timed(() =>
    pairwise(points, { ...options, strategy: 'direct', solver: highs() }),
  );
  console.table({
    'structured, first': rowOf(first),
    'structured, median': rowOf(structured),
    direct: rowOf(direct),
  });
  const agree =
    structured.lp.lowerBound <= direct.cost * (1 + SOLVER_TOLERANCE) &&
    structured.cost <= direct.cost * (1 + GAP);
  const speedup = Math.round(direct.seconds / structured.seconds);
  console.log(agree ? `Structured is ${speedup} times as fast.` : 'The answers disagree.');
  return agree && allHold(structured, direct);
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
