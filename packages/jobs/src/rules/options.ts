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
  group: columns(
    'a column, such as sex, whose groups should have about the same share in every cluster',
  ),
  probability: columnList(
    'a,b',
    "columns with each row's chance of being in each group, to balance groups that are only estimated",
  ),
  value: columns(
    'a numeric column, such as age, whose average should be about the same in every cluster',
  ),
  delta: optional<number | 'tightest'>({
    placeholder: 'share',
    help: 'how far shares may stray, or tightest: at 0.2, a group that is 50% of all rows must be 40% to 62.5% of each cluster (default: 0.2)',
    takes: "a number from 0 to 1, or 'tightest'",
    isNumeric: true,
    fromText: (name, text) => requireDelta(name, numberOrText(text)),
    check: requireDelta,
  }),
  bounds: boundsOption(
    'your own limits on a share or an average, such as sex:f=0.4:0.6 for 40% to 60% of each cluster',
  ),
  minSize: limitOption(
    'the fewest rows (or least weight) that a cluster may have, as a number or a column of the sites file',
  ),
  maxSize: limitOption(
    'the most rows (or weight) that a cluster may have, as a number or a column of the sites file',
  ),
  equalSizes: toggle('make all k clusters the same size, give or take one row'),
  sizes: sizesOption('the exact number of rows in each cluster, such as 20,30,50'),
  capacity: capacityOption(
    "a limit on each cluster's total of a column, such as hours=28 for at most 28, or hours=10:28 for a range",
  ),
  link: column(
    'keep rows together that have the same value in this column, such as household (an empty cell links nobody)',
  ),
  links: table('a file of pairs to keep together, with two ids on each line under the header a,b'),
  apart: table('a file of pairs to keep apart, with two ids on each line under the header a,b'),
  apartBy: column(
    'put rows with the same value in this column into different clusters (an empty cell sets no rule)',
  ),
  maxDistance: number('distance', 'the farthest that any row may be from its center', { min: 0 }),
  useAll: toggle('require every cluster to have at least one row'),
  split: toggle(
    "let a row be divided among several centers, as a town's people may be among clinics",
  ),
};

/** A run with no rule stores none of them, so they are stored by `readRules`. */
export const RULES = Object.fromEntries(
  Object.entries(DECLARED).map(([name, option]) => [name, { ...option, isStored: false }]),
) as typeof DECLARED;
export type RuleFlags = Checked<typeof RULES>;

export const SEARCH = {
  exact: toggle(
    'search until the answer is proven to be the best possible, which suits only small inputs',
  ),
  effort: {
    ...number(
      'times',
      'how long to search for a better answer, where 10 is ten times as long as usual',
      { min: 0 },
    ),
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
