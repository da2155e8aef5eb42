import type { CenterOptions } from '@core/centers';
import { OptionError } from '@core/runtime';
import { type Points, pointWithId, quote, whyNoPoint } from '@io/data';
import { counted, listed } from './format';
import type { Geometry } from './geometry';
import { namesOf } from './roles';
import { hasOtherRule, type SitingFlags } from './siting-options';
import { warn } from './terminal';

/** The rule for the centers. */
export interface Siting {
  readonly options: CenterOptions;
  /** As the header spells them. */
  readonly costColumn: string | undefined;
  readonly groupColumn: string | undefined;
}

/** Turns columns and ids into the library's options. */
export function sitingOf(
  flags: SitingFlags,
  { sites, sitePoints, distances }: Geometry,
  takesAnyK: boolean,
): Siting {
  const { budget, quota, unrestricted } = flags;
  const k = flags.k ?? (hasOtherRule(flags) ? undefined : distances?.k);
  if (k !== undefined && flags.centers === undefined && !takesAnyK)
    requireEnough(k, sitePoints, sites !== null);
  const cost = flags.siteCost === undefined ? undefined : lastRole('siteCost', sitePoints.numbers);
  const group =
    flags.siteGroup === undefined ? undefined : lastRole('siteGroup', sitePoints.groups);
  const options = {
    k,
    budget,
    unrestricted,
    sites: sites ?? undefined,
    siteCost: cost?.values,
    quota: quota && Object.fromEntries(quota),
    siteGroup: group && namesOf(group),
    open: flags.open && [...new Set(flags.open)].map((id) => openSite(id, sitePoints)),
  };
  if (k === undefined) unlimitedWarning(options).forEach(warn);
  return { options, costColumn: cost?.column, groupColumn: group?.column };
}

function requireEnough(k: number, { count, source, columns }: Points, areSeparate: boolean): void {
  if (k <= count) return;
  const noun = areSeparate ? 'site' : columns.length > 0 ? 'usable row' : 'point';
  throw new OptionError(
    'k',
    `must be at most ${count}, since ${source.name} has ${counted(count, noun)}; got ${k}.`,
  );
}

function lastRole<Column>(option: string, columns: readonly Column[]): Column {
  const column = columns.at(-1);
  if (column) return column;
  throw new OptionError(
    option,
    "needs --sites, a file with the sites' ids and this column, since the sites are not the points.",
  );
}

function openSite(id: string, sitePoints: Points): number {
  const site = pointWithId(sitePoints.rows, id);
  if (site >= 0) return site;
  throw new OptionError('open', `must list sites: ${whyNoPoint(sitePoints, id, 'it from --open')}`);
}

function unlimitedWarning({ quota, siteGroup }: CenterOptions): string[] {
  if (!quota || !siteGroup) return [];
  const free = [...new Set(Array.from(siteGroup))]
    .filter((name) => name === null || !Object.hasOwn(quota, name))
    .map((name) => (name === null ? 'the sites with no group' : quote(name)));
  if (free.length === 0) return [];
  return [
    `There is no quota for ${listed(free)}, so any number of those sites may open. Add quotas, or -k.`,
  ];
}
