/** One promise, recomputed from the input and the result alone. */
export interface Check {
  readonly name: string;
  readonly bound: number;
  readonly achieved: number;
  readonly holds: boolean;
}

/** Room for the rounding error of a check's own arithmetic, relative to the terms that it adds. */
export const CHECK_TOLERANCE = 1e-9;

/**
 * The check that `achieved` does not exceed `bound`, in any units. Where `achieved` is a difference,
 * `terms` is the size of what was subtracted. NaN never holds.
 */
export function checkAtMost(name: string, achieved: number, bound: number, terms = 0): Check {
  const holds = achieved <= bound + CHECK_TOLERANCE * Math.max(terms, Math.abs(bound));
  return { name, bound, achieved, holds };
}

/** A lower bound, less any rounding error that took it past the cost. A larger excess stays, to be seen. */
export function settledBound<Bound extends number | null>(bound: Bound, cost: number): Bound {
  const isRounding = bound !== null && bound > cost && checkAtMost('', bound, cost).holds;
  return isRounding ? (cost as Bound) : bound;
}

/**
 * The failed check `lower-bound`, if a bound is negative or above the cost of an answer that keeps
 * the rules. It promises the user nothing, so a sound result does not list it.
 */
export function boundFaults(bound: number | null, cost: number): Check[] {
  const check = checkAtMost('lower-bound', bound ?? 0, cost);
  return check.holds && check.achieved >= 0 ? [] : [{ ...check, holds: false }];
}
