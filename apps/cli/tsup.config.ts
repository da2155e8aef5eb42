import type { Options } from 'tsup';
import { library } from '../../tsup.base';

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
  esbuildOptions(options) {
    options.conditions = ['fairclust-source'];
  },
} satisfies Options;
