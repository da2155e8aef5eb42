import { InputError } from '@core/runtime';
import { isMissing } from './cells';
import type { Row } from './forms/grid';
import { respelledId } from './ids';
import { place, quote } from './messages';
import type { NumberReader } from './numerals';
import { endColumns, forEachPair, type Link, unusedColumnsWarning } from './pairs';
import type { Points } from './points';
import type { Source } from './source';
import { findColumn, requireColumn, type Table, withTable } from './table';

export interface LinksFile {
  readonly source: Source;
  /** Those that stay together. */
  readonly pairs: readonly Link[];
  /** Those that are never together. */
  readonly apart: readonly Link[];
  readonly warnings: readonly string[];
}

export interface LinksOptions {
  /** Every pair is to be kept apart. */
  readonly isApart?: boolean;
  /** Reads as the releases that knew no `type` did, with every pair together. */
  readonly ignoresType?: boolean;
}

/** Whether each type keeps its rows apart, by its letters alone. */
const TYPES = new Map([
  ...['mustlink', 'together', 'ml'].map((name) => [name, false] as const),
  ...['cannotlink', 'apart', 'cl'].map((name) => [name, true] as const),
]);

/** Reads the columns `a,b[,type]`, or any two: ids of `points` that are to stay together, or apart. */
export async function readLinks(
  source: Source,
  points: Points,
  { isApart = false, ignoresType = false }: LinksOptions = {},
): Promise<LinksFile> {
  const purpose = isApart
    ? 'a file of pairs to keep apart has just two columns, or the header a,b'
    : 'a file of links has just two columns, or the header a,b and may add type';
  return withTable(source, async (table) => {
    const ends = loneColumns(table, points) ?? endColumns(table, purpose);
    const type = ignoresType ? undefined : findColumn(table, 'type');
    const probability = findColumn(table, 'probability');
    const chances = probability === undefined ? undefined : table.numerals.readerOf(probability);
    const [pairs, apart]: Link[][] = [[], []];
    const warnings = await forEachPair(source, table, ends, points, (link, row) => {
      const isSeparated = type === undefined ? isApart : requireType(table, row, type, isApart);
      if (chances) requireCertain(table, row, chances, isSeparated);
      if (link.a !== link.b) (isSeparated ? apart : pairs).push(link);
      else if (isSeparated) {
        throw new InputError(
          `${place(table, row.line)}: ${quote(row.cells[ends[0]])} cannot be kept apart from itself. Correct the pair, or remove it.`,
        );
      }
    });
    warnings.push(...unusedColumnsWarning(table, [...ends, type, probability], purpose));
    return { source, pairs, apart, warnings };
  });
}

/** A table's only two columns, if their names say nothing of their own. */
function loneColumns(table: Table, points: Points): number[] | undefined {
  const names = table.columns.filter((name) => name !== '');
  const has = (name: string): boolean => findColumn(table, name) !== undefined;
  if (names.length !== 2 || (has('a') && has('b')) || has('type') || has('probability'))
    return undefined;
  // One id is enough, since the other may be misspelt.
  const id = names.find((name) => points.rows.rowOf(name) >= 0 || respelledId(points, name));
  if (id !== undefined) {
    throw new InputError(
      `${place(table, table.headerLine)}: this seems to be a pair and no header, since ${quote(id)} ` +
        `is an id of ${points.source.name}. Put the header a,b above the pairs.`,
    );
  }
  return names.map((name) => requireColumn(table, name, 'an end of each pair'));
}

function typeOf(text: string): boolean | undefined {
  return TYPES.get(
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s_\p{Pd}]/gu, ''),
  );
}

function requireType(
  table: Table,
  { line, cells }: Row,
  column: number,
  isApart: boolean,
): boolean {
  const text = cells[column];
  const type = typeOf(text) ?? (isApart && text === '' ? true : undefined);
  if (type === true || (type === false && !isApart)) return type;
  const problem =
    type === false
      ? `the type is ${quote(text)}, but the pairs of this file are kept apart. Give a file of both types as --links.`
      : `the type is ${text === '' ? 'empty' : quote(text)}, and must be must-link or cannot-link ` +
        '(also together or apart, ML or CL). Correct it, or rename the column if it means something else.';
  throw new InputError(`${place(table, line, table.columns[column])}: ${problem}`);
}

/** The probability, as in a file for `pairwise`, is that of being separated. */
function requireCertain(table: Table, row: Row, chances: NumberReader, isApart: boolean): void {
  const [{ line, cells }, column] = [row, chances.index];
  if (isMissing(cells[column]) || chances.read(row) === Number(isApart)) return;
  const problem = isApart
    ? 'rows that are kept apart are always separated. Remove the pair'
    : 'linked rows are never separated. Use the command pairwise to allow a chance of it';
  throw new InputError(
    `${place(table, line, table.columns[column])}: the probability is ${quote(cells[column])}, ` +
      `but ${problem}, or remove the column.`,
  );
}
