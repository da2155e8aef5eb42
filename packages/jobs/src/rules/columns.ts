// The columns that the rules name: from options to roles, and from the rows that were read to the library.
import type { Attribute, Points } from '@io/data/portable';
import type { Column, RuleOptions } from '@search/engine';
import { amountRole, namesOf, role, type Roles } from '../instance/columns';
import type { Needs } from '../instance/inputs';
import type { Limit } from './limits';
import { type RuleFlags, SHARE } from './options';

type Flags = Partial<RuleFlags>;

/** The columns of the rows, each under the name that its header gives it. */
export interface RuleColumns extends Pick<RuleOptions, 'group' | 'probability' | 'value'> {
  readonly loads: readonly Column<number>[];
  readonly link?: Column<string | null>;
  readonly apartBy?: Column<string | null>;
}

export function needsOf(flags: Flags): Needs {
  const { maxSize, sizes, capacity = [] } = flags;
  return {
    ...rolesOf(flags),
    siteNumbers: siteLimits(flags).flatMap(([option, name]) => amountRole(option, name)),
    findsK: (maxSize ?? sizes) !== undefined || capacity.some(({ upper }) => upper !== null),
  };
}

export function rolesOf(flags: Flags, isFillable = true): Roles {
  const { group = [], probability = [], value = [], capacity = [] } = flags;
  return {
    groups: [
      ...role('group', ...group).map((column) => ({ ...column, required: true, isFillable })),
      ...role('link', flags.link),
      ...role('apart-by', flags.apartBy),
    ],
    numbers: [
      ...role('probability', ...probability).map((column) => ({ ...column, range: SHARE })),
      ...role('value', ...value).map((column) => ({ ...column, isFillable })),
      ...capacity.flatMap(({ load }) => amountRole('capacity', load)),
    ],
  };
}

/** Takes them in the order of `rolesOf`. */
export function columnsOf(flags: Flags, { groups, numbers }: Points): RuleColumns {
  const texts = groups.map((own) => ({ name: own.column, values: namesOf(own) }));
  const numeric = numbers.map(({ column, values }) => ({ name: column, values }));
  return {
    group: flags.group && texts.splice(0, flags.group.length),
    link: flags.link === undefined ? undefined : texts.shift(),
    apartBy: flags.apartBy === undefined ? undefined : texts.shift(),
    probability: flags.probability && numeric.splice(0, flags.probability.length),
    value: flags.value && numeric.splice(0, flags.value.length),
    loads: numeric.splice(0, flags.capacity?.length ?? 0),
  };
}

/** The column that was read for a limit's name. */
export function siteColumn(
  flags: Flags,
  siteNumbers: readonly Attribute[],
  name: string,
): Attribute {
  return siteNumbers[siteLimits(flags).findIndex(([, own]) => own === name)];
}

/** The limits that are columns, each with its option. */
function siteLimits({ minSize, maxSize, capacity = [] }: Flags): [string, string][] {
  const limits: [string, Limit | null | undefined][] = [
    ['min-size', minSize],
    ['max-size', maxSize],
    ...capacity.flatMap(({ lower, upper }) =>
      [lower, upper].map((end): [string, Limit | null] => ['capacity', end]),
    ),
  ];
  return limits.filter((limit): limit is [string, string] => typeof limit[1] === 'string');
}
