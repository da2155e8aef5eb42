import { OptionError } from '@core/runtime';
import { readPairs } from '@io/data';
import {
  pairwise,
  pairwiseDraws,
  recomputePairwise,
  SIMILARITIES,
  type Similarity,
} from '@problems/spc';
import { type Rounding, ROUNDINGS } from '@rounding/kt';
import { type Command, Option } from 'commander';
import { loadSolver } from '../backends';
import type { Inputs } from '../inputs';
import { reading } from '../reading';
import { namesOf, role } from '../roles';
import { choice, integer, number } from '../option-kinds';
import { centroidOption, type SharedFlags, solvingCommand } from '../options';
import type { Calls, Problem } from '../problem';
import { solve } from '../solve';
import type { Claim } from '../stored/claim';
import { describePairwise, findingsOf } from './pairwise-summary';

interface Flags extends SharedFlags {
  readonly pairs?: string;
  readonly similarity?: Similarity;
  readonly neighbors?: number;
  readonly together?: string;
  readonly tolerance?: number;
  readonly centroid?: boolean;
  readonly rounding?: Rounding;
}

const EXAMPLES = `
Give at least one of --pairs, --similarity and --together; they can be combined.

Examples:
  fairclust pairwise people.csv -k 4 --similarity local --labels clusters.csv
  fairclust pairwise people.csv -k 4 --pairs pairs.csv --out result.json
  fairclust pairwise people.csv -k 4 --together household --tolerance 0.1
  fairclust pairwise people.csv -k 30 --objective center --similarity radius --centroid`;

export function addTo(program: Command): void {
  solvingCommand(program, 'pairwise', [
    new Option('--pairs <file>', 'a CSV file with the columns a,b,probability[,set]'),
    choice(
      '--similarity <rule>',
      'bound near rows by their distance: over the diameter, over that of the last neighbour, or over a sixteenth of the k-center radius',
      SIMILARITIES,
    ),
    integer(
      '--neighbors <count>',
      'how many neighbours (default: 100 for neighbors; rows / k, at most 125, for local)',
      { min: 1 },
    ),
    new Option('--together <column>', 'keep rows with the same value together, up to --tolerance'),
    number('--tolerance <share>', "the expected share of a group's pairs that may be separated", {
      min: 0,
      max: 1,
    }),
    centroidOption(),
    choice(
      '--rounding <name>',
      'how a clustering is drawn; by default clocks, or kt with --guarantee paper',
      ROUNDINGS,
    ),
  ])
    .description('Cluster so that given pairs are separated with bounded probability')
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, flags: Flags) => {
      if ((flags.pairs ?? flags.similarity ?? flags.together) === undefined) {
        throw new OptionError(
          'pairs',
          'or --similarity or --together must say which rows belong together.',
        );
      }
      return solve(path, flags, pairwiseProblem(flags));
    });
}

export function pairwiseProblem(flags: Flags): Problem {
  return {
    command: 'pairwise',
    groups: role('together', flags.together),
    files: [flags.pairs],
    prepare: (inputs) => prepare(flags, inputs),
  };
}

async function prepare(flags: Flags, { points, space }: Inputs): Promise<Calls> {
  const { pairs: path, similarity, neighbors, tolerance, centroid, guarantee, rounding } = flags;
  const file =
    path === undefined
      ? undefined
      : await reading(flags, (options) => readPairs(path, points, options), 'pairs');
  const grouping = flags.together === undefined ? undefined : points.groups[0];
  const together = grouping && namesOf(grouping);
  const rules = {
    pairs: file?.pairs,
    similarity,
    neighbors,
    together,
    tolerance,
    centroid,
    guarantee,
    rounding,
  };
  return {
    sideFiles: { pairs: file?.source },
    async solve(shared) {
      const solver = await loadSolver(flags.solver);
      const { strategy, gap } = flags;
      const result = await pairwise(space, { ...shared, ...rules, strategy, solver, gap });
      return {
        result,
        options: {
          ...result.settings,
          solver: solver.name,
          together: grouping?.column ?? null,
          tolerance: tolerance ?? null,
        },
        ...describePairwise(result, points, solver.name),
        ...findingsOf(result, points),
      };
    },
    async recompute(shared, claim: Claim<'pairwise'>) {
      // A single row has 0 neighbours, which nobody may ask for.
      const options = { ...shared, ...rules, neighbors: neighbors || undefined };
      const result = await recomputePairwise(space, options, statedIn(claim));
      return { result, ...findingsOf(result, points) };
    },
    draws: (shared, claim: Claim<'pairwise'>) =>
      pairwiseDraws(space, { ...shared, centroid }, statedIn(claim)),
  };
}

function statedIn({
  centers,
  stored,
  place,
}: Claim<'pairwise'>): Parameters<typeof recomputePairwise>[2] {
  const { distribution, options } = stored;
  const anchors = distribution.anchors && place(distribution.anchors);
  return { centers, distribution: { ...distribution, anchors }, settings: options };
}
