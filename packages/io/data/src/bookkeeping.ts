// Columns of numbers that measure nothing: row indices and dates.
import type { NumberColumn } from './columns';
import type { Table } from './table';

/** What pandas, Dask and R call a column that had no name. */
const MADE_UP_NAME = /^(?:Unnamed: \d+(?:\.\d+)*|__\w*index\w*__|\.\.\.1|row\.names)$/;
const INDEX_NAME =
  /^(?:index|idx|fid|objectid|level_\d+|row(?:[ _.]?(?:id|index|names?|nr|no|num|number))?|#|n[or]\.?)$/i;
/** Tools give these to a first column with no name, but people give them to measures too. */
const FIRST_NAME = /^(?:X(?:\.\d+)?|X1|V1|_c0|[Cc]olumn0?[01]|H1)$/;
const SECOND_NAME = /^(?:[xv]2|_c1|column0?2|h2)$/i;
const DATE_NAME =
  /(?:^|[^a-z])(?:date|datetime|timestamp|dob|birthday|birthdate|created|updated|modified|joined)(?:$|[^a-z])|_(?:at|on)$/;
const TIME_NAME = /(?:^|[^a-z])(?:time|ts|epoch|day)(?:$|[^a-z])/;
const COMPACT_DATE =
  /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?:(?:[01]\d|2[0-3])(?:[0-5]\d){1,2})?$/;
const DAY_SECONDS = 86_400;

type Header = Pick<Table, 'columns' | 'kinds'>;
type Read = Pick<NumberColumn, 'name' | 'index' | 'firstUnusable' | 'at'>;

/** What a column holds if it is no measure, by what the file says or else by its name and values. */
export function bookkeepingIn(
  table: Header,
  column: Read,
  rows: number,
): 'a row index' | 'dates' | undefined {
  const kind = table.kinds?.get(column.name);
  if (kind === 'index' || MADE_UP_NAME.test(column.name)) return 'a row index';
  if (kind === 'date') return 'dates';
  if (kind === 'duration' || column.firstUnusable) return undefined;
  const every = (holds: (value: number, row: number) => boolean): boolean => {
    for (let row = 0; row < rows; row++) if (!holds(column.at(row), row)) return false;
    return true;
  };
  if (isRowIndex(table, column, every)) return 'a row index';
  const isDate = dateTests(column.name, rows).some((holds) =>
    every((value) => Number.isNaN(value) || holds(value)),
  );
  return isDate ? 'dates' : undefined;
}

function isRowIndex(
  { columns }: Header,
  column: Read,
  every: (holds: (value: number, row: number) => boolean) => boolean,
): boolean {
  const { name, index } = column;
  const start = column.at(0);
  const countsRows = (): boolean =>
    (start === 0 || start === 1) && every((value, row) => value === start + row);
  if (FIRST_NAME.test(name)) {
    // A y goes with this column only if it is an X, and there is no x.
    const isAxis = /^X1?$/.test(name) && !columns.includes('x');
    const hasSibling = columns.some(
      (other) => SECOND_NAME.test(other) || (isAxis && /^y$/i.test(other)),
    );
    return index === 0 && !hasSibling && columns.length > 2 && countsRows();
  }
  if (!INDEX_NAME.test(name)) return false;
  // Rows may have been filtered or shuffled, and pandas puts their former numbers first.
  const seen = new Set<number>();
  const isFirst = columns
    .slice(0, index)
    .every((other) => other === '' || INDEX_NAME.test(other) || MADE_UP_NAME.test(other));
  if (!isFirst || !/^(?:index|idx|level_|row.)/i.test(name)) return countsRows();
  return every(
    (value, row) =>
      Number.isInteger(value) && value >= 0 && (row >= SAMPLE_ROWS || seen.add(value).size > row),
  );
}

/** Enough to tell labels from the values of a measure, which repeat. */
const SAMPLE_ROWS = 10_000;
/** Fewer numbers than this look like dates by chance too often. */
const FEWEST_DATES = 3;

/** The ways in which a column of this name may hold dates as numbers. */
function dateTests(name: string, rows: number): ((value: number) => boolean)[] {
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();
  const [isDate, isTime] = [DATE_NAME.test(words), TIME_NAME.test(words)];
  const isCompact = (value: number): boolean => COMPACT_DATE.test(`${value}`);
  // pandas writes a date to JSON as milliseconds since 1970.
  const isMidnight = (value: number): boolean =>
    value % (1000 * DAY_SECONDS) === 0 && Math.abs(value) < 5e12 && value !== 0;
  const sinceEpoch = [1, 1e3, 1e6, 1e9].map(
    (perSecond) => (value: number) => value >= 6e8 * perSecond && value < 2.6e9 * perSecond,
  );
  const isSheetDay = (value: number): boolean => value >= 10_000 && value < 55_000;
  const isMonth = (value: number): boolean => COMPACT_DATE.test(`${value}01`);
  return [
    ...(isDate || rows >= FEWEST_DATES ? [isCompact, isMidnight] : []),
    ...(isDate || isTime ? sinceEpoch : []),
    ...(isDate && !/to[ _]date$/.test(words) ? [isSheetDay, isMonth] : []),
  ];
}
