export { mustLink } from './must-link';
export type { Link, MustLinkOptions, MustLinkResult } from './types';
