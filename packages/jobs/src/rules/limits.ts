// The options that limit a cluster's size or load.
import { OptionError, requireInteger, requireNumber } from '@core/runtime';
import { quote } from '@io/data/portable';
import { isObject, list, numberOrColumn, numberOrText, type Optional } from '../options/kinds';

/** A number for every cluster, or the name of a column of the sites or centers. */
export type Limit = number | string;

/** An end that is null or left out is open. */
export interface GivenCapacity {
  readonly load: string;
  readonly lower?: Limit | null;
  readonly upper?: Limit | null;
}

export type NamedCapacity = Required<GivenCapacity>;

/** The last "=" ends the name of the load. */
const CAPACITY = /^(.+)=(?:([^=:]*):)?([^=:]*)$/s;

export function limitOption(help: string): Optional<Limit> {
  const option = numberOrColumn(help);
  return { ...option, check: (name, given) => checkLimit(name, option.check(name, given)) };
}

export function sizesOption(
  help: string,
): Optional<number | string | readonly (number | string)[], readonly number[]> {
  return list<number, number>({
    placeholder: '20,30,50',
    help,
    takes: 'whole numbers, such as [20, 30, 50]',
    betweenCommas: 'whole numbers',
    itemOf: (name, given) =>
      requireInteger(name, typeof given === 'string' ? numberOrText(given) : given, { min: 1 }),
  });
}

export function capacityOption(
  help: string,
): Optional<
  GivenCapacity | string | readonly (GivenCapacity | string)[],
  readonly NamedCapacity[]
> {
  return list<GivenCapacity, NamedCapacity>({
    placeholder: 'load=limit',
    help,
    takes: "capacities, such as [{ load: 'demand', upper: 120 }]",
    itemOf(name, given) {
      const item = typeof given === 'string' ? parseCapacity(given) : given;
      if (!isObject(item)) return undefined;
      const { load, lower = null, upper = null, ...others } = item;
      const isWhole = typeof load === 'string' && isEnd(lower) && isEnd(upper);
      if (!isWhole || Object.keys(others).length > 0) return undefined;
      if ((lower ?? upper) === null)
        throw new OptionError(name, `needs a limit for ${quote(load)}, as in ${load}=120.`);
      return {
        load,
        lower: checkLimit(name, lower),
        upper: checkLimit(name, upper === Infinity ? null : upper),
      };
    },
  });
}

function parseCapacity(text: string): NamedCapacity {
  const [, load = '', ...ends] = (CAPACITY.exec(text) ?? []).map((part = '') => part.trim());
  if (load === '') {
    throw new OptionError(
      'capacity',
      'must be load=limit, such as demand=120, demand=80:120, or demand=room for a column of the ' +
        `sites; got ${quote(text)}.`,
    );
  }
  const [lower, upper] = ends.map((end) => (end === '' ? null : numberOrText(end)));
  return { load, lower, upper };
}

function isEnd(end: unknown): end is Limit | null {
  return end === null || typeof end === 'number' || typeof end === 'string';
}

function checkLimit<Given>(name: string, limit: Given): Given {
  if (typeof limit === 'number') requireNumber(name, limit, { min: 0 });
  return limit;
}
