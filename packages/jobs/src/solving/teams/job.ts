import type { Center } from '@core/centers';
import { isPointSet } from '@core/metric';
import { InputError, omitted, OptionError } from '@core/runtime';
import { recomputeTeams, teams, type TeamsOptions, type TeamsResult } from '@problems/teams';
import type { RuleOptions } from '@search/engine';
import type { Inputs } from '../../instance/inputs';
import { integer, number, unstored } from '../../options/kinds';
import type { Problem, Shared } from '../../problem/problem';
import { RULES, SEARCH, SHARE } from '../../rules/options';
import { ruledProblem } from '../../rules/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { describeTeams, findingsOf, type Formed } from './words';

const NOTES = `
Every team gets about the same average and spread of each numeric feature, and an even part of each
category and --group. Sizes are equal unless you give --sizes, --min-size or --max-size.
To put similar rows together and keep a fair mix, use balance instead.

Examples:
  fairclust teams pupils.csv -k 5 --features score --group sex --labels classes.csv
  fairclust teams pupils.csv --max-size 24 --link friends --apart feuds.csv`;

const HARD_RULES = {
  ...omitted(RULES, ['maxDistance', 'useAll', 'split']),
  delta: unstored(
    number(
      'share',
      'a firm limit on how far shares may stray: at 0.2, a group that is 50% of all rows must be 40% to 62.5% of each team',
      SHARE,
    ),
  ),
};
const OPTIONS = {
  k: integer(
    'count',
    'how many teams to form (default with a maximum size: the fewest that hold everyone)',
    { min: 1 },
  ),
  effort: SEARCH.effort,
  ...HARD_RULES,
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'teams',
  summary: 'Form teams or classes that each have the same mix as the whole',
  notes: NOTES,
  heading: {
    title: 'Teams',
    introduction: 'The rows are divided so that each team looks like all of them together.',
  },
  options: OPTIONS,
  groups: { 'Hard rules': HARD_RULES },
  without: [
    'k',
    'budget',
    'siteCost',
    'quota',
    'siteGroup',
    'unrestricted',
    'sites',
    'siteId',
    'open',
    'centers',
    'centersAt',
    'scale',
    'metric',
    'distances',
    'distanceColumns',
    'guarantee',
    'strategy',
    'gap',
    'details',
    'centersOut',
    'by',
    'verbose',
  ],
  requireUsable({ k, sizes, maxSize, capacity = [] }) {
    if ((k ?? sizes ?? maxSize) !== undefined || capacity.some(({ upper }) => upper !== null))
      return;
    throw new OptionError(
      'k',
      'is missing. Give the number of teams, or else --max-size or --sizes.',
    );
  },
  problemOf,
  predictor: { rolesOf: refuseNewRows, predict: refuseNewRows },
});

function refuseNewRows(): never {
  throw new InputError(
    'Teams are alike, so no team is nearest to a new row. Form them again with it included.',
  );
}

function problemOf(options: Options): Problem {
  const ruled = ruledProblem(options, (inputs) => {
    const { points } = inputs;
    if (inputs.distances)
      throw new InputError(
        `${points.source.name} holds distances, but teams needs a table with a row for each member.`,
      );
    const { features, values, count, dimensions } = points;
    const bounded = points.numbers.slice(
      0,
      (options.probability?.length ?? 0) + (options.value?.length ?? 0),
    );
    const numeric = [
      ...features.flatMap((column, at) =>
        points.categories?.[at]
          ? []
          : { column, of: (row: number) => values[row * dimensions + at] },
      ),
      ...bounded.flatMap((own) =>
        features.includes(own.column)
          ? []
          : { column: own.column, of: (row: number) => own.values[row] },
      ),
    ];
    // With no number to make alike, a constant stands in.
    const width = Math.max(1, numeric.length);
    const rows = {
      dimensions: width,
      values: new Float64Array(count * width).map(
        (_, at) => numeric[at % width]?.of(Math.floor(at / width)) ?? 0,
      ),
    };
    const categories = features.flatMap((name, at) => {
      const names = points.categories?.[at];
      return names
        ? {
            name,
            values: Array.from({ length: count }, (_, row) => names[values[row * dimensions + at]]),
          }
        : [];
    });
    const optionsOf = (request: Shared & RuleOptions): TeamsOptions => ({
      ...omitted(request, ['maxDistance', 'useAll', 'split']),
      delta: options.delta,
      effort: options.effort,
      categories,
    });
    const formed = ({
      likeness,
      ...found
    }: Omit<TeamsResult, 'lowerBound' | 'stopped'>): Omit<Formed, 'lowerBound' | 'stopped'> => ({
      ...found,
      objective: 'teams',
      baselineCost: found.cost,
      centers: middlesOf(inputs, found.labels, likeness.rows),
      teams: {
        ...likeness,
        features: numeric.map(({ column }, axis) => ({ column, ...likeness.features[axis] })),
      },
    });
    return {
      keepsRowsWhole: true,
      async solve(request, loadSolver) {
        const found = await teams(rows, { ...optionsOf(request), solver: await loadSolver() });
        const result = { ...formed(found), lowerBound: found.lowerBound, stopped: found.stopped };
        return {
          result,
          options: {},
          ...findingsOf(result, inputs),
          ...describeTeams(result, inputs),
        };
      },
      recompute(request, { labels, centers }) {
        const result = formed(
          recomputeTeams(rows, optionsOf(request), { labels, k: centers.length }),
        );
        return { result, ...findingsOf(result, inputs) };
      },
      noun: 'team',
    };
  });
  return { ...ruled, mayLackFeatures: true };
}

/** A result has a center for each label: here the plain mean of the team's rows. */
function middlesOf({ space }: Inputs, labels: Int32Array, sizes: readonly number[]): Center[] {
  if (!isPointSet(space)) return sizes.map(() => ({ point: null, coordinates: null }));
  const means = sizes.map(() => new Array<number>(space.dimensions).fill(0));
  labels.forEach((label, row) =>
    space.inputRow(row).forEach((value, axis) => (means[label][axis] += value)),
  );
  return means.map((sums, team) => ({
    point: null,
    coordinates: sums.map((sum) => sum / (sizes[team] || 1)),
  }));
}
