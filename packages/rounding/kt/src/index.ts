export { type Marginals, toMarginals, totalVariation } from './marginals';
export { type Rounding, ROUNDINGS, roundingScheme } from './roundings';
export type { RoundingScheme } from './scheme';
