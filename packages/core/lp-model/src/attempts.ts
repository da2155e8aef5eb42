import { withImpliedBounds, withoutDust } from './dust';
import { hasIntegers, largestMagnitude, type LinearProgram, signOf } from './program';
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
/** A solver may take a cost below this for 0. */
const FAINT_COST = 1e-6;

/** The program much as it stands and with balanced units, the more promising first. */
export function* attemptsAt(program: LinearProgram): Generator<Attempt> {
  const plain = attemptOf(withRowsInRange(program));
  const isPlainFirst =
    plain.isFaithful &&
    !hasSmallValues(plain.program) &&
    // A MIP has no duals that would show afterwards what the solver overlooked.
    !(hasIntegers(program) && (hasSmallColumn(plain.posed) || plain.posed.costs.some(isFaint))) &&
    largestByLine(program.matrix).every((largest) => exponentOf(largest) <= ROW_EXPONENTS.max);
  if (isPlainFirst) yield plain;
  const other = attemptOf(balanced(program));
  // Units that far apart can overflow.
  const { costs, matrix } = other.program;
  if (costs.every(Number.isFinite) && matrix.values.every(Number.isFinite)) yield other;
  if (!isPlainFirst) yield { ...plain, isOrdinary: false };
}

function attemptOf(scaled: Scaled): Attempt {
  const { program: posed, isFaithful: keepsRows } = withoutDust(scaled.program);
  const isFaithful = keepsRows && !hidesGain(posed);
  const isOrdinary = isFaithful && largestBound(posed) <= LARGE && !hasSmallColumn(posed);
  return { ...scaled, posed, isFaithful, isOrdinary };
}

function isFaint(cost: number): boolean {
  return cost !== 0 && Math.abs(cost) < FAINT_COST;
}

/** Whether a faint cost invites a column to go far enough for that to matter. */
function hidesGain(program: LinearProgram): boolean {
  let implied: LinearProgram | undefined;
  return program.costs.some((cost, at) => {
    if (!isFaint(cost)) return false;
    implied ??= withImpliedBounds(program);
    const reach = signOf(program) * cost < 0 ? implied.upper[at] : -implied.lower[at];
    return Math.abs(cost) * reach > FAINT_COST;
  });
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
