import { compress, multiply, transpose } from './matrix';
import { largestMagnitude, type LinearProgram, relaxationOf, signOf } from './program';
import { NOISE_TOLERANCE, ROUNDING_TOLERANCE } from './tolerances';

export interface DualProgram {
  readonly program: LinearProgram;
  /** Turns a point of the dual program into one dual for each row of the primal. */
  dualsFrom(values: Float64Array): Float64Array;
}

/**
 * The dual LP, with no row's dual larger than `limit`. Its variables are all non-negative: one for
 * each finite side of a row, and one for each column with two finite bounds. Linear time.
 */
export function dualOf(primal: LinearProgram, limit = Infinity): DualProgram {
  const { lower, upper, rowLower, rowUpper, matrix } = primal;
  const sign = signOf(primal);
  // Measuring each column from one of its bounds turns that bound's dual into a mere slack.
  const origin = lower.map((bound, column) => [bound, upper[column], 0].find(Number.isFinite) ?? 0);
  const offsets = multiply(matrix, origin).totals;
  const sides = Array.from(rowLower.keys())
    .flatMap((row) => [
      { row, direction: 1, bound: rowLower[row] },
      { row, direction: -1, bound: rowUpper[row] },
    ])
    .filter(({ bound }) => Number.isFinite(bound));

  const costs = sides.map(({ row, direction, bound }) => direction * (bound - offsets[row]));
  const entries = { rows: [] as number[], columns: [] as number[], values: [] as number[] };
  const put = (row: number, column: number, value: number): void => {
    entries.rows.push(row);
    entries.columns.push(column);
    entries.values.push(value);
  };
  sides.forEach(({ row, direction }, side) => {
    for (let at = matrix.starts[row]; at < matrix.starts[row + 1]; at++) {
      put(matrix.indices[at], side, direction * matrix.values[at]);
    }
  });
  lower.forEach((bound, column) => {
    if (upper[column] - bound === Infinity) return;
    put(column, costs.length, -1);
    costs.push(bound - upper[column]);
  });

  return {
    program: {
      sense: 'maximize',
      constant: 0,
      costs: new Float64Array(costs),
      lower: new Float64Array(costs.length),
      upper: new Float64Array(costs.length).fill(Infinity).fill(limit, 0, sides.length),
      integer: new Uint8Array(costs.length),
      rowLower: primal.costs.map((cost, at) => (lower[at] > -Infinity ? -Infinity : sign * cost)),
      rowUpper: primal.costs.map((cost, at) =>
        lower[at] === -Infinity && upper[at] < Infinity ? Infinity : sign * cost,
      ),
      matrix: compress(entries, lower.length, costs.length),
    },
    dualsFrom(values) {
      const duals = new Float64Array(rowLower.length);
      sides.forEach(({ row, direction }, side) => {
        duals[row] += sign * direction * Math.max(0, values[side]);
      });
      return withoutNoise(duals, largestMagnitude(primal.costs));
    },
  };
}

/**
 * The bound on the objective that any duals prove by weak duality, and the total of its absolute
 * terms. The bound is infinite if they prove nothing. A reduced cost up to `noise` counts as 0.
 * Linear time.
 */
export function dualBound(
  program: LinearProgram,
  duals: Float64Array,
  noise = 0,
): { bound: number; size: number } {
  const { costs, lower, upper, rowLower, rowUpper } = program;
  let bound = program.constant;
  let size = 0;
  const addBestOf = (price: number, low: number, high: number): void => {
    const term = price === 0 ? 0 : price * (signOf(program) * price > 0 ? low : high);
    bound += term;
    size += Math.abs(term);
  };
  duals.forEach((dual, row) => addBestOf(dual, rowLower[row], rowUpper[row]));
  const { totals, sizes } = multiply(transpose(program.matrix, costs.length), duals);
  costs.forEach((cost, column) => {
    const reducedCost = cost - totals[column];
    if (Math.abs(reducedCost) <= noise + ROUNDING_TOLERANCE * sizes[column]) return;
    addBestOf(reducedCost, lower[column], upper[column]);
  });
  return { bound, size };
}

/** The LP over the directions, at most 1 long on each axis, that no bound ever stops. */
export function directionsOf(program: LinearProgram): LinearProgram {
  const cone = (bound: number): number => (Number.isFinite(bound) ? 0 : bound);
  return {
    ...relaxationOf(program),
    constant: 0,
    lower: program.lower.map((bound) => Math.sign(cone(bound))),
    upper: program.upper.map((bound) => Math.sign(cone(bound))),
    rowLower: program.rowLower.map(cone),
    rowUpper: program.rowUpper.map(cone),
  };
}

/** Whether the objective improves for ever along a point of `directionsOf(program)`. */
export function isImprovingRay(directions: LinearProgram, values: Float64Array): boolean {
  const { costs, lower, upper, rowLower, rowUpper } = directions;
  const ray = withoutNoise(
    values.map((step, at) => Math.min(upper[at], Math.max(lower[at], step))),
  );
  const { totals, sizes } = multiply(directions.matrix, ray);
  const staysFeasible = totals.every(
    (total, row) =>
      Math.max(rowLower[row] - total, total - rowUpper[row]) <= ROUNDING_TOLERANCE * sizes[row],
  );
  const gains = ray.map((step, column) => -signOf(directions) * costs[column] * step);
  const gain = gains.reduce((total, term) => total + term, 0);
  return staysFeasible && gain > ROUNDING_TOLERANCE * largestMagnitude(gains);
}

/** `scale` tells noise where the vector holds nothing else. */
export function withoutNoise(vector: Float64Array, scale = 0): Float64Array {
  const noise = NOISE_TOLERANCE * Math.max(scale, largestMagnitude(vector));
  return vector.map((value) => (Math.abs(value) <= noise ? 0 : value));
}
