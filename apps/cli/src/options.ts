import { type CenterOptions, type Objective, OBJECTIVES } from '@core/centers';
import { type Metric, METRICS, type Scale, SCALES } from '@core/metric';
import {
  type Guarantee,
  GUARANTEES,
  type NumberRange,
  OptionError,
  requireInteger,
  requireNumber,
  STRATEGIES,
  type Strategy,
} from '@core/runtime';
import { MISSING_RULES, type MissingRule, parseNumber } from '@io/data';
import { type Command, Option } from 'commander';
import { BACKENDS, DEFAULT_SOLVER, type SolverName } from './backends';

/** The flags of every solving command. One that is left out gets the library's default. */
export interface SharedFlags {
  readonly features?: readonly string[];
  readonly id?: string;
  readonly scale: Scale;
  readonly metric: Metric;
  readonly missing: MissingRule;
  readonly weight?: string;
  readonly objective: Objective;
  readonly k?: number;
  readonly centers?: string;
  readonly centersAt?: CenterOptions['centersAt'];
  readonly guarantee: Guarantee;
  readonly solver: SolverName;
  readonly strategy: Strategy;
  readonly gap?: number;
  readonly timeLimit?: number;
  readonly threads?: number;
  readonly seed: number;
  readonly out?: string;
  readonly labels?: string;
  readonly json?: boolean;
}

/** Adds a command that takes a points file, its own options, and the shared ones. */
export function solvingCommand(program: Command, name: string, own: readonly Option[]): Command {
  const command = program
    .command(name)
    .argument('<points>', 'a CSV file with a header, or - for standard input');
  const groups = {
    [`Options of ${name}:`]: own,
    'Centers:': centerOptions(),
    'Input:': inputOptions(),
    'Solving:': solvingOptions(),
    'Output:': outputOptions(),
  };
  for (const [heading, options] of Object.entries(groups)) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  return command;
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function number(
  flags: string,
  description: string,
  range: NumberRange,
  require = requireNumber,
): Option {
  const option = new Option(flags, description);
  return option.argParser((text) => {
    const value = parseNumber(text.trim());
    return require(option.attributeName(), Number.isNaN(value) ? text : value, range);
  });
}

export function integer(flags: string, description: string, range: NumberRange): Option {
  return number(flags, description, range, requireInteger);
}

/** A flag that adds one item to a list each time that it is given. */
export function repeatable<Item>(
  flags: string,
  description: string,
  parse: (text: string) => Item,
): Option {
  return new Option(flags, `${description}; can be repeated`).argParser(
    (text, earlier: readonly Item[] = []) => [...earlier, parse(text)],
  );
}

/** Names between commas. The flag can be repeated. */
export function columnList(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.argParser((text, earlier: readonly string[] = []) => [
    ...earlier,
    ...splitNames(option.attributeName(), text),
  ]);
}

function centerOptions(): Option[] {
  return [
    integer('-k <count>', 'the most centers allowed; needed unless --centers is given', { min: 1 }),
    choice(
      '--objective <name>',
      'minimise the sum of squared distances, their sum, or the largest',
      OBJECTIVES,
    ).default('means'),
    new Option(
      '--centers <file>',
      'use exactly these centers (the feature columns, in input units)',
    ),
    choice(
      '--centers-at <where>',
      'where centers may lie; anywhere only for Euclidean means, where it is the default',
      ['points', 'anywhere'],
    ),
  ];
}

function inputOptions(): Option[] {
  return [
    columnList(
      '--features <a,b>',
      'the columns to cluster on (default: every numeric column with no other role)',
    ),
    new Option('--id <column>', 'the ids (default: a column named id, else the row number from 1)'),
    new Option('--weight <column>', "each row's demand or population"),
    choice('--scale <how>', 'standard gives each feature mean 0 and deviation 1', SCALES).default(
      'standard',
    ),
    choice(
      '--metric <name>',
      'the distance; haversine takes latitude,longitude and gives km',
      METRICS,
    ).default('euclidean'),
    choice(
      '--missing <rule>',
      'what to do with a row that lacks a feature, a weight or an attribute to balance',
      MISSING_RULES,
    ).default('error'),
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
    integer('--threads <count>', 'the most threads to use; the work runs on one', { min: 1 }),
    integer('--seed <integer>', 'the source of all randomness', {}).default(0),
  ];
}

function outputOptions(): Option[] {
  return [
    new Option('--out <file>', 'write the result as JSON'),
    new Option('--labels <file>', 'write the input rows with a cluster column, as CSV'),
    new Option('--json', 'print the result in place of the summary'),
  ];
}

/** Splits at commas outside double quotes. */
function splitNames(option: string, text: string): string[] {
  const names = text
    .split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)
    .map((name) => name.trim().replace(/^"(.*)"$/, '$1'));
  if (names.includes('')) {
    throw new OptionError(option, `must be column names between commas; got "${text}".`);
  }
  return names;
}
