// What a dropped file holds: a table, or a result.
import { LimitError } from '@core/runtime';
import type { Watcher } from '@fairclust/jobs';
import { fileName } from '@fairclust/jobs/flags';
import { overviewOf, READING } from '@fairclust/jobs/overview';
import { LIMIT_TEXT, MOST_ROWS } from '../plan/limits';
import type { Content, Flag } from '../plan/protocol';
import { pathOf } from '../plan/request';
import { deskFor, optionsOf } from './host';

const HEAD_BYTES = 1000;

export async function inspect(
  file: File,
  flags: readonly Flag[],
  watcher: Omit<Watcher, 'warn'>,
): Promise<Content> {
  const inputs = await inputsOfResult(file);
  if (inputs) return { kind: 'result', inputs };
  const { host } = deskFor([file], watcher);
  const overview = await overviewOf(host, pathOf(file), optionsOf(READING, flags), (rows) => {
    if (rows > MOST_ROWS)
      throw new LimitError(`${file.name} has too many rows: the page takes ${LIMIT_TEXT}.`);
  });
  return { kind: 'table', ...overview };
}

/** Undefined unless it looks like a result. Whether it is a sound one is for `verify` to say. */
async function inputsOfResult(file: File): Promise<Record<string, string> | undefined> {
  if (!/^\s*\{/.test(await file.slice(0, HEAD_BYTES).text())) return undefined;
  const parsed = await file
    .text()
    .then<Partial<Record<string, unknown>>>(JSON.parse)
    .catch(() => undefined);
  if (typeof parsed?.format !== 'number' || typeof parsed.command !== 'string') return undefined;
  const named = Object.entries(parsed.input ?? {}).flatMap(([option, digest]) => {
    const path: unknown = (digest as { path?: unknown } | null)?.path;
    return typeof path === 'string' ? [[option, fileName(path)] as const] : [];
  });
  return Object.fromEntries(named);
}
