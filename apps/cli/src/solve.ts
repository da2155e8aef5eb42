import type { CenterOptions } from '@core/centers';
import type { RunOptions } from '@core/runtime';
import {
  labelledColumns,
  labelPieces,
  type Outcome,
  type Output,
  resultPieces,
  type RunRecord,
  writeOutputs,
} from '@io/data';
import { exitCodeOf } from './exit-codes';
import { type Inputs, loadInputs, type Roles } from './inputs';
import { withInterrupt } from './interrupt';
import type { SharedFlags } from './options';
import { withProgress } from './progress';
import { locating } from './reading';
import { type OwnRecord, recordOf } from './record';
import { type Description, summary } from './summary';
import { print, warn } from './terminal';
import { triangleWarnings } from './triangle-warnings';
import { checkUsage, requireScale } from './usage';

/** What one solving command adds to the steps that they all share. */
export interface Problem extends Roles {
  readonly command: string;
  /** The paths of its own input files. */
  readonly files?: readonly (string | undefined)[];
  /** Its options that are distances, in camel case. On scalable features they need `--scale`. */
  readonly distanceOptions?: readonly string[];
  /** Whether a guarantee of it rests on the triangle inequality. Default: for the center objective. */
  readonly needsTriangle?: boolean;
  /** Whether k may be above the number of rows. */
  readonly takesAnyK?: boolean;
  /** Reads its files, and returns the call of the library. */
  prepare(inputs: Inputs): Solve | Promise<Solve>;
}

export type Solve = (shared: CenterOptions & RunOptions) => Promise<Answer>;

export interface Answer extends Description, OwnRecord {
  readonly result: Outcome;
  readonly warnings?: readonly string[];
  /** More columns for the labels file, by name. */
  readonly figures?: Readonly<Record<string, ArrayLike<number>>>;
}

/** Takes a command from its files to its outputs and its exit code. */
export async function solve(
  path: string | undefined,
  flags: SharedFlags,
  problem: Problem,
): Promise<void> {
  await checkUsage(path, flags, problem.files ?? []);
  const inputs = await loadInputs(path, flags, problem);
  requireScale(flags, inputs.space, problem.distanceOptions ?? []);
  const call = await problem.prepare(inputs);
  const { objective, centersAt, seed, timeLimit } = flags;
  const weight = inputs.weight?.values;
  const centers = inputs.centers?.centers;
  const shared = {
    ...inputs.siting.options,
    objective,
    weight,
    centers,
    centersAt,
    seed,
    timeLimit,
  };

  await withInterrupt(async (signal) => {
    const answer = await withProgress((onProgress) =>
      locating(inputs.points, () => call({ ...shared, signal, onProgress })),
    );
    const record = recordOf(problem.command, flags, inputs, answer);
    const outputs = outputsOf(flags, record, answer);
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
    if (problem.needsTriangle ?? answer.result.objective === 'center') {
      triangleWarnings(inputs).forEach(warn);
    }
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

function outputsOf(
  { out, labels }: SharedFlags,
  record: RunRecord,
  { result, figures = {} }: Answer,
): Output[] {
  const outputs: Output[] = [];
  if (out !== undefined) outputs.push({ path: out, pieces: resultPieces(record, result) });
  if (labels === undefined) return outputs;
  const { points } = record;
  labelledColumns(points.columns, Object.keys(figures)).forEach((name, at) => {
    if (name !== points.columns[at])
      warn(`The input's column "${points.columns[at]}" is named "${name}" in ${labels}.`);
  });
  const delimiter = /\.tsv$/i.test(labels) ? '\t' : ',';
  return [
    ...outputs,
    { path: labels, pieces: labelPieces(points, result.labels, delimiter, figures) },
  ];
}
