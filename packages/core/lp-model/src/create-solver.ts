import {
  InputError,
  requireInteger,
  requireNumber,
  requireOptions,
  RUN_SHAPES,
  type Shapes,
} from '@core/runtime';
import { type Attempt, attemptsAt } from './attempts';
import { type Answer, type Ask, type Backend, isInterruption } from './backend';
import { certify } from './certify';
import { withoutDust } from './dust';
import { findViolation } from './feasibility';
import { outcomeOf } from './outcome';
import {
  hasCrossedBounds,
  hasIntegers,
  type LinearProgram,
  programOf,
  withoutObjective,
} from './program';
import { isSharp } from './sharp';
import type { Outcome, SolveOptions, Solver } from './solver';
import { FEASIBILITY_TOLERANCE } from './tolerances';

interface Result {
  readonly outcome: Outcome;
  readonly basis: unknown;
}

const SHAPES: Shapes<SolveOptions> = {
  timeLimit: null,
  signal: RUN_SHAPES.signal,
  gap: null,
  nodeLimit: null,
};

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
): Promise<Result> {
  const { name, capabilities } = backend;
  if (hasIntegers(program) && !capabilities.integers) {
    throw new InputError(`${name} takes no integer variables; choose a solver that does.`);
  }
  const ask = askWithin(backend, options);
  const solveBy = async (attempt: Attempt, start: unknown): Promise<Result> => {
    const answer = attempt.restore(await answerTo(attempt, backend, ask, start));
    return { outcome: outcomeOf(name, program, answer), basis: answer.basis };
  };
  let best: Result | undefined;
  for (const attempt of attemptsAt(program)) {
    let result = await solveBy(attempt, best ? undefined : basis);
    // An old basis can be ill-conditioned for the changed model, where a fresh start is not.
    if (!best && basis !== undefined && result.outcome.status === 'numerical-trouble') {
      result = await solveBy(attempt, undefined);
    }
    const { status, solution } = result.outcome;
    if (status === 'optimal' ? isSharp(program, solution) : status !== 'numerical-trouble') {
      return isInterruption(status) && best?.outcome.status === 'optimal' ? best : result;
    }
    if (!best || worthOf(result) > worthOf(best)) best = result;
  }
  return best as Result;
}

function worthOf({ outcome }: Result): number {
  return Number(outcome.status === 'optimal') + Number(outcome.solution !== null);
}

/** The back end's claim, with a proof where it cannot be taken at its word. */
async function answerTo(
  { program, posed, isFaithful, isOrdinary }: Attempt,
  { capabilities }: Backend,
  ask: Ask,
  basis: unknown,
): Promise<Answer> {
  const claim = await ask(posed, basis);
  if (hasCrossedBounds(program)) return claim;
  if (!hasIntegers(program) && !(capabilities.duals && isOrdinary)) {
    return certify(program, claim, (other) => ask(withoutDust(other).program), isOrdinary);
  }
  if (!isFaithful) {
    const doubt = {
      status: 'numerical-trouble',
      detail: 'its coefficients are too far apart',
    } as const;
    return isInterruption(claim.status)
      ? { ...claim, bound: undefined }
      : { ...doubt, values: claim.values };
  }
  return claim.status === 'infeasible-or-unbounded' ? tellApart(posed, ask) : claim;
}

/** Every call of the back end for one solve shares one deadline. */
function askWithin(backend: Backend, options: SolveOptions): Ask {
  requireOptions('solve', options, SHAPES);
  const { timeLimit = Infinity, gap = 0, nodeLimit, signal } = options;
  if (timeLimit !== Infinity) requireNumber('timeLimit', timeLimit, { min: 0 });
  requireNumber('gap', gap, { min: 0 });
  if (nodeLimit !== undefined) requireInteger('nodeLimit', nodeLimit, { min: 1, max: 2 ** 31 - 1 });
  const deadline = performance.now() + 1000 * timeLimit;

  return async (given, basis) => {
    const secondsLeft = (deadline - performance.now()) / 1000;
    if (signal?.aborted) return { status: 'aborted' };
    if (secondsLeft <= 0) return { status: 'time-limit' };
    const program = withWholeBounds(given);
    const request = { timeLimit: secondsLeft, gap, nodeLimit, signal, basis };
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

/** With no objective a program cannot be unbounded, so one more solve settles which it is. */
async function tellApart(program: LinearProgram, ask: Ask): Promise<Answer> {
  const { status, values, detail } = await ask(withoutObjective(program));
  if (isInterruption(status)) return { status, detail };
  if (status === 'infeasible' || status === 'infeasible-or-unbounded')
    return { status: 'infeasible' };
  const isFeasible = values && !findViolation(program, values);
  return { status: isFeasible ? 'unbounded' : 'infeasible-or-unbounded' };
}
