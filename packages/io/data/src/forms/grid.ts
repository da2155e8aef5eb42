// What every form of table is turned into: rows of text.
import { requireWithin } from '../limits';
import { type Origin, place } from '../messages';
import type { Misreadings } from '../misreadings';
import type { Pieces } from '../parts/types';
import { latin1 } from './binary';
import { dateText } from './times';

export interface Row {
  /** Where the row starts, from 1, in the grid's `unit`. 0 for names that stand on no line. */
  readonly line: number;
  /** Unquoted, and with no padding. */
  readonly cells: readonly string[];
  /** The cells that the file stores as numbers, so that their point is a decimal one. */
  readonly isNumber?: readonly boolean[];
  /** The cells that hold a formula whose value was never stored. */
  readonly unsaved?: readonly number[];
}

/** What a file may say about a column of numbers. */
export type ColumnKind = 'index' | 'date' | 'duration';

/** A stored value that has its text already. */
export class Verbatim {
  constructor(readonly text: string) {}

  toJSON(): string {
    return this.text;
  }
}

/** A number with more digits than a double holds. */
export class Digits extends Verbatim {}

export class UnsavedFormula extends Verbatim {}

export type Batches = AsyncGenerator<readonly Row[]>;

export interface Geometry {
  /** Eastward and northward. */
  readonly columns: readonly [x: string, y: string];
  /** Null for degrees. Otherwise the name of the coordinate system, or '' if the file gives none. */
  readonly projection: string | null;
}

export interface Grid extends Origin {
  readonly delimiter?: string;
  readonly hasByteOrderMark?: boolean;
  /** A blank row is a row of missing values, and not a gap between rows. */
  readonly keepsBlankRows?: boolean;
  /** By the name of the column. */
  readonly kinds?: ReadonlyMap<string, ColumnKind | undefined>;
  /** For GeoJSON: the columns that its geometry gave. */
  readonly geometry?: Geometry;
  /** Complete for the rows that have been read. */
  readonly misreadings?: Misreadings;
  /** Every row, blank ones too, a few thousand at a time. */
  readonly batches: Batches;
  /** Where the file says so. */
  readonly rowCount?: number;
  /** The rows below this header once more, for threads to read. */
  readonly pieces?: (header: Row) => Pieces;
}

export type Warn = (warning: string) => void;

/** Stored values, and the line that they are on. */
export type ValueRow = readonly [line: number, values: readonly unknown[]];

const BATCH_CELLS = 20_000;

export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell === '');
}

/** The grid of a form that stores numbers, dates and the like as such. `parts` come as they are read. */
export function gridOfValues(
  origin: Origin,
  parts: AsyncIterable<Iterable<ValueRow>> | Iterable<Iterable<ValueRow>>,
): Grid {
  async function* batches(): Batches {
    for await (const part of parts) {
      let rows: Row[] = [];
      for (const [line, values] of part) {
        const cells = Array.from(values, textOf);
        const isNumber = values.map(
          (value) => typeof value === 'number' || value instanceof Digits,
        );
        const row = { line, cells, isNumber, unsaved: unsavedAmong(values) };
        requireShortCells(origin, row);
        if (rows.push(row) * (cells.length + 1) < BATCH_CELLS) continue;
        yield rows;
        rows = [];
      }
      yield rows;
    }
  }
  return { ...origin, batches: batches() };
}

export function* numbered(rows: readonly (readonly unknown[])[], first = 1): Generator<ValueRow> {
  for (const [index, values] of rows.entries()) yield [first + index, values];
}

export function requireShortCells(origin: Origin, { line, cells }: Row): void {
  const longest = cells.reduce((most, cell) => Math.max(most, cell.length), 0);
  requireWithin('cellCharacters', longest, place(origin, line));
}

function unsavedAmong(values: readonly unknown[]): number[] | undefined {
  if (!values.some((value) => value instanceof UnsavedFormula)) return undefined;
  return values.flatMap((value, column) => (value instanceof UnsavedFormula ? [column] : []));
}

export function textOf(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return (value.includes('\r') ? value.replace(/\r\n?/g, '\n') : value).trim();
    case 'number':
    case 'bigint':
    case 'boolean':
      return String(value);
  }
  if (value === null || value === undefined) return '';
  if (value instanceof Verbatim) return value.text;
  if (value instanceof Date) return dateText(value);
  if (value instanceof Uint8Array) return btoa(latin1(value));
  return JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}` : part));
}
