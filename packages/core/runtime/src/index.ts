export { boundFaults, type Check, CHECK_TOLERANCE, checkAtMost, settledBound } from './check';
export { type Components, connectedComponents } from './components';
export { ConflictError } from './conflict';
export { InfeasibleError, InputError, LimitError, OptionError } from './errors';
export {
  type Executor,
  inlineExecutor,
  type NumberArray,
  type RowPass,
  type Shard,
  shardsOf,
} from './executor';
export {
  type Guarantee,
  GUARANTEES,
  type Modes,
  modesOf,
  STRATEGIES,
  type Strategy,
} from './modes';
export {
  editDistance,
  keepersOf,
  nearestName,
  omitted,
  refuseUnknownOptions,
} from './known-options';
export { type NumberRange, requireChoice, requireInteger, requireNumber, shown } from './options';
export { createRandom, type Random, randomAt } from './random';
export { type Progress, type Run, type RunOptions, startRun, type StopReason } from './run';
export {
  type AnyShapes,
  columnShape,
  isArrayLike,
  isList,
  isNames,
  isNumeric,
  isRecord,
  listShape,
  MODE_SHAPES,
  NAMES,
  NUMBERS,
  orNull,
  RANDOM,
  requireOptions,
  requireShape,
  RUN_SHAPES,
  type Shape,
  shape,
  type Shapes,
  SWITCH,
  TYPED_NUMBERS,
} from './shapes';
