import type { Answer } from '../answer';

/** What an exact method found below the cost that it was given, and what it proved. */
export interface Attempt {
  readonly answer: Answer | null;
  /** No clustering that keeps the rules costs less. Infinity proves that there is none. */
  readonly lowerBound: number;
}

/** A cost must be below this to be better by more than rounding. */
export function justBelow(cost: number): number {
  return cost * (1 - 1e-12);
}
