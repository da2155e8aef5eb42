import type { Answer } from './backend';
import { transpose } from './matrix';
import { largestMagnitude, type LinearProgram, type SparseMatrix } from './program';

/** The same program in other units. They are powers of two, which change no digit. */
export interface Scaled {
  readonly program: LinearProgram;
  /** Puts an answer back into the units of the original. */
  readonly restore: (answer: Answer) => Answer;
}

/** Exponents of two: a row is multiplied by its own, and a column is measured in its own. */
interface Units {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/** The powers of two between which the largest cost suits the absolute tolerances of solvers. */
const COST_EXPONENTS = { min: 0, max: 24 };
/** The same for the largest coefficient of a row. */
export const ROW_EXPONENTS = { min: -10, max: 24 };
/** A row with no terms that misses its bound by less is taken for one whose terms cancelled. */
const LEAST_MISS = 1e-14;
const BALANCING_ROUNDS = 40;

/** Leaves the columns alone, and every row whose largest coefficient is of an ordinary size. */
export function withRowsInRange(program: LinearProgram): Scaled {
  const columns = new Float64Array(program.costs.length);
  const rows = largestByLine(program.matrix).map((largest) => {
    const exponent = exponentOf(largest);
    return exponent < ROW_EXPONENTS.min || exponent > ROW_EXPONENTS.max ? -exponent : 0;
  });
  return inUnits(program, { rows, columns });
}

/**
 * Brings the coefficients near 1 by geometric means, and then the typical bound. This undoes any
 * change in the units of rows and of continuous columns.
 */
export function balanced(program: LinearProgram): Scaled {
  const { matrix, integer, costs } = program;
  const logs = { ...matrix, values: matrix.values.map((value) => Math.log2(Math.abs(value))) };
  const byColumn = transpose(logs, integer.length);
  const { units, blocks } = spanningUnits(logs, byColumn, integer);
  const { rows, columns } = units;
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    rows.forEach((_, row) => (rows[row] = -meanOf(logs, row, columns)));
    columns.forEach((_, at) => (columns[at] = integer[at] ? 0 : -meanOf(byColumn, at, rows)));
  }
  const shift = (block: Block, by: number): void => {
    for (const row of block.rows) rows[row] -= by;
    for (const column of block.columns) columns[column] += by;
  };
  const largestCost = (among: readonly number[]): number =>
    among.reduce(
      (most, at) => Math.max(most, Math.log2(Math.abs(costs[at])) + columns[at]),
      -Infinity,
    );
  const unbound = new Set<Block>();
  for (const block of blocks) {
    if (block.columns.some((column) => integer[column])) continue;
    const typical = typicalBound(program, units, block);
    if (typical === undefined) unbound.add(block);
    else shift(block, typical);
  }
  // A block with no bound but 0 has no size of its own, and takes the one at which its costs show.
  const level = largestCost(blocks.flatMap((block) => (unbound.has(block) ? [] : block.columns)));
  for (const block of unbound) {
    const own = largestCost(block.columns);
    if (own > -Infinity) shift(block, (level > -Infinity ? level : 0) - own);
  }
  return inUnits(program, { rows: rows.map(Math.round), columns: columns.map(Math.round) });
}

/** Rows and columns that coefficients connect. */
interface Block {
  readonly rows: number[];
  readonly columns: number[];
}

/** Units that make a spanning forest's coefficients 1: a start that owes nothing to the given ones. */
function spanningUnits(
  byRow: SparseMatrix,
  byColumn: SparseMatrix,
  integer: Uint8Array,
): { units: Units; blocks: Block[] } {
  const rows = new Float64Array(byRow.starts.length - 1).fill(NaN);
  const columns = new Float64Array(integer.length).fill(NaN);
  const blocks: Block[] = [];
  for (const root of [...integer.keys()].sort((a, b) => integer[b] - integer[a])) {
    if (!Number.isNaN(columns[root])) continue;
    const block: Block = { rows: [], columns: [root] };
    columns[root] = 0;
    for (const column of block.columns) {
      for (let at = byColumn.starts[column]; at < byColumn.starts[column + 1]; at++) {
        const row = byColumn.indices[at];
        if (!Number.isNaN(rows[row])) continue;
        rows[row] = -byColumn.values[at] - columns[column];
        block.rows.push(row);
        for (let next = byRow.starts[row]; next < byRow.starts[row + 1]; next++) {
          const other = byRow.indices[next];
          if (!Number.isNaN(columns[other])) continue;
          columns[other] = integer[other] ? 0 : -byRow.values[next] - rows[row];
          block.columns.push(other);
        }
      }
    }
    blocks.push(block);
  }
  return { units: { rows, columns }, blocks };
}

function meanOf(
  { starts, indices, values }: SparseMatrix,
  line: number,
  add: Float64Array,
): number {
  let total = 0;
  for (let at = starts[line]; at < starts[line + 1]; at++) total += values[at] + add[indices[at]];
  return total / (starts[line + 1] - starts[line] || 1);
}

/** The exponent of a block's median bound, which a few bounds that stand for "none" do not move. */
function typicalBound(program: LinearProgram, units: Units, block: Block): number | undefined {
  const logsOf = (bounds: number[], add: number): number[] =>
    bounds.map((bound) => Math.log2(Math.abs(bound)) + add).filter(Number.isFinite);
  const { lower, upper, rowLower, rowUpper } = program;
  const logs = Float64Array.from([
    ...block.rows.flatMap((at) => logsOf([rowLower[at], rowUpper[at]], units.rows[at])),
    ...block.columns.flatMap((at) => logsOf([lower[at], upper[at]], -units.columns[at])),
  ]).sort();
  return logs.at((logs.length - 1) >> 1);
}

function inUnits(original: LinearProgram, units: Units): Scaled {
  const [rows, columns] = [units.rows, units.columns].map((logs) => logs.map((log) => 2 ** log));
  const { starts, indices } = original.matrix;
  const values = original.matrix.values.slice();
  rows.forEach((factor, row) => {
    const miss = Math.max(original.rowLower[row], -original.rowUpper[row]);
    if (starts[row] === starts[row + 1] && miss > LEAST_MISS) rows[row] = 2 ** -exponentOf(miss);
    for (let at = starts[row]; at < starts[row + 1]; at++)
      values[at] *= factor * columns[indices[at]];
  });
  const costs = original.costs.map((cost, at) => cost * columns[at]);
  const factor = costFactor(costs, original.constant);
  const { lower, upper } = original;
  return {
    program: {
      ...original,
      constant: factor * original.constant,
      costs: costs.map((cost) => factor * cost),
      lower: lower.map((bound, at) => bound / columns[at]),
      upper: upper.map((bound, at) => bound / columns[at]),
      rowLower: original.rowLower.map((bound, at) => bound * rows[at]),
      rowUpper: original.rowUpper.map((bound, at) => bound * rows[at]),
      matrix: { starts, indices, values },
    },
    restore: (answer) => ({
      ...answer,
      // A large unit would magnify a rounding error past a bound.
      values: answer.values?.map((value, at) =>
        columns[at] > 1
          ? Math.min(upper[at], Math.max(lower[at], value * columns[at]))
          : value * columns[at],
      ),
      duals: answer.duals?.map((dual, at) => (dual * rows[at]) / factor),
      bound: answer.bound && answer.bound / factor,
    }),
  };
}

function costFactor(costs: Float64Array, constant: number): number {
  const exponent = exponentOf(largestMagnitude(costs));
  const factor =
    2 ** (Math.min(COST_EXPONENTS.max, Math.max(COST_EXPONENTS.min, exponent)) - exponent);
  return Number.isFinite(factor * constant) ? factor : 1;
}

export function largestByLine({ starts, values }: SparseMatrix): Float64Array {
  const largest = new Float64Array(starts.length - 1);
  for (let line = 0; line < largest.length; line++) {
    for (let at = starts[line]; at < starts[line + 1]; at++)
      largest[line] = Math.max(largest[line], Math.abs(values[at]));
  }
  return largest;
}

export function exponentOf(size: number): number {
  return Math.floor(Math.log2(size || 1));
}
