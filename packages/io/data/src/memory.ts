// Tables that a program holds in memory.
import { InputError } from '@core/runtime';
import { gridOfValues, type ValueRow } from './forms/grid';
import { type JsonRecord, RecordColumns } from './forms/json-records';
import { plainRecord } from './forms/plain-values';
import { jsonPieces } from './json';
import { requireWithin } from './limits';
import { type Origin, place } from './messages';
import { isIndexKey, layoutOf } from './objects';
import { sha256Of } from './sha256';
import type { ReadOptions, Source } from './source';

/** A path, a file's bytes, or an object for each row. */
export type Table = string | Uint8Array | ArrayBuffer | readonly object[];

const CHUNK_BYTES = 65_536;
const ROWS_BETWEEN_REPORTS = 4096;
const EXAMPLE = '[{ x: 1, y: 2 }, { x: 3, y: 4 }]';

/**
 * `name` is for messages. Rows take no settings on how a file is written. The table is not copied,
 * so it must stay as it is while the source is in use.
 */
export function memorySource(
  table: Exclude<Table, string>,
  name: string,
  options: ReadOptions = {},
): Promise<Source> {
  return new Promise((resolve) => {
    resolve(Array.isArray(table) ? ofRows(table, name, options) : ofBytes(table, name, options));
  });
}

function ofBytes(table: unknown, name: string, options: ReadOptions): Source {
  const bytes = bytesOf(table, name);
  let share: number | undefined;
  let sha256: string | undefined;
  return {
    name,
    isPipe: false,
    settings: options,
    isRead: () => true,
    shareRead: () => share,
    async *chunks() {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
        share = Math.min(1, (at + CHUNK_BYTES) / bytes.length);
        options.onProgress?.(share);
        yield await Promise.resolve(bytes.subarray(at, at + CHUNK_BYTES));
      }
    },
    digest: () => ({ path: '', sha256: (sha256 ??= sha256Of([bytes])) }),
  };
}

/** By their tags, since `instanceof` fails on what another frame or a test runner made. */
function bytesOf(table: unknown, name: string): Uint8Array {
  const tag = Object.prototype.toString.call(table);
  if (tag.endsWith('ArrayBuffer]')) return new Uint8Array(table as ArrayBuffer);
  if (tag === '[object Uint8Array]') {
    const { buffer, byteOffset, length } = table as Uint8Array;
    return new Uint8Array(buffer, byteOffset, length);
  }
  throw new InputError(
    `${name} is no table. Give an array of rows, such as ${EXAMPLE}, or a file's path or bytes.`,
  );
}

function ofRows(rows: readonly unknown[], name: string, options: ReadOptions): Source {
  const { decimal, flagPrefix, format, onMisreading, onProgress } = options;
  const origin: Origin = { name, unit: 'record' };
  if (rows.length === 0) throw new InputError(`${name} has no rows. Give some, as in ${EXAMPLE}.`);
  requireWithin('rows', rows.length, name);
  let share: number | undefined;
  let sha256: string | undefined;

  function* records(isReported = false): Generator<JsonRecord> {
    for (let line = 1; line <= rows.length; line++) {
      if (isReported) {
        share = line / rows.length;
        if (line % ROWS_BETWEEN_REPORTS === 0 || share === 1) onProgress?.(share);
      }
      yield [line, plainRecord(rows[line - 1], (key) => place(origin, line, key))];
    }
  }

  const columns = new RecordColumns(origin);
  for (const record of records()) columns.note(record);
  const layout = layoutOf(rows[0]);
  const ranks = new Map(layout?.names.map((column, at) => [column, at]));
  // An object lists keys such as "7" first, but a matrix needs its column of ids before them.
  columns.sortBy((column) => ranks.get(column) ?? ranks.size + Number(isIndexKey(column)));
  const header = columns.header();
  const names = header.at(0)?.[1] as readonly string[] | undefined;
  if (names?.length === 0) {
    throw new InputError(`${name} has rows with no keys. Give plain objects, as in ${EXAMPLE}.`);
  }

  return {
    name,
    isPipe: false,
    // An edge list is a meaning that rows can have, and not a way to write them.
    settings: { decimal, flagPrefix, onMisreading, ...(format === 'edges' && { format }) },
    isRead: () => true,
    shareRead: () => share,
    chunks() {
      throw new InputError(
        `${name} is an array of rows, but a file is needed. Give its path or bytes.`,
      );
    },
    grid: () => ({
      ...gridOfValues(origin, [header, columns.rowsOf(records(true))]),
      keepsBlankRows: names !== undefined,
      kinds: layout?.kinds,
    }),
    digest() {
      sha256 ??= sha256Of(jsonPieces(inOrderOfNames(names, columns.rowsOf(records()))));
      return { path: '', sha256, fromRows: true };
    },
  };
}

/** The names and then each row's values, whatever the order of the keys. Lists stay as they are. */
function* inOrderOfNames(
  names: readonly string[] | undefined,
  rows: Iterable<ValueRow>,
): Generator<readonly unknown[]> {
  const order = names && [...names.keys()].sort((a, b) => (names[a] < names[b] ? -1 : 1));
  if (names) yield names.toSorted();
  for (const [, values] of rows) {
    // JSON would spell Infinity as it does a missing value.
    yield (order?.map((column) => values[column]) ?? values).map((value) =>
      value === Infinity || value === -Infinity ? `${value}` : value,
    );
  }
}
