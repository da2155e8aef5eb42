import { type Answer, type LinearProgram, signOf } from '@core/lp-model';
import library from 'javascript-lp-solver';

/** The library takes anything smaller for zero. */
const PIVOT_TOLERANCE = 1e-9;
/** 512 MiB, of which the library may make a copy. */
const MAX_TABLEAU_CELLS = 2 ** 26;

/** A simplex method that is not cycling needs a few pivots for each row and column. */
const MAX_PIVOTS_PER_LINE = 50;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** A column is `origin + Σ direction × part`, over parts that are non-negative. */
interface Substitution {
  readonly origin: number;
  readonly parts: readonly { readonly variable: Variable; readonly direction: number }[];
}

type Model = InstanceType<typeof library.Model>;
type Variable = ReturnType<Model['addVariable']>;

/** Solves an LP. The answer is a claim: the library is wrong now and then. */
export function solveWithJslp(program: LinearProgram): Answer {
  const [height, width] = tableauSize(program);
  if (height * width > MAX_TABLEAU_CELLS) {
    const detail = `a dense tableau of ${height} by ${width} is too large; use highs`;
    return { status: 'out-of-memory', detail };
  }
  const model = new library.Model(PIVOT_TOLERANCE);
  model.usePresolve = false;
  model.checkForCycles = false;
  const columns = Array.from(program.costs.keys(), (column) => addColumn(model, program, column));
  program.rowLower.forEach((_, row) => addRow(model, program, row, columns));

  const { feasible, bounded } = solveInTwoStages(model);
  if (!feasible) return { status: 'infeasible' };
  if (!bounded) return { status: 'unbounded' };
  const values = Float64Array.from(columns, ({ origin, parts }) =>
    parts.reduce((total, part) => total + part.direction * valueOf(model, part.variable), origin),
  );
  return { status: 'optimal', values };
}

/** At most: a row for each finite side and each boxed column, and two columns for a free one. */
function tableauSize({ lower, upper, rowLower, rowUpper }: LinearProgram): [number, number] {
  const sides = rowLower.filter(Number.isFinite).length + rowUpper.filter(Number.isFinite).length;
  const boxed = lower.filter((bound, at) => upper[at] - bound < Infinity).length;
  const free = lower.filter((bound, at) => bound === -Infinity && upper[at] === Infinity).length;
  return [1 + sides + boxed, 1 + lower.length + free];
}

/**
 * The library's first phase is a dual simplex method only if no cost is negative, and often cycles
 * otherwise. So it runs on positive costs with no ties, and the true ones are put in afterwards.
 */
function solveInTwoStages(model: Model): { feasible: boolean; bounded: boolean } {
  const { variables } = model;
  const costs = variables.map(({ cost }) => cost);
  variables.forEach((variable, at) => {
    variable.cost = Math.max(0, costs[at]) + 1 + ((at * GOLDEN_RATIO) % 1);
  });
  limitPivots(model);
  const start = model.solve();
  if (!start.feasible) return start;
  variables.forEach((variable, at) => model.setCost(costs[at], variable));
  return model.solve();
}

/** The library misses most cycles, and would run for ever where there is no time limit. */
function limitPivots({ tableau, nVariables, nConstraints }: Model): void {
  const pivot = tableau.pivot.bind(tableau);
  let pivotsLeft = MAX_PIVOTS_PER_LINE * (nVariables + nConstraints);
  tableau.pivot = (row, column) => {
    if (pivotsLeft-- === 0) throw new Error('it keeps pivoting without reaching an answer');
    pivot(row, column);
  };
}

/** The library knows no bounds, and its ratio test mishandles free variables. */
function addColumn(model: Model, program: LinearProgram, column: number): Substitution {
  const [lower, upper] = [program.lower[column], program.upper[column]];
  const part = (direction: number): Substitution['parts'][number] => ({
    variable: model.addVariable(direction * signOf(program) * program.costs[column]),
    direction,
  });
  if (lower === upper) return { origin: lower, parts: [] };
  if (lower === -Infinity) {
    if (upper === Infinity) return { origin: 0, parts: [part(1), part(-1)] };
    return { origin: upper, parts: [part(-1)] };
  }
  const rise = part(1);
  if (upper < Infinity) model.smallerThan(upper - lower).addTerm(1, rise.variable);
  return { origin: lower, parts: [rise] };
}

function addRow(model: Model, program: LinearProgram, row: number, columns: Substitution[]): void {
  const { starts, indices, values } = program.matrix;
  const terms: [number, Variable][] = [];
  let offset = 0;
  for (let at = starts[row]; at < starts[row + 1]; at++) {
    const { origin, parts } = columns[indices[at]];
    offset += values[at] * origin;
    for (const { direction, variable } of parts) terms.push([direction * values[at], variable]);
  }
  const [lower, upper] = [program.rowLower[row] - offset, program.rowUpper[row] - offset];
  const sides = [];
  if (lower > -Infinity) sides.push(model.greaterThan(lower));
  if (upper < Infinity) sides.push(model.smallerThan(upper));
  for (const side of sides) for (const term of terms) side.addTerm(...term);
}

/** Read from the tableau, since `variable.value` is rounded too coarsely for a certificate. */
function valueOf({ tableau }: Model, { index }: Variable): number {
  const row = tableau.rowByVarIndex[index];
  return row === -1 ? 0 : tableau.matrix[row * tableau.width + tableau.rhsColumn];
}
