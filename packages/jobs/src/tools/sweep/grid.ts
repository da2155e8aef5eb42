// The option --vary, and the points that it spans.
import { OptionError, shown } from '@core/runtime';
import { quote } from '@io/data/portable';
import type { Declarations, Option } from '../../contracts/option';
import { isObject, numberOrText, wrongShape } from '../../options/kinds';
import { flagOf } from '../../text/names';

export type Value = number | string;
export type Point = Readonly<Record<string, Value>>;
export type Grid = Readonly<Record<string, readonly Value[]>>;
export type GivenGrid =
  string | readonly string[] | Readonly<Record<string, Value | readonly Value[]>>;

const MOST_POINTS = 10_000;
const TAKES = "values by option, such as { k: [2, 3, 4], delta: '0.1:0.3:0.1' }";

/** For the options of one command. */
export function varyOption(declared: Declarations): Option<GivenGrid, Grid> {
  const numeric = Object.keys(declared).filter(
    (name) => declared[name].isNumeric && name !== 'threads',
  );
  return {
    placeholder: 'name=values',
    help: 'an option and the values to try, such as k=2:10, delta=0.05,0.2 or, in steps of 0.1, delta=0.1:0.5:0.1; can be repeated',
    takes: TAKES,
    isStored: false,
    fromText: (_, text, earlier) => [
      ...(Array.isArray(earlier) ? (earlier as string[]) : []),
      text,
    ],
    check(name, given) {
      const grid = new Map<string, readonly Value[]>();
      for (const [typed, values] of entriesOf(name, given)) {
        const option = typed
          .replace(/^-+/, '')
          .replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
        if (!numeric.includes(option)) {
          const names = numeric.map((own) => flagOf(own).replace(/^-+/, ''));
          throw new OptionError(name, `takes one of ${names.join(', ')}; got ${quote(typed)}.`);
        }
        if (grid.has(option))
          throw new OptionError(name, `names ${typed} twice. List its values between commas.`);
        grid.set(option, [...new Set([values].flat().flatMap((value) => valuesOf(name, value)))]);
      }
      const size = [...grid.values()].reduce((product, { length }) => product * length, 1);
      if (grid.size === 0 || size === 0)
        throw new OptionError(name, 'is missing. Give an option and its values, such as k=2:10.');
      requireFew(name, size);
      return Object.fromEntries(grid);
    },
  };
}

/** The last option varies fastest. */
export function pointsOf(grid: Grid): Point[] {
  return Object.entries(grid).reduce<Point[]>(
    (points, [name, values]) =>
      points.flatMap((point) => values.map((value) => ({ ...point, [name]: value }))),
    [{}],
  );
}

function entriesOf(name: string, given: unknown): [string, unknown][] {
  if (isObject(given) && !Array.isArray(given)) return Object.entries(given);
  return [given ?? []].flat().map((text) => {
    if (typeof text !== 'string') throw wrongShape(name, TAKES, given);
    const [, option, values] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (!option)
      throw new OptionError(
        name,
        `must be name=values, such as k=2:10 or delta=0.05,0.2; got ${quote(text)}.`,
      );
    return [option.trim(), values];
  });
}

function valuesOf(name: string, given: unknown): Value[] {
  if (typeof given === 'number') return [given];
  if (typeof given !== 'string') throw wrongShape(name, TAKES, given);
  return given.split(',').flatMap((item) => {
    const parts = item.split(':').map((part) => numberOrText(part.trim()));
    if (parts.length === 1 && parts[0] !== '') return parts;
    const [from, to, step = Number.isInteger(from) && Number.isInteger(to) ? 1 : 0] = parts;
    if (
      typeof from !== 'number' ||
      typeof to !== 'number' ||
      typeof step !== 'number' ||
      parts.length > 3 ||
      !(step > 0 && from <= to)
    )
      throw new OptionError(
        name,
        `has ${shown(item)}, which is no value or range. Write from:to for whole numbers, and else from:to:step, upward.`,
      );
    const length = Math.floor((to - from) / step + 1e-9) + 1;
    requireFew(name, length);
    return Array.from({ length }, (_, at) => Number((from + at * step).toPrecision(15)));
  });
}

function requireFew(name: string, count: number): void {
  if (count > MOST_POINTS)
    throw new OptionError(
      name,
      `asks for ${count} runs, past the limit of ${MOST_POINTS}. Take larger steps.`,
    );
}
