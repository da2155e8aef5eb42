import {
  type FileMetaData,
  parquetMetadata,
  parquetRead,
  parquetSchema,
  type SchemaElement,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { requireWithin } from '../limits';
import type { Source } from '../source';
import { damaged, wholeContentOf } from './bytes';
import { type Grid, gridOfValues, type ValueRow } from './grid';
import { oncePerSource } from './once';

/** What pandas calls an index that has no name. */
const UNNAMED_INDEX = /^__index_level_\d+__$/;

interface ParquetFile {
  readonly file: ArrayBuffer;
  readonly metadata: FileMetaData;
  readonly columns: readonly SchemaElement[];
}

/** Holds the packed file in memory, and unpacks one group of rows at a time. */
export async function openParquet(source: Source): Promise<Grid> {
  const { name } = source;
  const parquet = await loadFile(source);
  const { num_rows: rows, row_groups: groups } = parquet.metadata;
  requireWithin('rows', Number(rows), name);
  const unpacked = groups.reduce((sum, group) => sum + Number(group.total_byte_size), 0);
  requireWithin('unpackedBytes', unpacked, name);

  async function* parts(): AsyncGenerator<Iterable<ValueRow>> {
    yield [[0, parquet.columns.map((column) => column.name.replace(UNNAMED_INDEX, ''))]];
    let start = 0;
    for (const group of groups) {
      const count = Number(group.num_rows);
      if (count === 0) continue;
      const columns = await readGroup(parquet, start, count).catch((error: unknown) => {
        throw damaged(name, 'Parquet', error);
      });
      yield rowsOf(columns, start, count);
      start += count;
    }
  }
  return gridOfValues({ name, unit: 'record' }, parts());
}

const loadFile = oncePerSource(async (source): Promise<ParquetFile> => {
  const file = new Uint8Array(await wholeContentOf(source, 'heldBytes')).buffer;
  try {
    const metadata = parquetMetadata(file);
    const columns = parquetSchema(metadata).children.map(({ element }) => element);
    const index = indexColumns(metadata);
    const rank = ({ name }: SchemaElement): number => Number(!index.includes(name));
    return { file, metadata, columns: columns.toSorted((one, other) => rank(one) - rank(other)) };
  } catch (error) {
    throw damaged(source.name, 'Parquet', error);
  }
});

/** pandas stores its row labels last, but shows them first, which is where a matrix needs them. */
function indexColumns({ key_value_metadata: entries = [] }: FileMetaData): readonly unknown[] {
  const notes = entries.find(({ key }) => key === 'pandas')?.value ?? '{}';
  return (JSON.parse(notes) as { index_columns?: unknown[] }).index_columns ?? [];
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
    rowStart: start,
    rowEnd: start + count,
    onChunk({ columnName, columnData, rowStart }) {
      const column = values.get(columnName) ?? [];
      for (let at = 0; at < columnData.length; at++) column[rowStart - start + at] = columnData[at];
    },
  });
  return columns.map(({ name, type }) => {
    const column = values.get(name) ?? [];
    return type === 'FLOAT' ? column.map(shortestSingle) : column;
  });
}

function* rowsOf(columns: readonly unknown[][], start: number, count: number): Generator<ValueRow> {
  for (let row = 0; row < count; row++)
    yield [start + row + 1, columns.map((values) => values[row])];
}

/** 1.1 in single precision is 1.100000023841858, where a CSV file of the same table has 1.1. */
function shortestSingle(value: unknown): unknown {
  if (typeof value !== 'number') return value;
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
