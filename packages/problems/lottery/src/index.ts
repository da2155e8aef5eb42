export { determinize } from './determinize';
export { lottery, lotterySampler } from './lottery';
export { drawLottery } from './outcome';
export {
  groundsOfDeterminize,
  groundsOfLottery,
  recomputeDeterminize,
  recomputeLottery,
} from './recompute';
export {
  type Demand,
  DEMANDS,
  DETERMINIZE_ALGORITHMS,
  type DeterminizeAlgorithm,
  type DeterminizeOptions,
  type DeterminizeResult,
  LOTTERY_ALGORITHMS,
  type LotteryAlgorithm,
  type LotteryOptions,
  type LotteryResult,
  type SamplerName,
  type Service,
} from './types';
