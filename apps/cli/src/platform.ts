import { totalmem } from 'node:os';
import type { Solver } from '@core/lp-model';
import type { Platform, SolverName } from '@fairclust/jobs';
import { nodeFiles } from '@io/data';
import { startCrew, threadCount, threadExecutor } from '@io/workers';

const LOADERS: Readonly<Record<SolverName, () => Promise<Solver | null>>> = {
  highs: async () => (await import('@solvers/highs')).highs(),
  async glpk() {
    const { glpk, isGlpkInstalled } = await import('@solvers/glpk');
    return isGlpkInstalled() ? glpk() : null;
  },
  jslp: async () => (await import('@solvers/jslp')).jslp(),
};

/** It starts no thread before it has work, and keeps those that it starts for the next run. */
export const sharedExecutor = threadExecutor();

const solvers: Partial<Record<SolverName, Promise<Solver | null>>> = {};
const executors = new Map([[undefined as number | undefined, sharedExecutor]]);

export const node: Platform = {
  files: nodeFiles,
  solver: (name) => (solvers[name] ??= LOADERS[name]()),
  crew: (work, onDone) =>
    startCrew(new URL('../dist/sweep-worker.js', import.meta.url), work, onDone),
  threads: threadCount(undefined),
  memory: () => Math.min(totalmem(), process.constrainedMemory() || Infinity),
  shelf: async (given) => (await import('./remote')).shelfFor(given, node.executor(given.threads)),
  remoteCrew: async (given) => (await import('./remote')).remoteCrew(given),
  work: async (given) => (await import('./remote')).work(given, node),
  executor(threads) {
    if (!executors.has(threads)) executors.set(threads, threadExecutor({ threads }));
    return executors.get(threads);
  },
};
