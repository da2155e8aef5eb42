export type Sense = 'minimize' | 'maximize';

/**
 * A model compiled to plain arrays: optimise `costs · x + constant` subject to
 * `rowLower ≤ matrix · x ≤ rowUpper` and `lower ≤ x ≤ upper`. A missing bound is ±Infinity.
 */
export interface LinearProgram {
  readonly sense: Sense;
  readonly constant: number;
  readonly costs: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** 1 for a column that must be a whole number, 0 for any other. */
  readonly integer: Uint8Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** By rows. No row holds a zero, or a column twice. */
  readonly matrix: SparseMatrix;
}

/** Line `i` has its entries from `starts[i]` up to `starts[i + 1]`. */
export interface SparseMatrix {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

export function hasIntegers(program: LinearProgram): boolean {
  return program.integer.includes(1);
}

export function hasCrossedBounds({ lower, upper, rowLower, rowUpper }: LinearProgram): boolean {
  return (
    lower.some((bound, column) => bound > upper[column]) ||
    rowLower.some((bound, row) => bound > rowUpper[row])
  );
}

/** The factor that turns the objective into one to minimise. */
export function signOf({ sense }: LinearProgram): 1 | -1 {
  return sense === 'minimize' ? 1 : -1;
}

export function objectiveAt({ costs, constant }: LinearProgram, values: ArrayLike<number>): number {
  return costs.reduce((total, cost, column) => total + cost * values[column], constant);
}

/** The same constraints with nothing to optimise, so that any feasible point is optimal. */
export function withoutObjective(program: LinearProgram): LinearProgram {
  return { ...program, constant: 0, costs: new Float64Array(program.costs.length) };
}

/** The same program with no integer columns. */
export function relaxationOf(program: LinearProgram): LinearProgram {
  return { ...program, integer: new Uint8Array(program.integer.length) };
}

export function programOf(model: LinearProgram | { compile(): LinearProgram }): LinearProgram {
  return 'compile' in model ? model.compile() : model;
}

export function largestMagnitude(values: Float64Array): number {
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}
