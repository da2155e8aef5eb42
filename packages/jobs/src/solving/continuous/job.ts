import { triangleInequality } from '@core/metric';
import { OptionError } from '@core/runtime';
import {
  continuous,
  CONTINUOUS_OBJECTIVES,
  groundsOfContinuous,
  recomputeContinuous,
} from '@problems/continuous';
import { demandRoles, demandsOf, namingClients } from '../../instance/demands';
import type { Inputs } from '../../instance/inputs';
import { refuseAny } from '../../options/check';
import { choice, integer, number, numberOrColumn, unstored } from '../../options/kinds';
import type { Calls, Problem } from '../../problem/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { stretchWarning } from '../../words/stretch';
import { predictor } from './predict';
import { describeCheck, linesOf, remedyFor } from './words';

const NOTES = `
Centers may lie anywhere, so there are no candidate sites, budgets or quotas.
The options --strategy and --gap have no effect here.

Examples:
  fairclust continuous homes.csv --scale none --objective facility --opening-cost 500
  fairclust continuous homes.csv -k 10 --objective median --fair-radius auto
  fairclust continuous homes.csv -k 10 --objective center --outliers 20`;

const UNCHECKED =
  'There are too many distances to check the triangle inequality. The lower bound holds only if they keep it.';

const OPTIONS = {
  objective: unstored(
    choice(
      'name',
      'what to keep small (default: facility with an opening cost, median with a fair radius, center with outliers, or else means)',
      CONTINUOUS_OBJECTIVES,
    ),
  ),
  openingCost: number(
    'cost',
    'what each center costs, as a distance: at 500, a center is worth opening if it saves 500 in total distance',
    { min: 0 },
  ),
  fairRadius: numberOrColumn(
    'how near each row wants a center: a distance, a column, or auto (with 100 rows and k = 4, as near as its 25th nearest row)',
  ),
  outliers: integer(
    'count',
    'how many rows may be left out, so that a few remote ones do not set the longest distance',
    { min: 0 },
  ),
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'continuous',
  summary: 'Place centers anywhere, not only at rows, and prove how near to the best they are',
  notes: NOTES,
  heading: {
    title: 'Centers placed anywhere',
    introduction:
      'The rows are grouped around centers, and the cost is compared with that of the best centers anywhere, not only at the rows.',
  },
  options: OPTIONS,
  requireUsable(options) {
    refuseAny(
      options,
      ['sites', 'open', 'budget', 'quota', 'unrestricted', 'centers'],
      'has no use in continuous, where centers lie anywhere; leave it out.',
    );
    if (options.centersAt === 'points')
      throw new OptionError('centersAt', 'is always anywhere here; for points, use cluster.');
  },
  problemOf,
  predictor,
});

function problemOf(options: Options): Problem {
  return {
    ...demandRoles(demandsIn(options)),
    distanceOptions:
      options.fairRadius === 'auto' ? ['openingCost'] : ['openingCost', 'fairRadius'],
    needsTriangle: false,
    takesAnyK: true,
    isUnrestricted: options.objective === 'facility' || options.openingCost !== undefined,
    prepare: (inputs) => prepare(options, inputs),
  };
}

/** `auto` is no column. */
function demandsIn({ fairRadius }: Options): Partial<Pick<Options, 'fairRadius'>> {
  return fairRadius === 'auto' ? {} : { fairRadius };
}

function prepare(options: Options, { points, space }: Inputs): Calls {
  const { objective, openingCost, outliers, guarantee } = options;
  const { values, recorded } = demandsOf(demandsIn(options), points);
  const auto = options.fairRadius === 'auto' ? ('auto' as const) : undefined;
  const own = {
    objective,
    openingCost,
    outliers,
    guarantee,
    fairRadius: values.fairRadius ?? auto,
  };
  return {
    async solve(shared, loadSolver) {
      const solver = await loadSolver();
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
        grounds: () => groundsOfContinuous(space, { ...shared, ...own }),
        describeCheck: (check) => describeCheck(check, result.radii !== null),
        demand: result.radii ?? undefined,
      };
    },
  };
}
