import type { Check } from '@core/runtime';
import {
  determinize,
  DETERMINIZE_ALGORITHMS,
  type DeterminizeAlgorithm,
  type DeterminizeResult,
  recomputeDeterminize,
} from '@problems/lottery';
import type { Command } from 'commander';
import { loadSolver } from '../backends';
import { decimal, type Line } from '../format';
import type { Inputs } from '../inputs';
import { choice, number } from '../option-kinds';
import { type SharedFlags, solvingCommand } from '../options';
import type { Calls, Problem } from '../problem';
import { solve } from '../solve';
import { costLines } from '../summary';
import {
  type DemandFlag,
  demandOption,
  demandRoles,
  demandsOf,
  factorText,
  namingClients,
  NO_FACTOR,
  stretchText,
  stretchWarning,
} from './demands';

interface Flags extends SharedFlags {
  readonly target?: DemandFlag;
  readonly alpha?: number;
  readonly epsilon?: number;
  readonly algorithm?: DeterminizeAlgorithm;
}

const EXAMPLES = `
The only siting rule is -k, the size of the lottery's sets. With neither --alpha nor --epsilon, the
fixed set has k sites too. --weight, --strategy and --gap change nothing.

Examples:
  fairclust determinize towns.csv -k 3 --alpha 2
  fairclust determinize service.csv -k 3 --features x,y --scale none --target expected_distance`;

export function addTo(program: Command): void {
  const own = [
    demandOption(
      'target',
      'the expected distance that a lottery promises (default: the least for all)',
    ),
    number('--alpha <factor>', 'open up to this many times k sites; above 1', {}),
    number(
      '--epsilon <share>',
      'open enough sites to stay within 1 + this times the targets; below 0.5',
      {},
    ),
    choice(
      '--algorithm <name>',
      'run only the published algorithm, with no search after it',
      DETERMINIZE_ALGORITHMS,
    ),
  ];
  solvingCommand(program, 'determinize', own, { objective: false })
    .description("Find one fixed set that comes close to a lottery's promises")
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, flags: Flags) =>
      solve(path, flags, determinizeProblem(flags)),
    );
}

export function determinizeProblem(flags: Flags): Problem {
  return {
    command: 'determinize',
    ...demandRoles(flags),
    distanceOptions: ['target'],
    prepare: (inputs) => prepare(flags, inputs),
  };
}

function prepare(flags: Flags, { points, space }: Inputs): Calls {
  const { alpha, epsilon, algorithm, guarantee } = flags;
  const { values, recorded } = demandsOf(flags, points);
  const own = { target: values.target, alpha, epsilon, algorithm, guarantee };
  return {
    async solve(shared) {
      const solver = await loadSolver(flags.solver);
      const result = await namingClients(points, () =>
        determinize(space, { ...shared, ...own, solver }),
      );
      const { foundTarget, ...settings } = result.settings;
      return {
        result,
        options: { ...settings, solver: solver.name, target: recorded.target ?? foundTarget },
        lines: linesOf(result),
        describeCheck,
        demand: values.target ?? foundTarget ?? undefined,
        warnings: stretchWarning(
          result.stretch,
          `One fixed set can seldom match a lottery; ${epsilon ? 'a smaller --epsilon' : 'a larger --alpha, or --epsilon in its place,'} allows more sites.`,
        ),
      };
    },
    recompute: (shared, claim) => ({
      result: recomputeDeterminize(space, { ...shared, ...own }, claim),
      describeCheck,
      demand: values.target,
    }),
  };
}

function linesOf(result: DeterminizeResult): Line[] {
  const { foundTarget, algorithm, k } = result.settings;
  const lines = costLines(result);
  if (foundTarget !== null)
    lines.push(['Target', `${decimal(foundTarget)} (the least that the LP allows)`]);
  lines.push(['Stretch', stretchText(result.stretch)]);
  if (!result.isMetric && algorithm !== 'scaled-rounding') lines.push(NO_FACTOR);
  if (result.isTargetRefuted) {
    lines.push([
      'Promise',
      `2k + 3 times the target; k + 2 = ${k + 2} needs a target that some lottery meets, and none meets this one`,
    ]);
  }
  return lines;
}

function describeCheck({ name, bound, achieved }: Check): string[] | undefined {
  if (name !== 'sure-distance') return undefined;
  return [
    `Each client is within ${factorText(bound)} times its target (here: ${stretchText(achieved)}).`,
  ];
}
