import {
  CENTER_ALGORITHMS,
  type CenterAlgorithm,
  centerProblem,
  defaultAlgorithm,
} from '@core/centers';
import { cluster } from '@problems/classic';
import type { Command } from 'commander';
import type { Inputs } from '../inputs';
import { choice, type SharedFlags, solvingCommand } from '../options';
import { type Solve, solve } from '../solve';
import { costLines } from '../summary';

interface Flags extends SharedFlags {
  readonly algorithm?: CenterAlgorithm;
}

const EXAMPLES = `
This command solves no LP, so --guarantee, --strategy, --solver and --gap change nothing.

Examples:
  fairclust cluster people.csv -k 4 --features age,income --labels clusters.csv
  fairclust cluster towns.csv -k 5 --objective center --metric haversine --features lat,lon`;

export function addCluster(program: Command): void {
  solvingCommand(program, 'cluster', [
    choice('--algorithm <name>', 'by default the one that fits the objective', CENTER_ALGORITHMS),
  ])
    .description('Find a k-means, k-median or k-center clustering, with no fairness rule')
    .addHelpText('after', EXAMPLES)
    .action((path: string, flags: Flags) =>
      solve(path, flags, { command: 'cluster', prepare: (inputs) => prepare(flags, inputs) }),
    );
}

function prepare({ algorithm }: Flags, { space }: Inputs): Solve {
  return async (shared) => {
    const problem = centerProblem(space, shared);
    const result = await cluster(space, { ...shared, algorithm });
    const options = {
      k: problem.k,
      centersAt: problem.placement,
      algorithm: problem.given ? null : (algorithm ?? defaultAlgorithm(problem)),
    };
    return { result, options, lines: costLines(result) };
  };
}
