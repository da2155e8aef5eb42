import { LimitError, OptionError, type Run, shown } from '@core/runtime';
import type { Session, Solution, Solver } from './solver';

export function requireSolver(solver: Solver | undefined): Solver {
  if (typeof solver?.open === 'function' || typeof solver?.solve === 'function') return solver;
  if (solver)
    throw new OptionError('solver', `must be a solver, such as highs(); got ${shown(solver)}.`);
  throw new OptionError('solver', 'is needed; pass one, such as highs().');
}

/** An optimal solution of an LP that is known to have one, or null if the run has been stopped. */
export async function optimumOf(
  session: Session,
  { run, solver }: { readonly run: Run; readonly solver: Solver },
  phase: string,
): Promise<(Solution & { duals: Float64Array }) | null> {
  if (!(await run.checkpoint({ phase }))) return null;
  const { status, solution } = await session.solve({
    timeLimit: run.secondsLeft(),
    signal: run.signal,
  });
  if (status === 'optimal' && solution.duals) return { ...solution, duals: solution.duals };
  if (!(await run.checkpoint({ phase })) || status === 'time-limit') return null;
  throw new LimitError(`${solver.name} could not solve the LP (${status}); use another solver.`);
}
