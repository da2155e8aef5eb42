export { mustLink } from './must-link';
export { groundsOfMustLink, recomputeMustLink } from './outcome';
export type { Link, MustLinkOptions, MustLinkResult } from './types';
