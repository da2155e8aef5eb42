// What a missing value leads to: an error, a dropped row, or a stand-in.
import { InputError } from '@core/runtime';
import { BLANK_GROUP } from './cells';
import { type NeededColumn, NumberColumn } from './columns';
import { place, quote } from './messages';
import type { Cell } from './numerals';
import type { Table } from './table';

export const MISSING_RULES = ['error', 'drop', 'fill'] as const;
export type MissingRule = (typeof MISSING_RULES)[number];

/** The columns in which every row needs a value. */
export interface Needed {
  readonly all: readonly NeededColumn[];
  /** Those of them that may be filled. */
  readonly fillable: readonly NeededColumn[];
  /** Those of them that no option asked for. */
  readonly byDefault: readonly NeededColumn[];
}

type Gap = Cell & { readonly column: NeededColumn };

const DROP = 'leave such rows out with --missing drop';

/** The first missing cell of each column that has one, the earliest first. */
function gapsIn(columns: readonly NeededColumn[]): Gap[] {
  return columns
    .flatMap((column) => (column.firstMissing ? [{ column, ...column.firstMissing }] : []))
    .sort((one, other) => one.line - other.line);
}

function gapError({ column, line, text }: Gap, remedies: string): InputError {
  return new InputError(`${column.placeOf(line)}: ${column.describeMissing(text)}, or ${remedies}`);
}

/** For a table that is not held whole, and so can be neither counted nor filled. */
export function missingError(columns: readonly NeededColumn[]): InputError | undefined {
  const gap = gapsIn(columns).at(0);
  return gap && gapError(gap, `${DROP}.`);
}

/** The data rows that stay. Under the rule fill, the gaps in numbers get their values here. */
export function keptRows(
  table: Table,
  needed: Needed,
  count: number,
  missing: MissingRule,
  warnings: string[],
): Int32Array {
  const all = new Int32Array(count);
  for (let row = 0; row < count; row++) all[row] = row;
  const gaps = gapsIn(needed.all);
  if (gaps.length === 0) return all;
  const canFill = ({ column }: Gap): boolean =>
    needed.fillable.includes(column) && !(column instanceof NumberColumn && column.numbers === 0);
  const gap = missing === 'fill' ? gaps.find((own) => !canFill(own)) : gaps[0];
  if (!gap) {
    const filled = new Set(gaps.map(({ column }) => fill(column, all)));
    warnings.push(
      `${table.name}: filled ${[...filled].join('; ')}. The first is on ${table.unit} ${gaps[0].line}.`,
    );
    return all;
  }
  const { column, line } = gap;
  const kept = all.filter((row) => gaps.every((own) => !own.column.isMissingAt(row)));
  const lost = `${count - kept.length} of ${count} rows`;
  if (missing !== 'drop') {
    const standIn = column instanceof NumberColumn ? "the column's mean" : 'a group of its own';
    const sentences = [
      `${DROP}, which loses ${lost}.`,
      needed.byDefault.includes(column) &&
        'The column is a feature by default, since it holds numbers; --features chooses others.',
      canFill(gap) && `--missing fill keeps every row, and counts a blank as ${standIn}.`,
      !canFill(gap) && missing === 'fill' && '--missing fill makes up no values for this column.',
    ];
    throw gapError(gap, sentences.filter(Boolean).join(' '));
  }
  if (kept.length === 0) {
    throw new InputError(
      `${place(table, line, column.name)}: every row has a missing value, so none is left. ` +
        'Choose fuller columns with --features, or for the other roles.',
    );
  }
  warnings.push(`Dropped ${lost} for a missing value; the first is at ${column.placeOf(line)}.`);
  return kept;
}

/** Says what was filled. The blanks of a text column get their name when it is coded. */
function fill(column: NeededColumn, rows: Int32Array): string {
  const blanks = rows.filter((row) => column.isMissingAt(row));
  const cells = `${blanks.length} ${blanks.length === 1 ? 'cell' : 'cells'} of ${quote(column.name)}`;
  if (!(column instanceof NumberColumn)) return `${cells} with ${quote(BLANK_GROUP)}`;
  // A running mean is exact for a constant column, where scaling would blow up a rounding error.
  let [mean, seen] = [0, 0];
  for (const row of rows) {
    if (!column.isMissingAt(row)) mean += column.at(row) / ++seen - mean / seen;
  }
  for (const row of blanks) column.values[row] = mean;
  return `${cells} with its mean, ${Number(mean.toPrecision(6))}`;
}
