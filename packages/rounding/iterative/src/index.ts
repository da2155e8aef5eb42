export { type CoverageInput, walkToCoverage } from './coverage-walk';
export type { IterativeInput } from './points';
export { roundIteratively } from './round';
