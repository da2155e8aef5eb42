import { InputError, LimitError } from '@core/runtime';
import { quote, quoteAll } from '../messages';
import { matchingNames } from '../names';
import { flagFor } from '../settings';
import type { Source } from '../source';
import { damaged, wholeContentOf } from './bytes';
import { Digits, type Grid, gridOfValues, UnsavedFormula, type ValueRow, type Warn } from './grid';
import { oncePerSource } from './once';
import { type Book, bookOf, type Tab } from './xlsx-book';
import { type Sheet, sheetOf } from './xlsx-sheet';

/** Reads the stored values of one sheet. The whole workbook is in memory for a while. */
export async function openWorkbook(source: Source, warn: Warn): Promise<Grid> {
  const { sheet, warnings } = await chosenSheet(source);
  warnings.forEach(warn);
  const name = `${source.name}, sheet ${quote(sheet.name)}`;
  // A table need not start in column A.
  let [margin, width] = [Infinity, 0];
  for (const row of sheet.rows) {
    if (!row) continue;
    margin = Math.min(
      margin,
      row.findIndex((value) => value !== undefined),
    );
    width = Math.max(width, row.length);
  }
  function* rows(): Generator<ValueRow> {
    for (const [at, row] of sheet.rows.entries()) {
      const values: unknown[] = [];
      for (let column = margin; column < width; column++) values.push(row?.[column]);
      yield [at + 1, values];
    }
  }
  const misreadings = sheet.misreadings.shifted(-margin);
  return { ...gridOfValues({ name, unit: 'row' }, [rows()]), misreadings };
}

export function sheetNamesOf(source: Source): Promise<string[]> {
  return withBook(source, ({ sheets }) => namesOf(sheets.filter(({ xml }) => xml)));
}

const chosenSheet = oncePerSource((source) => withBook(source, (book) => choose(source, book)));

async function withBook<Value>(source: Source, use: (book: Book) => Value): Promise<Value> {
  const packed = await wholeContentOf(source, 'workbookBytes');
  try {
    return use(bookOf(source.name, packed));
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) throw error;
    throw damaged(source.name, 'xlsx', error);
  }
}

function choose(source: Source, book: Book): { sheet: Sheet; warnings: string[] } {
  const wanted = source.settings.sheet;
  if (wanted !== undefined) {
    return { sheet: sheetOf(book, namedSheet(source, book.sheets, wanted)), warnings: [] };
  }
  const filled = book.sheets.map((tab) => sheetOf(book, tab)).filter(({ rows }) => rows.length > 0);
  const sheet = onlyTable(source, filled);
  const others = filled.filter((other) => other !== sheet);
  const warning =
    `${source.name}: the sheet ${quote(sheet.name)} is read, and not ${quoteAll(namesOf(others))}. ` +
    `${flagFor(source.settings, 'sheet', 'NAME')} chooses one.`;
  return { sheet, warnings: others.length > 0 ? [warning] : [] };
}

function namedSheet({ name, settings }: Source, sheets: readonly Tab[], wanted: string): Tab {
  const [match] = matchingNames(namesOf(sheets), wanted);
  const byNumber = /^[1-9]\d*$/.test(wanted) ? sheets.at(Number(wanted) - 1) : undefined;
  const found = sheets.find((sheet) => sheet.name === match) ?? byNumber;
  if (found?.xml) return found;
  const problem = found ? `has only a chart on the sheet` : 'has no sheet';
  throw new InputError(
    `${name} ${problem} ${quote(wanted)}. Choose among ${quoteAll(namesOf(sheets))} with ` +
      `${flagFor(settings, 'sheet', 'NAME')}.`,
  );
}

function onlyTable({ name, settings }: Source, sheets: readonly Sheet[]): Sheet {
  const tables = sheets.filter(holdsTable);
  const candidates = tables.length > 0 ? tables : sheets;
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0) throw new InputError(`${name} is empty: no sheet has a value.`);
  throw new InputError(
    `${name} has several sheets that could be meant: ${quoteAll(namesOf(candidates))}. ` +
      `Choose one with ${flagFor(settings, 'sheet', 'NAME')}.`,
  );
}

/** Unlike a sheet of notes, which has one text a row. */
function holdsTable({ rows }: Sheet): boolean {
  return rows.slice(1).some((row = []) => {
    const filled = row.filter((value) => value !== undefined && !(value instanceof UnsavedFormula));
    return filled.length > 1 || typeof filled[0] === 'number' || filled[0] instanceof Digits;
  });
}

function namesOf(sheets: readonly { readonly name: string }[]): string[] {
  return sheets.map(({ name }) => name);
}
