import { Model, type Solver } from '@core/lp-model';
import { OptionError, requireChoice } from '@core/runtime';
import { type Platform, type SolverName, SOLVERS } from '../contracts/host';
import { isObject } from './kinds';

export const SOLVER_NAMES = Object.keys(SOLVERS) as SolverName[];
export const [DEFAULT_SOLVER] = SOLVER_NAMES;

/** A program may bring a solver of its own. */
export function requireSolver(name: string, given: unknown): SolverName | Solver {
  return isSolver(given) ? given : requireChoice(name, given, SOLVER_NAMES);
}

export async function loadSolver(platform: Platform, chosen: SolverName | Solver): Promise<Solver> {
  if (typeof chosen !== 'string') return chosen;
  const solver = await platform.solver(chosen);
  if (solver) return solver;
  const backend = SOLVERS[chosen];
  throw new OptionError(
    'solver',
    `${chosen} needs the optional package ${backend.package} (${backend.license}). ` +
      `Run "npm install ${backend.package}", or choose another solver.`,
  );
}

/** HiGHS takes a fifth of a second to start, which it can do while the tables are read. */
export function warmUp(platform: Platform, chosen: SolverName | Solver): void {
  if (chosen !== 'highs') return;
  const model = new Model();
  const [x, y] = [1, 2].map((cost) => model.variable('x', { cost }));
  model.constraint('sum', x.plus(y).atLeast(1));
  // The run meets any fault again.
  loadSolver(platform, chosen)
    .then((solver) => solver.solve(model))
    .catch(() => undefined);
}

function isSolver(value: unknown): value is Solver {
  return isObject(value) && typeof value.solve === 'function' && typeof value.open === 'function';
}
