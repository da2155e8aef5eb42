// The columns of a stored result's rules, as new rows have them.
import type { Points, StoredResult } from '@io/data/portable';
import type { Column, RuleOptions } from '@search/engine';
import { namesOf, role, type Roles } from '../instance/columns';
import { rolesOf } from './columns';
import type { StatedRules } from './read';

export type RuledResult = StoredResult<'cluster' | 'balance' | 'must-link'>;

export interface NewColumns extends Pick<RuleOptions, 'group' | 'probability' | 'value'> {
  readonly link?: Column<string | null>;
  readonly apartBy?: Column<string | null>;
  /** A column that the rows have, with a number of at least 0 in every row. */
  amounts(name: string): Float64Array | undefined;
}

export function statedIn({ options }: RuledResult): Partial<StatedRules> {
  return options as Partial<StatedRules>;
}

/** Prices need every attribute. Other columns are used if they are there, and never refuse a row. */
export function newRoles(stored: RuledResult): Roles {
  const { group, probability, value, link, apartBy, capacity } = statedIn(stored);
  const attributes = {
    group: group ?? undefined,
    probability: probability ?? undefined,
    value: value ?? undefined,
  };
  const { groups = [], numbers } = rolesOf(stored.command === 'balance' ? attributes : {}, false);
  const isLimited = (stored.loads ?? stored.balance) !== undefined;
  const others = [
    link,
    apartBy,
    isLimited ? stored.options.weight : null,
    ...(capacity ?? []).map(({ load }) => load),
    ...(stored.command === 'balance' ? [] : Object.values(attributes).flat()),
  ].filter((name) => typeof name === 'string');
  const optional = role('link', ...new Set(others)).map((it) => ({ ...it, isOptional: true }));
  return { groups: [...groups, ...optional], numbers };
}

/** Each goes by the name that the original header gave it. */
export function newColumns(stored: RuledResult, { groups, numbers }: Points): NewColumns {
  const { group, probability, value, link, apartBy } = statedIn(stored);
  const isPriced = stored.command === 'balance';
  const texts = (name: string | null | undefined, at = -1): Column<string | null> | undefined => {
    const found = (isPriced && groups[at]) || groups.find(({ column }) => column === name);
    return found && name ? { name, values: namesOf(found) } : undefined;
  };
  const figures = (name: string): Float64Array | undefined => {
    const cells = texts(name)?.values;
    const values = cells && Float64Array.from(cells, (cell) => Number(cell ?? NaN));
    return values?.every(Number.isFinite) ? values : undefined;
  };
  const numeric = [...(probability ?? []), ...(value ?? [])].map((name, at) => ({
    name,
    values: isPriced ? numbers[at].values : figures(name),
  }));
  const present = (columns: typeof numeric): Column<number>[] =>
    columns.flatMap(({ name, values }) => (values ? { name, values } : []));
  return {
    group: (group ?? []).flatMap((name, at) => texts(name, at) ?? []),
    probability: present(numeric.splice(0, probability?.length ?? 0)),
    value: present(numeric),
    link: texts(link),
    apartBy: texts(apartBy),
    amounts(name) {
      const values = figures(name);
      return values?.every((it) => it >= 0) ? values : undefined;
    },
  };
}
