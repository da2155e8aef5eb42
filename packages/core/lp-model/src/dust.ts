import type { LinearProgram } from './program';
import { largestByLine } from './scaling';

/** A solver takes a coefficient for zero from here down, in itself or beside its row's largest. */
const DUST = 1e-9;
/** Leaving a term out is harmless if it can move its row by no more than a solver's tolerance. */
const HARMLESS = 1e-8;

/**
 * The program without the coefficients on which a solver would trip or cycle. It is faithful if the
 * bounds show that they make no difference; otherwise an answer to it needs a proof.
 */
export function withoutDust(given: LinearProgram): { program: LinearProgram; isFaithful: boolean } {
  const { starts, indices, values } = given.matrix;
  const kept = { starts: starts.slice(), indices: indices.slice(), values: values.slice() };
  let implied: LinearProgram | undefined;
  let isFaithful = true;
  let count = 0;
  largestByLine(given.matrix).forEach((largest, row) => {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const [size, column] = [Math.abs(values[at]), indices[at]];
      if (size <= DUST * Math.max(1, largest)) {
        implied ??= withImpliedBounds(given);
        if (size * Math.max(-implied.lower[column], implied.upper[column]) <= HARMLESS) continue;
        isFaithful = false;
        if (size <= DUST) continue;
      }
      kept.indices[count] = column;
      kept.values[count++] = values[at];
    }
    kept.starts[row + 1] = count;
  });
  if (count === values.length) return { program: given, isFaithful };
  const matrix = {
    ...kept,
    indices: kept.indices.slice(0, count),
    values: kept.values.slice(0, count),
  };
  return { program: { ...given, matrix }, isFaithful };
}

/** The same feasible points, with the bounds that single rows put on columns. Linear time. */
export function withImpliedBounds(program: LinearProgram): LinearProgram {
  const { starts, indices, values } = program.matrix;
  const [lower, upper] = [program.lower.slice(), program.upper.slice()];
  const tighten = (row: number, sign: number, side: number): void => {
    const restOf = (at: number): number => (sign * values[at] > 0 ? lower : upper)[indices[at]];
    let [room, size] = [sign * side, Math.abs(side)];
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      room -= sign * values[at] * restOf(at);
      size += Math.abs(values[at] * restOf(at));
    }
    room += Number.EPSILON * size * (1 + starts[row + 1] - starts[row]);
    if (!(room >= 0 && room < Infinity)) return;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const [column, end] = [indices[at], restOf(at) + room / (sign * values[at])];
      if (sign * values[at] > 0) upper[column] = Math.min(upper[column], end);
      else lower[column] = Math.max(lower[column], end);
    }
  };
  program.rowLower.forEach((side, row) => {
    tighten(row, -1, side);
    tighten(row, 1, program.rowUpper[row]);
  });
  return { ...program, lower, upper };
}
