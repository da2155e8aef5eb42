import { library } from '../../../tsup.base';

export default { ...library, entry: { index: 'src/index.ts', 'glpk-worker': 'src/worker.ts' } };
