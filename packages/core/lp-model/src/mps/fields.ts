import { InputError } from '@core/runtime';

/** Where the six fields of a fixed-form line start, from 0, and how wide they are. */
const FIELDS = [
  { start: 1, width: 2 },
  { start: 4, width: 8 },
  { start: 14, width: 8 },
  { start: 24, width: 12 },
  { start: 39, width: 8 },
  { start: 49, width: 12 },
];
export const NAME_WIDTH = FIELDS[1].width;
export const NUMBER_WIDTH = FIELDS[3].width;

/** By custom, a bound this large means none. */
const INFINITE_BOUND = 1e30;

export function freeFields(line: string): string[] {
  return line.trim().split(/\s+/);
}

/** The fields that are not blank. A line with text between the fields is read as free form. */
export function fixedFields(line: string): string[] {
  const fields = FIELDS.map(({ start, width }) => line.slice(start, start + width));
  if (joinFields(fields) !== line.trimEnd()) return freeFields(line);
  return fields.map((field) => field.trim()).filter((field) => field !== '');
}

/** Puts each field in its fixed place, or as soon after it as there is room. */
export function joinFields(fields: readonly string[]): string {
  return fields
    .reduce((line, field, at) => `${line} `.padEnd(FIELDS[at].start) + field, '')
    .trimEnd();
}

export function parseCoefficient(text: string): number {
  const value = parseNumber(text);
  if (Number.isFinite(value)) return value;
  throw new InputError(`${quote(text)} must be finite`);
}

export function parseBound(text: string): number {
  const value = parseNumber(text);
  return Math.abs(value) >= INFINITE_BOUND ? value * Infinity : value;
}

function parseNumber(text: string): number {
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  // Fortran writes exponents with a D.
  if (/^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i.test(text))
    return Number(text.replace(/d/i, 'e'));
  throw new InputError(`${quote(text)} is not a number`);
}

/** Text from the file, made short and harmless for a terminal. */
export function quote(text: string): string {
  return `"${text.slice(0, 60).replace(/\p{C}/gu, '?')}"`;
}
