export { balance } from './balance';
export { BALANCE_PASSES } from './lp/pricing';
export { predictBalance } from './predict';
export { recomputeBalance } from './recompute';
export {
  BALANCE_ALGORITHMS,
  type BalanceAlgorithm,
  type BalanceOptions,
  type BalanceResult,
  type BalanceSettings,
  type Bounds,
  type Column,
  type Measure,
  type Prices,
} from './types';
