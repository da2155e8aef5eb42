// The options that say where centers may lie, and which sets of them are allowed.
import { CENTERS_AT } from '@core/centers';
import { OptionError, requireInteger } from '@core/runtime';
import { quote } from '@io/data/portable';
import type { Checked } from '../contracts/option';
import {
  choice,
  column,
  integer,
  isObject,
  number,
  optional,
  splitAtCommas,
  table,
  texts,
  toggle,
  unstored,
  wrongShape,
} from './kinds';

type Quotas = Readonly<Record<string, number>>;

const QUOTAS = 'a limit for each group, such as { north: 2, south: 1 }';

export const SITING = {
  k: integer('count', 'how many clusters to make, or sites to open, at most', { min: 1 }),
  budget: number('amount', 'the most that the chosen sites may cost together', { min: 0 }),
  siteCost: column(
    "the column with each site's cost, in the sites file or, without one, in your table",
  ),
  quota: optional<Quotas>({
    placeholder: 'a=2,b=1',
    help: 'the most sites to open in each region or other group of sites, such as north=2,south=1',
    takes: QUOTAS,
    fromText: (name, text, earlier = {}) =>
      distinct([
        ...Object.entries(earlier),
        ...splitAtCommas(name, text, 'quotas').map(parseQuota),
      ]),
    check(name, given) {
      if (!isObject(given) || Symbol.iterator in given) throw wrongShape(name, QUOTAS, given);
      return distinct(
        Object.entries(given).map(([group, limit]) => [
          group.normalize(),
          requireInteger(name, limit, { min: 0 }),
        ]),
      );
    },
  }),
  siteGroup: column(
    "the column with each site's region for the quotas, in the sites file or, without one, in your table",
  ),
  unrestricted: toggle('allow any number of centers, so that every row gets its nearest site'),
  sites: table(
    'a file of the places where a center may go, with the same feature columns as your table or the ids of your distances',
  ),
  siteId: column(
    'the column that names each site in the sites file (default: the same as in your table, or id, or else the row number)',
  ),
  open: texts({
    placeholder: 'ids',
    help: 'the ids of sites that are open already, which stay open and count toward every limit',
    takes: "ids, such as ['north', 'east']",
    betweenCommas: 'ids',
  }),
  centers: table(
    'a file of fixed centers to assign the rows to, with the same feature columns and units as your table',
  ),
  centersAt: {
    ...unstored(
      choice(
        'where',
        'whether centers must be actual rows (points) or may be averages (anywhere, the default for ordinary k-means)',
        CENTERS_AT,
      ),
    ),
    // Every other placement follows from the other options.
    fromStored: (placement: unknown) => (placement === 'points' ? placement : undefined),
  },
};
export type SitingOptions = Checked<typeof SITING>;

/** Each option, one that it needs, and what that one is for. */
const NEEDS = [
  ['budget', 'siteCost', 'with --budget, to name the column of what each site costs'],
  ['siteCost', 'budget', 'with --site-cost, to limit what the centers cost together'],
  ['quota', 'siteGroup', "with --quota, to name the column of each site's group"],
  ['siteGroup', 'quota', 'with --site-group, to limit the centers in some groups'],
] as const;

export function requirePartners(options: SitingOptions, pricesSites = false): void {
  for (const [option, needed, purpose] of NEEDS) {
    if (pricesSites && option === 'siteCost' && options.k === undefined) continue;
    if (options[option] !== undefined && options[needed] === undefined) {
      throw new OptionError(needed, `is needed ${purpose}.`);
    }
  }
}

/** Whether something other than k says which sets of centers are allowed. */
export function hasOtherRule({
  budget,
  quota,
  unrestricted,
  centers,
}: Partial<SitingOptions>): boolean {
  return (budget ?? quota ?? unrestricted ?? centers) !== undefined;
}

function parseQuota(text: string): [string, number] {
  const [, group, limit] = /^(.*\S)\s*=\s*(\d+)$/.exec(text) ?? [];
  if (group) return [group.replace(/^"(.*)"$/, '$1').normalize(), Number(limit)];
  throw new OptionError(
    'quota',
    `must be groups with whole numbers, such as north=2,south=1; got ${quote(text)}.`,
  );
}

function distinct(quotas: readonly (readonly [string, number])[]): Quotas {
  const groups = quotas.map(([group]) => group);
  const repeated = groups.find((group, at) => groups.indexOf(group) !== at);
  if (repeated) throw new OptionError('quota', `names the group ${quote(repeated)} twice.`);
  return Object.fromEntries(quotas);
}
