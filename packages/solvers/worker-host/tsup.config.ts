import { library } from '../../../tsup.base';

export default { ...library, entry: ['src/node.ts', 'src/browser.ts'] };
