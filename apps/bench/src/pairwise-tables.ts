import { pairwise } from '@problems/spc';
import { allHold, loadPoints, rounded, timed } from './measure';

const CLUSTER_COUNTS = [4, 6, 8, 10];

/** The paper's cost of fairness for each of those counts: its Tables 2 and 4. */
const PUBLISHED = [
  { sample: 'adult', similarity: 'neighbors', prices: [1.81, 2.36, 3.12, 3.53] },
  { sample: 'bank', similarity: 'neighbors', prices: [2.3, 3.34, 4.07, 5.13] },
  { sample: 'creditcard', similarity: 'neighbors', prices: [1.86, 2.22, 2.53, 2.53] },
  { sample: 'adult', similarity: 'local', prices: [1.12, 1.18, 1.23, 1.22] },
  { sample: 'bank', similarity: 'local', prices: [1.25, 1.39, 1.46, 1.55] },
  { sample: 'creditcard', similarity: 'local', prices: [1.13, 1.11, 1.14, 1.06] },
] as const;

/** Both modes on the 24 k-means settings of Brubach et al. 2021. Resolves to whether all hold. */
export async function benchmarkPairwiseTables(data: string): Promise<boolean> {
  const table: Record<string, Record<string, number>> = {};
  let passed = true;
  for (const { sample, similarity, prices } of PUBLISHED) {
    const points = await loadPoints(data, `paper-samples/${sample}-500.csv`);
    for (const [column, k] of CLUSTER_COUNTS.entries()) {
      const paper = await timed(() => pairwise(points, { k, similarity, guarantee: 'paper' }));
      const strict = await timed(() => pairwise(points, { k, similarity }));
      passed &&= allHold(paper, strict);
      table[`${sample} ${similarity} ${k}`] = {
        'published price': prices[column],
        'paper price': rounded(paper.cost / paper.baselineCost),
        'paper % over': rounded((100 * paper.separation.brokenPairs) / paper.separation.pairCount),
        'paper s': rounded(paper.seconds),
        'strict pairs over': strict.separation.brokenPairs,
        'strict / paper cost': rounded(strict.cost / paper.cost, 3),
        'strict s': rounded(strict.seconds),
      };
    }
  }
  console.table(table);
  return passed;
}
