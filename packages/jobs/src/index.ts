export type { Crew, CrewWork, Host, Platform, SolverName, Watcher } from './contracts/host';
export { type Job, MismatchError, type Pieces } from './contracts/job';
export type { Option } from './contracts/option';
export {
  type Command,
  type JobOptions,
  type JobResult,
  libraryOn,
  type ReadTableOptions,
  type ResultInput,
} from './entry/library';
export { helperRunner, isJobName, JOBS } from './entry/list';
export { harmless } from './text/escape';
export { percent } from './text/format';
export { flagOf } from './text/names';
