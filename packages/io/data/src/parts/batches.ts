// A table's data rows on their way into columns: as typed parts where its form allows, and else a row at a time.
import { InputError } from '@core/runtime';
import type { Column } from '../columns';
import type { Row } from '../forms/grid';
import { requireRoom } from '../limits';
import type { Source } from '../source';
import type { Table } from '../table';
import { cellReader } from './csv-cells';
import { readingPass, runPasses } from './passes';
import { Irregular, type Part, type Piece, type Want } from './types';

export interface Batch {
  readonly lines: Int32Array;
  /** Of the file, up to its end, where that is known better than the source knows it. */
  readonly shareRead?: number;
  /** Adds the rows to the columns, as the data rows from `start` on. */
  addAt(start: number): void;
  /** It has at least the cells that are `shown`. */
  rowAt(row: number): Row;
}

export async function* batchesFor(
  table: Table,
  columns: readonly Column[],
  shown: readonly number[] = [],
): AsyncGenerator<Batch> {
  const { source, inParts } = table;
  if (!inParts) {
    for await (const rows of table.batches) {
      yield {
        lines: Int32Array.from(rows, ({ line }) => line),
        addAt: (start) =>
          rows.forEach((row, at) => columns.forEach((column) => column.add(row, start + at))),
        rowAt: (row) => rows[row],
      };
    }
    return;
  }
  // Text is still at hand afterwards, and a stored column only if it is asked for.
  const wants = columns.map(({ want }) => want);
  for (const index of table.delimiter === undefined ? shown : [])
    if (!wants.some((want) => want.index === index)) wants.push({ index, kind: 'number' });
  const counts: number[] = [];
  let [total, bytes, firstLine] = [0, 0, table.headerLine + 1];
  let offered = 0;
  const inputs = async function* (): AsyncGenerator<{ pieces: readonly Piece[]; wants: Want[] }> {
    for await (const pieces of inParts.pieces()) {
      for (const piece of pieces) offered += piece.bytes.length;
      yield { pieces, wants };
    }
  };
  for await (const [{ pieces }, parts] of runPasses(source, readingPass, inputs())) {
    for (const [at, part] of parts.entries()) {
      counts.push(part.count);
      bytes += pieces[at].bytes.length;
      const shareRead = shareOf(source, bytes, offered);
      const reading = { ...source, shareRead: () => shareRead };
      requireRoom('rows', (total += part.count), reading);
      const lines = linesOf(part, firstLine);
      firstLine += part.lineCount;
      part.columns.forEach(({ fault }, own) => {
        if (fault) table.misreadings?.note(fault, wants[own].index);
      });
      const piece = pieces[at];
      let cellsFrom: ReturnType<typeof cellReader> | undefined;
      yield {
        lines,
        shareRead,
        addAt(start) {
          try {
            columns.forEach((column, own) => column.addPart(part.columns[own], lines, start));
          } catch (error) {
            // Another column may have a fault in an earlier row, which is cheap to find out near the start.
            throw error instanceof InputError && counts.length === 1 ? new Irregular() : error;
          }
        },
        rowAt: (row) =>
          piece.form === 'csv'
            ? { line: lines[row], cells: (cellsFrom ??= cellReader(piece))(part.starts[row]) }
            : { line: lines[row], ...storedCells(part, wants, row) },
      };
    }
  }
  inParts.finish(counts);
}

/** The source has read ahead, and may have been unpacked into more bytes than it has. */
function shareOf(source: Source, used: number, offered: number): number | undefined {
  const [share, size = 0] = [source.shareRead(), source.random?.size];
  return share && Math.min(1, used / Math.max(size, offered / share));
}

function linesOf({ count, lines }: Part, first: number): Int32Array {
  const own = new Int32Array(count);
  for (let row = 0; row < count; row++) own[row] = first + (lines.length > 0 ? lines[row] : row);
  return own;
}

function storedCells(part: Part, wants: readonly Want[], row: number): Omit<Row, 'line'> {
  const [cells, isNumber]: [string[], boolean[]] = [[], []];
  part.columns.forEach(({ values, codes, texts }, at) => {
    const { index } = wants[at];
    isNumber[index] = !(codes[row] >= 0);
    cells[index] = isNumber[index] ? `${values[row]}` : texts[codes[row]];
  });
  return { cells, isNumber };
}
