export { cover } from './cover';
export { recomputeCover } from './outcome';
export type { CoverOptions, CoverResult } from './types';
