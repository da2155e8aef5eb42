import type { StopReason } from '@core/runtime';
import type { Marginals } from '@rounding/kt';

/**
 * The assignment LP for fixed centers: a row of probabilities for each point, at least expected
 * cost, with each constraint's total variation within its cap. Solving again starts warm.
 */
export interface Relaxation {
  solve(request: LpRequest): Promise<LpSolution>;
}

export interface LpRequest {
  /** Row-major: point × center. */
  readonly costs: Float64Array;
  /** One for each constraint, and positive. */
  readonly caps: Float64Array;
  readonly gap: number;
  /** What the progress report calls this solve. */
  readonly phase: string;
}

/** The rows meet every cap, even when the solve was stopped. */
export interface LpSolution {
  readonly rows: Marginals;
  readonly objective: number;
  readonly lowerBound: number;
  readonly stopped: StopReason | null;
}

export function isWithinGap(objective: number, lowerBound: number, gap: number): boolean {
  return objective <= lowerBound * (1 + gap);
}
