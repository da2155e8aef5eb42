import { createSolver, type Solver } from '@core/lp-model';
import { inWorker, type WorkerOptions } from '@solvers/worker-host';

/**
 * GLPK, run in a worker. It is under the GPL, so the package glpk.js is an optional peer that is
 * imported at the first solve. Without it, that solve rejects with an InputError.
 */
export function glpk({ workerUrl }: WorkerOptions = {}): Solver {
  return createSolver({
    name: 'glpk',
    capabilities: { integers: true, duals: true, warmStarts: false },
    solve: inWorker(workerUrl ?? new URL('../dist/glpk-worker.js', import.meta.url)),
  });
}

/** Whether Node can find glpk.js. This does not load it. */
export function isGlpkInstalled(): boolean {
  try {
    import.meta.resolve('glpk.js/node');
    return true;
  } catch {
    return false;
  }
}
