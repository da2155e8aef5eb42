import { defineConfig } from 'vitest/config';
import { base } from './vitest.config.ts';

export default defineConfig({
  ...base,
  test: { ...base.test, maxWorkers: '100%', include: ['apps/*/test/**/*.queue.ts'] },
});
