// Loading the instance that a result was made for.
import { InputError } from '@core/runtime';
import type { Source, StoredResult, Table } from '@io/data/portable';
import type { Host } from '../contracts/host';
import { MismatchError } from '../contracts/job';
import { type Inputs, loadInputs } from '../instance/inputs';
import { openTable, readerOf } from '../instance/reader';
import { INPUT_FILES, type InputFile, type Tables } from '../options/reading';
import { type Calls, type Shared, sharedOf } from '../problem/problem';
import { recordOf } from '../problem/record';
import type { Maker } from '../solve/solving-job';
import { SOLVING_JOBS } from '../solving/list';
import { explaining, mayBeFromFirstRelease } from './misread';

/** A result, with the input that it was made from. */
export interface Reopened {
  readonly stored: StoredResult;
  readonly inputs: Inputs;
  readonly calls: Calls;
  readonly shared: Shared;
  /** Given as objects then and as a file now, or the other way round, so that their digests say nothing. */
  readonly inAnotherForm: readonly InputFile[];
  /** What the release that made the result read wrongly in the columns that it used. */
  readonly misread: ReadonlySet<string>;
}

export async function makerOf({ command }: StoredResult): Promise<Maker> {
  return (await SOLVING_JOBS[command]()).job;
}

/** Reads a result's tables as its run did. Throws a MismatchError if one has changed. */
export async function reopen(host: Host, stored: StoredResult, tables: Tables): Promise<Reopened> {
  const inAnotherForm = INPUT_FILES.filter(
    (name) => Array.isArray(tables[name]) !== (stored.input[name]?.fromRows ?? false),
  );
  const digestOf = (name: InputFile): string | undefined =>
    inAnotherForm.includes(name) ? undefined : stored.input[name]?.sha256;
  for (const name of INPUT_FILES) await requireUnchanged(host, name, tables[name], digestOf(name));

  const maker = await makerOf(stored);
  const { problem, options } = await asMismatch(() => maker.restate(stored, tables));
  const format = inAnotherForm.includes(tables.distances === undefined ? 'points' : 'distances')
    ? undefined
    : options.format;
  const misread = new Set<string>();
  const onMisreading = mayBeFromFirstRelease(stored)
    ? (reason: string): void => void misread.add(reason)
    : undefined;
  const inputs = await explaining(misread, () =>
    loadInputs(
      host,
      tables,
      { ...options, format },
      problem,
      readerOf(host, tables, { ...options, format }, onMisreading),
    ),
  );
  const calls = await explaining(misread, async () => problem.prepare(inputs));
  const { sideFiles } = recordOf(stored, inputs, { options: {}, ...calls });
  for (const name of INPUT_FILES)
    requireDigest(name === 'points' ? inputs.points.source : sideFiles[name], digestOf(name));
  return { stored, inputs, calls, shared: sharedOf(options, inputs), inAnotherForm, misread };
}

/** With the input files unchanged, whatever the library refuses is a fault of the result. */
export async function asMismatch<Value>(step: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await step();
  } catch (error) {
    throw error instanceof InputError ? new MismatchError(error.message) : error;
  }
}

/** Before it is parsed, so that a changed table is reported as that. A pipe has to wait until it is read. */
async function requireUnchanged(
  host: Host,
  name: InputFile,
  table: Table | undefined,
  sha256: string | undefined,
): Promise<void> {
  if (table === undefined || sha256 === undefined) return;
  const source = await openTable(host, table, `the ${name} table`);
  if (source.isPipe) return;
  if (!Array.isArray(table)) for await (const chunk of source.chunks()) void chunk;
  requireDigest(source, sha256);
}

export function requireDigest(source: Source | undefined, sha256: string | undefined): void {
  if (!source || sha256 === undefined || source.digest().sha256 === sha256) return;
  throw new MismatchError(
    `${source.name} has changed since the result was made: its SHA-256 differs. Give it as it was, or solve again.`,
  );
}
