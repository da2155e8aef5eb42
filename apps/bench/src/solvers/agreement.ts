import type { Check, StopReason } from '@core/runtime';

/** What an answer says about an optimum: that it lies between these two. */
export interface Bracket {
  readonly lowerBound: number;
  readonly objective: number;
}

export interface Answer extends Bracket {
  readonly checks: readonly Check[];
  readonly stopped: StopReason | null;
}

/** How far a solver's own optimum may be off, relatively. */
const SOLVER_TOLERANCE = 1e-6;

/** Whether one optimum fits them all. */
export function agree(brackets: readonly Bracket[]): boolean {
  const highest = Math.max(...brackets.map(({ lowerBound }) => lowerBound));
  const lowest = Math.min(...brackets.map(({ objective }) => objective));
  return highest <= lowest || highest - lowest <= SOLVER_TOLERANCE * Math.max(1, Math.abs(lowest));
}
