import { join } from 'node:path';
import { diameter, type PointSet, pointSet } from '@core/metric';
import { startRun } from '@core/runtime';
import { readPoints } from '@io/data';
import { community } from '@problems/pairwise-fair';
import { pairwise } from '@problems/spc';
import { allHold, beside, rounded, timed } from './measure';

const ROWS = 250;
const CLUSTER_COUNTS = [30, 40, 50, 60];

/** For each of those counts: the percentage that Alg-2 violates (Table 5; ALG-F violates none), and the radius over the diameter (Table 6) by Alg-2 and by ALG-F. */
// prettier-ignore
const PUBLISHED = {
  adult: [[0.03, 0, 0, 0], [0.23, 0.2, 0.17, 0.16], [0.46, 0.46, 0.43, 0.42]],
  bank: [[0, 0.04, 0.06, 0.07], [0.08, 0.07, 0.06, 0.05], [0.17, 0.15, 0.14, 0.13]],
  creditcard: [[0, 0, 0, 0], [0.25, 0.24, 0.21, 0.19], [0.43, 0.43, 0.41, 0.41]],
};

const RULES = { objective: 'center', similarity: 'radius', centroid: true } as const;

/** Tables 5 and 6 of Brubach et al. 2021 with their baseline, and the default mode. Resolves to whether all hold. */
export async function benchmarkPairwiseCenter(data: string): Promise<boolean> {
  const table: Record<string, Record<string, number | string>> = {};
  let passed = true;
  for (const [sample, published] of Object.entries(PUBLISHED)) {
    const points = await firstRows(join(data, `paper-samples/${sample}-500.csv`));
    const widest = await diameter(points, startRun());
    for (const [column, k] of CLUSTER_COUNTS.entries()) {
      const strict = await timed(() => pairwise(points, { k, ...RULES }));
      const paper = await pairwise(points, { k, ...RULES, guarantee: 'paper' });
      // At this distance the baseline promises the very bounds of the rule.
      const distance = paper.settings.similarityRadius ?? undefined;
      const baseline = await community(points, { k, distance, algorithm: 'scr' });
      const wide = await community(points, { k, psi: 1, algorithm: 'scr' });
      passed &&= allHold(strict, paper, baseline, wide);
      const [violated, radius, baselineRadius] = published.map((row) => row[column]);
      const { brokenPairs, pairCount } = paper.separation;
      table[`${sample} ${k}`] = {
        'Alg-2 % violated': beside((100 * brokenPairs) / (pairCount || 1), violated),
        'ALG-F share of bound': rounded(baseline.community.separation.ratio),
        'Alg-2 radius': beside(paper.cost / widest, radius, 3),
        'ALG-F radius, δ = R/16': rounded(baseline.community.sampled.meanRadius / widest, 3),
        'δ = R': beside(wide.community.sampled.meanRadius / widest, baselineRadius, 3),
        'strict radius': rounded(strict.cost / widest, 3),
        'lower bound': rounded((strict.lowerBound ?? 0) / widest, 3),
        'strict s': rounded(strict.seconds),
      };
    }
  }
  console.log('Tables 5 and 6 of Brubach et al. 2021, with the published figures in brackets.');
  console.table(table);
  return passed;
}

async function firstRows(path: string): Promise<PointSet> {
  const { values, dimensions } = await readPoints(path);
  return pointSet(
    { values: values.subarray(0, ROWS * dimensions), dimensions },
    { scale: 'standard' },
  );
}
