export { continuous } from './continuous';
export { groundsOfContinuous, recomputeContinuous } from './recompute';
export {
  CONTINUOUS_OBJECTIVES,
  type ContinuousObjective,
  type ContinuousOptions,
  type ContinuousResult,
} from './types';
