import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inTemporaryFolder, resultOfFairclust, runFairclust } from './command-line';
import { rounded } from './measure';

interface Swept {
  readonly runs: readonly {
    readonly options: { k: number; delta: number };
    readonly cost: number;
  }[];
}

/** A sweep on Adult beside its single commands. Resolves to whether each row has the cost of its command. */
export function benchmarkSweep(data: string): Promise<boolean> {
  return inTemporaryFolder(async (folder) => {
    const words = ['balance', join(data, 'uci', 'adult.csv'), '--group', 'sex'];
    const out = join(folder, 'sweep.json');
    const whole = runFairclust([
      'sweep',
      ...words,
      '--vary=k=2:10',
      '--vary=delta=0.05,0.1,0.2',
      '--out',
      out,
    ]);
    const { runs } = JSON.parse(await readFile(out, 'utf8')) as Swept;
    let [seconds, areEqual] = [0, true];
    for (const { options, cost } of runs) {
      const single = await resultOfFairclust([
        ...words,
        `-k${options.k}`,
        `--delta=${options.delta}`,
      ]);
      seconds += single.seconds;
      areEqual &&= single.cost === cost;
    }
    console.table({
      sweep: {
        runs: runs.length,
        s: rounded(whole.seconds, 1),
        'singles s': rounded(seconds, 1),
        ratio: rounded(whole.seconds / seconds),
        equal: areEqual,
      },
    });
    return areEqual;
  });
}
