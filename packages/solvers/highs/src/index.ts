import { createSolver, type Solver } from '@core/lp-model';
import { inWorker, type WorkerOptions, workerUrlIn } from '@solvers/worker-host';

export type { WorkerOptions };

/** HiGHS, compiled to WebAssembly and run in a worker. Nothing is loaded until the first solve. */
export function highs(options: WorkerOptions = {}): Solver {
  const workerUrl = workerUrlIn('highs', options);
  return createSolver({
    name: 'highs',
    capabilities: { integers: true, duals: true, warmStarts: true },
    solve: inWorker(workerUrl ?? new URL('../dist/highs-worker.js', import.meta.url)),
  });
}
