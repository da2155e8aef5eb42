export { boundFaults, type Check, CHECK_TOLERANCE, checkAtMost, settledBound } from './check';
export { type Components, connectedComponents } from './components';
export { ConflictError } from './conflict';
export { InfeasibleError, InputError, LimitError, OptionError } from './errors';
export { type Executor, type NumberArray, type RowPass, type Shard, shardsOf } from './executor';
export {
  type Guarantee,
  GUARANTEES,
  type Modes,
  modesOf,
  STRATEGIES,
  type Strategy,
} from './modes';
export { nearestName, refuseUnknownOptions } from './known-options';
export { type NumberRange, requireChoice, requireInteger, requireNumber } from './options';
export { createRandom, type Random, randomAt } from './random';
export { type Progress, type Run, type RunOptions, startRun, type StopReason } from './run';
