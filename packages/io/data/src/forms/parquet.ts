import { InputError } from '@core/runtime';
import {
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  type SchemaElement,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { requireWithin } from '../limits';
import { Misreadings } from '../misreadings';
import { matchingNames } from '../names';
import type { Source } from '../source';
import { damaged, wholeContentOf } from './bytes';
import { type Grid, gridOfValues, type ValueRow } from './grid';
import { oncePerSource } from './once';
import { pandasNotes, type RangeIndex } from './pandas';
import { faultOf, FineInstant, leaveAsStored, type Meaning, meaningOf } from './parquet-columns';
import { instantText } from './times';

/** What pandas calls an index that has no name. */
const UNNAMED_INDEX = /^__index_level_\d+__$/;

interface Column extends Meaning {
  readonly name: string;
  readonly range?: RangeIndex;
}

interface ParquetFile {
  readonly file: ArrayBuffer;
  readonly metadata: FileMetaData;
  readonly columns: readonly Column[];
}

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

/** Holds the packed file in memory, and unpacks one group of rows at a time. */
export async function openParquet(source: Source): Promise<Grid> {
  const { name } = source;
  const parquet = await loadFile(source);
  const { columns, metadata } = parquet;
  const { num_rows: rows, row_groups: groups } = metadata;
  requireWithin('rows', Number(rows), name);
  const unpacked = groups.reduce((sum, group) => sum + Number(group.total_byte_size), 0);
  requireWithin('unpackedBytes', unpacked, name);
  const misreadings = new Misreadings();
  columns.forEach(({ fault }, at) => fault && misreadings.note(fault, at));

  async function* parts(): AsyncGenerator<Iterable<ValueRow>> {
    yield [[0, columns.map((column) => column.name.replace(UNNAMED_INDEX, ''))]];
    let start = 0;
    for (const group of groups) {
      const count = Number(group.num_rows);
      if (count === 0) continue;
      const values = await readGroup(parquet, start, count).catch((error: unknown) => {
        throw refusal(name, error);
      });
      values.forEach((column, at) => {
        const fault = faultOf(column.find(faultOf));
        if (fault) misreadings.note(fault, at);
      });
      yield rowsOf(values, start, count);
      start += count;
    }
  }
  const kinds = new Map(columns.map((column) => [column.name, column.kind]));
  return { ...gridOfValues({ name, unit: 'record' }, parts()), kinds, misreadings };
}

const loadFile = oncePerSource(async (source): Promise<ParquetFile> => {
  const { buffer: file } = await wholeContentOf(source, 'heldBytes');
  try {
    const metadata = parquetMetadata(file);
    const columns = columnsOf(metadata);
    metadata.schema.filter(isRefused).forEach(leaveAsStored);
    return { file, metadata, columns };
  } catch (error) {
    throw refusal(source.name, error);
  }
});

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

async function readGroup(
  { file, metadata, columns }: ParquetFile,
  start: number,
  count: number,
): Promise<unknown[][]> {
  const values = new Map(columns.map(({ name }) => [name, new Array<unknown>(count)]));
  await parquetRead({
    file,
    metadata,
    compressors,
    parsers: PARSERS,
    rowStart: start,
    rowEnd: start + count,
    onChunk({ columnName, columnData, rowStart }) {
      const column = values.get(columnName) ?? [];
      for (let at = 0; at < columnData.length; at++) column[rowStart - start + at] = columnData[at];
    },
  });
  return columns.map(({ name, range, convert }) => {
    const column = values.get(name) ?? [];
    if (range) return Array.from(column, (_, at) => range.start + range.step * BigInt(start + at));
    if (!convert) return column;
    return column.map((value) =>
      value === null || value === undefined ? null : convert(value as never),
    );
  });
}

function* rowsOf(columns: readonly unknown[][], start: number, count: number): Generator<ValueRow> {
  for (let row = 0; row < count; row++)
    yield [start + row + 1, columns.map((values) => values[row])];
}

function instantOf(nanoseconds: bigint): Date | FineInstant {
  const date = new Date(Number(nanoseconds / 1_000_000n));
  const isFine = nanoseconds % 1_000_000n !== 0n && !Number.isNaN(date.getTime());
  return isFine ? new FineInstant(instantText(nanoseconds)) : date;
}
