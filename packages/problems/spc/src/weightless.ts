import { assignNearest, type CenterProblem, type Location } from '@core/centers';
import type { Marginals } from '@rounding/kt';
import type { Constraints } from './constraints/constraints';
import { isBroken, loadOf, type PairMeasure } from './lp/loads';

/**
 * The LP is indifferent to where a point of weight 0 goes. This sends each to its nearest center,
 * unless that would break a constraint under `measure`.
 */
export function withWeightlessAtNearest(
  problem: CenterProblem,
  locations: readonly Location[],
  constraints: Constraints,
  given: Marginals,
  measure: PairMeasure,
): Marginals {
  if (!problem.weights.includes(0)) return given;
  const { first, second, starts, budgets } = constraints;
  const { centerCount } = given;
  const rows = { values: given.values.slice(), centerCount };
  const moved = new Set<number>();
  assignNearest(problem, locations).labels.forEach((center, point) => {
    if (problem.weights[point] > 0) return;
    rows.values.fill(0, point * centerCount, (point + 1) * centerCount);
    rows.values[point * centerCount + center] = 1;
    moved.add(point);
  });
  const moveBack = (point: number): void => {
    if (!moved.delete(point)) return;
    const row = point * centerCount;
    rows.values.set(given.values.subarray(row, row + centerCount), row);
  };
  const load = loadOf(constraints, measure, budgets);
  for (let before = Infinity; moved.size < before;) {
    before = moved.size;
    for (let constraint = 0; constraint < budgets.length; constraint++) {
      if (!isBroken(load(rows, constraint))) continue;
      for (let pair = starts[constraint]; pair < starts[constraint + 1]; pair++) {
        moveBack(first[pair]);
        moveBack(second[pair]);
      }
    }
  }
  return rows;
}
