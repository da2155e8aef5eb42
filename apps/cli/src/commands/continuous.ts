import { type Check, OptionError } from '@core/runtime';
import { triangleInequality } from '@core/metric';
import {
  continuous,
  CONTINUOUS_OBJECTIVES,
  type ContinuousObjective,
  type ContinuousResult,
  recomputeContinuous,
} from '@problems/continuous';
import type { Command } from 'commander';
import { loadSolver } from '../backends';
import { counted, decimal, type Line } from '../format';
import type { Inputs } from '../inputs';
import { choice, integer, number } from '../option-kinds';
import { type SharedFlags, solvingCommand } from '../options';
import type { Calls, Problem } from '../problem';
import { solve } from '../solve';
import { COST_NAMES, lowerBoundLines, priceLine } from '../summary';
import { refuseAny } from '../usage';
import {
  type DemandFlag,
  demandOption,
  demandRoles,
  demandsOf,
  namingClients,
  stretchText,
  stretchWarning,
} from './demands';

interface Flags extends Omit<SharedFlags, 'objective'> {
  readonly objective?: ContinuousObjective;
  readonly openingCost?: number;
  readonly fairRadius?: DemandFlag;
  readonly outliers?: number;
}

const EXAMPLES = `
Centers lie anywhere, so the only siting rule is -k. --strategy and --gap change nothing.

Examples:
  fairclust continuous homes.csv --scale none --objective facility --opening-cost 500
  fairclust continuous homes.csv -k 10 --objective median --fair-radius auto
  fairclust continuous homes.csv -k 10 --objective center --outliers 20`;

const UNCHECKED =
  'There are too many distances to check the triangle inequality. The lower bound holds only if they keep it.';

export function addTo(program: Command): void {
  const own = [
    choice(
      '--objective <name>',
      'by default the one that the options below are for, and otherwise means',
      CONTINUOUS_OBJECTIVES,
    ),
    number('--opening-cost <cost>', 'for facility: what each center costs, as a distance', {
      min: 0,
    }),
    demandOption(
      'fairRadius',
      'for median: how near each row wants a center; auto is the distance to its (rows / k)-th nearest',
    ),
    integer('--outliers <count>', 'for center: how many rows may go unserved', { min: 0 }),
  ];
  solvingCommand(program, 'continuous', own, { objective: false })
    .description('Place centers anywhere in the space, with a proven bound')
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, flags: Flags) => {
      const isFacility = flags.objective === 'facility' || flags.openingCost !== undefined;
      const given = { ...flags, objective: undefined };
      refuseAny(
        given,
        ['sites', 'open', 'budget', 'quota', 'unrestricted', 'centers'],
        'has no use in continuous, where centers lie anywhere; leave it out.',
      );
      if (flags.centersAt === 'points')
        throw new OptionError('centersAt', 'is always anywhere here; for points, use cluster.');
      // Facility location takes any number of centers.
      return solve(
        path,
        { ...given, unrestricted: isFacility || undefined },
        continuousProblem(flags),
      );
    });
}

export function continuousProblem(flags: Flags): Problem {
  return {
    command: 'continuous',
    ...demandRoles(demandsIn(flags)),
    distanceOptions: flags.fairRadius === 'auto' ? ['openingCost'] : ['openingCost', 'fairRadius'],
    needsTriangle: false,
    takesAnyK: true,
    prepare: (inputs) => prepare(flags, inputs),
  };
}

/** `auto` is no column. */
function demandsIn({ fairRadius }: Flags): Pick<Flags, 'fairRadius'> {
  return fairRadius === 'auto' ? {} : { fairRadius };
}

function prepare(flags: Flags, { points, space }: Inputs): Calls {
  const { objective, openingCost, outliers, guarantee } = flags;
  const { values, recorded } = demandsOf(demandsIn(flags), points);
  const auto = flags.fairRadius === 'auto' ? ('auto' as const) : undefined;
  const own = {
    objective,
    openingCost,
    outliers,
    guarantee,
    fairRadius: values.fairRadius ?? auto,
  };
  return {
    async solve(shared) {
      const solver = await loadSolver(flags.solver);
      const result = await namingClients(points, () =>
        continuous(space, { ...shared, ...own, solver }),
      );
      return {
        result,
        options: {
          ...result.settings,
          solver: solver.name,
          fairRadius: recorded.fairRadius ?? auto ?? null,
        },
        lines: linesOf(result),
        describeCheck: (check) => describeCheck(check, result.radii !== null),
        demand: result.radii ?? undefined,
        warnings: [
          ...(triangleInequality(space).status === 'unchecked' ? [UNCHECKED] : []),
          ...stretchWarning(result.stretch, remedyFor(result)),
        ],
      };
    },
    recompute(shared, claim) {
      const result = recomputeContinuous(space, { ...shared, ...own }, claim);
      return {
        result,
        describeCheck: (check) => describeCheck(check, result.radii !== null),
        demand: result.radii ?? undefined,
      };
    },
  };
}

/** A run that proves the radii impossible ends in a conflict, so a stretch proves nothing. */
function remedyFor({ settings, stopped, centers }: ContinuousResult): string {
  const open = 'This run does not show that they cannot be met exactly';
  if (stopped) return `${open}: it was stopped.`;
  if (settings.guarantee === 'paper') return `${open}; --guarantee strict searches for that.`;
  return centers[0].coordinates
    ? `${open}; another --seed or a larger k may do it.`
    : `${open}: with no coordinates, centers stay at rows. A larger k may do it.`;
}

function linesOf(result: ContinuousResult): Line[] {
  const { objective, cost, lowerBound, stretch } = result;
  const name =
    objective === 'facility' ? 'sum of distances and opening costs' : COST_NAMES[objective];
  const lines: Line[] = [['Cost', `${decimal(cost)} (${name})`]];
  if (stretch === null) return [...lines, ...lowerBoundLines(result)];
  return [
    ...lines,
    ['Lower bound', `${decimal(lowerBound ?? 0)} (for centers that keep every radius)`],
    priceLine(result),
    ['Stretch', `${stretchText(stretch)} (the largest distance over a radius)`],
  ];
}

function describeCheck({ name, bound, achieved }: Check, hasRadii: boolean): string[] | undefined {
  if (name === 'approximation-ratio' && hasRadii)
    return [
      `The cost is at most ${decimal(bound)} times that of any centers that keep every radius (proven here: ${decimal(achieved, 4)}).`,
    ];
  if (name === 'outliers')
    return [`At most ${counted(bound, 'row')} may go unserved (${decimal(achieved)} do).`];
  if (name !== 'fair-radius') return undefined;
  return [
    `Each row is within ${decimal(bound)} times its radius (here: ${stretchText(achieved)}).`,
  ];
}
