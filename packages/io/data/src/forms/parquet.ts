import { InputError } from '@core/runtime';
import {
  type ColumnData,
  type FileMetaData,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type RowGroup,
  type SchemaElement,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { requireWithin } from '../limits';
import { Misreadings } from '../misreadings';
import { matchingNames } from '../names';
import type { ParquetPiece } from '../parts/types';
import { windowsFor } from '../parts/windows';
import type { Source } from '../source';
import { damaged, signatureOf, wholeContentOf } from './bytes';
import { type Grid, gridOfValues, type ValueRow } from './grid';
import { oncePerSource } from './once';
import { pandasNotes, type RangeIndex } from './pandas';
import { faultOf, FineInstant, leaveAsStored, type Meaning, meaningOf } from './parquet-columns';
import { flatColumn } from './parquet-flat';
import { instantText } from './times';

/** What pandas calls an index that has no name. */
const UNNAMED_INDEX = /^__index_level_\d+__$/;

interface Column extends Meaning {
  readonly name: string;
  readonly range?: RangeIndex;
}

interface ParquetFile {
  readonly random: NonNullable<Source['random']>;
  readonly metadata: FileMetaData;
}

/** Threads take groups with about so many rows in all at a time. */
const WINDOW_ROWS = 450_000;

const PARSERS = {
  timestampFromMicroseconds: (count: bigint) => instantOf(count * 1000n),
  timestampFromNanoseconds: instantOf,
  jsonFromBytes(bytes: Uint8Array | undefined): unknown {
    const text = bytes && new TextDecoder().decode(bytes);
    try {
      return text && JSON.parse(text);
    } catch {
      return text;
    }
  },
};

/** Unpacks one group of rows at a time. Only a pipe or a file in gzip is held in memory. */
export async function openParquet(source: Source): Promise<Grid> {
  const { name } = source;
  const { metadata } = await loadFile(source);
  const columns = refusing(name, () => columnsOf(copyOf(metadata)));
  const unpacked = metadata.row_groups.reduce((sum, it) => sum + Number(it.total_byte_size), 0);
  if (!source.settings.isStreamed) {
    requireWithin('rows', Number(metadata.num_rows), name);
    requireWithin('unpackedBytes', unpacked, name);
  }
  const misreadings = new Misreadings();
  columns.forEach(({ fault }, at) => fault && misreadings.note(fault, at));

  async function* parts(): AsyncGenerator<Iterable<ValueRow>> {
    yield [[0, columns.map((column) => column.name.replace(UNNAMED_INDEX, ''))]];
    for await (const [piece] of piecesOf(source, 0)) {
      const values = await readPiece(piece);
      values.forEach((column, at) => {
        const fault = Array.isArray(column) && faultOf(column.find(faultOf));
        if (fault) misreadings.note(fault, at);
      });
      yield rowsOf(values, piece.start, piece.count);
    }
  }
  const kinds = new Map(columns.map((column) => [column.name, column.kind]));
  return {
    ...gridOfValues({ name, unit: 'record' }, parts()),
    kinds,
    misreadings,
    rowCount: Number(metadata.num_rows),
    pieces: () => piecesOf(source, WINDOW_ROWS),
  };
}

/** The groups of rows, as many at a time as have so many rows. */
async function* piecesOf(source: Source, rows: number): AsyncGenerator<ParquetPiece[]> {
  const { name, settings } = source;
  const { random, metadata } = await loadFile(source);
  const windowOf = windowsFor(source);
  const groups = metadata.row_groups.filter((group) => group.num_rows > 0);
  for (let [next, start] = [0, 0]; next < groups.length;) {
    const taken = [];
    for (let count = 0; next < groups.length && count <= rows; next++) {
      taken.push({ group: groups[next], ...spanOf(groups[next], random.size, name) });
      count += Number(groups[next].num_rows);
    }
    let room = windowOf(taken.reduce((sum, { length }) => sum + length, 0));
    const pieces: ParquetPiece[] = [];
    for (const { group, offset, length } of taken) {
      const bytes = room.subarray(0, length);
      room = room.subarray(length);
      await random.read(bytes, offset);
      const own = { ...metadata, row_groups: [group] };
      pieces.push({
        form: 'parquet',
        bytes,
        offset,
        start,
        count: Number(group.num_rows),
        metadata: own,
        name,
      });
      start += Number(group.num_rows);
    }
    yield pieces;
    settings.onProgress?.(next / groups.length);
  }
  // The digest is of the whole file, and shows whether it has changed.
  if (random === source.random) for await (const chunk of source.chunks(2 ** 23)) void chunk;
}

function spanOf(group: RowGroup, size: number, name: string): { offset: number; length: number } {
  const spans = group.columns.map(({ meta_data: own }) => {
    const first = Number(own?.dictionary_page_offset || own?.data_page_offset);
    return [first, first + Number(own?.total_compressed_size)];
  });
  const offset = spans.reduce((least, [first]) => Math.min(least, first), size);
  const end = spans.reduce((most, [, last]) => Math.max(most, last), offset);
  if (!(offset >= 0 && end <= size)) throw damaged(name, 'Parquet', 'a column lies past its end');
  return { offset, length: end - offset };
}

const loadFile = oncePerSource(async (source): Promise<ParquetFile> => {
  const start = new Uint8Array(Math.min(2, source.random?.size ?? 0));
  await source.random?.read(start, 0);
  const isPlain = !signatureOf(start).startsWith('\x1f\x8b');
  const random = (isPlain && source.random) || held(await wholeContentOf(source, 'heldBytes'));
  async function slice(from: number, to = random.size): Promise<ArrayBuffer> {
    const bytes = new Uint8Array(to - from);
    await random.read(bytes, from);
    return bytes.buffer;
  }
  try {
    return { random, metadata: await parquetMetadataAsync({ byteLength: random.size, slice }) };
  } catch (error) {
    throw refusal(source.name, error);
  }
});

/** Finding out what the columns mean changes the schema. */
function copyOf(metadata: FileMetaData): FileMetaData {
  return { ...metadata, schema: metadata.schema.map((element) => ({ ...element })) };
}

function held(bytes: Uint8Array): ParquetFile['random'] {
  return {
    size: bytes.length,
    read: (into, at) => Promise.resolve(into.set(bytes.subarray(at, at + into.length))),
  };
}

function refusing<Value>(name: string, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    throw refusal(name, error);
  }
}

/** pandas stores its row labels last, but shows them first, which is where a matrix needs them. */
function columnsOf(metadata: FileMetaData): Column[] {
  const { index, range, types } = pandasNotes(metadata);
  const stored = parquetSchema(metadata).children.map(({ element }): Column => {
    const { name } = element;
    const meaning = meaningOf(element, types.get(name));
    return { ...meaning, name, kind: index.includes(name) ? 'index' : meaning.kind };
  });
  const columns = stored.toSorted(
    (a, b) => Number(b.kind === 'index') - Number(a.kind === 'index'),
  );
  // Labels with no name that count from 0 say nothing, and a column may repeat those with one.
  if (!range || (range.name === '' && range.start === 0n && range.step === 1n)) return columns;
  const names = columns.map(({ name }) => name);
  if (matchingNames(names, range.name).length > 0) return columns;
  const fault = "lost these ids, which pandas keeps in the file's metadata";
  return [{ name: range.name, kind: 'index', range, fault }, ...columns];
}

/** The library would refuse the whole file for such a field. */
function isRefused({ converted_type: type }: SchemaElement): boolean {
  return type === 'BSON' || type === 'INTERVAL';
}

function refusal(name: string, error: unknown): InputError {
  if (!(error instanceof Error && /unsupported|not supported/.test(error.message))) {
    return damaged(name, 'Parquet', error);
  }
  return new InputError(
    `${name} uses a part of Parquet that cannot be read here (${error.message}). Save it with ` +
      'the default settings, or as CSV.',
  );
}

/** The cells of the columns at these places; by default of all. */
export async function readPiece(
  { bytes, offset, start, metadata: stored, name }: ParquetPiece,
  indices?: readonly number[],
): Promise<ArrayLike<unknown>[]> {
  const whole = copyOf(stored);
  const all = columnsOf(whole);
  const metadata = { ...whole, num_rows: whole.row_groups[0].num_rows };
  metadata.schema.filter(isRefused).forEach(leaveAsStored);
  const columns = indices?.map((index) => all[index]) ?? all;
  const count = Number(metadata.num_rows);
  const chunks = new Map(columns.map((it) => [it.name, [] as ColumnData[]]));
  const elements = new Map(
    parquetSchema(metadata).children.map(({ element }) => [element.name, element]),
  );
  const flat = new Map<string, ArrayLike<unknown>>();
  try {
    for (const { meta_data: own } of metadata.row_groups[0].columns) {
      const [column, ...deeper] = own?.path_in_schema ?? [];
      const element = elements.get(column);
      if (!own || !element || deeper.length > 0 || !chunks.has(column)) continue;
      const first = Number(own.dictionary_page_offset || own.data_page_offset) - offset;
      const cells = flatColumn(bytes.subarray(first), own, element, count);
      if (cells) flat.set(column, cells);
    }
    const others = columns.flatMap((it) => (it.range || flat.has(it.name) ? [] : it.name));
    if (others.length > 0)
      await parquetRead({
        file: {
          byteLength: offset + bytes.length,
          slice: (from, to = Infinity) => bytes.slice(from - offset, to - offset).buffer,
        },
        metadata,
        columns: [...new Set(others)],
        compressors,
        parsers: PARSERS,
        onChunk: (chunk) => chunks.get(chunk.columnName)?.push(chunk),
      });
  } catch (error) {
    throw refusal(name, error);
  }
  return columns.map(({ name: own, range, convert }) => {
    if (range)
      return Array.from(
        { length: count },
        (_, at) => range.start + range.step * BigInt(start + at),
      );
    const column = flat.get(own) ?? joinedChunks(chunks.get(own) ?? [], count);
    if (!convert) return column;
    return Array.from(column, (value) =>
      value === null || value === undefined ? null : convert(value as never),
    );
  });
}

function joinedChunks(chunks: readonly ColumnData[], count: number): ArrayLike<unknown> {
  if (chunks.length === 1 && chunks[0].columnData.length === count) return chunks[0].columnData;
  const column = new Array<unknown>(count);
  for (const { columnData, rowStart } of chunks)
    for (let at = 0; at < columnData.length; at++) column[rowStart + at] = columnData[at];
  return column;
}

function* rowsOf(
  columns: readonly ArrayLike<unknown>[],
  start: number,
  count: number,
): Generator<ValueRow> {
  for (let row = 0; row < count; row++)
    yield [start + row + 1, columns.map((values) => values[row])];
}

function instantOf(nanoseconds: bigint): Date | FineInstant {
  const date = new Date(Number(nanoseconds / 1_000_000n));
  const isFine = nanoseconds % 1_000_000n !== 0n && !Number.isNaN(date.getTime());
  return isFine ? new FineInstant(instantText(nanoseconds)) : date;
}
