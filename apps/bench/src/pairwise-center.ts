import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { diameter } from '@core/metric';
import { startRun } from '@core/runtime';
import { inTemporaryFolder, resultOfFairclust } from './command-line';
import { loadPoints, mean, rounded } from './measure';

const ROWS = 250;
const CLUSTER_COUNTS = [30, 40, 50, 60];

/** The paper's radius over the diameter, for each of those counts: its Table 6. */
const PUBLISHED = {
  adult: [0.23, 0.2, 0.17, 0.16],
  bank: [0.08, 0.07, 0.06, 0.05],
  creditcard: [0.25, 0.24, 0.21, 0.19],
};

const RULES = ['--objective', 'center', '--similarity', 'radius', '--centroid'];

/** k-center under the centroid rule, by the built command line. Resolves to whether all checks hold. */
export function benchmarkPairwiseCenter(data: string): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    const table: Record<string, Record<string, number>> = {};
    let passed = true;
    for (const [sample, radii] of Object.entries(PUBLISHED)) {
      const lines = (await readFile(join(data, `paper-samples/${sample}-500.csv`), 'utf8')).split(
        '\n',
      );
      await writeFile(join(folder, 'rows.csv'), lines.slice(0, ROWS + 1).join('\n'));
      const widest = await diameter(await loadPoints(folder, 'rows.csv'), startRun());
      for (const [column, k] of CLUSTER_COUNTS.entries()) {
        const words = ['pairwise', join(folder, 'rows.csv'), '-k', `${k}`, ...RULES];
        const strict = await resultOfFairclust(words);
        const paper = await resultOfFairclust([...words, '--guarantee', 'paper']);
        passed &&= strict.exitCode === 0 && paper.exitCode === 0;
        table[`${sample} ${k}`] = {
          published: radii[column],
          paper: rounded(paper.cost / widest, 4),
          strict: rounded(strict.cost / widest, 4),
          plain: rounded(strict.baselineCost / widest, 4),
          'lower bound': rounded((strict.lowerBound ?? 0) / widest, 4),
          'strict s': rounded(strict.seconds),
        };
      }
    }
    console.table(table);
    for (const mode of ['paper', 'strict']) {
      const share = mean(Object.values(table).map((row) => row[mode] / row.published));
      console.log(
        `${mode}: on average ${rounded(100 * (1 - share), 1)}% below the published radius.`,
      );
    }
    return passed;
  });
}
