// The attributes of balance, from options to roles and from the rows that were read to the library.
import type { Points } from '@io/data/portable';
import type { BalanceOptions } from '@problems/probabilistic-fair';
import { namesOf, role, type Roles } from '../../instance/columns';

type Attribute = 'group' | 'probability' | 'value';
export type Attributes = Readonly<Partial<Record<Attribute, readonly string[]>>>;

export const SHARE = { min: 0, max: 1 };

export function rolesOf({ group = [], probability = [], value = [] }: Attributes): Roles {
  return {
    groups: role('group', ...group).map((column) => ({ ...column, required: true })),
    numbers: [
      ...role('probability', ...probability).map((column) => ({ ...column, range: SHARE })),
      ...role('value', ...value),
    ],
  };
}

export function columnsOf(
  { group, probability, value }: Attributes,
  { groups, numbers }: Points,
): Pick<BalanceOptions, Attribute> {
  const numeric = numbers.map(({ column, values }) => ({ name: column, values }));
  const firstValue = probability?.length ?? 0;
  return {
    group: group && groups.map((column) => ({ name: column.column, values: namesOf(column) })),
    probability: probability && numeric.slice(0, firstValue),
    value: value && numeric.slice(firstValue, firstValue + value.length),
  };
}
