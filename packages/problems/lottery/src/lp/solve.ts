import type { Outcome, Solution, SolveOptions } from '@core/lp-model';
import { LimitError } from '@core/runtime';
import type { Instance } from '../instance';

/** An optimal solution of an LP that is known to have one, or null if the run has been stopped. */
export async function optimumOf(
  { run, solver }: Instance,
  phase: string,
  solve: (options: SolveOptions) => Promise<Outcome>,
): Promise<(Solution & { duals: Float64Array }) | null> {
  if (!(await run.checkpoint({ phase }))) return null;
  const { status, solution } = await solve({ timeLimit: run.secondsLeft(), signal: run.signal });
  if (status === 'optimal' && solution.duals) return { ...solution, duals: solution.duals };
  if (!(await run.checkpoint({ phase })) || status === 'time-limit') return null;
  throw new LimitError(`${solver.name} could not solve the LP (${status}); use another solver.`);
}
