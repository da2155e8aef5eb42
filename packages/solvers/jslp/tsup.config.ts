import { library } from '../../../tsup.base';

export default { ...library, entry: { index: 'src/index.ts', 'jslp-worker': 'src/worker.ts' } };
