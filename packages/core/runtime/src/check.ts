/** One promise, recomputed from the input and the result alone. */
export interface Check {
  readonly name: string;
  readonly bound: number;
  readonly achieved: number;
  readonly holds: boolean;
}

/** Room for the rounding error of a check's own arithmetic, relative to the bound or to 1. */
export const CHECK_TOLERANCE = 1e-9;

/** The check that `achieved` does not exceed `bound`. NaN never holds. */
export function checkAtMost(name: string, achieved: number, bound: number): Check {
  const holds = achieved <= bound + CHECK_TOLERANCE * Math.max(1, Math.abs(bound));
  return { name, bound, achieved, holds };
}
