import type { Options } from 'tsup';

/** What every package's build has in common. */
export const library: Options = {
  entry: ['src/index.ts'],
  format: 'esm',
  target: 'es2023',
  // The type check is a step of its own.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  silent: true,
};
