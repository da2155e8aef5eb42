import { assignmentCosts, type CenterProblem, type Location } from '@core/centers';
import { type Merged, sumRows } from './constraints/merge';
import type { LpSolution, Relaxation } from './lp/relaxation';

/** What both modes work on. */
export interface Instance {
  readonly problem: CenterProblem;
  readonly merged: Merged;
  readonly relaxation: Relaxation;
  readonly gap: number;
}

/** Centers, with the LP's rows for the merged points. */
export interface Assignment extends LpSolution {
  readonly locations: readonly Location[];
}

/** Row-major, merged point × center: what all its members pay there together. */
export function mergedCosts(
  { problem, merged }: Instance,
  locations: readonly Location[],
): Float64Array {
  const costs = assignmentCosts(problem, locations);
  return sumRows(costs, locations.length, merged.mergedOf, merged.constraints.pointCount);
}
