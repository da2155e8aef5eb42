export { cover } from './cover';
export { groundsOfCover, recomputeCover } from './outcome';
export type { CoverOptions, CoverResult } from './types';
