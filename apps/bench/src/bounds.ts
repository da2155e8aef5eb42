// How near the lower bounds come, by default and with --prove, and how long their proofs take to verify.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createRandom } from '@core/runtime';
import { inTemporaryFolder, verifiedResultOf } from './command-line';
import { knownValues } from './known';
import { mean, readCells, rounded } from './measure';

const ADULT_FEATURES = 'age,final-weight,education-num,capital-gain,hours-per-week';

/** Resolves to whether every result verified. */
export function benchmarkBounds(data: string): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    const sample = (name: string): string => join(data, `paper-samples/${name}-500.csv`);
    const known = await knownValues(data);
    const runsOf = (isWanted: (family: string, name: string) => boolean): string[][] =>
      known.filter(({ family, name }) => isWanted(family, name)).flatMap(({ runs }) => runs);
    const cases: Record<string, string[][]> = {
      'Bank sample': [['cluster', sample('bank'), '-k', '10']],
      'Adult sample': [['cluster', sample('adult'), '-k', '10']],
      Bank: [
        ['cluster', join(data, 'uci/bank.csv'), '--features', 'age,balance,duration', '-k', '10'],
      ],
      Adult: [['cluster', join(data, 'uci/adult.csv'), '--features', ADULT_FEATURES, '-k', '10']],
      'Creditcard sample': [['cluster', sample('creditcard'), '-k', '4']],
      'Bank sample, balanced': [
        [
          'balance',
          await withGroupByAge(data, folder),
          '--features',
          'age,balance,duration',
          '--group',
          'group',
          '-k',
          '4',
        ],
      ],
      'equal-size iris': runsOf(
        (family, name) => family === 'equal-sizes' && name === 'iris_fisher',
      ),
      'capacity-median': runsOf((family) => family === 'capacity-median'),
    };
    const table = [];
    for (const [name, all] of Object.entries(cases)) {
      for (const flags of [[], ['--prove']]) {
        const runs = [];
        for (const words of all) runs.push(await verifiedResultOf([...words, ...flags]));
        const prices = runs.map(
          ({ cost, baselineCost, lowerBound }) =>
            ((lowerBound ?? 0) - baselineCost) / (cost - baselineCost),
        );
        table.push({
          name: [name, ...flags].join(' '),
          'cost / bound': rounded(
            mean(runs.map(({ cost, lowerBound }) => cost / (lowerBound ?? 0))),
            4,
          ),
          '% of the price proven': prices.every(Number.isFinite)
            ? rounded(100 * mean(prices), 0)
            : '',
          seconds: rounded(mean(runs.map(({ seconds }) => seconds)), 1),
          verifying: rounded(mean(runs.map(({ verifying }) => verifying.seconds)), 1),
          verified: runs.every(({ verifying }) => verifying.exitCode === 0),
        });
      }
    }
    console.table(table);
    return table.every(({ verified }) => verified);
  });
}

/** The Bank sample, in which the chance of being in one group rises with age. */
async function withGroupByAge(data: string, folder: string): Promise<string> {
  const random = createRandom(0);
  const rows = await readCells(data, 'paper-samples/bank-500.csv');
  const groupAt = (age: number): string =>
    random.next() < 1 / (1 + Math.exp((40 - age) / 6)) ? 'older' : 'younger';
  const path = join(folder, 'bank.csv');
  const lines = rows.map((cells) => [...cells, groupAt(Number(cells[0]))].join());
  await writeFile(path, ['age,balance,duration,group', ...lines].join('\n'));
  return path;
}
