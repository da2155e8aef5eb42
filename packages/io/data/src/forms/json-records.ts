// Records as rows: objects, whose keys are the columns, or lists under a header.
import { InputError } from '@core/runtime';
import { requireWithin } from '../limits';
import { type Origin, place, quote } from '../messages';
import type { ValueRow } from './grid';
import { cellOf, entriesOf, isList, isObject, type JsonObject } from './json-text';

export type JsonRecord = readonly [line: number, value: unknown];

/** Anything deeper is one cell. */
const DEEPEST = 4;

/** Takes note of every record first, since the last one may bring a new key. */
export class RecordColumns {
  private indices = new Map<string, number>();
  private hasLists: boolean | undefined;

  constructor(private readonly origin: Origin) {}

  note([line, record]: JsonRecord): void {
    this.hasLists ??= isList(record);
    if (this.hasLists ? !isList(record) : !isObject(record)) {
      throw new InputError(
        `${place(this.origin, line)}: ${quote(JSON.stringify(cellOf(record)))} is no row like the ` +
          'others. Every row must be an object, or else every row an array, under one of names.',
      );
    }
    if (!isObject(record)) return;
    visitFields(record, (name) => {
      if (!this.indices.has(name)) this.indices.set(name, this.indices.size);
    });
    requireWithin('columns', this.indices.size, this.origin.name);
  }

  /** Once every record is noted. Names of equal rank keep their order. */
  sortBy(rank: (name: string) => number): void {
    const names = [...this.indices.keys()].sort((one, other) => rank(one) - rank(other));
    this.indices = new Map(names.map((name, index) => [name, index]));
  }

  /** None for lists, among which the header is the first. */
  header(): ValueRow[] {
    return this.hasLists ? [] : [[0, [...this.indices.keys()]]];
  }

  *rowsOf(records: Iterable<JsonRecord>): Generator<ValueRow> {
    for (const [line, record] of records) {
      yield [line, isList(record) ? record.map(cellOf) : this.valuesOf(record as JsonObject, line)];
    }
  }

  private valuesOf(record: JsonObject, line: number): unknown[] {
    const values = new Array<unknown>(this.indices.size).fill(undefined);
    visitFields(record, (name, value) => {
      const index = this.indices.get(name) ?? 0;
      if (values[index] !== undefined) {
        throw new InputError(
          `${place(this.origin, line, name)}: two keys give this name. Rename one.`,
        );
      }
      values[index] = cellOf(value);
    });
    return values;
  }
}

/** Inner objects and lists of numbers become columns such as `home.x` and `position.0`. */
function visitFields(
  record: JsonObject,
  visit: (name: string, value: unknown) => void,
  prefix = '',
  depth = 1,
): void {
  for (const [key, value] of entriesOf(record)) {
    const name = prefix + key;
    if (isObject(value) && depth < DEEPEST) visitFields(value, visit, `${name}.`, depth + 1);
    else if (isVector(value)) value.forEach((part, at) => visit(`${name}.${at}`, part));
    else visit(name, value);
  }
}

function isVector(value: unknown): value is readonly unknown[] {
  return (
    isList(value) &&
    value.some((part) => part !== null) &&
    value.every((part) => part === null || typeof part === 'number')
  );
}
