// Cells as a CSV file holds them.
import { isMissing, looksLikeNumber } from './cells';

/** A small table as CSV. */
export function csvText(
  rows: readonly (readonly (number | string | null)[])[],
  delimiter = ',',
): string {
  return rows.map((row) => `${row.map(cellOf).join(delimiter)}\n`).join('');
}

export function cellOf(value: number | string | null | undefined): string {
  return typeof value === 'string' ? csvCell(value) : `${value ?? ''}`;
}

export function csvCell(cell: string): string {
  return quoted(asText(cell));
}

/** A leading apostrophe keeps a spreadsheet from running the cell as a formula. */
function asText(cell: string): string {
  return /^[=+\-@]/.test(cell) && !looksLikeNumber(cell) && !isMissing(cell) ? `'${cell}` : cell;
}

/** Any delimiter is quoted, since a spreadsheet may split at another one than ours. */
function quoted(cell: string): string {
  return /[",;\t|\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
