import { cellOf, csvCell } from './csv-text';
import type { Points } from './points';
import { openTable, type Table } from './table';

const LABEL_COLUMN = 'cluster';

/** More columns, each with a lower-case name and a value for each point. Null is an empty cell. */
export type Figures = Readonly<Record<string, ArrayLike<number | string | null>>>;

/**
 * The text of a CSV file with every data row of the input, read once more, and a `cluster`
 * column, which is empty for a dropped row. An earlier column of that name is kept under another.
 * Points that come from no table get the columns `id` and `cluster`. Any `figures` follow in the same way.
 */
export async function* labelPieces(
  points: Points,
  labels: ArrayLike<number>,
  delimiter: ',' | '\t' = ',',
  figures: Figures = {},
): AsyncGenerator<string> {
  const format = (cells: readonly string[]): string =>
    cells.map((cell) => csvCell(cell)).join(delimiter) + delimiter;
  const heading = [LABEL_COLUMN, ...Object.keys(figures)].join(delimiter);
  const added = Object.values(figures);
  const cellsOf = (point: number): string =>
    added.reduce<string>(
      (text, column) => `${text}${delimiter}${cellOf(column[point])}`,
      `${labels[point] ?? ''}`,
    );
  if (points.columns.length === 0) {
    let text = `${format(['id'])}${heading}\n`;
    for (let point = 0; point < points.count; point++) {
      text += `${format([points.rows.idOf(point)])}${cellsOf(point)}\n`;
    }
    yield text;
    return;
  }
  const table = await openTable(points.source);
  yield labelsHeader(table, delimiter, Object.keys(figures));
  let row = 0;
  for await (const rows of table.batches) {
    let piece = '';
    for (const { cells } of rows)
      piece += `${format(cells)}${cellsOf(points.rows.pointOf(row++))}\n`;
    yield piece;
  }
}

export function labelsHeader(
  table: Table,
  delimiter: string,
  added: readonly string[] = [],
): string {
  // Excel needs the mark to see UTF-8, and other programs trip over it: follow the input.
  const mark = table.hasByteOrderMark ? '\ufeff' : '';
  const names = labelledColumns(table.columns, added).map(csvCell);
  return `${mark}${[...names, LABEL_COLUMN, ...added].join(delimiter)}\n`;
}

/** The input's column names as the labels file has them, beside `cluster` and any `added` ones. */
export function labelledColumns(
  columns: readonly string[],
  added: readonly string[] = [],
): string[] {
  const taken = new Set(columns.map((name) => name.toLowerCase()));
  return columns.map((name) => {
    const folded = name.toLowerCase();
    if (folded !== LABEL_COLUMN && !added.includes(folded)) return name;
    let copy = 1;
    while (taken.has(`${folded}_${copy}`)) copy++;
    taken.add(`${folded}_${copy}`);
    return `${name}_${copy}`;
  });
}
