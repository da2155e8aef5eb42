// What an option must look like, for callers whom no compiler tells.
import { OptionError } from './errors';
import { refuseUnknownOptions } from './known-options';
import { shown } from './options';
import type { RunOptions } from './run';
import type { Modes } from './modes';

/** What is wrong with a value, as the end of a sentence that starts with the option's name. */
export type Shape = (value: unknown) => string | undefined;

/** Every option of a type, so that the compiler misses none. Null for one that its reader checks. */
export type Shapes<Options> = { readonly [Name in keyof Options]-?: Shape | null };

export type AnyShapes = Readonly<Record<string, Shape | null>>;

/**
 * Throws an OptionError for an option that is unknown or of the wrong shape. Those in `tolerated`
 * belong to other functions: they pass where their shape allows, and are never suggested.
 */
export function requireOptions(
  subject: string,
  options: unknown,
  shapes: AnyShapes,
  tolerated?: AnyShapes,
): void {
  const own =
    tolerated && isRecord(options)
      ? Object.fromEntries(
          Object.entries(options).filter(([name]) => !Object.hasOwn(tolerated, name)),
        )
      : options;
  refuseUnknownOptions(subject, own, Object.keys(shapes));
  for (const [name, value] of Object.entries(options as object)) {
    const table = Object.hasOwn(shapes, name) ? shapes : tolerated;
    const check = table && Object.hasOwn(table, name) ? table[name] : null;
    if (check && value !== undefined) requireShape(name, value, check);
  }
}

/** For an argument, or a field of one, that may not be left out. */
export function requireShape(name: string, value: unknown, check: Shape): void {
  const problem = check(value);
  if (problem) throw new OptionError(name, problem);
}

/** `expected` describes the shape, and gives an example. */
export function shape(expected: string, fits: (value: unknown) => boolean): Shape {
  return (value) => (fits(value) ? undefined : `must be ${expected}; got ${shown(value)}.`);
}

/** An array or a set whose every entry fits. */
export function listShape(expected: string, fits: (entry: unknown) => boolean): Shape {
  return (value) => {
    if (!isList(value) && !(value instanceof Set))
      return `must be ${expected}; got ${shown(value)}.`;
    let at = 0;
    for (const entry of value as Iterable<unknown>) {
      if (!fits(entry)) return `must be ${expected}; its entry ${at} is ${shown(entry)}.`;
      at++;
    }
    return undefined;
  };
}

/** For an option where null means the same as leaving it out. */
export function orNull(other: Shape): Shape {
  return (value) => (value === null ? undefined : other(value));
}

/** For an option that `run` would take as the name of a column. */
export function columnShape(other: Shape): Shape {
  return (value) => {
    const problem = other(value);
    const isName = typeof (Array.isArray(value) ? value[0] : value) === 'string';
    return problem && isName
      ? `${problem} Only run(command, table, options) takes the names of columns.`
      : problem;
  };
}

/** Whether `value` is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Text is left out, as it is more likely a column's name than a list of letters. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return isList(value) || (isRecord(value) && typeof value.length === 'number');
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !isList(value);
}

/** For a value that is only compared, where text such as '0.4' does as well as its number. */
export function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || (typeof value === 'string' && !Number.isNaN(Number(value)));
}

/** Whether each entry could name a group. Two equal arrays or dates would be two groups. */
export function isNames(value: unknown): boolean {
  const isName = (name: unknown): boolean =>
    typeof name !== 'symbol' && !Array.isArray(name) && !(name instanceof Date);
  return isArrayLike(value) && Array.prototype.every.call(value, isName);
}

export const NAMES = columnShape(
  shape("an array with a name for each row, such as ['a', 'a', 'b', null]", isNames),
);

export const NUMBERS = columnShape(
  shape('an array with a number for each row, such as [1, 2.5, 1]', isArrayLike),
);

export const TYPED_NUMBERS = shape(
  'a typed array, such as Float64Array.of(0.5, 0.5)',
  (value) => isList(value) && !Array.isArray(value),
);

export const RANDOM = shape(
  'a stream of random numbers, such as createRandom(1)',
  (value) => isRecord(value) && typeof value.next === 'function',
);

export const SWITCH = orNull(
  shape('true or false', (value) => typeof value === 'boolean' || value === 0 || value === 1),
);

export const RUN_SHAPES: Shapes<RunOptions> = {
  seed: null,
  timeLimit: null,
  prove: SWITCH,
  signal: orNull(
    shape(
      'an AbortSignal, such as new AbortController().signal',
      (value) => isRecord(value) && 'aborted' in value,
    ),
  ),
  onProgress: orNull(
    shape(
      'a function, such as ({ phase }) => console.log(phase)',
      (value) => typeof value === 'function',
    ),
  ),
  executor: shape(
    'an executor, such as threadExecutor({ threads: 2 })',
    (value) => isRecord(value) && typeof value.map === 'function',
  ),
};

export const MODE_SHAPES: Shapes<Modes> = { guarantee: null, strategy: null, gap: null };
