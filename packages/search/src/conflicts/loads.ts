// Proofs, by adding up, that the limits on size and capacity cannot hold.
import { excess, SUM_TOLERANCE, sumOf } from '../population/population';
import { listAt, range } from '../rules/lists';
import type { Limit, Load, Rules } from '../rules/types';
import { type Cause, listed, shown } from './conflict';

const exceeds = (one: number, other: number): boolean => excess(one, 0, other) > 0;

export function loadConflict(rules: Rules): Cause | null {
  const ranges = rangesOf(rules).map((load) => roomOf(rules, load));
  const unfit = ranges.find(({ cause }) => cause)?.cause;
  if (unfit) return unfit;
  // One limit may need more clusters than another can fill.
  const needy = ranges.reduce((a, b) => (b.fewest > a.fewest ? b : a), {
    fewest: rules.fewestClusters,
    whyFewest: `${rules.fewestClusters} clusters must be used`,
  });
  const tight = ranges.find(({ most }) => most < needy.fewest);
  return tight ? () => `${needy.whyFewest}, but ${tight.whyMost}.` : null;
}

/** The least number of clusters that the upper limits need, with no regard to k. */
export function fewestToHold(rules: Rules): number {
  const counts = rangesOf(rules).map((load) => roomOf(rules, load, Infinity).fewest);
  return Math.max(1, ...counts);
}

/** The two limits on size are one range. */
export function rangesOf({ loads }: Rules): Load[] {
  const sizes = loads.filter(({ kind }) => kind === 'size');
  const size = sizes.slice(0, 1).map((it) => ({ ...it, upper: sizes[sizes.length - 1].upper }));
  return [...size, ...loads.filter(({ kind }) => kind !== 'size')];
}

export function unitOfLoad({ kind, name, values }: Load): string {
  if (kind === 'capacity') return `of ${name}`;
  return values.every((value) => value === 1) ? 'rows' : 'in weight';
}

interface Room {
  readonly cause?: Cause;
  readonly fewest: number;
  readonly whyFewest: string;
  readonly most: number;
  readonly whyMost: string;
}

function roomOf(rules: Rules, load: Load, k = rules.problem.k): Room {
  const { units, split } = rules;
  const { values } = load;
  const isWhole = !split && values.every(Number.isInteger);
  const count = Math.min(k, values.length * (split ? 1000 : 1));
  const each = (limit: Limit, round: (value: number) => number): number[] =>
    (limit.by === 'all' ? new Array<number>(count).fill(limit.value) : [...limit.values]).map(
      (it) => (isWhole ? round(it) : it),
    );
  const lowers = each(load.lower, (it) => Math.ceil(it * (1 - SUM_TOLERANCE))).sort(
    (a, b) => a - b,
  );
  const uppers = each(load.upper, (it) => Math.floor(it * (1 + SUM_TOLERANCE))).sort(
    (a, b) => b - a,
  );
  const total = sumOf(values);
  const unit = unitOfLoad(load);
  const all = `${shown(total)} ${unit}`;
  let [fewest, held, most, needed] = [0, 0, 0, 0];
  while (fewest < Math.min(k, uppers.length) && exceeds(total, held)) held += uppers[fewest++];
  while (most < lowers.length && !exceeds(needed + lowers[most], total)) needed += lowers[most++];
  const least = `${load.lower.by === 'all' ? `at least ${shown(lowers[0])}` : 'their least sizes'}`;
  const room = {
    fewest,
    whyFewest: `It takes ${fewest} clusters to hold ${all}`,
    most: most < lowers.length ? most : Infinity,
    whyMost: `${most + 1} clusters of ${least} need ${shown(needed + lowers[most])}, and there is only ${all}`,
  };
  const because = (text: string): Room => ({ ...room, cause: () => `${text}.` });
  if (most === 0) {
    return because(
      `A cluster must hold at least ${shown(lowers[0])}, but there is only ${all} in all`,
    );
  }
  if (exceeds(lowers[0], uppers[0])) {
    const limits = `at least ${shown(lowers[0])} and at most ${shown(uppers[0])} ${unit}`;
    return because(`No cluster can hold both ${limits}`);
  }
  for (const at of split ? [] : range(units.count)) {
    const rows = listAt(units, at);
    const weight =
      rows.length > 1 ? sumOf(Float64Array.from(rows, (row) => values[row])) : values[rows[0]];
    if (!exceeds(weight, uppers[0])) continue;
    const verb = rows.length > 1 ? 'are linked and come to' : 'comes to';
    const cause: Cause = (names) =>
      `A cluster may hold at most ${shown(uppers[0])}, but ${listed(rows, names.row)} ${verb} ${shown(weight)} ${unit}.`;
    return { ...room, cause: Object.assign(cause, { isOversized: rows.length === 1 }) };
  }
  if (!exceeds(total, held)) return room;
  const which = load.upper.by === 'all' ? `of at most ${shown(uppers[0])}` : 'with the most room';
  return because(`${fewest} clusters ${which} hold ${shown(held)}, not all ${all}`);
}
