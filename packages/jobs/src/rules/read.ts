// From the options and the tables to the rules that the library takes.
import { type LinksFile, type LinksOptions, readLinks, type RunRecord } from '@io/data/portable';
import type { PerSite, RuleOptions } from '@search/engine';
import type { Inputs } from '../instance/inputs';
import { spelledAsHeader } from './bounds';
import { columnsOf, siteColumn } from './columns';
import type { Limit, NamedCapacity } from './limits';
import type { RuleFlags } from './options';

/** The rules as a result stores them: columns as their header spells them, and null if not used. */
export interface StatedRules {
  readonly group: readonly string[] | null;
  readonly probability: readonly string[] | null;
  readonly value: readonly string[] | null;
  readonly bounds: NonNullable<RuleOptions['bounds']> | null;
  readonly minSize: Limit | null;
  readonly maxSize: Limit | null;
  readonly equalSizes: boolean;
  readonly sizes: readonly number[] | null;
  readonly capacity: readonly NamedCapacity[] | null;
  readonly link: string | null;
  readonly apartBy: string | null;
  readonly maxDistance: number | null;
  readonly useAll: boolean;
  readonly split: boolean;
}

export interface ReadRules {
  readonly rules: RuleOptions;
  readonly stated: StatedRules;
  readonly sideFiles: RunRecord['sideFiles'];
}

/** `ofPairs` says how to read the `--pairs` of must-link; null if those are no links. */
export async function readRules(
  flags: Partial<RuleFlags>,
  { points, siteNumbers, reader }: Inputs,
  ofPairs: LinksOptions | null = {},
): Promise<ReadRules> {
  const fileOf = async (
    which: 'pairs' | 'links' | 'apart',
    options?: LinksOptions,
  ): Promise<LinksFile | undefined> =>
    reader.has(which)
      ? reader.read(which, (source) => readLinks(source, points, options))
      : undefined;
  const pairs = ofPairs ? await fileOf('pairs', ofPairs) : undefined;
  const links = await fileOf('links');
  const apart = await fileOf('apart', { isApart: true });
  const listed = [pairs, links, apart].flatMap((file) => file?.apart ?? []);

  const { group, probability, value, loads, link, apartBy } = columnsOf(flags, points);
  const { delta, minSize, maxSize, equalSizes, sizes, capacity, maxDistance, useAll, split } =
    flags;
  const bounds = flags.bounds?.map((given) => ({
    ...given,
    name: spelledAsHeader(given.name, points),
  }));
  const valuesOf = (limit: Limit | null | undefined): PerSite | undefined =>
    typeof limit === 'string' ? siteColumn(flags, siteNumbers, limit).values : (limit ?? undefined);
  const spelled = (limit: Limit | null | undefined): Limit | null =>
    typeof limit === 'string' ? siteColumn(flags, siteNumbers, limit).column : (limit ?? null);
  return {
    rules: {
      ...{
        group,
        probability,
        value,
        delta,
        bounds,
        equalSizes,
        sizes,
        maxDistance,
        useAll,
        split,
      },
      minSize: valuesOf(minSize),
      maxSize: valuesOf(maxSize),
      capacity: capacity?.map(({ lower, upper }, at) => ({
        ...loads[at],
        lower: valuesOf(lower),
        upper: valuesOf(upper),
      })),
      link: link?.values,
      links: (pairs ?? links) && [pairs, links].flatMap((file) => file?.pairs ?? []),
      apart: (apart ?? listed.length > 0) ? listed : undefined,
      apartBy: apartBy?.values,
    },
    stated: {
      group: group?.map(({ name }) => name) ?? null,
      probability: probability?.map(({ name }) => name) ?? null,
      value: value?.map(({ name }) => name) ?? null,
      bounds: bounds ?? null,
      minSize: spelled(minSize),
      maxSize: spelled(maxSize),
      equalSizes: equalSizes ?? false,
      sizes: sizes ?? null,
      capacity:
        capacity?.map(({ lower, upper }, at) => ({
          load: loads[at].name,
          lower: spelled(lower),
          upper: spelled(upper),
        })) ?? null,
      link: link?.name ?? null,
      apartBy: apartBy?.name ?? null,
      maxDistance: maxDistance ?? null,
      useAll: useAll ?? false,
      split: split ?? false,
    },
    sideFiles: { pairs: pairs?.source, links: links?.source, apart: apart?.source },
  };
}
