// The option `bounds`: read, matched to the header, and suggested.
import { OptionError } from '@core/runtime';
import { matchingNames, parseNumber, quote } from '@io/data/portable';
import type { Bounds } from '@problems/probabilistic-fair';
import { isObject, list, type Optional } from '../options/kinds';
import { shellWord } from '../text/escape';

/** The numbers hold no "=" and no further ":", so the name may hold anything. */
const FORM = /^(.+)=([^=:]*):([^=:]*)$/s;

/** An end that is null or left out is open. */
export interface GivenBounds {
  readonly name: string;
  readonly lower?: number | null;
  readonly upper?: number | null;
}

export function boundsOption(
  help: string,
): Optional<GivenBounds | string | readonly (GivenBounds | string)[], readonly Bounds[]> {
  return list<GivenBounds, Bounds>({
    placeholder: 'name=lo:hi',
    help,
    takes: "bounds, such as [{ name: 'sex:Female', lower: 0.4, upper: 0.6 }]",
    itemOf(_, given) {
      if (typeof given === 'string') return parseBounds(given);
      if (!isObject(given)) return undefined;
      const { name, lower: from, upper: to, ...others } = given;
      const [lower, upper] = [from ?? -Infinity, to ?? Infinity];
      const isWhole =
        typeof name === 'string' && typeof lower === 'number' && typeof upper === 'number';
      return isWhole && Object.keys(others).length === 0 ? { name, lower, upper } : undefined;
    },
  });
}

function parseBounds(text: string): Bounds {
  const [, name = '', from = '', to = ''] = (FORM.exec(text) ?? []).map((part) => part.trim());
  const lower = from === '' ? -Infinity : parseNumber(from);
  const upper = to === '' ? Infinity : parseNumber(to);
  if (name === '' || Number.isNaN(lower) || Number.isNaN(upper)) {
    throw new OptionError(
      'bounds',
      'must be name=lower:upper with plain numbers, such as sex:Female=0.4:0.6 or age=30: for ' +
        `no upper bound; got ${quote(text)}.`,
    );
  }
  return { name, lower, upper };
}

/**
 * The name with its column as the header spells it. One that fits no column, or several, stays as
 * it is, for the library to refuse.
 */
export function spelledAsHeader(
  name: string,
  { groups, numbers }: Readonly<Record<'groups' | 'numbers', readonly { column: string }[]>>,
): string {
  const numeric = numbers.flatMap(({ column }) => [column, `not ${column}`]);
  const columns = groups.map(({ column }) => column);
  const readings = matchingNames([...new Set(numeric)], name);
  // Any of the colons may be the one that ends the column's name.
  for (const { index } of name.matchAll(/:/g)) {
    const group = name
      .slice(index + 1)
      .trim()
      .normalize();
    const matches = matchingNames(columns, name.slice(0, index));
    readings.push(...matches.map((column) => `${column}:${group}`));
  }
  const distinct = new Set(readings);
  return distinct.size === 1 ? readings[0] : name;
}

/** The flag that allows a group any share, ready to paste into a shell. */
export function liftingFlag(name: string): string {
  return `--bounds ${shellWord(`${name}=0:1`)}`;
}
