export { pairwise } from './pairwise';
export {
  type Pair,
  type PairwiseOptions,
  type PairwiseResult,
  type PairwiseSettings,
  type SeparationAudit,
  SIMILARITIES,
  type Similarity,
} from './types';
