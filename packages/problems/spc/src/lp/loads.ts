import { type Marginals, type RoundingScheme, totalVariation } from '@rounding/kt';
import type { Constraints } from '../constraints/constraints';

/** How much of its limit a constraint uses under these rows: above 1, it is broken. */
export type Load = (rows: Marginals, constraint: number) => number;

export type PairMeasure = RoundingScheme['separation'];

/** Rounding error that a load may carry and still count as 1. Well inside a check's tolerance. */
const LOAD_TOLERANCE = 1e-12;

export function isBroken(load: number): boolean {
  return load > 1 + LOAD_TOLERANCE;
}

export function keepsAll({ budgets }: Constraints, load: Load, rows: Marginals): boolean {
  return budgets.every((_, constraint) => !isBroken(load(rows, constraint)));
}

/** The sum of a measure over one constraint's pairs. */
export function totalOver(
  { first, second, starts }: Constraints,
  measure: PairMeasure,
  rows: Marginals,
  constraint: number,
): number {
  let total = 0;
  for (let pair = starts[constraint]; pair < starts[constraint + 1]; pair++) {
    total += measure(rows, first[pair], second[pair]);
  }
  return total;
}

export function loadOf(constraints: Constraints, measure: PairMeasure, limits: Float64Array): Load {
  return (rows, constraint) => {
    const total = totalOver(constraints, measure, rows, constraint);
    return total === 0 ? 0 : total / limits[constraint];
  };
}

/** The LP's own constraints. */
export function variationLoad(constraints: Constraints, caps: Float64Array): Load {
  return loadOf(constraints, totalVariation, caps);
}
