import { type Expression, Model, requireSolver, type Solver, sum, valueOf } from '@core/lp-model';
import { LimitError } from '@core/runtime';
import { cheapestChoice, isSplit, type Point, withoutNoise } from './points';
import { heldRows, type Row } from './rows';
import { walkToVertex } from './walk';

/** Costs are scaled to this, which is far above the absolute tolerances of solvers. */
const LARGEST_COST = 1024;

/**
 * Moves the points' shares to a vertex that costs no more and keeps the totals of the rows not
 * dropped. Returns the points that are still split.
 */
export async function moveToVertex(
  points: readonly Point[],
  dropped: ReadonlySet<number>,
  solver: Solver,
): Promise<Point[]> {
  const rows = heldRows(points, dropped);
  if (rows.length === 0) {
    for (const point of points) point.choices = [{ ...cheapestChoice(point), share: 1 }];
    return [];
  }
  const shares = await solveShares(points, rows, solver);
  let column = 0;
  for (const point of points) {
    const moved = point.choices.map((choice) => ({ ...choice, share: shares[column++] }));
    point.choices = withoutNoise(moved);
  }
  return points.filter(isSplit);
}

/**
 * The present shares are feasible, so "infeasible" is as much a rounding error as numerical
 * trouble or a stall. Any vertex that costs no more will do, and a walk finds one.
 */
async function solveShares(
  points: readonly Point[],
  rows: readonly Row[],
  solver: Solver,
): Promise<Float64Array> {
  const costs = scaledCosts(points);
  const { model, shares } = modelOf(points, rows, costs);
  const outcome = await requireSolver(solver).solve(model);
  if (outcome.status === 'optimal')
    return Float64Array.from(shares, (share) => valueOf(outcome.solution, share));
  if (outcome.status === 'aborted' || outcome.status === 'out-of-memory') {
    throw new LimitError(`The rounding could not finish: ${outcome.message}`);
  }
  return walkToVertex(points, rows, costs);
}

/**
 * Totals come from the present shares, so noise from earlier solves cannot make it infeasible. A
 * point's cheapest choice takes what the others leave, which makes the LP smaller.
 */
function modelOf(
  points: readonly Point[],
  rows: readonly Row[],
  costs: readonly number[],
): { model: Model; shares: Expression[] } {
  const present = points.flatMap(({ choices }) => choices.map(({ share }) => share));
  const model = new Model();
  const shares = points.flatMap((point) => {
    const others = Array.from(point.choices.slice(1), (): Expression => model.variable('share'));
    const rest = sum(others, (share) => share)
      .times(-1)
      .plus(1);
    model.constraint('assigned', rest.atLeast(0));
    others.splice(point.choices.indexOf(cheapestChoice(point)), 0, rest);
    return others;
  });
  model.constraints('held', rows, ({ terms }) => {
    const unit = terms.reduce((largest, { coefficient }) => Math.max(largest, coefficient), 0);
    const change = sum(terms, ({ column, coefficient }) =>
      shares[column].minus(present[column]).times(coefficient / unit),
    );
    return change.equals(0);
  });
  model.minimize(sum(costs, (cost, column) => shares[column].times(cost)));
  return { model, shares };
}

/** Only the differences within a point matter, and a large common part would hide them. */
function scaledCosts(points: readonly Point[]): number[] {
  const extras = points.flatMap((point) => {
    const least = cheapestChoice(point).cost;
    return point.choices.map(({ cost }) => cost - least);
  });
  const largest = extras.reduce((most, extra) => Math.max(most, extra), 0) || 1;
  return extras.map((extra) => (extra / largest) * LARGEST_COST);
}
