// A program's values, as the JSON reader would have them.
import { InputError } from '@core/runtime';
import { dateText } from './times';

/** No table nests so deeply, and a value that holds itself gets there at once. */
const DEEPEST = 32;

/** It shares whatever needs no change. `where` gives the place of the record, or of one of its keys. */
export function plainRecord(record: unknown, where: (key?: string) => string): unknown {
  function plain(value: unknown, depth: number, key?: string): unknown {
    if (isPlain(value)) return value;
    if (value === undefined) return null;
    // Infinity stays, to be refused where a number is needed, just as it is in a file.
    if (typeof value === 'number') return Number.isNaN(value) ? null : value;
    if (typeof value === 'bigint')
      return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
    if (depth > DEEPEST) {
      throw new InputError(
        `${where(key)}: the value holds itself, or is nested more than ${DEEPEST} deep. Leave it out.`,
      );
    }
    const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
    if (kind === 'Date') return dateText(value as Date) || null;
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && kind !== 'DataView')) {
      return Array.from(value as unknown[], (part) => plain(part, depth + 1, key));
    }
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === 'function') return plain(toJSON.call(value), depth + 1, key);
    if (kind !== 'Object') {
      const remedy = key === undefined ? 'a plain object' : 'a number or text, or leave it out';
      throw new InputError(`${where(key)}: a ${kind} cannot be read. Give ${remedy}.`);
    }
    if (Object.values(value as object).every(isPlain)) return value;
    return Object.fromEntries(
      Object.entries(value as object).map(([name, part]) => [
        name,
        plain(part, depth + 1, key ?? name),
      ]),
    );
  }
  return plain(record, 0);
}

function isPlain(value: unknown): boolean {
  return (
    Number.isFinite(value) ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    value === null
  );
}
