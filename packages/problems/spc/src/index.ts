export { pairwise } from './pairwise';
export {
  type Guarantee,
  GUARANTEES,
  type Pair,
  type PairwiseOptions,
  type PairwiseResult,
  type PairwiseSettings,
  type SeparationAudit,
  SIMILARITIES,
  type Similarity,
  STRATEGIES,
  type Strategy,
} from './types';
