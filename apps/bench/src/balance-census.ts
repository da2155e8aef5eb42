import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { StoredResult } from '@io/data';
import { auditLabels, confirms, isBalanced } from './balance-audit';
import { readAttributes } from './balance-settings';
import { inTemporaryFolder, runFairclust } from './command-line';
import { CENSUS_PROBABILITIES, censusCsv } from './generate';
import { rounded } from './measure';

const ROWS = 100_000;
const LEAST_SIZES = [100, 1000, 10_000];

/** Figure 4 of Esmaeili et al., on a generated stand-in for Census 1990, and the default mode. */
export function benchmarkCensus(): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    const [points, out] = ['census.csv', 'result.json'].map((name) => join(folder, name));
    await writeFile(points, censusCsv(ROWS));
    const { attributes } = await readAttributes(points, CENSUS_PROBABILITIES, {
      probability: CENSUS_PROBABILITIES,
    });
    const modes = [
      ...LEAST_SIZES.map(
        (size) => `--algorithm sampled-groups --guarantee paper --min-size ${size}`,
      ),
      '--guarantee strict',
    ];
    const table: Record<string, Record<string, number | boolean>> = {};
    for (const mode of modes) {
      const run = runFairclust([
        'balance',
        points,
        '-k',
        '5',
        '--probability',
        CENSUS_PROBABILITIES.join(),
        '--out',
        out,
        ...mode.split(' '),
      ]);
      const { labels, checks, balance, options, cost, baselineCost } = JSON.parse(
        await readFile(out, 'utf8'),
      ) as StoredResult<'balance'>;
      const audit = auditLabels(labels, attributes);
      const claims = {
        checks: checks.map((check) => ({ ...check, achieved: check.achieved ?? Infinity })),
        measures: balance.measures,
      };
      table[mode.replace('--algorithm ', '')] = {
        'violation, % of size': rounded(100 * audit.shareOfSize, 1),
        'rooted price': rounded(Math.sqrt(cost / baselineCost), 3),
        seconds: rounded(run.seconds, 1),
        verified:
          run.exitCode === 0 &&
          confirms(audit, claims) &&
          (options.guarantee === 'paper' || isBalanced(audit)),
      };
    }
    console.log(
      `Figure 4 of Esmaeili et al., on ${ROWS} generated rows of the shape of Census 1990: 66 features, 7 uncertain groups, k = 5.`,
    );
    console.log(
      'On the real rows, the violation falls below 20% as the least size grows, at a price under 1.5.',
    );
    console.table(table);
    return Object.values(table).every(({ verified }) => verified);
  });
}
