import type { CenterOptions } from '@core/centers';
import { InputError, OptionError, type RunOptions } from '@core/runtime';
import {
  checkOutputs,
  labelledColumns,
  labelPieces,
  type Outcome,
  type Output,
  resultPieces,
  type RunRecord,
  type Source,
  writeOutputs,
} from '@io/data';
import { exitCodeOf } from './exit-codes';
import { type Inputs, loadInputs, locating, type Roles } from './inputs';
import { withInterrupt } from './interrupt';
import type { SharedFlags } from './options';
import { withProgress } from './progress';
import { type Description, summary } from './summary';
import { print, warn } from './terminal';

/** What one solving command adds to the steps that they all share. */
export interface Problem extends Roles {
  readonly command: string;
  /** The paths of its own input files. */
  readonly files?: readonly (string | undefined)[];
  /** Reads those files, and returns the call of the library. */
  prepare(inputs: Inputs): Solve | Promise<Solve>;
}

export type Solve = (shared: CenterOptions & RunOptions) => Promise<Answer>;

export interface Answer extends Description {
  readonly result: Outcome;
  /** Its own options for the result file, with defaults resolved. */
  readonly options: RunRecord['options'];
  readonly sideFiles?: Readonly<Record<string, Source | undefined>>;
  readonly warnings?: readonly string[];
}

/** Takes a command from its files to its outputs and its exit code. */
export async function solve(path: string, flags: SharedFlags, problem: Problem): Promise<void> {
  await checkUsage(flags, [path, flags.centers, ...(problem.files ?? [])]);
  const inputs = await loadInputs(path, flags, problem);
  const call = await problem.prepare(inputs);
  const { objective, k, centersAt, seed, timeLimit } = flags;
  const weight = inputs.weight?.values;
  const centers = inputs.centers?.centers;
  const shared = { objective, k, weight, centers, centersAt, seed, timeLimit };

  await withInterrupt(async (signal) => {
    const answer = await withProgress((onProgress) =>
      locating(inputs.points, () => call({ ...shared, signal, onProgress })),
    );
    const record = recordOf(problem.command, flags, inputs, answer);
    const outputs = outputsOf(flags, record, answer.result);
    await withProgress((report) => {
      report?.({ phase: 'writing' });
      return writeOutputs(outputs);
    });
    process.exitCode = exitCodeOf(answer.result);
    await print(
      flags.json
        ? resultPieces(record, answer.result)
        : [summary(flags, inputs, answer.result, answer)],
    );
    answer.warnings?.forEach(warn);
    if (answer.result.stopped) warn(STOPPED[answer.result.stopped]);
  });
}

const STOPPED = {
  'time-limit': 'The time limit was reached, so this is only the best result so far.',
  'search-limit':
    'The search ended before every promise was met, so this is only the best result found.',
  aborted: 'The run was interrupted, so this is only the best result so far.',
};

/** What can be refused before any file is read. */
async function checkUsage(
  flags: SharedFlags,
  files: readonly (string | undefined)[],
): Promise<void> {
  if (flags.k === undefined && flags.centers === undefined) {
    throw new OptionError('k', 'is missing. Give the number of clusters, or else --centers.');
  }
  const inputs = files.filter((path) => path !== undefined);
  if (inputs.filter((path) => path === '-').length > 1) {
    throw new InputError('Only one file can come from standard input. Give the others by path.');
  }
  await checkOutputs(
    [flags.out, flags.labels].filter((path) => path !== undefined),
    inputs,
  );
}

function recordOf(command: string, flags: SharedFlags, inputs: Inputs, answer: Answer): RunRecord {
  const { points, space, weight, centers } = inputs;
  return {
    command,
    seed: flags.seed,
    options: {
      features: points.features,
      id: points.idColumn,
      weight: weight?.column ?? null,
      missing: flags.missing,
      metric: space.metric,
      scale: space.scaling ? 'standard' : 'none',
      timeLimit: flags.timeLimit ?? null,
      ...answer.options,
    },
    points,
    sideFiles: { centers: centers?.source, ...answer.sideFiles },
    scaling: space.scaling,
  };
}

function outputsOf({ out, labels }: SharedFlags, record: RunRecord, result: Outcome): Output[] {
  const outputs: Output[] = [];
  if (out !== undefined) outputs.push({ path: out, pieces: resultPieces(record, result) });
  if (labels === undefined) return outputs;
  const { points } = record;
  labelledColumns(points.columns).forEach((name, at) => {
    if (name !== points.columns[at])
      warn(`The input's column "${points.columns[at]}" is named "${name}" in ${labels}.`);
  });
  const delimiter = /\.tsv$/i.test(labels) ? '\t' : ',';
  return [...outputs, { path: labels, pieces: labelPieces(points, result.labels, delimiter) }];
}
