// The hard rules, which several commands take.
import { OptionError, requireNumber, shown } from '@core/runtime';
import type { Checked } from '../contracts/option';
import {
  column,
  columnList,
  columns,
  number,
  numberOrText,
  optional,
  table,
  toggle,
} from '../options/kinds';
import { boundsOption } from './bounds';
import { capacityOption, limitOption, sizesOption } from './limits';

export const SHARE = { min: 0, max: 1 };

const DECLARED = {
  group: columns("balance the shares of this column's groups"),
  probability: columnList(
    'a,b',
    "each row's probabilities of its groups, which sum to 1; one column is a group against the rest",
  ),
  value: columns('balance the mean of this numeric column'),
  delta: optional<number | 'tightest'>({
    placeholder: 'share',
    help: 'a population figure f allows (1 - delta)f to f/(1 - delta); tightest is the least that the search meets with all k clusters (default: 0.2)',
    takes: "a number from 0 to 1, or 'tightest'",
    isNumeric: true,
    fromText: (name, text) => requireDelta(name, numberOrText(text)),
    check: requireDelta,
  }),
  bounds: boundsOption(
    'in place of --delta, bound the share (0 to 1) of column:group or of a probability column, or the mean of a value; an empty end is open',
  ),
  minSize: limitOption(
    'the fewest rows, or least weight, of a cluster in use; a column is one of the sites or centers',
  ),
  maxSize: limitOption('the most rows, or weight, of a cluster; a number or such a column'),
  equalSizes: toggle('make exactly k clusters that differ by at most one row'),
  sizes: sizesOption('make clusters of exactly these numbers of rows'),
  capacity: capacityOption(
    "limit each cluster's total of the column load: to a number, to lo:hi, or to a column of the sites or centers",
  ),
  link: column('keep rows with the same value together; an empty one is no link'),
  links: table(
    'pairs of ids in the columns a,b to keep together, or apart where a column type says cannot-link',
  ),
  apart: table('pairs of ids in the columns a,b to keep apart'),
  apartBy: column('keep rows with the same value apart; an empty one is no rule'),
  maxDistance: number('distance', 'the farthest that a row may be from its center', { min: 0 }),
  useAll: toggle('leave no cluster, given center or open site empty'),
  split: toggle('let a row be shared among centers'),
};

/** A run with no rule stores none of them, so they are stored by `readRules`. */
export const RULES = Object.fromEntries(
  Object.entries(DECLARED).map(([name, option]) => [name, { ...option, isStored: false }]),
) as typeof DECLARED;
export type RuleFlags = Checked<typeof RULES>;

export const SEARCH = {
  exact: toggle(
    'go on to a proven optimum; the centers must be points or sites, unless the input is tiny',
  ),
  effort: {
    ...number('times', 'search so many times as long as by default', { min: 0 }),
    isStored: false,
  },
};

export const RULE_GROUPS = { 'Hard rules': RULES };

export function hasRule(options: Partial<RuleFlags>): boolean {
  return Object.keys(RULES).some((name) => Reflect.get(options, name) !== undefined);
}

function requireDelta(name: string, given: unknown): number | 'tightest' {
  if (typeof given !== 'string') return requireNumber(name, given, SHARE);
  if (given.trim().toLowerCase() === 'tightest') return 'tightest';
  throw new OptionError(name, `must be a number from 0 to 1, or tightest; got ${shown(given)}.`);
}

/** For the commands that have a paper. */
export function requireStrictIfExact({
  exact,
  guarantee,
}: {
  exact?: boolean;
  guarantee?: string;
}): void {
  if (!exact || guarantee !== 'paper') return;
  throw new OptionError('exact', 'asks for what the paper lacks; use the strict guarantee.');
}
