import { dualBound, withoutNoise } from './duality';
import { withImpliedBounds } from './dust';
import { multiply } from './matrix';
import { largestMagnitude, type LinearProgram } from './program';
import { largestByLine } from './scaling';
import type { Solution } from './solver';
import { FEASIBILITY_TOLERANCE, NOISE_TOLERANCE } from './tolerances';

/**
 * Whether an optimum keeps each bound and meets its dual bound relative to their own terms, and so
 * owes nothing to a solver's absolute tolerances. Linear time.
 */
export function isSharp(program: LinearProgram, { values, duals }: Solution): boolean {
  const { costs, matrix, rowLower, rowUpper } = program;
  const kept = values.map((value, at) =>
    Math.min(program.upper[at], Math.max(program.lower[at], value)),
  );
  const noise = NOISE_TOLERANCE * largestMagnitude(kept);
  const largest = largestByLine(matrix);
  const { totals, sizes } = multiply(matrix, kept);
  const keepsRows = totals.every((total, row) => {
    const miss = Math.max(rowLower[row] - total, total - rowUpper[row]);
    const side = total < rowLower[row] ? rowLower[row] : rowUpper[row];
    return miss <= FEASIBILITY_TOLERANCE * sizes[row] + (side === 0 ? noise * largest[row] : 0);
  });
  if (!keepsRows || !duals) return keepsRows;

  const objective = costs.reduce((total, cost, at) => total + cost * kept[at], 0);
  const closes = (terms: LinearProgram, prices: Float64Array): boolean => {
    const { bound, size } = dualBound({ ...terms, constant: 0 }, prices);
    const room = FEASIBILITY_TOLERANCE * size + (size === 0 ? noise * largestMagnitude(costs) : 0);
    return size < Infinity && Math.abs(objective - bound) <= room;
  };
  if (closes(program, duals)) return true;
  const bounded = withImpliedBounds(program);
  return closes(bounded, duals) || closes(bounded, withoutNoise(duals));
}
