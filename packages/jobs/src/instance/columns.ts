import type { Grouping, PointsOptions, Role } from '@io/data/portable';
import type { SitingOptions } from '../options/siting';

/** A command's own role columns. They open `points.numbers` and `points.groups`, in this order. */
export type Roles = Pick<PointsOptions, 'numbers' | 'groups'>;

/** The role that an option gives each of its columns, if it was used. */
export function role(option: string, ...columns: readonly (string | undefined)[]): Role[] {
  return columns.flatMap((column) => (column === undefined ? [] : [{ option, column }]));
}

/** Each point's group, or null if it has none. */
export function namesOf({ codes, names }: Grouping): (string | null)[] {
  const all = new Array<string | null>(codes.length);
  for (let row = 0; row < codes.length; row++) all[row] = codes[row] < 0 ? null : names[codes[row]];
  return all;
}

/** The same for a column of weights or costs. */
export function amountRole(option: string, column: string | undefined): Role[] {
  return role(option, column).map((amount) => ({ ...amount, range: { min: 0 } }));
}

/** A row with no group there follows --missing. */
export function equityRole(column: string | undefined): NonNullable<Roles['groups']> {
  return role('equity', column).map((group) => ({ ...group, required: true, isFillable: true }));
}

/** They come last among the roles of the file that lists the sites, a command's `own` first. */
export function siteRoles(
  { siteCost, siteGroup }: Partial<SitingOptions>,
  own: Required<Roles>['numbers'],
): Required<Roles> {
  return {
    numbers: [...own, ...amountRole('site-cost', siteCost)],
    groups: role('site-group', siteGroup),
  };
}
