export {
  type Expression,
  type Linear,
  type Relation,
  sum,
  valueOf,
  type Variable,
} from './expression';
export { type Constraint, Model, type VariableOptions, type Variables } from './model';
export {
  hasIntegers,
  type LinearProgram,
  objectiveAt,
  relaxationOf,
  type Sense,
  signOf,
  type SparseMatrix,
} from './program';
export type { Answer, Backend, SolveRequest } from './backend';
export { createSolver } from './create-solver';
export { findViolation, type Violation } from './feasibility';
export type {
  Capabilities,
  Interruption,
  Outcome,
  Session,
  Solution,
  SolveOptions,
  Solver,
} from './solver';
export { type MpsOptions, readMps } from './mps/read';
export { type MpsFormat, writeMps, type WriteMpsOptions } from './mps/write';
export { optimumOf, requireSolver } from './optimum';
