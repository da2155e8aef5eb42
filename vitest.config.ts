import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Workspace packages resolve to their sources, so a failure points at a line that can be edited.
  ssr: { resolve: { conditions: ['fairclust-source', 'node'] } },
  test: {
    include: [
      'packages/*/*/test/**/*.test.ts',
      'packages/*/test/**/*.test.ts',
      'apps/*/test/**/*.test.ts',
    ],
    setupFiles: ['scripts/seed-properties.js'],
    maxWorkers: '100%',
    testTimeout: 120_000 * Number(process.env.FAIRCLUST_SEEDS ?? 1),
    hookTimeout: 120_000,
  },
});
