import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { InputError } from '@core/runtime';
import {
  compareResults,
  type Difference,
  openSource,
  type Outcome,
  readResult,
  type Source,
  type StoredResult,
} from '@io/data';
import { MismatchError } from '../exit-codes';
import { type Inputs, loadInputs } from '../inputs';
import type { SharedFlags } from '../options';
import { type Calls, type Findings, type Shared, sharedOptions } from '../problem';
import { withProgress } from '../progress';
import { INPUT_FILES } from '../read-options';
import { recordOf } from '../record';
import { claimOf } from './claim';
import type { InputPaths } from './files';
import { impossibleFigures, isOwnBaseline, premiseOf } from './findings';
import { explaining, mayBeFromFirstRelease, misreadText } from './misread';
import { problemOf } from './problems';

/** A result, with the input that it was made from. */
export interface Reopened {
  readonly stored: StoredResult;
  readonly flags: SharedFlags;
  readonly inputs: Inputs;
  readonly calls: Calls;
  readonly shared: Shared;
  /** What the release that made the result read wrongly in the columns that it used. */
  readonly misread: ReadonlySet<string>;
}

export interface Verification {
  /** Its `result` has every figure that can be recomputed, and the others as they are stored. */
  readonly answer: Findings;
  readonly differences: readonly Difference[];
  /** Why there are differences, if a misread file can be the cause. */
  readonly cause: string | undefined;
}

export function loadResult(path: string): Promise<StoredResult> {
  return withProgress((report) =>
    readResult(path, { onProgress: (fraction) => report?.({ phase: 'reading', fraction }) }),
  );
}

/** Reads a result's input files as its run did. Throws a MismatchError if one has changed. */
export async function reopen(stored: StoredResult, paths: InputPaths): Promise<Reopened> {
  await requireUnchanged(stored, paths);
  const misread = new Set<string>();
  const onMisreading = (reason: string): void => void misread.add(reason);
  const { problem, flags } = problemOf(
    stored,
    paths,
    mayBeFromFirstRelease(stored) ? onMisreading : undefined,
  );
  const inputs = await explaining(misread, () => loadInputs(paths.points, flags, problem));
  const calls = await explaining(misread, async () => problem.prepare(inputs));
  const reopened = { stored, flags, inputs, calls, shared: sharedOptions(flags, inputs), misread };
  const { sideFiles } = recordOf(stored.command, flags, inputs, { options: {}, ...calls });
  for (const name of INPUT_FILES) {
    const source = name === 'points' ? inputs.points.source : sideFiles[name];
    if (source && stored.input[name]) requireDigest(source, stored.input[name].sha256);
  }
  return reopened;
}

/** Recomputes a result, with no solver. Throws a MismatchError if it is no answer to its problem at all. */
export async function verifyReopened(reopened: Reopened): Promise<Verification> {
  const { stored, flags, inputs, calls, shared, misread } = reopened;
  const { result, ...findings } = await explaining(misread, () =>
    asMismatch(() =>
      withProgress(async (onProgress) => {
        onProgress?.({ phase: 'verifying' });
        return calls.recompute({ ...shared, onProgress }, claimOf(stored, inputs));
      }),
    ),
  );
  const baselineCost = isOwnBaseline(stored) ? result.cost : stored.baselineCost;
  const outcome = { ...stored, lp: stored.lp ?? undefined, ...result, baselineCost } as Outcome;
  const record = recordOf(stored.command, flags, inputs, { options: {}, ...calls });
  const differences = [
    ...compareResults(stored, record, outcome),
    ...impossibleFigures(stored, outcome.cost),
  ];
  const isEdited = differences.some(({ field }) => field === 'seal');
  const isExplained = differences.length > 0 && !isEdited && misread.size > 0;
  return {
    answer: { ...findings, result: outcome, premiseOf: (check) => premiseOf(stored, check)?.text },
    differences,
    cause: isExplained ? misreadText(misread) : undefined,
  };
}

/** With the input files unchanged, whatever the library refuses is a fault of the result. */
export async function asMismatch<Value>(step: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    throw error instanceof InputError ? new MismatchError(error.message) : error;
  }
}

/** Before any is parsed, so that a changed file is reported as that. A pipe has to wait until it is read. */
async function requireUnchanged({ input }: StoredResult, paths: InputPaths): Promise<void> {
  for (const name of INPUT_FILES) {
    const [path, sha256] = [paths[name], input[name]?.sha256];
    if (path === undefined || sha256 === undefined) continue;
    const source = await openSource(path);
    if (source.isPipe) continue;
    await finished(Readable.from(source.chunks()).resume());
    requireDigest(source, sha256);
  }
}

function requireDigest(source: Source, sha256: string): void {
  if (source.digest().sha256 === sha256) return;
  throw new MismatchError(
    `${source.name} has changed since the result was made: its SHA-256 differs. Give the file as it was, or solve again.`,
  );
}
