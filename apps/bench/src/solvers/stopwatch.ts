import type { Outcome, Solver } from '@core/lp-model';
import type { RunOptions } from '@core/runtime';

/** In seconds. */
export interface Times {
  /** Until the last solve ends, but outside the solver. */
  readonly build: number;
  readonly solve: number;
  /** With the rounding and the checks. */
  readonly total: number;
}

const LP_PHASES = ['solving the LP', 'pricing'];

/**
 * Times one call that gets these options, from now. Solving is the time inside the solver or, for a
 * structured strategy, that from the LP's first phase until another begins or the call ends.
 */
export function stopwatch(
  solver: Solver,
  isStructured: boolean,
): { options: Pick<RunOptions, 'onProgress'> & { solver: Solver }; read(): Times } {
  const start = performance.now();
  const now = (): number => (performance.now() - start) / 1000;
  let [inside, lastEnd] = [0, 0];
  let lpStart: number | undefined;
  let lpEnd: number | undefined;
  const timing = async (solve: () => Promise<Outcome>): Promise<Outcome> => {
    const before = now();
    const outcome = await solve();
    inside += (lastEnd = now()) - before;
    return outcome;
  };
  const timedSolver: Solver = {
    name: solver.name,
    capabilities: solver.capabilities,
    solve: (model, options) => timing(() => solver.solve(model, options)),
    open(model) {
      const session = solver.open(model);
      return { solve: (options) => timing(() => session.solve(options)) };
    },
  };
  return {
    options: {
      solver: timedSolver,
      onProgress({ phase }) {
        if (LP_PHASES.includes(phase)) lpStart ??= now();
        else if (lpStart !== undefined) lpEnd ??= now();
      },
    },
    read() {
      const total = now();
      if (!isStructured) return { build: lastEnd - inside, solve: inside, total };
      return { build: lpStart ?? 0, solve: (lpEnd ?? total) - (lpStart ?? 0), total };
    },
  };
}
