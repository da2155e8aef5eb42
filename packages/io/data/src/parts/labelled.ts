// A table's rows with their labels as CSV, made by threads where the table was read in parts.
import { csvCell } from '../csv-text';
import { labelsHeader } from '../labels';
import { changedError } from '../messages';
import type { Source } from '../source';
import { openTable, rowsByPiece } from '../table';
import { labellingPass, runPasses } from './passes';
import { Irregular } from './types';

/** The labels of so many data rows from `start` on, with -1 for an empty cell. It is asked in order. */
export type LabelsAt = (start: number, count: number) => Int32Array | Promise<Int32Array>;

/** The same text as `labelPieces` gives with no figures. */
export async function* labelledRows(
  source: Source,
  labelsAt: LabelsAt,
  delimiter: ',' | '\t',
  pieceRows = rowsByPiece.get(source),
): AsyncGenerator<string | Uint8Array> {
  const table = await openTable(source);
  let [row, piece] = [0, 0];
  const next = async (count: number): Promise<Int32Array> =>
    labelsAt((row += count) - count, count);
  try {
    yield labelsHeader(table, delimiter);
    const { inParts } = table;
    if (inParts && pieceRows) {
      const inputs = async function* (): AsyncGenerator<Parameters<typeof labellingPass.run>[0]> {
        for await (const pieces of inParts.pieces()) {
          const labels = [];
          while (labels.length < pieces.length) labels.push(await next(pieceRows[piece++] ?? 0));
          yield { pieces, labels, delimiter };
        }
      };
      for await (const [, texts] of runPasses(source, labellingPass, inputs())) yield* texts;
      return;
    }
    for await (const rows of table.batches) {
      const labels = await next(rows.length);
      const lines = rows.map(({ cells }, at) =>
        [...cells.map(csvCell), `${labels[at] < 0 ? '' : labels[at]}\n`].join(delimiter),
      );
      yield lines.join('');
    }
  } catch (error) {
    throw error instanceof Irregular ? changedError(source.name) : error;
  } finally {
    await table.close();
  }
}
