export type { IterativeInput } from './points';
export { roundIteratively } from './round';
