// Whole cold commands, beside native HiGHS on their LPs alone.
import { join } from 'node:path';
import { inTemporaryFolder, runFairclust } from '../command-line';
import { median, rounded } from '../measure';

const REPEATS = 5;
const ADULT_FEATURES = 'final-weight,education-num,capital-gain,hours-per-week';

/** `theirs` has the seconds of HiGHS for `pairwise` and for `balance`. Resolves to whether every command succeeds. */
export function compareCommands(data: string, theirs: readonly number[]): Promise<boolean> {
  return inTemporaryFolder((folder) => {
    const [sample, adult, bank] = [
      'paper-samples/adult-500.csv',
      'uci/adult.csv',
      'uci/bank.csv',
    ].map((name) => join(data, name));
    const pairwise = ['pairwise', sample, '--similarity', 'local'];
    const cluster = ['cluster', adult, '--features', ADULT_FEATURES];
    const balance = ['balance', ...cluster.slice(1), '--group', 'race'];
    const [K, PAPER] = [
      ['-k', '10'],
      ['--guarantee', 'paper'],
    ];
    const centersOf = (words: string[]): string[] => {
      const path = join(folder, `${words[0]}.csv`);
      runFairclust([...words, ...K, '--centers-out', path]);
      return ['--centers', path, ...PAPER];
    };
    const commands: [name: string, words: string[], highs?: number][] = [
      ['pairwise: that LP', [...pairwise, ...centersOf([...pairwise, ...PAPER])], theirs[0]],
      ['pairwise: by default', [...pairwise, ...K], theirs[0]],
      ['balance: that LP', [...balance, ...centersOf(cluster)], theirs[1]],
      ['balance: by default', [...balance, ...K], theirs[1]],
      ['cluster on the same', [...cluster, ...K]],
      [
        'pairwise: Bank, neighbors',
        ['pairwise', bank, '--features', 'age,balance,duration', '--similarity', 'neighbors', ...K],
      ],
      [
        'pairwise: Adult, local',
        [
          'pairwise',
          adult,
          '--features',
          'age,final-weight,hours-per-week',
          '--similarity',
          'local',
          ...K,
        ],
      ],
    ];
    const table = commands.map(([name, words, highs], at) => {
      const runs = Array.from({ length: at < 5 ? REPEATS : 1 }, () =>
        runFairclust(words, { measuresMemory: false }),
      );
      const seconds = median(runs.map((run) => run.seconds));
      return {
        name,
        s: rounded(seconds),
        'times as fast as HiGHS': highs ? rounded(highs / seconds, 1) : '',
        verified: runs.every(({ exitCode }) => exitCode === 0),
      };
    });
    console.table(table);
    return Promise.resolve(table.every(({ verified }) => verified));
  });
}
