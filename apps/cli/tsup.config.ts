import { copyFile } from 'node:fs/promises';
import type { Options } from 'tsup';
import { library } from '../../tsup.base';

/** Node scans a CommonJS package that is imported, which for these takes as long as its own start. */
const REQUIRED = ['commander', 'papaparse'];

/**
 * esbuild makes an entry import every chunk that it could reach, used or not, in case one has an
 * effect of its own. Only the workers' entries have any, and Node resolves each import anew.
 */
const withoutIdleImports: NonNullable<Options['plugins']>[number] = {
  name: 'without-idle-imports',
  renderChunk: (code, { path }) =>
    path.endsWith('-worker.js') ? null : { code: code.replace(/import"\.\/chunk-\w+\.js";/g, '') },
};

// Workspace packages are devDependencies, so they are bundled; third-party ones stay outside, but for zod.
export default {
  ...library,
  // The type check is a step of its own.
  dts: { entry: { library: 'src/library.ts' }, compilerOptions: { noCheck: true } },
  entry: {
    main: 'src/main.ts',
    library: 'src/library.ts',
    'pass-worker': 'src/workers/passes.ts',
    'sweep-worker': 'src/workers/sweep.ts',
    'highs-worker': 'src/workers/highs.ts',
    'glpk-worker': 'src/workers/glpk.ts',
    'jslp-worker': 'src/workers/jslp.ts',
  },
  // Node would load zod as a hundred modules, most of them translations, for every command that reads a result.
  noExternal: [...REQUIRED, 'zod'],
  onSuccess: () => copyFile('node_modules/zod/LICENSE', 'dist/zod.LICENSE'),
  // Less to parse at every start. Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  plugins: [withoutIdleImports],
  esbuildOptions(options) {
    options.alias = Object.fromEntries(REQUIRED.map((name) => [name, `./src/required/${name}.ts`]));
    options.lineLimit = 500;
    options.conditions = ['fairclust-source'];
  },
} satisfies Options;
