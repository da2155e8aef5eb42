import type { CenterAlgorithm } from '@core/centers';
import { community } from '@problems/pairwise-fair';
import type { Command } from 'commander';
import type { Inputs } from '../inputs';
import { choice, number, type SharedFlags, solvingCommand } from '../options';
import { type Solve, solve } from '../solve';
import { describeCommunity } from './community-summary';

interface Flags extends SharedFlags {
  readonly distance?: number;
  readonly psi?: number;
  readonly algorithm?: CenterAlgorithm;
}

const STARTS: readonly CenterAlgorithm[] = [
  'set-cover',
  'hochbaum-shmoys',
  'gonzalez',
  'gonzalez-plus',
  'scr',
];

const EXAMPLES = `
The objective is always the largest distance. There is no LP, so --guarantee, --strategy,
--solver and --gap change nothing.

Examples:
  fairclust community people.csv -k 4 --labels clusters.csv
  fairclust community people.csv -k 4 --psi 0.25 --out result.json
  fairclust community homes.csv -k 8 --metric haversine --features lat,lon --distance 5`;

export function addCommunity(program: Command): void {
  const own = [
    number(
      '--distance <length>',
      'rows d apart are separated with probability at most d / this; larger is fairer, with wider clusters',
      {},
    ),
    number('--psi <factor>', 'set --distance to this times the plain radius (default: 1)', {}),
    choice(
      '--algorithm <name>',
      'finds the plain centers; by default the better of set-cover and gonzalez-plus',
      STARTS,
    ),
  ];
  solvingCommand(program, 'community', own, { objective: false })
    .description('Find a k-center clustering in which any near rows tend to stay together')
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, flags: Flags) =>
      solve(path, flags, {
        command: 'community',
        distanceOptions: ['distance'],
        prepare: (inputs) => prepare(flags, inputs),
      }),
    );
}

function prepare({ distance, psi, algorithm }: Flags, { space, points }: Inputs): Solve {
  return async (shared) => {
    const result = await community(space, { ...shared, distance, psi, algorithm });
    return { result, options: { ...result.settings }, ...describeCommunity(result, points) };
  };
}
