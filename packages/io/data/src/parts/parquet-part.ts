// The column chunks of one group of rows, as typed columns or as lines of text.
import { csvCell } from '../csv-text';
import { Digits, textOf } from '../forms/grid';
import { readPiece } from '../forms/parquet';
import { faultOf } from '../forms/parquet-columns';
import { LIMITS } from '../limits';
import { Irregular, type ParquetPiece, type Part, type PartColumn, type Want } from './types';

export async function parquetPart(piece: ParquetPiece, wants: readonly Want[]): Promise<Part> {
  const { count } = piece;
  const read = await readPiece(
    piece,
    wants.map(({ index }) => index),
  );
  const columns = wants.map(({ kind }, at) => columnOf(read[at], kind === 'number'));
  // A row with no value at all is not counted, and only the reader of rows sees every column.
  const isEmpty = (row: number): boolean =>
    columns.every(({ codes, texts }) => codes[row] >= 0 && texts[codes[row]] === '');
  if (columns.every(({ texts }) => texts.includes(''))) {
    const all = await readPiece(piece);
    for (let row = 0; row < count; row++)
      if (isEmpty(row) && all.every((cells) => textOf(cells[row]) === '')) throw new Irregular();
  }
  const none = new Int32Array(0);
  return { count, columns, lineCount: count, lines: none, starts: none };
}

function columnOf(cells: ArrayLike<unknown>, isNumber: boolean): PartColumn {
  const [texts, firsts]: [string[], number[]] = [[], []];
  if (isNumber && cells instanceof Float64Array && areFinite(cells))
    return { values: cells, codes: new Int32Array(0), texts, firsts };
  const values = new Float64Array(isNumber ? cells.length : 0);
  const codes = new Int32Array(cells.length).fill(-1);
  const known = new Map<unknown, number>();
  let fault: string | undefined;
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (typeof cell === 'object') fault ??= faultOf(cell);
    if (isNumber && typeof cell !== 'string') {
      const isStored = typeof cell === 'number' || typeof cell === 'bigint';
      values[row] = isStored ? Number(cell) : cell instanceof Digits ? Number(cell.text) : NaN;
      if (Number.isFinite(values[row])) continue;
    }
    const key = typeof cell === 'object' ? textOf(cell) : cell;
    let code = known.get(key);
    if (code === undefined) {
      known.set(key, (code = texts.push(textOf(cell)) - 1));
      firsts.push(row);
      if (texts[code].length > LIMITS.cellCharacters) throw new Irregular();
    }
    codes[row] = code;
  }
  return { values, codes: texts.length > 0 ? codes : new Int32Array(0), texts, firsts, fault };
}

function areFinite(values: Float64Array): boolean {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at] * 0;
  return sum === 0;
}

export async function labelledParquet(
  piece: ParquetPiece,
  labels: Int32Array,
  delimiter: string,
): Promise<Uint8Array> {
  const columns = await readPiece(piece);
  let text = '';
  for (let row = 0; row < labels.length; row++) {
    for (const cells of columns) {
      const cell = cells[row];
      text += `${Number.isFinite(cell) ? (cell as number) : csvCell(textOf(cell))}${delimiter}`;
    }
    text += `${labels[row] < 0 ? '' : labels[row]}\n`;
  }
  return new TextEncoder().encode(text);
}
