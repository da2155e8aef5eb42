export {
  type Expression,
  type Linear,
  type Relation,
  sum,
  valueOf,
  type Variable,
} from './expression';
export { type Constraint, Model, type VariableOptions, type Variables } from './model';
export type { LinearProgram, Sense, SparseMatrix } from './program';
export type {
  Capabilities,
  Interruption,
  Outcome,
  Session,
  Solution,
  SolveOptions,
  Solver,
} from './solver';
