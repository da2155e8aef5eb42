import { withoutDust } from './dust';
import { largestMagnitude, type LinearProgram } from './program';
import {
  balanced,
  exponentOf,
  largestByLine,
  ROW_EXPONENTS,
  type Scaled,
  withRowsInRange,
} from './scaling';

/** One way to put a program to a solver, whose tolerances are absolute. */
export interface Attempt extends Scaled {
  /** What the solver is given. */
  readonly posed: LinearProgram;
  /** Whether the solver sees every coefficient that matters. */
  readonly isFaithful: boolean;
  /** Whether its numbers are also of sizes at which a solver can be taken at its word. */
  readonly isOrdinary: boolean;
}

/** Values that are all below this are too near a solver's tolerance. */
const SMALL = 2 ** -10;
/** Over a longer way than this, a rate below a solver's tolerance adds up. */
const LARGE = 2 ** 30;

/** The program much as it stands and with balanced units, the more promising first. */
export function* attemptsAt(program: LinearProgram): Generator<Attempt> {
  const plain = attemptOf(withRowsInRange(program));
  const isPlainFirst =
    plain.isFaithful &&
    !hasSmallValues(plain.program) &&
    largestByLine(program.matrix).every((largest) => exponentOf(largest) <= ROW_EXPONENTS.max);
  if (isPlainFirst) yield plain;
  const other = attemptOf(balanced(program));
  // Units that far apart can overflow.
  const { costs, matrix } = other.program;
  if (costs.every(Number.isFinite) && matrix.values.every(Number.isFinite)) yield other;
  if (!isPlainFirst) yield { ...plain, isOrdinary: false };
}

function attemptOf(scaled: Scaled): Attempt {
  const { program: posed, isFaithful } = withoutDust(scaled.program);
  const isOrdinary = isFaithful && largestBound(posed) <= LARGE && !hasSmallColumn(posed);
  return { ...scaled, posed, isFaithful, isOrdinary };
}

function hasSmallValues(program: LinearProgram): boolean {
  const { lower, upper } = program;
  const isSmall = (size: number): boolean => size > 0 && size < SMALL;
  return (
    isSmall(largestBound(program)) ||
    lower.some((low, at) => low < upper[at] && isSmall(Math.max(-low, upper[at])))
  );
}

/** Such a column may take values far beyond the bounds that the program shows. */
function hasSmallColumn({ matrix, lower, upper }: LinearProgram): boolean {
  const largest = new Float64Array(lower.length);
  matrix.indices.forEach((column, at) => {
    largest[column] = Math.max(largest[column], Math.abs(matrix.values[at]));
  });
  return largest.some((size, at) => size > 0 && size < SMALL && upper[at] - lower[at] === Infinity);
}

function largestBound({ lower, upper, rowLower, rowUpper }: LinearProgram): number {
  const sides = [lower, upper, rowLower, rowUpper];
  return Math.max(...sides.map((bounds) => largestMagnitude(bounds.filter(Number.isFinite))));
}
