import { InputError, LimitError } from '@core/runtime';
import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { requireWithin } from '../limits';
import { quote, quoteAll } from '../messages';
import { matchingNames } from '../names';
import { flagFor } from '../settings';
import type { Source } from '../source';
import { damaged, wholeContentOf } from './bytes';
import { type Grid, gridOfValues, numbered, type Warn } from './grid';
import { oncePerSource } from './once';
import { bytesOf, type Parts, type Sheet, sliceLongSheets, xmlOf } from './xlsx-slices';

const FILLED_CELL = /<(?:\w+:)?c\s(?:[^>]*?\s)?r="([A-Z]+)(\d+)"[^>/]*>(?!<\/)/g;
const ERROR_TYPE = /(<(?:\w+:)?c\s[^>]*?\bt=")e"/g;

/** Reads the stored values of one sheet. The whole workbook is in memory for a while. */
export async function openWorkbook(source: Source, warn: Warn): Promise<Grid> {
  const { sheet, rows, warnings } = await chosenSheet(source);
  warnings.forEach(warn);
  const name = `${source.name}, sheet ${quote(sheet)}`;
  return gridOfValues({ name, unit: 'row' }, [numbered(rows)]);
}

const chosenSheet = oncePerSource(async (source) => {
  const sheets = await sheetsOf(source);
  const wanted = source.settings.sheet;
  const { sheet, data } =
    wanted === undefined ? onlyTable(source, sheets) : namedSheet(source, sheets, wanted);
  const others = sheets.filter((other) => other.sheet !== sheet && other.data.length > 0);
  const warning =
    `${source.name}: the sheet ${quote(sheet)} is read, and not ${quoteAll(namesOf(others))}. ` +
    `${flagFor(source.settings, 'sheet', 'NAME')} chooses one.`;
  const warnings = wanted === undefined && others.length > 0 ? [warning] : [];
  return { sheet, rows: withoutMargin(data), warnings };
});

async function sheetsOf(source: Source): Promise<Sheet[]> {
  const packed = await wholeContentOf(source, 'workbookBytes');
  try {
    const parts = checkedParts(source.name, packed);
    const rejoin = sliceLongSheets(parts, sheetPaths(parts));
    return rejoin(await readWorkbook(new Blob([zipSync(parts, { level: 0 })])));
  } catch (error) {
    if (error instanceof InputError || error instanceof LimitError) throw error;
    throw damaged(source.name, 'xlsx', error);
  }
}

/** Unpacked here, since the library sets no limits, and reads errors such as #DIV/0! as empty. */
function checkedParts(name: string, packed: Buffer): Parts {
  let size = 0;
  const parts = unzipSync(packed, {
    filter(part) {
      const isNeeded = /^xl\/.*\.(?:xml|rels)$/.test(part.name);
      if (isNeeded) requireWithin('workbookBytes', (size += part.originalSize), name);
      return isNeeded;
    },
  });
  if (!('xl/workbook.xml' in parts)) {
    throw new InputError(
      `${name} is a zip archive, but no xlsx workbook. Unpack it, or save the table as xlsx or CSV.`,
    );
  }
  for (const path of sheetPaths(parts)) {
    const xml = xmlOf(parts[path]);
    requireWithin('sheetCells', cellsSpanned(xml), name);
    if (xml.includes('t="e"')) parts[path] = bytesOf(xml.replace(ERROR_TYPE, '$1str"'));
  }
  return parts;
}

function sheetPaths(parts: Parts): string[] {
  return Object.keys(parts).filter((path) => /^xl\/worksheets\/[^/]+\.xml$/.test(path));
}

function cellsSpanned(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    let column = 0;
    for (const letter of letters) column = 26 * column + parseInt(letter, 36) - 9;
    columns = Math.max(columns, column);
    rows = Math.max(rows, Number(row));
  }
  return rows * columns;
}

function namedSheet({ name, settings }: Source, sheets: readonly Sheet[], wanted: string): Sheet {
  const [match] = matchingNames(namesOf(sheets), wanted);
  const byNumber = /^[1-9]\d*$/.test(wanted) ? sheets.at(Number(wanted) - 1) : undefined;
  const found = sheets.find(({ sheet }) => sheet === match) ?? byNumber;
  if (found) return found;
  throw new InputError(
    `${name} has no sheet ${quote(wanted)}. Choose among ${quoteAll(namesOf(sheets))} with ` +
      `${flagFor(settings, 'sheet', 'NAME')}.`,
  );
}

function onlyTable({ name, settings }: Source, sheets: readonly Sheet[]): Sheet {
  const tables = sheets.filter(holdsTable);
  const candidates = tables.length > 0 ? tables : sheets.filter(({ data }) => data.length > 0);
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0) throw new InputError(`${name} is empty: no sheet has a value.`);
  throw new InputError(
    `${name} has several sheets that could be meant: ${quoteAll(namesOf(candidates))}. ` +
      `Choose one with ${flagFor(settings, 'sheet', 'NAME')}.`,
  );
}

/** Unlike a sheet of notes, which has one text a row. */
function holdsTable({ data }: Sheet): boolean {
  const filled = (row: readonly unknown[]): unknown[] => row.filter((value) => value !== null);
  const isTabular = (row: readonly unknown[]): boolean =>
    filled(row).length > 1 || typeof filled(row)[0] === 'number';
  return data.slice(1).some(isTabular);
}

function namesOf(sheets: readonly Sheet[]): string[] {
  return sheets.map(({ sheet }) => sheet);
}

/** A table need not start in column A. */
function withoutMargin(rows: Sheet['data']): Sheet['data'] {
  const margin =
    rows.at(0)?.findIndex((_, column) => rows.some((row) => row[column] !== null)) ?? 0;
  return margin > 0 ? rows.map((row) => row.slice(margin)) : rows;
}
