import { assignmentCosts, bestLocations, type Location } from '@core/centers';
import { roundingScheme } from '@rounding/kt';
import { type Assignment, paperAssignment, type SumInstance } from './instance';
import { loadOf } from './lp/loads';
import { blendUntilKept } from './lp/repair';

/**
 * Strict mode for independent draws. They separate even equal rows, so no cap is safe: only near
 * certainty is. The rows are blended until they have it, and the centers then move to suit them.
 */
export async function independentAssignment(
  instance: SumInstance,
  start: readonly Location[],
): Promise<Assignment> {
  const { problem, constraints, gap } = instance;
  const { rows, plainBound } = await paperAssignment(instance, start);
  const load = loadOf(constraints, roundingScheme('independent').separation, constraints.budgets);
  blendUntilKept(rows, { constraints, costs: assignmentCosts(problem, start), load, gap });
  const locations = bestLocations(
    problem,
    start,
    (point, center) => rows.values[point * rows.centerCount + center],
  );
  return { ...(await paperAssignment(instance, locations)), rows, plainBound };
}
