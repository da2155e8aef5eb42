// The cells of one sheet, as values.
import { requireWithin } from '../limits';
import { LONG_NUMBERS, Misreadings } from '../misreadings';
import { Digits, UnsavedFormula } from './grid';
import { dateText } from './times';
import { type Book, type Tab, unescaped } from './xlsx-book';
import { formerFault, serialText } from './xlsx-dates';
import { type Attributes, visitXml } from './xml';

export interface Sheet {
  readonly name: string;
  /** From A1 to the last filled cell. Empty rows and cells are holes. */
  readonly rows: readonly (readonly unknown[] | undefined)[];
  readonly misreadings: Misreadings;
}

interface Cell {
  readonly row: number;
  readonly column: number;
  readonly attributes: Attributes;
  /** The content of its elements for a value, a formula and text. */
  v?: string;
  f?: string;
  t?: string;
  hasCdata?: boolean;
}

export function sheetOf(book: Book, { name, xml }: Tab): Sheet {
  const rows: (unknown[] | undefined)[] = [];
  const misreadings = new Misreadings();
  const zeros: Cell[] = [];
  let [width, hasResults] = [0, false];

  function put({ row, column }: Cell, value: unknown): void {
    width = Math.max(width, column + 1);
    requireWithin('sheetCells', Math.max(rows.length, row + 1) * width, book.name);
    (rows[row] ??= [])[column] = value;
  }

  function putUnsaved(cell: Cell, taken: string): void {
    put(cell, new UnsavedFormula(`=${cell.f}`));
    misreadings.note(`took formulas with no stored value for ${taken}`, cell.column, cell.row + 1);
  }

  visitCells(xml, (cell) => {
    const { v, f, t, attributes } = cell;
    const isEmpty = t === undefined && (attributes.t === 'str' ? v === undefined : !v);
    if (isEmpty) return f === undefined ? undefined : putUnsaved(cell, 'empty cells');
    if (f !== undefined && book.awaitsCalculation && !hasResults) {
      if (v === '0') zeros.push(cell);
      else hasResults = true;
    }
    const value = valueOf(cell, book, misreadings);
    if (value !== '') put(cell, value);
  });
  // Some writers store 0 for every formula, and leave the rest to the spreadsheet.
  if (!hasResults) for (const cell of zeros) putUnsaved(cell, '0');
  return { name, rows, misreadings };
}

/** A row or cell with no reference follows the one before it. */
function visitCells(xml: Uint8Array | undefined, visit: (cell: Cell) => void): void {
  let [row, column, isPhonetic] = [-1, -1, false];
  let cell: Cell | undefined;
  let field: 'v' | 'f' | 't' | undefined;
  visitXml(xml, {
    open(element, attributes) {
      if (element === 'row') [row, column] = [Number(attributes.r ?? row + 2) - 1, -1];
      else if (element === 'c') {
        const [, letters, number] = /^\$?([A-Z]*)\$?(\d*)$/i.exec(attributes.r ?? '') ?? [];
        column = letters ? columnOf(letters) : column + 1;
        if (number) row = Number(number) - 1;
        if (!(row >= 0)) throw new Error('a cell is in no row');
        cell = { row, column, attributes };
      } else if (element === 'rPh') isPhonetic = true;
      else if (cell && !isPhonetic && (element === 'v' || element === 'f' || element === 't')) {
        cell[(field = element)] ??= '';
      }
    },
    close(element) {
      field = undefined;
      if (element === 'rPh') isPhonetic = false;
      if (element !== 'c' || !cell) return;
      visit(cell);
      cell = undefined;
    },
    text(piece, isCdata) {
      if (!cell || !field) return;
      cell[field] += piece;
      if (isCdata && field !== 'f') cell.hasCdata = true;
    },
  });
}

function columnOf(letters: string): number {
  let column = 0;
  for (const letter of letters) column = 26 * column + parseInt(letter, 36) - 9;
  return column - 1;
}

function valueOf(cell: Cell, book: Book, misreadings: Misreadings): unknown {
  const { v = '', t, column, row } = cell;
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  if (cell.hasCdata || (type === 's' && book.cdata.has(Number(v)))) {
    misreadings.note('lost the text that is written as CDATA', column, row + 1);
  }
  if (t !== undefined && (type === 'inlineStr' || !v)) return unescaped(t);
  if (type === 'b') return v === '1' || v.toLowerCase() === 'true';
  if (type === 'd') return isoText(v.trim());
  if (type === 's') {
    const text = book.strings[Number(v)] as string | undefined;
    if (text === undefined) throw new Error(`the text of a cell in row ${row + 1} is missing`);
    return text;
  }
  const number = type === 'n' && v.trim() ? Number(v) : NaN;
  if (!Number.isFinite(number)) return unescaped(v);
  const format = book.timeFormats[Number(style)];
  if (format) {
    const text = format.kind === 'duration' ? '' : serialText(number, format, book.epoch);
    const fault = formerFault(number, format, book, text);
    if (fault) misreadings.note(fault, column, row + 1);
    return text || number;
  }
  if (Number.isSafeInteger(number) || !/^-?\d+$/.test(v) || v === `${number}`) return number;
  misreadings.note(LONG_NUMBERS, column, row + 1);
  return new Digits(v);
}

/** In the form that other dates have. A time alone stays as it is. */
function isoText(text: string): string {
  const hasNoZone = /T[\d:.]+$/.test(text);
  return (/^\d{4}-/.test(text) && dateText(new Date(hasNoZone ? `${text}Z` : text))) || text;
}
