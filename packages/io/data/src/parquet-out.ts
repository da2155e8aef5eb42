// A table's rows with their labels as Parquet.
import { ByteWriter, ParquetWriter, type SchemaElement } from 'hyparquet-writer';
import { Column, NumberColumn } from './columns';
import type { Row } from './forms/grid';
import { type Figures, labelledColumns } from './labels';
import { batchesFor } from './parts/batches';
import type { LabelsAt } from './parts/labelled';
import type { Source } from './source';
import { openTable, type Table, withTable } from './table';

const GROUP_ROWS = 122_880;
/** No leading zero, and no more digits than a number keeps. */
const WHOLE = /^(?:0|-?[1-9]\d{0,14})$/;
const DECIMAL = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+(?:e[-+]?\d\d?)?|e[-+]?\d\d?)$/i;

type Kind = 'INT32' | 'INT64' | 'DOUBLE' | 'BYTE_ARRAY';
type Value = string | number | bigint | null;

export interface Labelling {
  readonly labelsAt: LabelsAt;
  /** The columns that the run read as numbers. */
  readonly numeric: readonly string[];
  /** By point, and the point of each data row. */
  readonly figures?: { readonly columns: Figures; pointOf(row: number): number };
}

/** Any other column holds numbers only if every cell is a plain one, so that an id keeps its zeros. */
export async function* parquetBytes(
  source: Source,
  { labelsAt, numeric, figures }: Labelling,
): AsyncGenerator<Uint8Array> {
  const { kinds, earlier } = await withTable(source, async (table) => {
    const columns = columnsOf(table, numeric);
    for await (const batch of batchesFor(table, columns)) batch.addAt(0);
    const found = columns.map((it) => (it instanceof TextColumn ? it.kind : 'DOUBLE'));
    return { kinds: found, earlier: table.numerals.earlier };
  });
  const table = await openTable(source, earlier);
  try {
    const columns = columnsOf(table, numeric);
    const added = Object.entries(figures?.columns ?? {});
    const names = [
      ...labelledColumns(table.columns, Object.keys(figures?.columns ?? {})).map(
        (name, at) => name || `__index_level_${at}__`,
      ),
      'cluster',
      ...added.map(([name]) => name),
    ];
    const isText = (cells: Figures[string]): boolean =>
      Array.from(cells).some((cell) => typeof cell === 'string');
    const all: Kind[] = [
      ...kinds,
      'INT32',
      ...added.map(([, cells]) => (isText(cells) ? 'BYTE_ARRAY' : 'DOUBLE')),
    ];
    const writer = new DrainedWriter();
    const parquet = new ParquetWriter({ writer, schema: schemaOf(names, all) });
    let group = names.map((): Value[] => []);
    const flush = async (): Promise<Uint8Array> => {
      const columnData = names.map((name, at) => ({ name, data: group[at], offsetIndex: false }));
      if (group[0].length > 0) await parquet.write({ columnData, rowGroupSize: group[0].length });
      group = names.map(() => []);
      return writer.drain();
    };
    let row = 0;
    for await (const batch of batchesFor(table, columns)) {
      batch.addAt(0);
      const labels = await labelsAt(row, batch.lines.length);
      for (let at = 0; at < batch.lines.length; at++, row++) {
        columns.forEach((column, own) => group[own].push(valueOf(column, kinds[own], at)));
        group[columns.length].push(labels[at] < 0 ? null : labels[at]);
        added.forEach(([, cells], own) =>
          group[columns.length + 1 + own].push(cells[figures?.pointOf(row) ?? -1] ?? null),
        );
      }
      if (group[0].length >= GROUP_ROWS) yield await flush();
    }
    yield await flush();
    await parquet.finish();
    yield writer.drain();
  } finally {
    await table.close();
  }
}

function columnsOf(table: Table, numeric: readonly string[]): (NumberColumn | TextColumn)[] {
  return table.columns.map(
    (name, at) => new (numeric.includes(name) ? NumberColumn : TextColumn)(table, at),
  );
}

function valueOf(column: NumberColumn | TextColumn, kind: Kind, row: number): Value {
  if (column instanceof NumberColumn) return column.isMissingAt(row) ? null : column.at(row);
  const text = column.texts[row];
  if (text === '') return null;
  return kind === 'INT64' ? BigInt(text) : kind === 'DOUBLE' ? Number(text) : text;
}

function schemaOf(names: readonly string[], kinds: readonly Kind[]): SchemaElement[] {
  return [
    { name: 'root', num_children: names.length },
    ...names.map((name, at): SchemaElement => ({
      name,
      type: kinds[at],
      repetition_type: 'OPTIONAL',
      ...(kinds[at] === 'BYTE_ARRAY' && { converted_type: 'UTF8' }),
    })),
  ];
}

class TextColumn extends Column {
  readonly texts: string[] = [];
  /** The narrowest that holds every cell so far. */
  kind: Kind = 'INT64';

  add({ cells }: Row, row: number): void {
    const text = (this.texts[row] = cells[this.index]);
    if (this.kind === 'BYTE_ARRAY' || text === '' || WHOLE.test(text)) return;
    this.kind = DECIMAL.test(text) ? 'DOUBLE' : 'BYTE_ARRAY';
  }
}

/** Hands over what it has, and goes on counting from there. */
class DrainedWriter extends ByteWriter {
  drain(): Uint8Array {
    const bytes = new Uint8Array(this.buffer.slice(0, this.index));
    this.index = 0;
    return bytes;
  }
}
