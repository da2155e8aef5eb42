import { OptionError } from './errors';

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

function inRange(value: number, { min = -Infinity, max = Infinity }: NumberRange): boolean {
  return value >= min && value <= max;
}

function describeRange({ min, max }: NumberRange): string {
  if (min === undefined) return max === undefined ? '' : ` of at most ${max}`;
  return max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
}

function rejection(option: string, expected: string, value: unknown): OptionError {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  const received = value === undefined ? 'it is missing' : `got ${shown}`;
  return new OptionError(option, `must be ${expected}; ${received}.`);
}
