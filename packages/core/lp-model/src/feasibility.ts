import { InputError } from '@core/runtime';
import { multiply } from './matrix';
import type { Model } from './model';
import { type LinearProgram, programOf } from './program';
import { FEASIBILITY_TOLERANCE, ROUNDING_TOLERANCE } from './tolerances';

export interface Violation {
  readonly kind: 'bound' | 'integrality' | 'constraint';
  /** Of the variable, or of the constraint. */
  readonly index: number;
  readonly amount: number;
}

/**
 * The first bound, integer declaration or constraint that the values break, or null if they are
 * feasible. It allows 1e-6, plus 1e-9 of the size of the terms. NaN is never feasible. Linear time.
 */
export function findViolation(
  model: Model | LinearProgram,
  values: ArrayLike<number>,
): Violation | null {
  const { lower, upper, integer, rowLower, rowUpper, matrix } = programOf(model);
  if (values.length !== lower.length) {
    throw new InputError(`The model has ${lower.length} variables; got ${values.length} values.`);
  }
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const amount = Math.max(lower[index] - value, value - upper[index]);
    if (!isNegligible(amount, Math.abs(value))) return { kind: 'bound', index, amount };
    const fraction = integer[index] ? Math.abs(value - Math.round(value)) : 0;
    if (!isNegligible(fraction, 0)) return { kind: 'integrality', index, amount: fraction };
  }
  const { totals, sizes } = multiply(matrix, values);
  for (let index = 0; index < totals.length; index++) {
    const amount = Math.max(rowLower[index] - totals[index], totals[index] - rowUpper[index]);
    if (!isNegligible(amount, sizes[index])) return { kind: 'constraint', index, amount };
  }
  return null;
}

function isNegligible(excess: number, size: number): boolean {
  return size < Infinity && excess <= FEASIBILITY_TOLERANCE + ROUNDING_TOLERANCE * size;
}
