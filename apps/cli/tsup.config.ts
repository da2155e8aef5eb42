import type { Options } from 'tsup';
import { library } from '../../tsup.base';

/** Node scans a CommonJS package that is imported, which for these takes as long as its own start. */
const REQUIRED = ['commander', 'papaparse'];

// Workspace packages are devDependencies, so they are bundled; third-party ones stay outside.
export default {
  ...library,
  dts: { entry: { library: 'src/library.ts' } },
  entry: {
    main: 'src/main.ts',
    library: 'src/library.ts',
    'pass-worker': 'src/workers/passes.ts',
    'highs-worker': 'src/workers/highs.ts',
    'glpk-worker': 'src/workers/glpk.ts',
    'jslp-worker': 'src/workers/jslp.ts',
  },
  noExternal: REQUIRED,
  esbuildOptions(options) {
    options.alias = Object.fromEntries(REQUIRED.map((name) => [name, `./src/required/${name}.ts`]));
    options.conditions = ['fairclust-source'];
  },
} satisfies Options;
