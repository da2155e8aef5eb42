// Tables that JSON holds in another way than as a list of records, as data frames are saved.
import { InputError } from '@core/runtime';
import { quote } from '../messages';
import { entriesOf, isList, isObject, type JsonObject } from './json-text';

export interface Frame {
  readonly columns: readonly unknown[];
  readonly rows: readonly (readonly unknown[])[];
}

type Series = readonly [name: string, values: ReadonlyMap<string, unknown>];

/** Undefined if the object is no frame. `name` is for messages. */
export function frameOf(object: JsonObject, name: string): Frame | undefined {
  const { columns, index } = object;
  const rows = object.data ?? object.rows;
  if (isFlatList(columns) && isList(rows) && rows.every(isList)) {
    const hasIndex = isFlatList(index) && index.length === rows.length;
    return hasIndex ? withIndex({ columns, rows }, index.map(String)) : { columns, rows };
  }
  const entries = entriesOf(object);
  if (entries.length === 0) return undefined;
  if (entries.every((entry): entry is [string, unknown[]] => isFlatList(entry[1]))) {
    return fromLists(entries, name);
  }
  if (!entries.every((entry): entry is [string, JsonObject] => isFlatObject(entry[1]))) {
    return undefined;
  }
  return fromSeries(
    entries.map(([key, inner]) => [key, new Map(entriesOf(inner))]),
    name,
  );
}

function fromLists(lists: readonly (readonly [string, unknown[]])[], name: string): Frame {
  const [firstName, first] = lists[0];
  const odd = lists.find(([, values]) => values.length !== first.length);
  if (odd) {
    throw new InputError(
      `${name}: the column ${quote(odd[0])} has ${odd[1].length} values, but ${quote(firstName)} ` +
        `has ${first.length}. Give each a value for every row, with null for a missing one.`,
    );
  }
  return {
    columns: lists.map(([column]) => column),
    rows: first.map((_, row) => lists.map(([, values]) => values[row])),
  };
}

/** An object of objects may hold columns of rows, or rows of columns. */
function fromSeries(series: readonly Series[], name: string): Frame {
  const outer = series.map(([key]) => key);
  const inner = [...new Set(series.flatMap(([, values]) => [...values.keys()]))];
  const byOuter = series.map(([, values]) => inner.map((key) => values.get(key)));
  const byInner = inner.map((_, at) => byOuter.map((values) => values[at]));
  const isSymmetric =
    outer.length === inner.length &&
    outer.every(
      (key, row) =>
        key === inner[row] && byOuter[row].every((value, at) => value === byInner[row][at]),
    );
  const signs = [
    [byOuter.every(hasOneType), byInner.every(hasOneType)],
    [isRowNumbers(inner), isRowNumbers(outer)],
    [isSymmetric, false],
  ];
  const [holdsColumns] = signs.find(([columns, rows]) => columns !== rows) ?? [];
  if (holdsColumns === undefined) {
    throw new InputError(
      `${name}: ${quote(outer[0])} could be a column or a row. Save the table as an array of ` +
        'objects, or as {"columns": […], "index": […], "data": […]}.',
    );
  }
  return holdsColumns
    ? withIndex({ columns: outer, rows: byInner }, inner)
    : withIndex({ columns: inner, rows: byOuter }, outer);
}

/** Row labels come first, as ids, unless they only count the rows. */
function withIndex(frame: Frame, index: readonly string[]): Frame {
  const names = frame.columns.map(String);
  if (isRowNumbers(index) && !isRowNumbers(names)) return frame;
  const isId =
    index.some((label) => !/^\d+$/.test(label)) && !names.some((name) => /^id$/i.test(name));
  return {
    columns: [isId ? 'id' : '', ...frame.columns],
    rows: frame.rows.map((values, row) => [index[row], ...values]),
  };
}

function isRowNumbers(keys: readonly string[]): boolean {
  return keys.every((key, at) => key === String(at));
}

function hasOneType(values: readonly unknown[]): boolean {
  const filled = values.filter((value) => value !== null && value !== undefined);
  return filled.every((value) => typeof value === typeof filled[0]);
}

function isFlatList(value: unknown): value is readonly unknown[] {
  return isList(value) && !value.some((part) => isList(part) || isObject(part));
}

function isFlatObject(value: unknown): value is JsonObject {
  return isObject(value) && isFlatList(Object.values(value));
}
