import { createSolver, type Solver } from '@core/lp-model';
import { inWorker, type WorkerOptions } from '@solvers/worker-host';

/** HiGHS, compiled to WebAssembly and run in a worker. Nothing is loaded until the first solve. */
export function highs({ workerUrl }: WorkerOptions = {}): Solver {
  return createSolver({
    name: 'highs',
    capabilities: { integers: true, duals: true, warmStarts: true },
    solve: inWorker(workerUrl ?? new URL('../dist/highs-worker.js', import.meta.url)),
  });
}
