import { assignmentCosts, type CenterProblem, type Location } from '@core/centers';
import type { Run } from '@core/runtime';
import type { Constraints } from './constraints/constraints';
import { expandRows, type Merged, combineRows } from './constraints/merge';
import type { LpSolution, Relaxation } from './lp/relaxation';

/** What both modes work on. */
export interface Instance {
  readonly problem: CenterProblem;
  /** As they were given, among the original points. */
  readonly constraints: Constraints;
  readonly merged: Merged;
  readonly gap: number;
  readonly run: Run;
}

/** The same for the means and median objectives. */
export interface SumInstance extends Instance {
  readonly relaxation: Relaxation;
}

/** Centers, with a row for each original point and the LP behind them. */
export interface Assignment extends LpSolution {
  readonly locations: readonly Location[];
  /** A bound on the paper's LP, with its caps as given, at the centers that the search began with. */
  readonly plainBound: number;
}

/** Row-major, merged point × center: what all its members pay there together. */
export function mergedCosts(
  { problem, merged }: Instance,
  locations: readonly Location[],
): Float64Array {
  const costs = assignmentCosts(problem, locations);
  return combineRows(costs, locations.length, merged.mergedOf, merged.constraints.pointCount);
}

/** The paper's LP, with each cap at its budget. */
export async function paperAssignment(
  instance: SumInstance,
  locations: readonly Location[],
): Promise<Assignment> {
  const { merged, relaxation, gap } = instance;
  const costs = mergedCosts(instance, locations);
  const caps = merged.constraints.budgets;
  const solution = await relaxation.solve({ costs, caps, gap, phase: 'solving the LP' });
  return {
    ...solution,
    rows: expandRows(merged, solution.rows),
    locations,
    plainBound: solution.lowerBound,
  };
}
