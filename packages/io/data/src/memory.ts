// Tables that a program holds in memory.
import { createHash } from 'node:crypto';
import type { ReadOptions, Source } from './source';

/** A path, a file's bytes, or an object for each row. */
export type Table = string | Uint8Array | ArrayBuffer | readonly object[];

/** `name` is for messages. Rows take no settings on how a file is written. */
export function memorySource(
  table: Exclude<Table, string>,
  name: string,
  options: ReadOptions = {},
): Promise<Source> {
  const isRows = Array.isArray(table);
  const bytes = isRows
    ? new TextEncoder().encode(JSON.stringify(table))
    : new Uint8Array(table as ArrayBuffer);
  const sha256 = createHash('sha256').update(bytes).digest('hex');
  return Promise.resolve({
    name,
    isPipe: false,
    settings: isRows ? { format: 'json' } : options,
    isRead: () => true,
    shareRead: () => undefined,
    async *chunks() {
      yield await Promise.resolve(bytes);
    },
    digest: () => ({ path: '', sha256, ...(isRows && { fromRows: true }) }),
  });
}
