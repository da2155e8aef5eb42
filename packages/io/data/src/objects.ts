// A table as an object for each row, such that solving on the objects is solving on the file.
import { isMissing, isMissingCategory, parseNumber } from './cells';
import { Dictionary } from './dictionary';
import type { Grid, Row, Warn } from './forms/grid';
import { requireRoom } from './limits';
import type { NumberReader } from './numerals';
import type { Source } from './source';
import { type Table, withTable } from './table';

type Value = string | number | null;
export type TableRow = Record<string, Value>;

/** What a file says of its columns, and an object cannot. */
interface Layout extends Pick<Grid, 'kinds'> {
  readonly names: readonly string[];
}

const ID_NAME = /^(?:client|site|)$|(?:^|[ _.-])id$/i;
const CAMEL_ID_NAME = /[a-z]I[dD]$/;
const LEADING_ZERO = /^[-+]?0\d/;
const LONG_DIGITS = /^[-+]?\d{16,}$/;

/** By row, so that it outlasts filtering and sorting. */
const layouts = new WeakMap<object, Layout>();

/** Undefined unless `readRows` made this very object, and had something to note. */
export function layoutOf(row: unknown): Layout | undefined {
  return layouts.get(row as object);
}

/** Such keys lose their place in an object. */
export function isIndexKey(name: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(name);
}

/**
 * Reads a table in any form. A column of numbers gives numbers, unless that would change an id or
 * a code. A missing cell gives null, and all else is text.
 */
export function readRows(source: Source, onWarning?: Warn): Promise<TableRow[]> {
  return withTable(source, async (table) => {
    const columns = await typedColumns(table, null, (rows) =>
      requireRoom('objectCells', rows * table.columns.length, source),
    );
    for (const warning of table.warnings) onWarning?.(warning);
    const names = columns.map(({ name }) => name);
    const rows = Array.from({ length: columns.at(0)?.values.length ?? 0 }, (_, row) =>
      // Unlike assignment, this makes a key of __proto__.
      Object.fromEntries(columns.map(({ name, values }) => [name, values[row]])),
    );
    const layout = { names, kinds: table.kinds };
    if (names.some((name) => isIndexKey(name) || table.kinds?.get(name))) {
      for (const row of rows) layouts.set(row, layout);
    }
    return rows;
  });
}

interface TypedColumn {
  readonly name: string;
  readonly values: readonly Value[];
}

/** The same by columns. That of the ids stays text. */
export function readTyped(source: Source, idColumn: string | null): Promise<TypedColumn[]> {
  return withTable(source, (table) => typedColumns(table, idColumn));
}

export async function typedColumns(
  table: Table,
  idColumn: string | null,
  onRows?: (count: number) => void,
): Promise<TypedColumn[]> {
  const all = table.columns.map((_, index) => new ValueColumn(table, index));
  let count = 0;
  for await (const rows of table.batches) {
    count += rows.length;
    onRows?.(count);
    for (const column of all) for (const row of rows) column.add(row);
  }
  const columns = all.filter(({ name, texts }) => name !== '' || texts.some(Boolean));
  // Only one key can be empty. The others get pandas' name, which is no feature either.
  const unnamed = columns.find(({ name }) => name === '');
  return columns.map((column) => ({
    name: column === unnamed ? '' : column.name || unusedName(table, `Unnamed: ${column.index}`),
    values: column.name === idColumn ? column.texts : column.values(),
  }));
}

function unusedName(table: Table, name: string): string {
  return table.columns.includes(name) ? unusedName(table, `${name}.1`) : name;
}

class ValueColumn {
  readonly name: string;
  readonly texts: string[] = [];
  /** Undefined once a cell shows that the column is text. */
  private numbers: (number | null)[] | undefined = [];
  /** Ids have none, since they say nothing about the table's decimal mark. */
  private readonly reader: NumberReader | undefined;

  constructor(
    table: Table,
    readonly index: number,
  ) {
    this.name = table.columns[index];
    table.used.add(index);
    const isId = ID_NAME.test(this.name) || CAMEL_ID_NAME.test(this.name);
    this.reader = isId ? undefined : table.numerals.readerOf(index);
  }

  add(row: Row): void {
    const { reader } = this;
    const text = row.cells[this.index];
    this.texts.push(text);
    if (!this.numbers) return;
    const value = reader ? reader.read(row) : parseNumber(text);
    if (Number.isNaN(value) && (reader ? isMissing(text) : text === '')) this.numbers.push(null);
    else if (this.standsFor(value, text)) this.numbers.push(value);
    else {
      this.numbers = undefined;
      // Whatever is wrong with its numbers matters only to a run that uses them.
      if (reader) reader.hasText = true;
    }
  }

  values(): readonly Value[] {
    const { numbers, texts } = this;
    if (numbers) return numbers;
    // Among ids, NA is Namibia.
    const mayBeIds = !this.reader || (!texts.includes('') && areDistinct(texts));
    return texts.map((text) => ((mayBeIds ? text === '' : isMissingCategory(text)) ? null : text));
  }

  private standsFor(value: number, text: string): boolean {
    const { reader } = this;
    if (Number.isNaN(value) || (reader?.proof.point && reader.proof.comma)) return false;
    return !reader || LONG_DIGITS.test(text) ? `${value}` === text : !LEADING_ZERO.test(text);
  }
}

function areDistinct(texts: readonly string[]): boolean {
  const seen = new Dictionary();
  return texts.every((text, row) => seen.add(text) === row);
}
