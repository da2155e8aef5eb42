import { InputError } from '@core/runtime';
import { parseNumber } from './cells';
import { type Csv, isBlank, openCsv, type Row } from './csv';
import { place, quote, quoteAll } from './messages';
import type { Source } from './source';

/** A header, and rows that have one cell for each of its columns. */
export interface Table extends Csv {
  readonly name: string;
  readonly headerLine: number;
  /** A column with no name is ''. */
  readonly columns: readonly string[];
  /** The data rows, with no blank ones. */
  readonly batches: AsyncGenerator<readonly Row[]>;
  /** Complete once the rows have been read. */
  readonly warnings: readonly string[];
}

export const FIRST_LINE_RULE = 'The first line must name the columns';

/** Rewrites a file's rows before the first of them is taken for the header. */
export type Rewrite = (batches: Csv['batches']) => Csv['batches'];

/** Opens a table for `use`, and closes it however that ends. */
export async function withTable<Value>(
  source: Source,
  use: (table: Table) => Promise<Value>,
  rewrite?: Rewrite,
): Promise<Value> {
  const table = await openTable(source, rewrite);
  try {
    return await use(table);
  } finally {
    await table.batches.return(undefined);
  }
}

export async function openTable(source: Source, rewrite?: Rewrite): Promise<Table> {
  const { name } = source;
  const raw = await openCsv(source);
  const csv = rewrite ? { ...raw, batches: rewrite(raw.batches) } : raw;
  const [header, ...firstRows] = await rowsFromHeader(name, csv);
  checkHeader(name, header);
  const warnings: string[] = [];
  const fit = rowFitter(name, header, warnings);
  async function* batches(): AsyncGenerator<readonly Row[]> {
    yield fit(firstRows);
    for await (const rows of csv.batches) yield fit(rows);
  }
  const { line: headerLine, cells: columns } = header;
  return { ...csv, name, headerLine, columns, batches: batches(), warnings };
}

/** The column of this name or, failing that, of this name in another letter case. */
export function findColumn(table: Table, wanted: string): number | undefined {
  if (wanted.trim() === '') return undefined;
  const matches = matchingNames(table.columns, wanted);
  if (matches.length > 1) {
    throw new InputError(
      `${place(table.name, table.headerLine)}: ${quote(wanted)} could mean any of the columns ` +
        `${quoteAll(matches)}. Give the exact name, or rename one.`,
    );
  }
  return matches.length === 1 ? table.columns.indexOf(matches[0]) : undefined;
}

/** The column with the first of these names that the table has. */
export function firstColumn(table: Table, names: readonly string[]): number | undefined {
  for (const name of names) {
    const column = findColumn(table, name);
    if (column !== undefined) return column;
  }
  return undefined;
}

/** `wanted` if it is one of the names, or else those that differ from it in case or spacing. */
export function matchingNames(names: readonly string[], wanted: string): string[] {
  return names.includes(wanted) ? [wanted] : names.filter((name) => fold(name) === fold(wanted));
}

/** `purpose` says who asks for the column, such as "named by --id". */
export function requireColumn(table: Table, wanted: string, purpose: string): number {
  const column = findColumn(table, wanted);
  if (column !== undefined) return column;
  const names = table.columns.filter((name) => name !== '');
  const doubtful = names.length === 1 || hasNumber(names);
  throw new InputError(
    `${place(table.name, table.headerLine)}: there is no column ${quote(wanted)} (${purpose}). ` +
      `The columns are ${quoteAll(names)}.` +
      (doubtful ? ` ${FIRST_LINE_RULE}, with no title above it.` : ''),
  );
}

function fold(name: string): string {
  return name.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
}

function hasNumber(names: readonly string[]): boolean {
  return names.some((name) => !Number.isNaN(parseNumber(name)));
}

async function rowsFromHeader(name: string, csv: Csv): Promise<readonly Row[]> {
  for (let batch = await csv.batches.next(); !batch.done; batch = await csv.batches.next()) {
    const header = batch.value.findIndex((row) => !isBlank(row.cells));
    if (header >= 0) return batch.value.slice(header);
  }
  throw new InputError(`${name} is empty. ${FIRST_LINE_RULE}.`);
}

function checkHeader(name: string, { line, cells }: Row): void {
  const seen = new Map<string, number>();
  cells.forEach((cell, column) => {
    const earlier = seen.get(cell);
    if (earlier !== undefined && cell !== '') {
      throw new InputError(
        `${place(name, line)}: columns ${earlier + 1} and ${column + 1} are both named ` +
          `${quote(cell)}. ` +
          (hasNumber([cell]) ? `Is the header missing? ${FIRST_LINE_RULE}.` : 'Rename one.'),
      );
    }
    seen.set(cell, column);
  });
}

/** Drops blank rows and refuses ragged ones. */
function rowFitter(name: string, header: Row, warnings: string[]): (rows: readonly Row[]) => Row[] {
  const width = header.cells.length;
  let firstWidth: number | undefined;
  let emptyLine: number | undefined;

  function fit(row: Row): Row {
    const { line, cells } = row;
    firstWidth ??= cells.length;
    if (emptyLine !== undefined && warnings.length === 0) {
      warnings.push(`${place(name, emptyLine)}: rows with only empty cells are not counted.`);
    }
    if (cells.length === width) return row;
    // Some programs end the header, or else every data row, with a delimiter.
    const surplus = [...cells.slice(width), ...header.cells.slice(cells.length)];
    if (cells.length !== firstWidth || !isBlank(surplus)) throw raggedError(name, header, row);
    return { line, cells: header.cells.map((_, column) => cells[column] ?? '') };
  }

  return (rows) => {
    const fitted: Row[] = [];
    for (const row of rows) {
      if (!isBlank(row.cells)) fitted.push(fit(row));
      else if (row.cells.length > 1) emptyLine ??= row.line;
    }
    return fitted;
  };
}

function raggedError(name: string, header: Row, { line, cells }: Row): InputError {
  const remedy =
    cells.length < header.cells.length
      ? 'Give the row a cell for each column, even an empty one, or remove it if it is a note.'
      : 'Remove any title above the header, put quotes around text that holds the delimiter, ' +
        'and write numbers with a decimal point and no thousands separator.';
  return new InputError(
    `${place(name, line)}: the row has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, ` +
      `but the header on line ${header.line} has ${header.cells.length}. ${remedy}`,
  );
}
