import { Model, type Solver, sum } from '@core/lp-model';
import { LimitError } from '@core/runtime';
import { cheapestChoice, isSplit, type Point, withoutNoise } from './points';
import { heldRows, type Row } from './rows';

/**
 * How far a row may move in one solve, relative to its largest coefficient. The rows depend on
 * each other, so a solver can find them contradictory by a rounding error; it then gets more room.
 */
const ROW_SLACKS = [0, 1e-9, 1e-7];
/** Costs are scaled to this, which is far above the absolute tolerances of solvers. */
const LARGEST_COST = 1024;

/**
 * Moves the points' shares to a cheapest vertex that keeps the totals of the rows not dropped.
 * Returns the points that are still split.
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

async function solveShares(
  points: readonly Point[],
  rows: readonly Row[],
  solver: Solver,
): Promise<Float64Array> {
  let failure = '';
  for (const slack of ROW_SLACKS) {
    const outcome = await solver.solve(modelOf(points, rows, slack));
    if (outcome.status === 'optimal') return outcome.solution.values;
    const isInterrupted = 'message' in outcome;
    failure = isInterrupted ? outcome.message : `${solver.name} took its LP for ${outcome.status}.`;
    if (isInterrupted && outcome.status !== 'numerical-trouble') break;
  }
  throw new LimitError(`The rounding could not finish: ${failure} Try another solver.`);
}

/** Totals come from the present shares, so noise from earlier solves cannot make it infeasible. */
function modelOf(points: readonly Point[], rows: readonly Row[], slack: number): Model {
  const present = points.flatMap(({ choices }) => choices.map(({ share }) => share));
  const costs = scaledCosts(points);
  const model = new Model();
  const share = model.variables('share', costs.length, (column) => ({ cost: costs[column] }));
  let next = 0;
  model.constraints('assigned', points, ({ choices }) => {
    const columns = choices.map(() => next++);
    return sum(columns, (column) => share.at(column)).equals(1);
  });
  model.constraints('held', rows, ({ terms }) => {
    const unit = terms.reduce((largest, { coefficient }) => Math.max(largest, coefficient), 0);
    const total = terms.reduce(
      (all, term) => all + (term.coefficient / unit) * present[term.column],
      0,
    );
    const moved = sum(terms, ({ column, coefficient }) =>
      share.at(column).times(coefficient / unit),
    );
    return moved.between(total - slack, total + slack);
  });
  return model;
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
