export { continuous } from './continuous';
export {
  CONTINUOUS_OBJECTIVES,
  type ContinuousObjective,
  type ContinuousOptions,
  type ContinuousResult,
} from './types';
