// The lines of a piece with their labels. A line that needs no quoting or escaping is copied.
import { csvCell } from '../csv-text';
import { withRoom } from '../growing';
import { cellsAt, isBlankLine } from './csv-cells';
import type { CsvPiece } from './types';

const LINE_END = 10;
const RETURN = 13;
const SPACE = 32;
const MINUS = 45;
const ZERO = 48;
/** Digits and the point; bytes that are copied anywhere but at the start of a cell; and all others. */
const NUMERAL = 0;
const WORD = 1;
const INNER = 2;
const OTHER = 3;
const KINDS = Uint8Array.from({ length: 256 }, (_, byte) => {
  const mark = String.fromCharCode(byte);
  if (/[\d.]/.test(mark)) return NUMERAL;
  if (/[-=+@ ]/.test(mark)) return INNER;
  return byte < SPACE || byte > 126 || /[",;|]/.test(mark) ? OTHER : WORD;
});
const LONGEST_LABEL = 12;

/** A label below 0 is an empty cell. */
export function labelledCsv(piece: CsvPiece, labels: Int32Array, delimiter: string): Uint8Array {
  const { bytes } = piece;
  const [from, to] = [piece.delimiter.charCodeAt(0), delimiter.charCodeAt(0)];
  const encoder = new TextEncoder();
  let out = new Uint8Array(bytes.length + LONGEST_LABEL * labels.length);
  let length = 0;
  for (let start = 0, row = 0; start < bytes.length;) {
    let end = isBlankLine(piece, start) ? 0 : copyLine(bytes, start, from, to, out, length);
    if (end > 0) length += end - start + 1;
    else {
      const cells = end < 0 ? cellsAt(piece, start) : null;
      end = bytes.indexOf(LINE_END, start);
      if (!cells) {
        start = end + 1;
        continue;
      }
      const line = encoder.encode(cells.map(csvCell).join(delimiter) + delimiter);
      const rest = bytes.length - end + LONGEST_LABEL * (labels.length - row);
      out = withRoom(out, length + line.length + rest);
      out.set(line, length);
      length += line.length;
    }
    const label = labels[row++];
    const digits = label < 0 ? '' : `${label}`;
    for (let at = 0; at < digits.length; at++) out[length++] = digits.charCodeAt(at);
    out[length++] = LINE_END;
    start = end + (bytes[end] === RETURN ? 2 : 1);
  }
  return out.subarray(0, length);
}

/** With a delimiter after it. Returns where the line ends, or -1 if a cell must be rewritten. */
function copyLine(
  bytes: Uint8Array,
  start: number,
  from: number,
  to: number,
  out: Uint8Array,
  length: number,
): number {
  const shift = length - start;
  for (let at = start; ; at++) {
    let byte = bytes[at];
    if (byte === MINUS) {
      // Only a plain negative number is sure to be no formula.
      const first = at + 1;
      let points = 0;
      do {
        if (byte < ZERO) points++;
        out[at + shift] = byte;
      } while (KINDS[(byte = bytes[++at])] === NUMERAL);
      if (points > 2 || bytes[at - 1] < ZERO || at === first) return -1;
    } else if (KINDS[byte] !== INNER) {
      for (; KINDS[byte] < OTHER && byte !== from; byte = bytes[++at]) out[at + shift] = byte;
      if (at > start && bytes[at - 1] === SPACE) return -1;
    }
    out[at + shift] = to;
    if (byte === LINE_END || byte === RETURN) return at;
    if (byte !== from) return -1;
  }
}
