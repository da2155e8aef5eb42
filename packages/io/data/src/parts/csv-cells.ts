// The cells of a line with nothing unusual in it: no line end in quotes, and no quote in mid-cell.
import { LIMITS } from '../limits';
import { type CsvPiece, Irregular } from './types';

const TAB = 9;
const LINE_END = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** The place of the delimiter or line end after the cell that starts here. */
export function cellEnd(bytes: Uint8Array, start: number, delimiter: number): number {
  let at = start;
  while (bytes[at] === SPACE) at++;
  if (bytes[at] === QUOTE) {
    do {
      for (at++; bytes[at] !== QUOTE; at++) if (bytes[at] < SPACE) throw new Irregular();
    } while (bytes[++at] === QUOTE);
  } else {
    for (let byte = bytes[at]; byte !== delimiter; byte = bytes[++at]) {
      if (byte <= QUOTE && (byte === QUOTE || (byte < SPACE && byte !== TAB))) break;
    }
  }
  if (bytes[at] === RETURN && bytes[at + 1] === LINE_END) at++;
  if ((bytes[at] !== delimiter && bytes[at] !== LINE_END) || at - start > LIMITS.cellCharacters)
    throw new Irregular();
  return at;
}

/** Throws unless the bytes are UTF-8. */
export function textOfBytes(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    throw new Irregular();
  }
}

/** Unquoted, and with no padding. */
export function cellText(bytes: Uint8Array, start: number, end: number): string {
  let raw = '';
  for (let at = start; at < end; at++) {
    if (bytes[at] < 128 && at - start < 12) raw += String.fromCharCode(bytes[at]);
    else {
      raw = textOfBytes(bytes.subarray(start, end));
      break;
    }
  }
  const text = raw.trim();
  return text.startsWith('"') ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

/** From so many rows of a piece on, it is quicker to decode all of it. */
const FEW_ROWS = 400;

/** Gives the same cells as `cellsAt`, which may keep the piece's whole text alive. */
export function cellReader(piece: CsvPiece): (start: number) => string[] {
  let [text, asked] = ['', 0];
  return (start) => {
    if (++asked === FEW_ROWS) {
      text = textOfBytes(piece.bytes);
      if (text.length < piece.bytes.length || text.includes('"')) text = '';
    }
    if (text === '') return cellsAt(piece, start);
    const cells = text.slice(start, text.indexOf('\n', start)).split(piece.delimiter);
    for (let at = 0; at < cells.length; at++) cells[at] = cells[at].trim();
    return cells;
  };
}

export function cellsAt(
  { bytes, delimiter }: Pick<CsvPiece, 'bytes' | 'delimiter'>,
  start: number,
): string[] {
  const cells = [];
  for (let at = start; at === start || bytes[at - 1] !== LINE_END;) {
    const end = cellEnd(bytes, at, delimiter.charCodeAt(0));
    cells.push(cellText(bytes, at, end));
    at = end + 1;
  }
  return cells;
}

/** Whether the line has nothing but spaces. Only the reader of rows can judge one of empty cells. */
export function isBlankLine(piece: CsvPiece, start: number): boolean {
  const first = piece.bytes[start];
  if (first > QUOTE && first < 127 && first !== piece.delimiter.charCodeAt(0)) return false;
  const cells = cellsAt(piece, start);
  if (cells.some((cell) => cell !== '')) return false;
  if (cells.length > 1) throw new Irregular();
  return true;
}
