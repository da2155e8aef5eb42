import { SUM_TOLERANCE } from '../population/population';
import { known } from '../rules/known';
import { listsBy, listsOf } from '../rules/lists';
import { apartUnits, type Total, totalsByUnit } from '../rules/terms';
import type { Limit, Lists, Rules } from '../rules/types';
import { sizeGaps } from './size-gaps';

/** The rules as the search reads them: every share, mean, size and capacity is a column to add up. */
export interface Task {
  readonly rules: Rules;
  /** The number of units. It also stands for "no unit", whose terms are 0. */
  readonly count: number;
  readonly width: number;
  /** Row-major: unit × column, scaled so that a typical row's is near 1. */
  readonly terms: Float64Array;
  /** By column, on that scale, with room for rounding. */
  readonly lower: readonly Limit[];
  readonly upper: readonly Limit[];
  /** By the total of the last column times `gapScale`: how far it is from one that can be balanced. */
  readonly gaps: Float64Array | null;
  readonly gapScale: number;
  /** What each unit weighs in the cost. */
  readonly masses: Float64Array;
  /** Units of one kind push every total the same way. */
  readonly kindOf: Int32Array;
  /** The units of each set that stays apart, and the sets of each unit. */
  readonly sets: Lists;
  readonly setsOf: Lists;
  /** Only the number of units in a cluster matters, so that a flow finds the best labels. */
  readonly isFlow: boolean;
}

const MOST_KINDS = 64;

export function taskOf(rules: Rules): Task {
  const { units, problem, fewestClusters, useAll, centroid } = rules;
  const { count } = units;
  const all = (value: number): Limit => ({ by: 'all', value });
  const columns = totalsByUnit(rules);
  if (useAll || fewestClusters > 1) {
    columns.push({ terms: new Float64Array(count).fill(1), lower: all(1), upper: all(Infinity) });
  }
  const gaps = sizeGaps(rules);
  if (gaps) columns.push({ terms: gaps.sizes, lower: all(-Infinity), upper: all(Infinity) });
  const width = columns.length;
  const scales = columns.map(({ terms }) => scaleOf(terms, units.unitOf.length / count));
  const terms = new Float64Array((count + 1) * width);
  columns.forEach((column, at) =>
    column.terms.forEach((term, unit) => (terms[unit * width + at] = term / scales[at])),
  );
  const masses = new Float64Array(count);
  units.unitOf.forEach((unit, row) => {
    masses[unit] += problem.objective === 'center' ? 1 : problem.weights[row];
  });
  const apart = apartUnits(rules);
  const gapScale = scales[width - 1];
  return {
    rules,
    count,
    width,
    terms,
    lower: columns.map(({ lower }, at) => times(lower, (1 - SUM_TOLERANCE / 2) / scales[at])),
    upper: columns.map(({ upper }, at) => times(upper, (1 + SUM_TOLERANCE / 2) / scales[at])),
    gaps: gaps && gaps.distances.map((distance) => distance / gapScale),
    gapScale,
    masses,
    kindOf: kindsOf(columns, count),
    sets: listsOf(apart),
    setsOf: listsBy(count, (file) => apart.forEach((set, at) => set.forEach((it) => file(it, at)))),
    isFlow:
      width > 0 &&
      apart.length === 0 &&
      !centroid &&
      !gaps &&
      columns.every((it) => it.terms.every((term) => term > 0 && term === it.terms[0])),
  };
}

/** A power of two, so that whole numbers still add up exactly. */
function scaleOf(terms: Float64Array, rowsPerUnit: number): number {
  const sizes = terms.filter((term) => term !== 0).map(Math.abs);
  const mean = sizes.reduce((sum, size) => sum + size, 0) / sizes.length / rowsPerUnit;
  return mean > 0 ? 2 ** Math.round(Math.log2(mean)) : 1;
}

function times(limit: Limit, factor: number): Limit {
  return limit.by === 'all'
    ? { by: 'all', value: limit.value * factor }
    : { by: limit.by, values: limit.values.map((value) => value * factor) };
}

function kindsOf(columns: readonly Total[], count: number): Int32Array {
  let kindOf = new Int32Array(count);
  for (const { terms } of columns) {
    const codes = new Map<number, number>();
    const finer = kindOf.map((kind, unit) => {
      const key = 2 * kind + +(terms[unit] > 0);
      if (!codes.has(key)) codes.set(key, codes.size);
      return known(codes.get(key));
    });
    if (codes.size <= MOST_KINDS) kindOf = finer;
  }
  return kindOf;
}
