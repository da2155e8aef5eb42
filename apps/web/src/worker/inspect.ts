// What a dropped file holds: a table, or a result.
import { InputError, LimitError } from '@core/runtime';
import type { Watcher } from '@fairclust/jobs';
import { fileName } from '@fairclust/jobs/flags';
import { INPUT_FILES, overviewOf, READING } from '@fairclust/jobs/overview';
import { memorySource, readSheetNames } from '@io/data/portable';
import { LIMIT_TEXT, MOST_COLUMNS, MOST_ROWS } from '../plan/limits';
import type { Content, Flag } from '../plan/protocol';
import { commandLineOf, pathOf } from '../plan/request';
import { deskFor, optionsOf } from './host';

const HEAD_BYTES = 1000;
/** The format of such a result. */
const IN_PASSES = 2;

export async function inspect(
  file: File,
  flags: readonly Flag[],
  watcher: Omit<Watcher, 'warn'>,
): Promise<Content> {
  const inputs = await inputsOfResult(file);
  if (inputs) return { kind: 'result', inputs };
  const { host } = deskFor([file], watcher);
  const tooMany = (what: string): LimitError =>
    new LimitError(`${file.name} has too many ${what}: the page takes ${LIMIT_TEXT}.`);
  const overview = await overviewOf(host, pathOf(file), optionsOf(READING, flags), (rows) => {
    if (rows > MOST_ROWS) throw tooMany('rows');
  });
  if (overview.columns.length > MOST_COLUMNS) throw tooMany('columns');
  return { kind: 'table', ...overview };
}

export async function sheets(file: File): Promise<string[]> {
  return readSheetNames(await memorySource(await file.arrayBuffer(), file.name));
}

/** Undefined unless it looks like a result. Whether it is a sound one is for `verify` to say. */
async function inputsOfResult(file: File): Promise<Record<string, string> | undefined> {
  if (!/^\s*\{/.test(await file.slice(0, HEAD_BYTES).text())) return undefined;
  const parsed = await file
    .text()
    .then<Partial<Record<string, unknown>>>(JSON.parse)
    .catch(() => undefined);
  if (typeof parsed?.format !== 'number' || typeof parsed.command !== 'string') return undefined;
  if (parsed.format === IN_PASSES) {
    const line = commandLineOf({ command: 'verify', input: pathOf(file), flags: [] });
    throw new InputError(
      `${file.name} is from a run in passes, which a page cannot repeat. Use: ${line}`,
    );
  }
  const digests = (parsed.input ?? {}) as Partial<Record<string, { path?: unknown } | null>>;
  const named = INPUT_FILES.flatMap((option) => {
    const path = digests[option]?.path;
    return typeof path === 'string' ? [[option, fileName(path)] as const] : [];
  });
  return Object.fromEntries(named);
}
