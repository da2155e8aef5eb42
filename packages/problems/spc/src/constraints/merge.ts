import type { Marginals } from '@rounding/kt';
import { componentsOf, type Constraints, constraintsOf, type PairSet } from './constraints';
import { distinctPairs } from './pair-list';

/** A budget this small is lost in a solver's tolerance, so it is kept by never separating. */
const NEGLIGIBLE_BUDGET = 1e-9;

/** The problem in which points that are never separated are one point. */
export interface Merged {
  /** Among merged points. Every budget is positive. */
  readonly constraints: Constraints;
  /** The merged point that each original point belongs to. */
  readonly mergedOf: Int32Array;
}

export function mergeInseparable(original: Constraints): Merged {
  const { starts, budgets, singleCount } = original;
  const { componentOf, count } = componentsOf(
    original,
    (constraint) => budgets[constraint] < NEGLIGIBLE_BUDGET,
  );
  if (count === original.pointCount && original.sets.length === 0)
    return { constraints: original, mergedOf: componentOf };
  const first = original.first.map((point) => componentOf[point]);
  const second = original.second.map((point) => componentOf[point]);
  const singles = {
    first: first.subarray(0, singleCount),
    second: second.subarray(0, singleCount),
    bounds: budgets.subarray(0, singleCount),
  };
  const sets = original.sets.map(({ name }, set): PairSet => {
    const start = starts[singleCount + set];
    const end = starts[singleCount + set + 1];
    const isApart = (_: number, at: number): boolean => first[start + at] !== second[start + at];
    return {
      name,
      first: first.subarray(start, end).filter(isApart),
      second: second.subarray(start, end).filter(isApart),
      budget: budgets[singleCount + set],
    };
  });
  const binding = sets.filter((set) => set.budget < set.first.length);
  return {
    constraints: constraintsOf(count, distinctPairs([singles], count), binding),
    mergedOf: componentOf,
  };
}

/** Adds up, or otherwise combines, the rows of a point × center table that belong to one part. */
export function combineRows(
  table: Float64Array,
  centerCount: number,
  partOf: Int32Array,
  partCount: number,
  combine = (a: number, b: number): number => a + b,
): Float64Array {
  const parts = new Float64Array(partCount * centerCount);
  for (let point = 0; point < partOf.length; point++) {
    for (let center = 0; center < centerCount; center++) {
      const at = partOf[point] * centerCount + center;
      parts[at] = combine(parts[at], table[point * centerCount + center]);
    }
  }
  return parts;
}

/** Gives every original point the row of its merged point. */
export function expandRows(
  { mergedOf }: Pick<Merged, 'mergedOf'>,
  { values, centerCount }: Marginals,
): Marginals {
  const expanded = new Float64Array(mergedOf.length * centerCount);
  for (let point = 0; point < mergedOf.length; point++) {
    for (let center = 0; center < centerCount; center++) {
      expanded[point * centerCount + center] = values[mergedOf[point] * centerCount + center];
    }
  }
  return { values: expanded, centerCount };
}
