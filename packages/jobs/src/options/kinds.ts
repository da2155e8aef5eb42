// The kinds of option.
import {
  type NumberRange,
  OptionError,
  requireChoice,
  requireInteger,
  requireNumber,
} from '@core/runtime';
import { parseNumber, type Table } from '@io/data/portable';
import type { Option } from '../contracts/option';

/** An option that may be left out. */
export type Optional<Given, Value = Given> = Option<Given, Value | undefined>;

type Kind<Given, Value> = Omit<Option<Given, Value>, 'isStored' | 'default'>;

export function optional<Given, Value = Given>(kind: Kind<Given, Value>): Optional<Given, Value> {
  return {
    ...kind,
    isStored: true,
    check: (name, given) =>
      given === undefined || given === null ? undefined : kind.check(name, given),
  };
}

export function withDefault<Given, Value>(
  option: Optional<Given, Value>,
  value: NoInfer<Value>,
): Option<Given, Value> {
  return { ...option, default: value, check: (name, given) => option.check(name, given) ?? value };
}

export function unstored<Given, Value>(option: Option<Given, Value>): Option<Given, Value> {
  return { ...option, isStored: false };
}

export function wrongShape(name: string, takes: string, given: unknown): OptionError {
  const kind = Array.isArray(given)
    ? 'an array of something else'
    : typeof given === 'object'
      ? 'an object'
      : (JSON.stringify(given) ?? typeof given);
  return new OptionError(name, `must be ${takes}; got ${kind}.`);
}

/** True or left out. */
export function toggle(help: string): Optional<boolean, true> {
  const takes = 'true or false';
  return {
    help,
    takes,
    isStored: true,
    check(name, given) {
      if (typeof (given ?? false) !== 'boolean') throw wrongShape(name, takes, given);
      return given ? true : undefined;
    },
  };
}

export function choice<const Choice extends string>(
  placeholder: string,
  help: string,
  choices: readonly Choice[],
): Optional<Choice> {
  const check = (name: string, given: unknown): Choice => requireChoice(name, given, choices);
  return optional({ placeholder, help, choices, takes: choices.join(', '), check });
}

export function number(
  placeholder: string,
  help: string,
  range: NumberRange = {},
  require = requireNumber,
): Optional<number> {
  const { min, max } = range;
  const limits =
    min === undefined ? '' : max === undefined ? ` from ${min}` : ` from ${min} to ${max}`;
  return optional({
    placeholder,
    help,
    takes: `a ${require === requireInteger ? 'whole ' : ''}number${limits}`,
    isNumeric: true,
    fromText: (name, text) => require(name, numberOrText(text), range),
    check: (name, given) => require(name, given, range),
  });
}

export function integer(placeholder: string, help: string, range?: NumberRange): Optional<number> {
  return number(placeholder, help, range, requireInteger);
}

function text(placeholder: string, help: string, takes: string, example: string): Optional<string> {
  return optional({
    placeholder,
    help,
    takes,
    check(name, given) {
      if (typeof given === 'string') return given;
      throw wrongShape(name, `${takes}, such as ${example}`, given);
    },
  });
}

export function column(help: string): Optional<string> {
  return { ...text('column', help, "a column's name", "'age'"), names: 'column' };
}

export function outputPath(help: string): Optional<string> {
  return unstored(text('file', help, 'a path', "'out/result'"));
}

/** A number for every row, or the name of a column. */
export function numberOrColumn(help: string): Optional<number | string> {
  const takes = "a number, or a column's name such as 'reach'";
  return optional({
    placeholder: 'number|column',
    help,
    takes,
    isNumeric: true,
    names: 'column',
    fromText: (_, text) => numberOrText(text),
    check(name, given) {
      if (typeof given === 'number' || typeof given === 'string') return given;
      throw wrongShape(name, takes, given);
    },
  });
}

export function table(help: string): Optional<Table> {
  return unstored(
    optional({ placeholder: 'file', help, takes: 'a table', names: 'table', check: requireTable }),
  );
}

export function requireTable(name: string, given: unknown): Table {
  if (typeof given === 'string' && given.includes('\n'))
    throw new OptionError(
      name,
      'is taken for a path, but has several lines. Give text as bytes: new TextEncoder().encode(text).',
    );
  if (typeof given === 'string' || isBytes(given)) return given;
  if (Array.isArray(given) && given.every(isObject)) return given;
  throw wrongShape(
    name,
    "a path, a file's bytes, or an array of objects such as [{ x: 1, y: 2 }, { x: 3, y: 5 }]",
    given,
  );
}

/** `instanceof` would fail on bytes from another frame. */
export function isBytes(value: unknown): value is Uint8Array | ArrayBuffer {
  return /^\[object (?:Uint8Array|ArrayBuffer)]$/.test(Object.prototype.toString.call(value));
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

interface List<Item> {
  readonly placeholder: string;
  readonly help: string;
  readonly takes: string;
  readonly names?: Option['names'];
  /** What the items are called, if one flag may hold several between commas. */
  readonly betweenCommas?: string;
  /** Undefined for a wrong shape. */
  readonly itemOf: (name: string, given: unknown) => Item | undefined;
}

/** Each use of the flag adds to the list. A program gives an array, or the text of one flag. */
export function list<Given, Item>({
  betweenCommas,
  itemOf,
  help,
  ...rest
}: List<Item>): Option<Given | string | readonly (Given | string)[], readonly Item[] | undefined> {
  const split = (name: string, text: string): string[] =>
    betweenCommas ? splitAtCommas(name, text, betweenCommas) : [text];
  return {
    ...rest,
    help: betweenCommas ? help : `${help}; can be repeated`,
    repeats: betweenCommas ? 'commas' : 'flags',
    isStored: true,
    fromText: (name, text, earlier) => [
      ...(Array.isArray(earlier) ? (earlier as string[]) : []),
      ...split(name, text),
    ],
    check(name, given) {
      const items = typeof given === 'string' ? split(name, given) : [given ?? []].flat();
      const checked = items.map((item) => {
        const own = itemOf(name, item);
        if (own === undefined) throw wrongShape(name, rest.takes, given);
        return own;
      });
      return checked.length > 0 ? checked : undefined;
    },
  };
}

type Texts<Given> = Optional<Given | readonly Given[], readonly string[]>;

/** One column a flag, so its name may hold a comma. */
export function columns(help: string): Texts<string> {
  return list<string, string>({ placeholder: 'column', help, ...COLUMN_NAMES });
}

export function columnList(placeholder: string, help: string): Texts<string> {
  return list<string, string>({
    placeholder,
    help,
    betweenCommas: 'column names',
    ...COLUMN_NAMES,
  });
}

/** Texts that a program may also give as numbers, such as ids. */
export function texts(own: Omit<List<string>, 'itemOf'>): Texts<string | number> {
  const itemOf = (_: string, item: unknown): string | undefined =>
    typeof item === 'string' || typeof item === 'number' ? String(item) : undefined;
  return list<number, string>({ ...own, itemOf });
}

const COLUMN_NAMES = {
  names: 'column' as const,
  takes: "columns' names, such as ['age', 'income']",
  itemOf: (_: string, item: unknown) => (typeof item === 'string' ? item : undefined),
};

/** Splits at commas outside double quotes. */
export function splitAtCommas(option: string, text: string, what: string): string[] {
  const names = text
    .split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)
    .map((name) => name.trim().replace(/^"(.*)"$/, '$1'));
  if (names.includes('')) {
    throw new OptionError(option, `must be ${what} between commas; got "${text}".`);
  }
  return names;
}

export function numberOrText(text: string): number | string {
  const value = parseNumber(text.trim());
  return Number.isNaN(value) ? text : value;
}
