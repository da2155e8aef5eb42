import type { Grouping, PointsOptions, Role } from '@io/data';

/** A command's own role columns. They open `points.numbers` and `points.groups`, in this order. */
export type Roles = Pick<PointsOptions, 'numbers' | 'groups'>;

/** The role that a flag gives each of its columns, if the flag was used. */
export function role(option: string, ...columns: readonly (string | undefined)[]): Role[] {
  return columns.flatMap((column) => (column === undefined ? [] : [{ option, column }]));
}

/** Each point's group, or null if it has none. */
export function namesOf({ codes, names }: Grouping): (string | null)[] {
  return Array.from(codes, (code) => names[code] ?? null);
}

/** The same for a column of weights or costs. */
export function amountRole(option: string, column: string | undefined): Role[] {
  return role(option, column).map((amount) => ({ ...amount, range: { min: 0 } }));
}
