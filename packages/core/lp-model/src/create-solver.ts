import { InputError, requireNumber } from '@core/runtime';
import { type Answer, type Ask, type Backend, isInterruption } from './backend';
import { certify } from './certify';
import { findViolation } from './feasibility';
import { outcomeOf } from './outcome';
import {
  hasCrossedBounds,
  hasIntegers,
  largestMagnitude,
  type LinearProgram,
  programOf,
  withoutObjective,
} from './program';
import type { Outcome, SolveOptions, Solver } from './solver';
import { FEASIBILITY_TOLERANCE } from './tolerances';

/** The powers of two between which the largest cost suits the absolute tolerances of solvers. */
const COST_EXPONENTS = { min: 0, max: 24 };

/** Makes a Solver of an adapter: checked answers, sessions, and duals if it has none. */
export function createSolver(backend: Backend): Solver {
  return {
    name: backend.name,
    capabilities: backend.capabilities,
    solve: async (model, options) => (await solve(backend, programOf(model), options)).outcome,
    open(model) {
      let basis: unknown;
      return {
        async solve(options) {
          const result = await solve(backend, model.compile(), options, basis);
          basis = result.basis ?? basis;
          return result.outcome;
        },
      };
    },
  };
}

async function solve(
  backend: Backend,
  program: LinearProgram,
  options: SolveOptions = {},
  basis?: unknown,
): Promise<{ outcome: Outcome; basis: unknown }> {
  const { name, capabilities } = backend;
  if (hasIntegers(program) && !capabilities.integers) {
    throw new InputError(`${name} takes no integer variables; choose a solver that does.`);
  }
  const ask = askWithin(backend, options);
  const needsProof = !capabilities.duals && !hasIntegers(program) && !hasCrossedBounds(program);
  const solveFrom = async (start: unknown): Promise<{ outcome: Outcome; basis: unknown }> => {
    const answer = await withCostsInRange(program, async (scaled) => {
      const claim = await ask(scaled, start);
      if (needsProof) return certify(scaled, claim, ask);
      return claim.status === 'infeasible-or-unbounded' ? tellApart(scaled, ask) : claim;
    });
    return { outcome: outcomeOf(name, program, answer), basis: answer.basis };
  };
  const result = await solveFrom(basis);
  // An old basis can be ill-conditioned for the changed model, where a fresh start is not.
  const warmStartFailed = result.outcome.status === 'numerical-trouble' && basis !== undefined;
  return warmStartFailed ? solveFrom(undefined) : result;
}

/** Every call of the back end for one solve shares one deadline. */
function askWithin(backend: Backend, options: SolveOptions): Ask {
  const { timeLimit = Infinity, gap = 0, signal } = options;
  if (timeLimit !== Infinity) requireNumber('timeLimit', timeLimit, { min: 0 });
  requireNumber('gap', gap, { min: 0 });
  const deadline = performance.now() + 1000 * timeLimit;

  return async (given, basis) => {
    const secondsLeft = (deadline - performance.now()) / 1000;
    if (signal?.aborted) return { status: 'aborted' };
    if (secondsLeft <= 0) return { status: 'time-limit' };
    const program = withWholeBounds(given);
    const request = { timeLimit: secondsLeft, gap, signal, basis };
    return answerByInspection(program) ?? backend.solve(program, request);
  };
}

function withWholeBounds(program: LinearProgram): LinearProgram {
  if (!hasIntegers(program)) return program;
  const { integer, lower, upper } = program;
  return {
    ...program,
    lower: lower.map((bound, at) =>
      integer[at] ? Math.ceil(bound - FEASIBILITY_TOLERANCE) : bound,
    ),
    upper: upper.map((bound, at) =>
      integer[at] ? Math.floor(bound + FEASIBILITY_TOLERANCE) : bound,
    ),
  };
}

/** The cases that back ends reject as malformed. */
function answerByInspection(program: LinearProgram): Answer | undefined {
  if (hasCrossedBounds(program)) return { status: 'infeasible' };
  if (program.costs.length > 0) return undefined;
  const values = new Float64Array(0);
  if (findViolation(program, values)) return { status: 'infeasible' };
  return { status: 'optimal', values, duals: new Float64Array(program.rowLower.length) };
}

/** Scales the objective by a power of two, which changes no digit. */
async function withCostsInRange(
  program: LinearProgram,
  solve: (scaled: LinearProgram) => Promise<Answer>,
): Promise<Answer> {
  const exponent = Math.floor(Math.log2(largestMagnitude(program.costs) || 1));
  const factor =
    2 ** (Math.min(COST_EXPONENTS.max, Math.max(COST_EXPONENTS.min, exponent)) - exponent);
  const constant = factor * program.constant;
  if (factor === 1 || !Number.isFinite(constant)) return solve(program);
  const costs = program.costs.map((cost) => factor * cost);
  const answer = await solve({ ...program, costs, constant });
  return {
    ...answer,
    duals: answer.duals?.map((dual) => dual / factor),
    bound: answer.bound && answer.bound / factor,
  };
}

/** With no objective a program cannot be unbounded, so one more solve settles which it is. */
async function tellApart(program: LinearProgram, ask: Ask): Promise<Answer> {
  const { status, values, detail } = await ask(withoutObjective(program));
  if (isInterruption(status)) return { status, detail };
  if (status === 'infeasible' || status === 'infeasible-or-unbounded')
    return { status: 'infeasible' };
  const isFeasible = values && !findViolation(program, values);
  return { status: isFeasible ? 'unbounded' : 'infeasible-or-unbounded' };
}
