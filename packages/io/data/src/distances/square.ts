// A square of distances with no column of ids, as NumPy, MATLAB and R save one.
import { isMissing, looksLikeNumber, parseNumber } from '../cells';
import { type Batches, isBlank, type Row } from '../forms/grid';
import { openGrid } from '../forms/open';
import { reportMisreading } from '../misreadings';
import { matchingNames } from '../names';
import { parseWithMark } from '../numerals';
import type { Source } from '../source';
import type { Rewrite } from '../table';
import { wordsOf } from './lines';
import { LONG_COLUMNS } from './long-table';
import { noiseIn } from './noise';

/** The diagonal is judged by so many rows. */
const SAMPLE_ROWS = 20;

/**
 * What gives such a square its ids: those of its header, or else the numbers from 1. Undefined if
 * the file is something else, which its first rows usually show.
 */
export async function idsForSquare(source: Source): Promise<Rewrite | undefined> {
  const { batches } = await openGrid(source, () => {});
  const first: Row[] = [];
  let count = 0;
  for await (const rows of filledRows(batches)) {
    for (const row of rows) {
      if (count++ <= SAMPLE_ROWS) first.push(row);
      const width = first[0].cells.length;
      if (width < 2 || count > width + 1 || first[0].cells[0] === '') return undefined;
      if (count === SAMPLE_ROWS + 1 && !isBare(first) && !isHeaded(first)) return undefined;
    }
  }
  const names = first.at(0)?.cells ?? [];
  if (count === names.length && isBare(first)) {
    const numbers = names.map((_, at) => `${at + 1}`);
    return (all) => withIds(all, numbers, false);
  }
  const isLong = LONG_COLUMNS.every((name) => matchingNames(names, name).length > 0);
  const hasHeader = count === names.length + 1 && !isLong && isHeaded(first);
  if (!hasHeader) return undefined;
  reportMisreading(source.settings, source.name, 'took the first column of distances for ids');
  return (all) => withIds(all, names, true);
}

function isBare(rows: readonly Row[]): boolean {
  const isDistance = (cell: string): boolean => looksLikeNumber(cell) || isMissing(cell);
  return rows.length > 0 && rows[0].cells.every(isDistance) && hasZeroDiagonal(rows);
}

function isHeaded(rows: readonly Row[]): boolean {
  return hasZeroDiagonal(rows.slice(1));
}

function hasZeroDiagonal(rows: readonly Row[]): boolean {
  const values = rows.map(({ cells }) =>
    cells.map((cell) => (cell.includes(',') ? parseWithMark(cell, 'comma') : parseNumber(cell))),
  );
  const noise = noiseIn(values, (row) => row);
  return values.every((row, at) => Math.abs(row[at]) <= noise);
}

/** Splits at spaces if nothing else does, and drops a delimiter at the end of every line. */
async function* filledRows(batches: Batches): Batches {
  let shape: { isSpaced: boolean; width: number } | undefined;
  const shaped = (row: Row): Row => {
    const isSpaced = shape?.isSpaced ?? row.cells.length === 1;
    const cells = isSpaced ? wordsOf(row.cells.join(',')) : row.cells;
    shape ??= { isSpaced, width: cells.findLastIndex((cell) => cell !== '') + 1 };
    return {
      ...row,
      cells: isBlank(cells.slice(shape.width)) ? cells.slice(0, shape.width) : cells,
    };
  };
  for await (const rows of batches) yield rows.filter(({ cells }) => !isBlank(cells)).map(shaped);
}

async function* withIds(batches: Batches, ids: readonly string[], hasHeader: boolean): Batches {
  let at = hasHeader ? -1 : 0;
  for await (const rows of filledRows(batches)) {
    if (!hasHeader && at === 0 && rows.length > 0)
      yield [{ ...rows[0], cells: ['', ...ids], unsaved: undefined }];
    yield rows.map(({ line, cells, isNumber, unsaved }) => ({
      line,
      cells: [ids[at++] ?? '', ...cells],
      isNumber: isNumber && [false, ...isNumber],
      unsaved: unsaved?.map((column) => column + 1),
    }));
  }
}
