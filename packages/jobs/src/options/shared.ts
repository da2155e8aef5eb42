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
    'the columns to cluster on: numbers, or categories such as text and true/false (default: every numeric column with no other role)',
  ),
  categories: unstored(
    columnList('a,b', 'features whose numbers are codes of categories, such as a postcode'),
  ),
  id: column('the ids (default: a column named id, else the row number from 1)'),
  weight: column("each row's demand or population"),
  // It has no default here, since some options need it to be given.
  scale: choice('how', 'standard, the default, gives each feature mean 0 and deviation 1', SCALES),
  metric: choice(
    'name',
    'the distance, by default euclidean; haversine takes latitude and longitude, and gives km; gower is the mean of the mismatches and of the differences as shares of their ranges',
    METRICS,
  ),
  distances: table(
    'in place of features: a matrix with ids in its header (sites) and first column (clients), a long table or a graph',
  ),
  distanceColumns: columnList(
    'client,site,distance',
    'read --distances as a long table with these columns',
  ),
  missing: withDefault(
    choice(
      'rule',
      'what to do with a row that lacks a feature, a weight or an attribute to balance',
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
        'strict keeps every bound exactly; paper allows the slack of the published algorithm',
        GUARANTEES,
      ),
      'strict',
    ),
  ),
  strategy: unstored(
    withDefault(
      choice(
        'name',
        'direct hands the LP to the solver; structured exploits its shape',
        STRATEGIES,
      ),
      'auto',
    ),
  ),
  solver: unstored(
    withDefault(
      optional<SolverName | Solver>({
        placeholder: 'name',
        help: 'the LP solver; pairwise needs it only for the direct strategy',
        choices: SOLVER_NAMES,
        takes: `${SOLVER_NAMES.join(', ')}, or a Solver`,
        check: requireSolver,
        ...NOT_AGAIN,
      }),
      DEFAULT_SOLVER,
    ),
  ),
  gap: unstored(
    number('share', 'the relative gap to which the LP is proven (default: 0.005)', {
      min: 0,
      max: 1,
    }),
  ),
  prove: {
    ...toggle('spend up to a minute or two on a higher lower bound'),
    isStored: false,
  },
  timeLimit: {
    ...number('seconds', 'stop solving then, and keep the best result so far', { min: 0 }),
    ...NOT_AGAIN,
  },
  threads: unstored(
    integer('count', 'the most threads to use (default: the cores, up to 8)', { min: 1 }),
  ),
  seed: unstored(withDefault(integer('integer', 'the source of all randomness'), 0)),
};

export const OUTPUT = {
  out: outputPath('write the result as JSON'),
  labels: outputPath(
    'write the input rows with a cluster column, as CSV, or as Parquet or GeoJSON if it ends in .parquet or .geojson',
  ),
  details: unstored(toggle("add each row's center and its distance to --labels")),
  centersOut: outputPath('write the centers with their loads and distances, as CSV or GeoJSON'),
  by: unstored(
    column('show the distances and coverage of each group in this column; it changes nothing'),
  ),
  report: outputPath('write one HTML page that shows the result'),
  verbose: unstored(toggle('name the method in the summary, with the gap of its LP')),
};

export const SHARED = { ...SITING, ...INPUT, ...SOLVING, ...OUTPUT };
export type SharedOptions = Checked<typeof SHARED>;

// Several commands have these among their own.
export const objective = unstored(
  withDefault(
    choice('name', 'minimise the sum of squared distances, their sum, or the largest', OBJECTIVES),
    'means',
  ),
);
export const centroid = toggle('make every center a row of its own cluster');
