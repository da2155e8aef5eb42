import type { Answer } from './backend';
import { findViolation } from './feasibility';
import { hasIntegers, type LinearProgram, objectiveAt, signOf } from './program';
import type { Interruption, Outcome, Solution } from './solver';
import { INTEGER_TOLERANCE, ROUNDING_TOLERANCE } from './tolerances';

const WORDS: Record<Interruption, string> = {
  'time-limit': 'reached the time limit',
  'effort-limit': 'gave up its search, which a time limit or a higher node limit would let go on',
  aborted: 'was stopped',
  'out-of-memory': 'ran out of memory',
  'numerical-trouble': 'ran into numerical trouble',
};

/** What may be believed of an answer. No point gets through without the feasibility check. */
export function outcomeOf(name: string, program: LinearProgram, answer: Answer): Outcome {
  const { status, duals } = answer;
  if (status === 'infeasible' || status === 'unbounded') return { status, solution: null };

  const solution = solutionOf(program, answer);
  const bound = boundOf(program, answer, solution);
  const stop = (reason: Interruption, detail?: string): Outcome => {
    const message = `${name} ${WORDS[reason]}${detail ? `: ${detail.replace(/\.$/, '')}` : ''}.`;
    return { status: reason, solution, bound: bound ?? -signOf(program) * Infinity, message };
  };

  if (status === 'infeasible-or-unbounded') {
    return stop('numerical-trouble', 'it cannot tell infeasible from unbounded');
  }
  if (status !== 'optimal') return stop(status, answer.detail);
  if (!solution) return stop('numerical-trouble', 'its solution breaks the model');
  if (hasIntegers(program)) {
    return bound === null
      ? stop('numerical-trouble', 'its bound is beyond its own solution')
      : { status, solution, bound };
  }
  if (duals?.length !== program.rowLower.length || !duals.every(Number.isFinite)) {
    return stop('numerical-trouble', 'it gave no usable duals');
  }
  return { status, solution: { ...solution, duals }, bound: solution.objective };
}

function solutionOf(program: LinearProgram, answer: Answer): Solution | null {
  if (answer.values?.length !== program.costs.length) return null;
  const values = answer.values.map((value, column) => {
    const whole = Math.round(value);
    const isWhole = program.integer[column] && Math.abs(value - whole) <= INTEGER_TOLERANCE;
    // Adding 0 turns −0 into 0.
    return (isWhole ? whole : value) + 0;
  });
  if (findViolation(program, values)) return null;
  return { objective: objectiveAt(program, values), values, duals: null };
}

/**
 * A bound may pass the solver's own solution by as much as its tolerances explain, and is then taken
 * back to it. One that passes it by more is false: null.
 */
function boundOf(
  program: LinearProgram,
  { bound }: Answer,
  solution: Solution | null,
): number | null {
  const sign = signOf(program);
  if (bound === undefined || !Number.isFinite(bound)) return -sign * Infinity;
  if (!solution || sign * bound <= sign * solution.objective) return bound;
  const room = program.costs.reduce(
    (total, cost, at) =>
      total + INTEGER_TOLERANCE * Math.abs(cost) * Math.max(1, Math.abs(solution.values[at])),
    ROUNDING_TOLERANCE * Math.abs(program.constant),
  );
  return Math.abs(bound - solution.objective) <= room ? solution.objective : null;
}
