import {
  CENTER_ALGORITHMS,
  type CenterAlgorithm,
  centerProblem,
  defaultAlgorithm,
} from '@core/centers';
import { cluster, recomputeCluster } from '@problems/classic';
import { type Command, Option } from 'commander';
import { loadSolver } from '../backends';
import type { Inputs } from '../inputs';
import { choice } from '../option-kinds';
import { type SharedFlags, solvingCommand } from '../options';
import type { Calls, Problem } from '../problem';
import { solve } from '../solve';
import { costLines } from '../summary';

interface Flags extends SharedFlags {
  readonly algorithm?: CenterAlgorithm;
  readonly exact?: boolean;
}

const EXAMPLES = `
Here --guarantee, --strategy and --gap change nothing, and only --exact uses --solver.

Examples:
  fairclust cluster people.csv -k 4 --features age,income --labels clusters.csv
  fairclust cluster towns.csv -k 5 --objective center --metric haversine --features lat,lon
  fairclust cluster towns.csv --objective median --weight people --distances roads.csv \\
    --sites sites.csv --budget 10 --site-cost cost --exact`;

export function addTo(program: Command): void {
  solvingCommand(program, 'cluster', [
    choice('--algorithm <name>', 'by default the one that fits the objective', CENTER_ALGORITHMS),
    new Option('--exact', 'go on to a proven optimum, by MIP; the centers must be points or sites'),
  ])
    .description('Find a k-means, k-median or k-center clustering, with no fairness rule')
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, flags: Flags) => solve(path, flags, clusterProblem(flags)));
}

export function clusterProblem(flags: Flags): Problem {
  return { command: 'cluster', prepare: (inputs) => prepare(flags, inputs) };
}

function prepare(flags: Flags, { space }: Inputs): Calls {
  const { algorithm, exact = false } = flags;
  return {
    async solve(shared) {
      const solver = exact ? await loadSolver(flags.solver) : undefined;
      const problem = centerProblem(space, shared);
      const result = await cluster(space, { ...shared, algorithm, exact, solver });
      const options = {
        k: problem.k,
        centersAt: problem.placement,
        algorithm: problem.given ? null : (algorithm ?? defaultAlgorithm(problem)),
        exact,
        solver: solver?.name ?? null,
      };
      return { result, options, lines: costLines(result) };
    },
    recompute: (shared, claim) => ({ result: recomputeCluster(space, shared, claim) }),
  };
}
