import { defaultExclude, defineConfig, type TestUserConfig } from 'vitest/config';
import { bindImports } from './scripts/bind-imports.js';
import { WORKER_FLAGS } from './scripts/node-flags.js';

const TESTS = [
  'packages/*/*/test/**/*.test.ts',
  'packages/*/test/**/*.test.ts',
  'apps/*/test/**/*.test.ts',
];
/** A file that replaces a module or a global must be listed here, and gets a process of its own. */
const ISOLATED = [
  'packages/core/simd/test/arena.test.ts',
  'packages/problems/continuous/test/alone.test.ts',
  'packages/solvers/highs/test/broken-solvers.test.ts',
  'packages/solvers/worker-host/test/host.test.ts',
];

/** What every suite has in common. */
export const base = defineConfig({
  plugins: [bindImports],
  // Workspace packages resolve to their sources, so a failure points at a line that can be edited.
  ssr: { resolve: { conditions: ['fairclust-source', 'node'] } },
  test: {
    globalSetup: ['scripts/scratch.js'],
    setupFiles: ['scripts/seed-properties.js'],
    execArgv: WORKER_FLAGS,
    testTimeout: 120_000 * Number(process.env.FAIRCLUST_SEEDS ?? 1),
    hookTimeout: 120_000,
  },
});

const project = (test: TestUserConfig) => ({ ...base, test: { ...base.test, ...test } });

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      // Files that share a process share its loaded modules and its compiled code.
      project({
        name: 'shared',
        include: TESTS,
        exclude: [...defaultExclude, ...ISOLATED],
        isolate: false,
      }),
      project({ name: 'isolated', include: ISOLATED }),
    ],
  },
});
