// From bytes straight to numbers, and to codes of the few distinct texts.
import { parseNumber } from '../cells';
import { cellEnd, cellText, isBlankLine, textOfBytes } from './csv-cells';
import { type CsvPiece, Irregular, type Part, type PartColumn, type Want } from './types';

const LINE_END = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** These and the whole numbers up to 2^53 are exact, so their quotient is the nearest number. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** What a cell shows about a decimal mark: that it is one, or that it may separate thousands. */
const PROVES = 1;
const DOUBTS = 2;
const OF_COMMA = 4;

export function csvPart(piece: CsvPiece, wants: readonly Want[]): Part {
  const { bytes, width } = piece;
  const delimiter = piece.delimiter.charCodeAt(0);
  const text = textOfBytes(bytes);
  let lineCount = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lineCount++;
  const cells = wants.map((want) => new Cells(piece, text, want, lineCount));
  const byColumn = new Array<Cells | null>(width).fill(null);
  for (const own of cells) [own.next, byColumn[own.want.index]] = [byColumn[own.want.index], own];
  const [starts, lines] = [new Int32Array(lineCount), new Int32Array(lineCount)];
  let count = 0;
  for (let line = 0, at = 0; line < lineCount; line++) {
    if (isBlankLine(piece, at)) {
      at = bytes.indexOf(LINE_END, at) + 1;
      continue;
    }
    starts[count] = at;
    lines[count] = line;
    for (let column = 0; column < width; column++) {
      let end = -1;
      for (let own = byColumn[column]; own !== null; own = own.next) end = own.add(count, at);
      if (end < 0) end = cellEnd(bytes, at, delimiter);
      if ((bytes[end] === LINE_END) !== (column === width - 1)) throw new Irregular();
      at = end + 1;
    }
    count++;
  }
  return {
    count,
    columns: cells.map((own) => own.upTo(count)),
    lineCount,
    lines: lines.slice(0, count < lineCount ? count : 0),
    starts,
  };
}

class Cells {
  /** Another way in which the same column is read. */
  next: Cells | null = null;
  private readonly bytes: Uint8Array;
  private readonly delimiter: number;
  private readonly isNumber: boolean;
  private readonly values: Float64Array;
  private codes = new Int32Array(0);
  private readonly texts: string[] = [];
  private readonly firsts: number[] = [];
  /** Where each text first starts and ends. */
  private readonly spans: number[] = [];
  private readonly byHash = new Map<number, number>();
  /** The first cell of each kind goes on as text, since it bears on the column's decimal mark. */
  private shown = 0;

  constructor(
    piece: CsvPiece,
    private readonly text: string,
    readonly want: Want,
    private readonly most: number,
  ) {
    this.bytes = piece.bytes;
    this.delimiter = piece.delimiter.charCodeAt(0);
    this.isNumber = want.kind === 'number';
    this.values = new Float64Array(this.isNumber ? most : 0);
    if (want.mark) this.shown = (PROVES | DOUBTS) * (want.mark === 'comma' ? OF_COMMA : 1);
  }

  /** Returns the cell's end. */
  add(row: number, start: number): number {
    const end = this.isNumber ? this.addNumber(row, start) : -1;
    return end < 0 ? this.addText(row, start) : end;
  }

  upTo(count: number): PartColumn {
    const { values, codes, texts, firsts } = this;
    return { values: values.subarray(0, count), codes: codes.subarray(0, count), texts, firsts };
  }

  /** -1 unless it is a plain number. */
  private addNumber(row: number, start: number): number {
    const { bytes, delimiter } = this;
    let at = start;
    while (bytes[at] === SPACE) at++;
    const isQuoted = bytes[at] === QUOTE;
    const signed = isQuoted ? ++at : at;
    const first = bytes[at] === MINUS ? ++at : at;
    let digits = 0;
    let digit;
    for (; (digit = bytes[at] - ZERO) >>> 0 < 10; at++) digits = 10 * digits + digit;
    const whole = at - first;
    if (whole === 0) return -1;
    const mark = bytes[at];
    let decimals = 0;
    if (mark === POINT || (mark === COMMA && (isQuoted || delimiter !== COMMA))) {
      for (at++; (digit = bytes[at] - ZERO) >>> 0 < 10; at++) digits = 10 * digits + digit;
      decimals = at - first - whole - 1;
      const mayGroup = decimals === 3 && whole <= 3 && bytes[first] !== ZERO;
      const shows = (mayGroup ? DOUBTS : PROVES) * (mark === COMMA ? OF_COMMA : 1);
      if (decimals === 0) return -1;
      if ((this.shown & shows) === 0) {
        if (!this.want.mark && this.endOf(at, isQuoted) >= 0) this.shown |= shows;
        return -1;
      }
    }
    const end = this.endOf(at, isQuoted);
    if (end < 0) return -1;
    if (digits <= Number.MAX_SAFE_INTEGER && decimals < POWERS_OF_TEN.length) {
      const size = digits / POWERS_OF_TEN[decimals];
      this.values[row] = first > signed ? -size : size;
      return end;
    }
    const spelled =
      this.text.length === bytes.length ? this.text.slice(signed, at) : cellText(bytes, signed, at);
    const value = mark === COMMA ? parseNumber(spelled.replace(',', '.')) : Number(spelled);
    this.values[row] = value;
    return Number.isFinite(value) ? end : -1;
  }

  /** -1 unless the cell ends here. */
  private endOf(from: number, isQuoted: boolean): number {
    const { bytes } = this;
    let at = from;
    if (isQuoted && bytes[at++] !== QUOTE) return -1;
    if (bytes[at] === this.delimiter || bytes[at] === LINE_END) return at;
    return bytes[at] === RETURN && bytes[at + 1] === LINE_END ? at + 1 : -1;
  }

  private addText(row: number, start: number): number {
    const { bytes, spans } = this;
    const end = cellEnd(bytes, start, this.delimiter);
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 257) + bytes[at]) & 0x3fffffff;
    let code = this.byHash.get(hash) ?? -1;
    if (code >= 0) {
      const shift = spans[2 * code] - start;
      let at = spans[2 * code + 1] - shift === end ? start : -1;
      while (at >= 0 && at < end && bytes[at] === bytes[at + shift]) at++;
      if (at !== end) code = -1;
    }
    // Two texts with one hash only cost a second entry.
    if (code < 0) {
      code = this.texts.push(cellText(bytes, start, end)) - 1;
      this.firsts.push(row);
      spans.push(start, end);
      this.byHash.set(hash, code);
    }
    if (this.codes.length === 0) this.codes = new Int32Array(this.most).fill(-1);
    this.codes[row] = code;
    return end;
  }
}
