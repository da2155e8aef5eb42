import { CENTERS_AT, type CentersAt } from '@core/centers';
import { OptionError } from '@core/runtime';
import { quote } from '@io/data';
import { Option } from 'commander';
import { choice, integer, list, number } from './option-kinds';
import { amountRole, role, type Roles } from './roles';

type Quota = readonly [group: string, limit: number];

/** The flags that say where centers may lie, and which sets of them are allowed. */
export interface SitingFlags {
  readonly k?: number;
  readonly budget?: number;
  readonly siteCost?: string;
  readonly quota?: readonly Quota[];
  readonly siteGroup?: string;
  readonly unrestricted?: boolean;
  readonly sites?: string;
  readonly open?: readonly string[];
  readonly centers?: string;
  readonly centersAt?: CentersAt;
}

export function sitingOptions(): Option[] {
  return [
    integer('-k <count>', 'the most centers allowed; needed if there is no other rule', { min: 1 }),
    number('--budget <amount>', 'the most that the centers may cost together', { min: 0 }),
    new Option(
      '--site-cost <column>',
      "each site's cost, in the sites file or else the points file",
    ),
    list('--quota <a=2,b=1>', 'the most centers in each group of sites', 'quotas', parseQuota),
    new Option(
      '--site-group <column>',
      "each site's group, in the sites file or else the points file",
    ),
    new Option('--unrestricted', 'allow any number of centers'),
    new Option(
      '--sites <file>',
      'the candidate centers: their feature columns in input units, or with distances their ids',
    ),
    list(
      '--open <ids>',
      'sites that are open already; they count toward every limit',
      'ids',
      String,
    ),
    new Option(
      '--centers <file>',
      'use exactly these centers (the feature columns, in input units)',
    ),
    choice(
      '--centers-at <where>',
      'where centers may lie; anywhere only for Euclidean means, where it is the default',
      CENTERS_AT,
    ),
  ];
}

/** Whether something other than k says which sets of centers are allowed. */
export function hasOtherRule({ budget, quota, unrestricted, centers }: SitingFlags): boolean {
  return (budget ?? quota ?? unrestricted ?? centers) !== undefined;
}

/** They come last among the roles of the file that lists the sites. */
export function siteRoles({ siteCost, siteGroup }: SitingFlags): Required<Roles> {
  return { numbers: amountRole('site-cost', siteCost), groups: role('site-group', siteGroup) };
}

function parseQuota(text: string): Quota {
  const [, group, limit] = /^(.*\S)\s*=\s*(\d+)$/.exec(text) ?? [];
  if (group) return [group.replace(/^"(.*)"$/, '$1').normalize(), Number(limit)];
  throw new OptionError(
    'quota',
    `must be groups with whole numbers, such as north=2,south=1; got ${quote(text)}.`,
  );
}
