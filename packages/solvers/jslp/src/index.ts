import { type Backend, createSolver, hasIntegers, type Solver } from '@core/lp-model';
import { inWorker, type WorkerOptions, workerUrlIn } from '@solvers/worker-host';
import { branchAndBound } from './branch-and-bound';

export type { WorkerOptions };

/**
 * javascript-lp-solver, run in a worker: plain JavaScript on a dense tableau, for small models.
 * Each of its claims is checked by a certificate, and one that fails is numerical trouble.
 */
export function jslp(options: WorkerOptions = {}): Solver {
  const workerUrl = workerUrlIn('jslp', options);
  const simplex: Backend = {
    name: 'jslp',
    capabilities: { integers: false, duals: false, warmStarts: false },
    solve: inWorker(workerUrl ?? new URL('../dist/jslp-worker.js', import.meta.url)),
  };
  // The library's own search gives no bound and no proof, so integers are branched on here.
  const relaxations = createSolver(simplex);
  return createSolver({
    ...simplex,
    capabilities: { ...simplex.capabilities, integers: true },
    solve: (program, request) =>
      hasIntegers(program)
        ? branchAndBound(relaxations, program, request)
        : simplex.solve(program, request),
  });
}
