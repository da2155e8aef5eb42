export { auditPairs, type PairsAudit } from './fixed-labels';
export { pairwise } from './pairwise';
export { groundsOfPairwise, pairwiseDraws, recomputePairwise } from './recompute';
export {
  type Pair,
  type PairwiseOptions,
  type PairwiseResult,
  type PairwiseSettings,
  type SeparationAudit,
  SIMILARITIES,
  type Similarity,
} from './types';
