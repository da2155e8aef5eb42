import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inTemporaryFolder, resultOfFairclust } from './command-line';
import { rounded } from './measure';

const ROW_COUNTS = [500, 4521];
const OUTLIER_SHARE = 0.02;

/** The built command line on Bank, for all five problems. Resolves to whether each proves its factor. */
export function benchmarkContinuous(data: string): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    const lines = (await readFile(join(data, 'uci/bank.csv'), 'utf8')).split('\n');
    const path = join(folder, 'bank.csv');
    const table: Record<string, Record<string, number | null>> = {};
    for (const rows of ROW_COUNTS) {
      await writeFile(path, lines.slice(0, rows + 1).join('\n'));
      const problems = {
        facility: '--objective facility --opening-cost 15',
        'fair median': '-k 10 --objective median --fair-radius auto',
        median: '-k 10 --objective median',
        means: '-k 10 --objective means',
        'center with outliers': `-k 10 --objective center --outliers ${Math.round(OUTLIER_SHARE * rows)}`,
      };
      for (const [name, flags] of Object.entries(problems)) {
        const run = await resultOfFairclust([
          'continuous',
          path,
          '--features',
          'age,balance,duration',
          '--scale',
          'standard',
          ...flags.split(' '),
        ]);
        table[`${name}, ${rows}`] = {
          cost: rounded(run.cost, 3),
          'lower bound': rounded(run.lowerBound ?? 0, 3),
          ratio: rounded(run.cost / (run.lowerBound ?? 0), 3),
          stretch: run.stretch ? rounded(run.stretch, 3) : null,
          seconds: rounded(run.seconds, 1),
          'peak MB': run.peakMegabytes,
          'exit code': run.exitCode,
        };
      }
    }
    console.table(table);
    return Object.values(table).every((row) => row['exit code'] === 0);
  });
}
