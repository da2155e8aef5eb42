// What pandas keeps about a frame in a Parquet file's metadata.
import type { FileMetaData } from 'hyparquet';
import { isList, isObject, type JsonObject, parseJson } from './json-text';
import { dateText, DAY_MILLISECONDS, instantText } from './times';

/** Evenly spaced row labels, which are stored as no column. */
export interface RangeIndex {
  /** '' if it has none. */
  readonly name: string;
  readonly start: bigint;
  readonly step: bigint;
}

export interface PandasNotes {
  /** The columns that hold row labels. */
  readonly index: readonly unknown[];
  readonly range: RangeIndex | undefined;
  /** Each column's type in pandas, such as `period[M]`. */
  readonly types: ReadonlyMap<unknown, string>;
}

const NANOSECONDS: Readonly<Partial<Record<string, bigint>>> = {
  D: 86_400_000_000_000n,
  h: 3_600_000_000_000n,
  min: 60_000_000_000n,
  s: 1_000_000_000n,
  ms: 1_000_000n,
  us: 1000n,
  ns: 1n,
};
/** The names of those units before pandas 2.2. */
const FORMER_UNITS: Readonly<Partial<Record<string, string>>> = {
  A: 'Y',
  H: 'h',
  T: 'min',
  S: 's',
  L: 'ms',
  U: 'us',
  N: 'ns',
};
const WEEKDAYS = ['SUN', 'MON', 'TUE', 'WED', 'THU', 'FRI', 'SAT'];

export function pandasNotes({ key_value_metadata: entries, num_rows }: FileMetaData): PandasNotes {
  const notes = objectIn(entries?.find(({ key }) => key === 'pandas')?.value);
  const [index, columns] = [notes.index_columns, notes.columns].map((list) =>
    isList(list) ? list : [],
  );
  const types = columns
    .filter(isObject)
    .map(({ field_name, name, numpy_type }) => [field_name ?? name, String(numpy_type)] as const);
  return { index, range: rangeOf(index[0], Number(num_rows)), types: new Map(types) };
}

/** The table can be read without these notes. */
function objectIn(text = '{}'): JsonObject {
  try {
    const notes = parseJson(text, 'pandas');
    return isObject(notes) ? notes : {};
  } catch {
    return {};
  }
}

function rangeOf(index: unknown, rows: number): RangeIndex | undefined {
  if (!isObject(index) || index.kind !== 'range') return undefined;
  const bounds = [index.start, index.stop, index.step].map(String);
  if (!bounds.every((bound) => /^-?\d+$/.test(bound))) return undefined;
  const [start, stop, step] = bounds.map(BigInt);
  // A tool that filters or splits the rows passes the notes on unchanged.
  if (Math.ceil(Number(stop - start) / Number(step)) !== rows) return undefined;
  const name = typeof index.name === 'string' || typeof index.name === 'number' ? index.name : '';
  return { name: `${name}`, start, step };
}

/** Names the periods of a type such as `period[Q-DEC]`, which are counted from 1970. */
export function periodNamer(type: string): ((ordinal: bigint) => string) | undefined {
  const match = /^period\[\d*([a-z]+)(?:-(\w+))?\]$/i.exec(type);
  if (!match) return undefined;
  const [, given, end = 'SUN'] = match;
  const unit = FORMER_UNITS[given] ?? given;
  const length = NANOSECONDS[unit];
  if (length) return (ordinal) => instantText(ordinal * length);
  const day = (days: number): string => dateText(new Date(days * DAY_MILLISECONDS));
  return (ordinal) => {
    const count = Number(ordinal);
    const inYear = (parts: number): [year: number, part: number] => [
      1970 + Math.floor(count / parts),
      count - parts * Math.floor(count / parts) + 1,
    ];
    const lastOfWeek = 7 * count + WEEKDAYS.indexOf(end) - 4;
    switch (unit) {
      case 'Y':
        return `${1970 + count}`;
      case 'Q':
        return inYear(4).join('Q');
      case 'M':
        return inYear(12)
          .join('-')
          .replace(/-(\d)$/, '-0$1');
      case 'W':
        return `${day(lastOfWeek - 6)}/${day(lastOfWeek)}`;
      case 'B':
        return day(count + 2 * Math.floor((count + 3) / 5));
      default:
        return `${unit} ${count}`;
    }
  };
}
