import {
  type Answer,
  findViolation,
  hasIntegers,
  type LinearProgram,
  relaxationOf,
  signOf,
} from '@core/lp-model';
import type { Task } from '@solvers/worker-host';
import type { GLPK, LP, Result } from 'glpk.js/node';
import type { NodeClock } from './node-limit';

/** GLPK counts milliseconds in 32 bits. */
const LONGEST_LIMIT_SECONDS = 2_000_000;
/** GLPK's clock is coarse, so it may stop this long before the limit. */
const CLOCK_SLACK_SECONDS = 0.005;

export function solveWithGlpk(
  glpk: GLPK,
  program: LinearProgram,
  task: Task,
  clock: NodeClock,
): Answer {
  return hasIntegers(program)
    ? solveMip(glpk, program, task, clock)
    : solveLp(glpk, program, task, true);
}

function solveLp(glpk: GLPK, program: LinearProgram, task: Task, presolve: boolean): Answer {
  const { status, z, vars, dual = {} } = run(glpk, program, task, presolve);
  const values = inOrder(vars, program.costs);
  if (status === glpk.GLP_OPT && !findViolation(program, values)) {
    return { status: 'optimal', values, duals: inOrder(dual, program.rowLower), bound: z };
  }
  if (isOutOfTime(task)) return { status: 'time-limit', values };
  // The presolver reports infeasible and unbounded alike as undefined, and its tolerances are loose.
  if (presolve) return solveLp(glpk, program, task, false);
  if (status === glpk.GLP_NOFEAS) return { status: 'infeasible' };
  if (status === glpk.GLP_UNBND) return { status: 'unbounded' };
  return { status: 'numerical-trouble', detail: `its status is ${status}` };
}

/** glpk.js does not tell the search's bound, so the relaxation's is the one that is known. */
function solveMip(glpk: GLPK, program: LinearProgram, task: Task, clock: NodeClock): Answer {
  const relaxed = solveLp(glpk, relaxationOf(program), task, true);
  if (relaxed.status === 'unbounded') return { status: 'infeasible-or-unbounded' };
  if (relaxed.bound === undefined) return relaxed;
  task.report({ bound: relaxed.bound });

  const { status, z, vars } = task.nodeLimit
    ? clock.during(() => run(glpk, program, { ...task, secondsLeft: () => clock.seconds }, true))
    : run(glpk, program, task, true);
  const values = inOrder(vars, program.costs);
  if (status === glpk.GLP_OPT) return { status: 'optimal', values, bound: z };
  if (status === glpk.GLP_NOFEAS) return { status: 'infeasible' };
  const best = { bound: relaxed.bound, values: status === glpk.GLP_FEAS ? values : undefined };
  if (isOutOfTime(task)) return { status: 'time-limit', ...best };
  if (clock.hasRunOut) return { status: 'effort-limit', ...best };
  if (status === glpk.GLP_FEAS && task.gap > 0) {
    // A search that ends early with time to spare has reached the gap.
    const sign = signOf(program);
    const bound = sign * Math.max(sign * relaxed.bound, sign * z - task.gap * Math.abs(z));
    return { status: 'optimal', values, bound };
  }
  return { status: 'numerical-trouble', ...best, detail: `its status is ${status}` };
}

function run(glpk: GLPK, program: LinearProgram, task: Task, presol: boolean): Result['result'] {
  const problem = problemOf(glpk, program);
  const seconds = task.secondsLeft();
  const tmlim = seconds < LONGEST_LIMIT_SECONDS ? seconds : undefined;
  return glpk.solve(problem, { mipgap: task.gap, presol, tmlim }).result;
}

/** Rows and columns are named by their indices. */
function problemOf(glpk: GLPK, program: LinearProgram): LP {
  const { starts, indices, values } = program.matrix;
  const names = Array.from(program.costs.keys(), String);
  return {
    name: 'model',
    objective: {
      name: 'objective',
      direction: program.sense === 'minimize' ? glpk.GLP_MIN : glpk.GLP_MAX,
      // The constant is a fixed column, so that the relative gap takes account of it.
      vars: [
        ...names.map((name, column) => ({ name, coef: program.costs[column] })),
        { name: 'constant', coef: program.constant },
      ],
    },
    subjectTo: Array.from(program.rowLower, (lower, row) => ({
      name: String(row),
      vars: Array.from(indices.subarray(starts[row], starts[row + 1]), (column, at) => ({
        name: names[column],
        coef: values[starts[row] + at],
      })),
      bnds: boundsOf(glpk, lower, program.rowUpper[row]),
    })),
    bounds: [
      ...names.map((name, at) => ({
        name,
        ...boundsOf(glpk, program.lower[at], program.upper[at]),
      })),
      { name: 'constant', ...boundsOf(glpk, 1, 1) },
    ],
    generals: names.filter((_, column) => program.integer[column]),
  };
}

function boundsOf(glpk: GLPK, lb: number, ub: number): { type: number; lb: number; ub: number } {
  if (lb === -Infinity) return { type: ub === Infinity ? glpk.GLP_FR : glpk.GLP_UP, lb, ub };
  if (ub === Infinity) return { type: glpk.GLP_LO, lb, ub };
  return { type: lb === ub ? glpk.GLP_FX : glpk.GLP_DB, lb, ub };
}

function inOrder(byName: Record<string, number>, like: Float64Array): Float64Array {
  return like.map((_, index) => byName[index]);
}

function isOutOfTime(task: Task): boolean {
  return task.secondsLeft() <= CLOCK_SLACK_SECONDS;
}
