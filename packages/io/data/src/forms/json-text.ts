// JSON.parse, without the two ways in which it changes a table.
import { InputError } from '@core/runtime';
import { place } from '../messages';
import { countLineEnds } from './decode';

/** Objects put keys such as "7" first and in numeric order. Behind this mark they keep their place. */
const KEY_MARK = '\0';
const MAY_NEED_CARE = /"\d+"\s*:|[:,[]\s*-?(?:\d{16}|NaN|Infinity)/;
/** A key of digits, any other string, an integer that a double may round, or Python's NaN. */
const TOKEN =
  /"(\d+)"(?=\s*:)|"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\w.+-])(-?(?:\d{16,}|NaN|Infinity))(?![\w.])/g;

export type JsonObject = Readonly<Record<string, unknown>>;

/** `line` is where the text starts in the file `name`. Read objects with `entriesOf`. */
export function parseJson(text: string, name: string, line = 1): unknown {
  const careful = MAY_NEED_CARE.test(text) ? text.replace(TOKEN, carefulToken) : text;
  try {
    return JSON.parse(careful);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /end of JSON/.test(message)
      ? careful.length
      : /position (\d+)/.exec(message)?.[1];
    const isPlaced = position !== undefined || !text.includes('\n');
    const at = isPlaced
      ? place(name, line + countLineEnds(careful.slice(0, Number(position))))
      : name;
    const problem = message.replace(/(?: in JSON)? at position.*| is not valid JSON$/s, '');
    throw new InputError(
      `${at}: this is not valid JSON (${problem.replace(/\s+/g, ' ')}). Correct it, or give ` +
        '--format if the file is something else.',
    );
  }
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** In the order of the file. */
export function entriesOf(object: JsonObject): [string, unknown][] {
  const entries = Object.entries(object);
  for (const entry of entries) if (entry[0].startsWith(KEY_MARK)) entry[0] = entry[0].slice(1);
  return entries;
}

/** A list or an object as one cell. */
export function cellOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return JSON.stringify(value).replace(/"\\u0000(\d+":)/g, '"$1');
}

function carefulToken(token: string, key?: string, number?: string): string {
  if (key !== undefined) return `"\\u0000${key}"`;
  return number === undefined ? token : `"${number}"`;
}
