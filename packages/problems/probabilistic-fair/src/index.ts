export {
  BALANCE_ALGORITHMS,
  BALANCE_PASSES,
  type BalanceAlgorithm,
  type BalanceOptions,
  type BalanceResult,
  type BalanceSettings,
  type Bounds,
  type Column,
  type Measure,
  type Prices,
} from '@search/engine';
export { balance } from './balance';
export { chargesByPrices, predictBalance } from './predict';
export { groundsOfBalance, recomputeBalance } from './recompute';
export { pricesOf } from './prices';
