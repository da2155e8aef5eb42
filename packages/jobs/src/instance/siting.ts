import type { CenterOptions } from '@core/centers';
import { OptionError } from '@core/runtime';
import {
  type Attribute,
  type Points,
  pointWithId,
  quote,
  type Role,
  whyNoPoint,
} from '@io/data/portable';
import { hasOtherRule, type SitingOptions } from '../options/siting';
import { counted, listed } from '../text/format';
import { namesOf } from './columns';
import type { Geometry } from './geometry';

/** The rule for the centers. */
export interface Siting {
  readonly options: CenterOptions;
  /** As the header spells them. */
  readonly costColumn: string | undefined;
  readonly groupColumn: string | undefined;
  readonly warnings: readonly string[];
}

/** Turns columns and ids into the library's options. */
export function sitingOf(
  given: Partial<SitingOptions>,
  { sites, sitePoints, distances }: Geometry,
  { takesAnyK, isCountFree }: { takesAnyK?: boolean; isCountFree?: boolean },
): Siting {
  const { budget, quota, unrestricted } = given;
  const k = given.k ?? (isCountFree || hasOtherRule(given) ? undefined : distances?.k);
  if (k !== undefined && given.centers === undefined && !takesAnyK)
    requireEnough(k, sitePoints, sites !== null);
  const cost = given.siteCost === undefined ? undefined : lastRole('siteCost', sitePoints.numbers);
  const group =
    given.siteGroup === undefined ? undefined : lastRole('siteGroup', sitePoints.groups);
  const options = {
    k,
    budget,
    unrestricted,
    sites: sites ?? undefined,
    siteCost: cost?.values,
    quota,
    siteGroup: group && namesOf(group),
    open: given.open && [...new Set(given.open)].map((id) => openSite(id, sitePoints)),
  };
  const warnings = k === undefined && !isCountFree ? unlimitedWarning(options) : [];
  return { options, costColumn: cost?.column, groupColumn: group?.column, warnings };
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
  throw noSitesFile(option);
}

/** The columns of the `asked` roles, which open the last `count` that were read. */
export function siteColumns(
  { numbers }: Points,
  asked: readonly Role[],
  count: number,
): Attribute[] {
  if (asked.length === 0) return [];
  if (numbers.length < count) throw noSitesFile(asked[0].option);
  return numbers.slice(-count).slice(0, asked.length);
}

function noSitesFile(option: string): OptionError {
  return new OptionError(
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
