import { InputError, type NumberRange, OptionError } from '@core/runtime';
import { numberIn, parseNumber } from './cells';
import { type Batches, type Grid, isBlank, type Row } from './forms/grid';
import { openGrid } from './forms/open';
import { findHeader, SAMPLE_ROWS } from './header';
import { requireRoom, requireWithin } from './limits';
import { type Origin, place, quote, quoteAll } from './messages';
import { LONG_NUMBERS, reportMisreading } from './misreadings';
import { matchingNames } from './names';
import { type NumberReader, Numerals, ReadAgain } from './numerals';
import { Irregular, type Pieces } from './parts/types';
import { flagFor, type Settings } from './settings';
import type { Source } from './source';

/** A header, and rows that have one cell for each of its columns. */
export interface Table extends Grid {
  readonly source: Source;
  readonly settings: Settings;
  readonly headerLine: number;
  /** A column with no name is ''. */
  readonly columns: readonly string[];
  /** The data rows, with no blank ones. */
  readonly batches: Batches;
  /** The same rows for threads to read, unless that has failed. `finish` is told the rows of each piece. */
  readonly inParts?: { pieces(): Pieces; finish(counts: readonly number[]): void };
  readonly numerals: Numerals;
  /** Lets go of the file, also if `batches` was never started. */
  close(): Promise<unknown>;
  /** The first few of the rows. */
  readonly sample: readonly Row[];
  /** The columns that have been asked for. Trouble in the others does no harm. */
  readonly used: Set<number>;
  /** Complete once the rows have been read. */
  readonly warnings: readonly string[];
}

export const FIRST_LINE_RULE = 'The first line must name the columns';

/** The rows in each piece of a file that has been read in parts, or null if it cannot be. */
export const rowsByPiece = new WeakMap<Source, readonly number[] | null>();

/** Rewrites a file's rows before the header is looked for among them. */
export type Rewrite = (batches: Batches) => Batches;

/**
 * Opens a table for `use`, and closes it however that ends. If the end of the table shows that a
 * number such as 1,234 was misread, or a piece of it is irregular, `use` is broken off and called once more.
 */
export async function withTable<Value>(
  source: Source,
  use: (table: Table) => Promise<Value>,
  rewrite?: Rewrite,
  earlier?: ReadAgain,
): Promise<Value> {
  const { table, doubt } = await openWithDoubt(source, rewrite, earlier);
  try {
    return await use(table);
  } catch (error) {
    if (error instanceof ReadAgain) return await withTable(source, use, rewrite, error);
    if (error instanceof Irregular) {
      rowsByPiece.set(source, null);
      return await withTable(source, use, rewrite, earlier);
    }
    throw withDoubt(error, doubt);
  } finally {
    await table.close();
    reportMisreadings(table);
  }
}

/** Reports a misreading for each column that was used, and for each name in the header. */
function reportMisreadings(table: Table): void {
  const { misreadings, settings, headerLine, columns, used, numerals } = table;
  const told = new Set<number>();
  for (const { what, column, line = Infinity } of misreadings?.all() ?? []) {
    const isInUse = used.has(column) && !(what === LONG_NUMBERS && numerals.reads(column));
    if (told.has(column) || !(line === headerLine || (line > headerLine && isInUse))) continue;
    told.add(column);
    reportMisreading(settings, place(table, 0, columns[column] || undefined), what);
  }
}

/** For a pass that reads no numbers, or has the decimal marks of an earlier one. */
export async function openTable(source: Source, earlier?: ReadAgain): Promise<Table> {
  return (await openWithDoubt(source, undefined, earlier)).table;
}

/** The header's cells alone. */
export async function columnsOf(source: Source): Promise<readonly string[]> {
  const grid = await openGrid(source, () => {});
  try {
    return (await findHeader(grid, source.settings)).header.cells;
  } finally {
    await grid.batches.return(undefined);
  }
}

async function openWithDoubt(
  source: Source,
  rewrite?: Rewrite,
  earlier?: ReadAgain,
): Promise<{ table: Table; doubt?: string }> {
  const { settings } = source;
  const warnings: string[] = [];
  const raw = await openGrid(source, (warning) => warnings.push(warning));
  const grid = rewrite ? { ...raw, batches: rewrite(raw.batches) } : raw;
  const { header, below, doubt, ...found } = await findHeader(grid, settings);
  warnings.push(...found.warnings);
  requireWithin('columns', header.cells.length, grid.name);
  const repeated = repeatedNameError(grid, header);
  if (repeated) throw withDoubt(repeated, doubt);
  const used = new Set<number>();
  const context = { ...grid, settings, used, headerLine: header.line, columns: header.cells };
  const numerals = new Numerals(context, earlier);
  const fit = rowFitter(context, header, warnings);
  async function* batches(): Batches {
    let count = below.length;
    try {
      requireWithin('rows', count, grid.name);
      yield fit(below);
      for await (const rows of grid.batches) {
        requireRoom('rows', (count += rows.length), source);
        yield fit(rows);
      }
    } finally {
      await grid.batches.return(undefined);
    }
    warnings.push(...numerals.settle());
  }
  const sample = below.slice(0, SAMPLE_ROWS).filter(({ cells }) => !isBlank(cells));
  const { pieces } = grid;
  const inParts =
    pieces && !rewrite && rowsByPiece.get(source) !== null
      ? {
          pieces: () => pieces(header),
          finish(counts: readonly number[]) {
            rowsByPiece.set(source, counts);
            warnings.push(...numerals.settle());
          },
        }
      : undefined;
  const close = (): Promise<unknown> => grid.batches.return(undefined);
  const table = {
    ...context,
    source,
    batches: batches(),
    close,
    inParts,
    numerals,
    sample,
    warnings,
  };
  return { table, doubt };
}

function withDoubt(error: unknown, doubt: string | undefined): unknown {
  if (!doubt || !(error instanceof InputError) || error instanceof OptionError) return error;
  return new InputError(`${error.message} ${doubt}`, { cause: error });
}

/** Where the rows come from, with nothing that keeps the file open. */
export function originOf({ name, unit }: Origin): Origin {
  return { name, unit };
}

/** A sentence for a table that came out as one column. */
export function delimiterHint({ columns, delimiter, settings }: Table): string {
  if (columns.length > 1 || delimiter === undefined) return '';
  return ` If something else separates the cells, name it, as in ${flagFor(settings, 'delimiter', 'space')}.`;
}

/** The column of this name or, failing that, of this name in another letter case. */
export function findColumn(table: Table, wanted: string): number | undefined {
  if (wanted.trim() === '') return undefined;
  const matches = matchingNames(table.columns, wanted);
  if (matches.length > 1) {
    throw new InputError(
      `${place(table, table.headerLine)}: ${quote(wanted)} could mean any of the columns ` +
        `${quoteAll(matches)}. Give the exact name, or rename one.`,
    );
  }
  if (matches.length === 0) return undefined;
  const column = table.columns.indexOf(matches[0]);
  table.used.add(column);
  return column;
}

/** The column with the first of these names that the table has. */
export function firstColumn(table: Table, names: readonly string[]): number | undefined {
  for (const name of names) {
    const column = findColumn(table, name);
    if (column !== undefined) return column;
  }
  return undefined;
}

/** `purpose` says who asks for the column, such as "named by --id". */
export function requireColumn(table: Table, wanted: string, purpose: string): number {
  const column = findColumn(table, wanted);
  if (column !== undefined) return column;
  const names = table.columns.filter((name) => name !== '');
  const doubtful = names.length === 1 || hasNumber(names);
  throw new InputError(
    `${place(table, table.headerLine)}: there is no column ${quote(wanted)} (${purpose}). ` +
      `The columns are ${quoteAll(names)}.` +
      (doubtful ? ` ${FIRST_LINE_RULE}.` : '') +
      delimiterHint(table),
  );
}

/** The number in a cell that must have one. */
export function requiredNumber(
  table: Table,
  reader: NumberReader,
  row: Row,
  range?: NumberRange,
): number {
  const where = (): string => place(table, row.line, table.columns[reader.index]);
  return numberIn(row.cells[reader.index], where, range, reader.read(row));
}

function hasNumber(names: readonly string[]): boolean {
  return names.some((name) => !Number.isNaN(parseNumber(name)));
}

function repeatedNameError(origin: Origin, { line, cells }: Row): InputError | undefined {
  const seen = new Map<string, number>();
  for (const [column, cell] of cells.entries()) {
    const earlier = seen.get(cell);
    if (earlier !== undefined && cell !== '') {
      return new InputError(
        `${place(origin, line)}: columns ${earlier + 1} and ${column + 1} are both named ` +
          `${quote(cell)}. ` +
          (hasNumber([cell]) ? `Is the header missing? ${FIRST_LINE_RULE}.` : 'Rename one.'),
      );
    }
    seen.set(cell, column);
  }
  return undefined;
}

type Layout = Pick<Table, 'name' | 'unit' | 'delimiter' | 'settings' | 'used' | 'keepsBlankRows'>;

/** Drops blank rows and refuses ragged ones. */
function rowFitter(
  layout: Layout,
  header: Row,
  warnings: string[],
): (rows: readonly Row[]) => Row[] {
  const width = header.cells.length;
  let firstWidth: number | undefined;
  let emptyLine: number | undefined;
  let hasWarned = false;

  function fit(row: Row): Row {
    const { cells } = row;
    firstWidth ??= cells.length;
    if (emptyLine !== undefined && !hasWarned) {
      hasWarned = true;
      warnings.push(`${place(layout, emptyLine)}: rows with only empty cells are not counted.`);
    }
    if (cells.length === width) return row;
    // Some programs end the header, or else every data row, with a delimiter.
    const surplus = [...cells.slice(width), ...header.cells.slice(cells.length)];
    if (cells.length !== firstWidth || !isBlank(surplus)) throw raggedError(layout, header, row);
    return { ...row, cells: header.cells.map((_, column) => cells[column] ?? '') };
  }

  return (rows) => {
    if (layout.keepsBlankRows) return rows.map(fit);
    const fitted: Row[] = [];
    for (const row of rows) {
      const { unsaved } = row;
      const formula = unsaved?.find((column) => layout.used.has(column));
      if (formula !== undefined) throw formulaError(layout, header, row, formula);
      // Formulas are often filled down past the end of a table.
      if (!isBlank(unsaved ? row.cells.filter((_, at) => !unsaved.includes(at)) : row.cells))
        fitted.push(fit(row));
      // An empty line of text is no row, but a stored record of one null is.
      else if (row.cells.length > 1 || row.isNumber) emptyLine ??= row.line;
    }
    return fitted;
  };
}

function formulaError(
  layout: Layout,
  header: Row,
  { line, cells }: Row,
  column: number,
): InputError {
  // A formula that was filled down is spelled out only in its first cell.
  const formula = cells[column] === '=' ? '' : ` ${quote(cells[column])}`;
  return new InputError(
    `${place(layout, line, header.cells[column] || undefined)}: the formula${formula} has no stored ` +
      'value. Open the workbook in a spreadsheet program and save it, or leave the column out.',
  );
}

function raggedError(layout: Layout, header: Row, { line, cells }: Row): InputError {
  const tooLong =
    layout.delimiter === undefined
      ? 'Give each column a name.'
      : 'Put quotes around text and numbers that hold the delimiter, or name another one with ' +
        `${flagFor(layout.settings, 'delimiter', 'MARK')}.`;
  const remedy =
    cells.length < header.cells.length
      ? 'Give the row a cell for each column, even an empty one, or remove it if it is a note.'
      : tooLong;
  const where = header.line === 0 ? '' : ` on ${layout.unit} ${header.line}`;
  return new InputError(
    `${place(layout, line)}: the row has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, ` +
      `but the header${where} has ${header.cells.length}. ${remedy}`,
  );
}
