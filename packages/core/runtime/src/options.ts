import { OptionError } from './errors';

const MOST_SHOWN = 3;

/** Closed bounds on a number. An end that is left out is unlimited. */
export interface NumberRange {
  readonly min?: number;
  readonly max?: number;
}

/** Returns `value` if it is a finite number in the range, and throws an OptionError otherwise. */
export function requireNumber(option: string, value: unknown, range: NumberRange = {}): number {
  if (typeof value === 'number' && Number.isFinite(value) && inRange(value, range)) return value;
  throw rejection(option, `a number${describeRange(range)}`, value);
}

/** Returns `value` if it is a whole number in the range, and throws an OptionError otherwise. */
export function requireInteger(option: string, value: unknown, range: NumberRange = {}): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && inRange(value, range)) {
    return value;
  }
  throw rejection(option, `a whole number${describeRange(range)}`, value);
}

/** Returns `value` if it is one of the choices, and throws an OptionError otherwise. */
export function requireChoice<Choice extends string>(
  option: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw rejection(option, `one of ${choices.join(', ')}`, value);
  return choice;
}

/** Any value, briefly, as a message quotes it. */
export function shown(value: unknown, depth = 2): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind !== 'Array' && kind !== 'Object') return `an object of the class ${kind}`;
  const most = depth > 0 ? MOST_SHOWN : 0;
  const entries = Array.isArray(value)
    ? Array.from(value.slice(0, most + 1), (entry: unknown) => ['', entry] as const)
    : Object.entries(value as Record<string, unknown>).slice(0, most + 1);
  const parts = entries.map(([key, entry], at) =>
    at === most ? '…' : `${key && `${key}: `}${shown(entry, depth - 1)}`,
  );
  return kind === 'Array' ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
}

function inRange(value: number, { min = -Infinity, max = Infinity }: NumberRange): boolean {
  return value >= min && value <= max;
}

function describeRange({ min, max }: NumberRange): string {
  if (min === undefined) return max === undefined ? '' : ` of at most ${max}`;
  return max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
}

function rejection(option: string, expected: string, value: unknown): OptionError {
  const received = value === undefined ? 'it is missing' : `got ${shown(value)}`;
  return new OptionError(option, `must be ${expected}; ${received}.`);
}
