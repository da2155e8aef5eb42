import type { Point } from './points';
import type { Row } from './rows';

/** An entry of the tableau up to this counts as 0. */
const PIVOT_TOLERANCE = 1e-9;

/** An equation of the tableau, solved for the share in column `basic`. */
interface Equation {
  readonly entries: Float64Array;
  basic: number;
}

/**
 * The shares of a vertex that keeps the rows' totals and costs no more than the present shares,
 * though it need not be the cheapest. Every step sets one share to 0 for good, so unlike the
 * simplex method it cannot cycle. It takes O(ev²) time for e equations and v shares.
 */
export function walkToVertex(
  points: readonly Point[],
  rows: readonly Row[],
  costs: readonly number[],
): Float64Array {
  const shares = Float64Array.from(
    points.flatMap(({ choices }) => choices.map(({ share }) => share)),
  );
  const tableau = tableauOf(points, rows, shares.length);
  const basics = new Set(tableau.map(({ basic }) => basic));
  for (let column = 0; column < shares.length; column++) {
    if (basics.has(column)) continue;
    const slope = tableau.reduce(
      (all, { entries, basic }) => all - entries[column] * costs[basic],
      costs[column],
    );
    moveShare(tableau, shares, column, slope < 0 ? 1 : -1);
  }
  return shares;
}

/** Gauss-Jordan elimination, which leaves out the rows that follow from others. */
function tableauOf(points: readonly Point[], rows: readonly Row[], width: number): Equation[] {
  let next = 0;
  const tableau = points.map(({ choices }) => {
    const basic = next;
    next += choices.length;
    return { entries: new Float64Array(width).fill(1, basic, next), basic };
  });
  for (const { terms, reach } of rows) {
    const entries = new Float64Array(width);
    for (const { column, coefficient } of terms) entries[column] = coefficient / reach;
    for (const equation of tableau) eliminate(entries, equation);
    const sizes = entries.map(Math.abs);
    const basic = sizes.reduce((best, size, at) => (size > sizes[best] ? at : best), 0);
    if (sizes[basic] <= PIVOT_TOLERANCE) continue;
    const equation = { entries, basic };
    pivot(tableau, equation, basic);
    tableau.push(equation);
  }
  return tableau;
}

/** Raises or lowers one share, with the basic ones following, until a share reaches 0. */
function moveShare(tableau: Equation[], shares: Float64Array, column: number, sign: number): void {
  let step = sign < 0 ? shares[column] : Infinity;
  let blocking: Equation | undefined;
  for (const equation of tableau) {
    const fall = sign * equation.entries[column];
    const room = Math.max(0, shares[equation.basic]);
    if (fall <= PIVOT_TOLERANCE || room / fall >= step) continue;
    step = room / fall;
    blocking = equation;
  }
  shares[column] += sign * step;
  for (const { entries, basic } of tableau) shares[basic] -= sign * step * entries[column];
  if (blocking) pivot(tableau, blocking, column);
}

function pivot(tableau: readonly Equation[], equation: Equation, column: number): void {
  const divisor = equation.entries[column];
  equation.entries.set(equation.entries.map((entry) => entry / divisor));
  equation.basic = column;
  for (const other of tableau) if (other !== equation) eliminate(other.entries, equation);
}

function eliminate(from: Float64Array, { entries, basic }: Equation): void {
  const times = from[basic];
  if (times === 0) return;
  for (let at = 0; at < from.length; at++) from[at] -= times * entries[at];
}
