import type { Model } from './model';
import type { LinearProgram } from './program';

/** Solves LPs and MIPs. Any number of solves and sessions may use one solver at a time. */
export interface Solver {
  readonly name: string;
  readonly capabilities: Capabilities;
  /** Solves the model as it stands at the call, and holds on to nothing afterwards. */
  solve(model: Model | LinearProgram, options?: SolveOptions): Promise<Outcome>;
  /** For a model that will be changed and solved again. */
  open(model: Model): Session;
}

/**
 * Between solves, add variables and constraints to the model or change its bounds and costs. A
 * session holds only ordinary memory, so there is nothing to close.
 */
export interface Session {
  /** Solves the model as it stands now, from the last basis if the solver has warm starts. */
  solve(options?: SolveOptions): Promise<Outcome>;
}

export interface Capabilities {
  /** Whether it takes integer variables. */
  readonly integers: boolean;
  /** Whether duals come with the solve. If not, they cost a second one, of the dual LP. */
  readonly duals: boolean;
  /** Whether a session starts from its last basis. If not, it solves from the beginning. */
  readonly warmStarts: boolean;
}

export interface SolveOptions {
  /** Seconds from the call. Default Infinity, and then a MIP's search stops at an effort limit. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  /** A MIP counts as optimal once |objective − bound| ≤ gap × |objective|. Default 0. */
  readonly gap?: number;
  /**
   * A MIP's search ends in `effort-limit` after about this many nodes, at the same point on any
   * machine. Default: the solver's own effort limit, where there is no time limit.
   */
  readonly nodeLimit?: number;
}

/** A point that has been checked against the model. */
export interface Solution {
  readonly objective: number;
  /** By `variable.index`. Integer variables hold exact whole numbers. */
  readonly values: Float64Array;
  /**
   * By `constraint.index`: the objective's rate of change as the row's active bound rises, whether
   * minimising or maximising. Every optimal LP has them; anything else has null.
   */
  readonly duals: Float64Array | null;
}

/** Reasons to stop that prove nothing about the model. */
export type Interruption =
  'time-limit' | 'effort-limit' | 'aborted' | 'out-of-memory' | 'numerical-trouble';

/**
 * `status` says why the solver stopped, and `solution` whether it has a feasible point. No solution
 * is better than `bound`, which is infinite when nothing is known.
 */
export type Outcome =
  | { readonly status: 'optimal'; readonly solution: Solution; readonly bound: number }
  | { readonly status: 'infeasible' | 'unbounded'; readonly solution: null }
  | {
      readonly status: Interruption;
      readonly solution: Solution | null;
      readonly bound: number;
      /** What happened, as a sentence for the user. */
      readonly message: string;
    };
