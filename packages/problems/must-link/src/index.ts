export { mustLink } from './must-link';
export { recomputeMustLink } from './outcome';
export type { Link, MustLinkOptions, MustLinkResult } from './types';
