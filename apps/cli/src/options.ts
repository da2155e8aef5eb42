import { type Objective, OBJECTIVES } from '@core/centers';
import { type Metric, METRICS, type Scale, SCALES } from '@core/metric';
import { type Guarantee, GUARANTEES, STRATEGIES, type Strategy } from '@core/runtime';
import { MISSING_RULES, type MissingRule } from '@io/data';
import { type Command, Option } from 'commander';
import { BACKENDS, DEFAULT_SOLVER, type SolverName } from './backends';
import { choice, columnList, integer, number } from './option-kinds';
import { type ReadFlags, readOptions } from './read-options';
import { type SitingFlags, sitingOptions } from './siting-options';

/** The flags of every solving command. One that is left out gets the library's default. */
export interface SharedFlags extends SitingFlags, ReadFlags {
  readonly features?: readonly string[];
  readonly id?: string;
  /** Undefined unless it was given, since some options need it to be. The default is `standard`. */
  readonly scale?: Scale;
  readonly metric?: Metric;
  readonly distanceColumns?: readonly string[];
  readonly missing: MissingRule;
  readonly weight?: string;
  /** Undefined in a command that takes none. */
  readonly objective?: Objective;
  readonly guarantee: Guarantee;
  readonly solver: SolverName;
  readonly strategy: Strategy;
  readonly gap?: number;
  readonly timeLimit?: number;
  readonly threads?: number;
  readonly seed: number;
  readonly out?: string;
  readonly labels?: string;
  readonly report?: string;
  readonly json?: boolean;
}

/** Adds a command that takes a points file, its own options, and the shared ones. */
export function solvingCommand(
  program: Command,
  name: string,
  own: readonly Option[],
  { objective = true }: { readonly objective?: boolean } = {},
): Command {
  const command = program
    .command(name)
    .argument(
      '[points]',
      'a table with a header: CSV, xlsx, JSON or Parquet, or see --format; - for standard input; optional with --distances',
    );
  const groups = {
    [`Options of ${name}:`]: own,
    'Centers:': [...(objective ? [objectiveOption()] : []), ...sitingOptions()],
    'Input:': inputOptions(),
    'Solving:': solvingOptions(),
    'Output:': outputOptions(),
  };
  for (const [heading, options] of Object.entries(groups)) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  return command;
}

function objectiveOption(): Option {
  return choice(
    '--objective <name>',
    'minimise the sum of squared distances, their sum, or the largest',
    OBJECTIVES,
  ).default('means');
}

function inputOptions(): Option[] {
  return [
    columnList(
      '--features <a,b>',
      'the columns to cluster on (default: every numeric column with no other role)',
    ),
    new Option('--id <column>', 'the ids (default: a column named id, else the row number from 1)'),
    new Option('--weight <column>', "each row's demand or population"),
    choice(
      '--scale <how>',
      'standard, the default, gives each feature mean 0 and deviation 1',
      SCALES,
    ),
    choice(
      '--metric <name>',
      'the distance, by default euclidean; haversine takes latitude and longitude, and gives km',
      METRICS,
    ),
    new Option(
      '--distances <file>',
      'in place of features: a matrix with ids in its header (sites) and first column (clients), a long table or a graph',
    ),
    columnList(
      '--distance-columns <client,site,distance>',
      'read --distances as a long table with these columns',
    ),
    choice(
      '--missing <rule>',
      'what to do with a row that lacks a feature, a weight or an attribute to balance',
      MISSING_RULES,
    ).default('error'),
    ...readOptions(),
  ];
}

function solvingOptions(): Option[] {
  return [
    choice(
      '--guarantee <mode>',
      'strict keeps every bound exactly; paper allows the slack of the published algorithm',
      GUARANTEES,
    ).default('strict'),
    choice(
      '--strategy <name>',
      'direct hands the LP to the solver; structured exploits its shape',
      STRATEGIES,
    ).default('auto'),
    choice(
      '--solver <name>',
      'the LP solver; pairwise needs it only for the direct strategy',
      Object.keys(BACKENDS),
    ).default(DEFAULT_SOLVER),
    number('--gap <share>', 'the relative gap to which the LP is proven (default: 0.005)', {
      min: 0,
      max: 1,
    }),
    number('--time-limit <seconds>', 'stop solving then, and keep the best result so far', {
      min: 0,
    }),
    integer('--threads <count>', 'the most threads to use (default: the cores, up to 8)', {
      min: 1,
    }),
    integer('--seed <integer>', 'the source of all randomness', {}).default(0),
  ];
}

function outputOptions(): Option[] {
  return [
    new Option('--out <file>', 'write the result as JSON'),
    new Option('--labels <file>', 'write the input rows with a cluster column, as CSV'),
    new Option('--report <file>', 'write one HTML page that shows the result'),
    new Option('--json', 'print the result in place of the summary'),
  ];
}

export function centroidOption(): Option {
  return new Option('--centroid', 'make every center a row of its own cluster');
}
