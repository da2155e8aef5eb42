import { createSolver, type Solver } from '@core/lp-model';
import { inWorker, type WorkerOptions, workerUrlIn } from '@solvers/worker-host';

export type { WorkerOptions };

/**
 * GLPK, run in a worker. It is under the GPL, so the package glpk.js is an optional peer that is
 * imported at the first solve. Without it, that solve rejects with an InputError.
 */
export function glpk(options: WorkerOptions = {}): Solver {
  const workerUrl = workerUrlIn('glpk', options);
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
