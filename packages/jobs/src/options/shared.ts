// The options of every solving command. One that is left out gets its problem's default.
import { OBJECTIVES } from '@core/centers';
import type { Solver } from '@core/lp-model';
import { METRICS, SCALES } from '@core/metric';
import { GUARANTEES, STRATEGIES } from '@core/runtime';
import { MISSING_RULES } from '@io/data/portable';
import type { SolverName } from '../contracts/host';
import type { Checked } from '../contracts/option';
import {
  choice,
  column,
  columnList,
  integer,
  number,
  optional,
  outputPath,
  table,
  toggle,
  unstored,
  withDefault,
} from './kinds';
import { READING } from './reading';
import { SITING } from './siting';
import { DEFAULT_SOLVER, requireSolver, SOLVER_NAMES } from './solver';

/** Verifying takes no solver and has no deadline. */
const NOT_AGAIN = { fromStored: (): undefined => undefined };

export const INPUT = {
  features: columnList(
    'a,b',
    'the columns that decide which rows are similar, such as age,income (default: every numeric column not used otherwise)',
  ),
  categories: unstored(
    columnList('a,b', 'columns whose numbers are codes and not amounts, such as a postcode'),
  ),
  id: column(
    'the column that names each row (default: a column called id, or else the row number)',
  ),
  weight: column(
    'a column that says how much each row counts, such as the number of people in a town',
  ),
  // It has no default here, since some options need it to be given.
  scale: choice(
    'how',
    'whether to put all features on one scale (standard, the default) or keep your units, such as km (none)',
    SCALES,
  ),
  metric: choice(
    'name',
    'how distance is measured, such as haversine for km from latitude and longitude (default: euclidean, a straight line)',
    METRICS,
  ),
  distances: table(
    'a file of distances or travel times to use in place of features, as a matrix, a list of pairs or a road network',
  ),
  distanceColumns: {
    ...columnList(
      'client,site,distance',
      'the three columns to read if the distances file has one pair on each line, such as town,clinic,minutes',
    ),
    // They are another table's, and their order matters.
    names: undefined,
  },
  missing: withDefault(
    choice(
      'rule',
      'whether a blank stops the run (error), has its row left out (drop), or counts as the mean or as its own group (fill)',
      MISSING_RULES,
    ),
    'error',
  ),
  ...READING,
};

export const SOLVING = {
  guarantee: unstored(
    withDefault(
      choice(
        'mode',
        'whether to keep your rules exactly (strict) or run the published algorithm, which may miss them (paper)',
        GUARANTEES,
      ),
      'strict',
    ),
  ),
  strategy: unstored(
    withDefault(
      choice(
        'name',
        'how the linear program is solved: direct suits tiny inputs, structured suits the rest, and auto chooses',
        STRATEGIES,
      ),
      'auto',
    ),
  ),
  solver: unstored(
    withDefault(
      optional<SolverName | Solver>({
        placeholder: 'name',
        help: 'the program that solves the linear programs behind a run',
        choices: SOLVER_NAMES,
        takes: `${SOLVER_NAMES.join(', ')}, or a Solver`,
        check: requireSolver,
        ...NOT_AGAIN,
      }),
      DEFAULT_SOLVER,
    ),
  ),
  gap: unstored(
    number(
      'share',
      'how near to its best the linear program must be solved, where 0.01 is within 1% (default: 0.005)',
      {
        min: 0,
        max: 1,
      },
    ),
  ),
  prove: {
    ...toggle(
      'spend up to a minute or two more on proving how near the answer is to the best possible',
    ),
    isStored: false,
  },
  timeLimit: {
    ...number('seconds', 'stop after this many seconds and keep the best answer so far', {
      min: 0,
    }),
    ...NOT_AGAIN,
  },
  threads: unstored(
    integer('count', 'how many processor cores to use at most (default: all, up to 8)', { min: 1 }),
  ),
  seed: unstored(
    withDefault(
      integer(
        'integer',
        'a number that fixes the random choices, so that the same seed gives the same answer',
      ),
      0,
    ),
  ),
};

export const OUTPUT = {
  out: outputPath('save the whole result to this JSON file'),
  labels: outputPath(
    'save your rows with a new cluster column to this .csv, .parquet or .geojson file',
  ),
  details: unstored(toggle("add each row's center, and its distance from it, to the labels file")),
  centersOut: outputPath(
    'save the centers, with how much each serves and from how far, to this .csv or .geojson file',
  ),
  by: unstored(
    column('show how well each group in this column is served, without changing the answer'),
  ),
  report: outputPath('save a report to this HTML file, which opens in any browser'),
  verbose: unstored(toggle('add technical details to the summary, such as the method used')),
};

export const SHARED = { ...SITING, ...INPUT, ...SOLVING, ...OUTPUT };
export type SharedOptions = Checked<typeof SHARED>;

// Several commands have these among their own.
export const objective = unstored(
  withDefault(
    choice(
      'name',
      'what to keep small: squared distances to the centers (means), their plain total (median) or the longest (center)',
      OBJECTIVES,
    ),
    'means',
  ),
);
export const centroid = toggle('require every center to be one of the rows in its own cluster');
