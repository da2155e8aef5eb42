import type { LinearProgram } from './program';
import type { Capabilities, Interruption } from './solver';

/** What an adapter provides. `createSolver` adds the checks, the sessions and any missing duals. */
export interface Backend {
  readonly name: string;
  readonly capabilities: Capabilities;
  /**
   * The program has at least one column, no crossed bounds, and whole bounds on integer columns.
   * It must not be changed. An LP's optimum must be a vertex.
   */
  readonly solve: (program: LinearProgram, request: SolveRequest) => Promise<Answer>;
}

export interface SolveRequest {
  /** Seconds left: above 0, and Infinity for no limit. */
  readonly timeLimit: number;
  readonly gap: number;
  /** At least 1, if there is one. */
  readonly nodeLimit?: number;
  readonly signal?: AbortSignal;
  /** From the session's last answer. Rows and columns may have been appended since. */
  readonly basis?: unknown;
}

/** A back end's claims, not yet checked. */
export interface Answer {
  readonly status:
    'optimal' | 'infeasible' | 'unbounded' | 'infeasible-or-unbounded' | Interruption;
  /** The best point found. It is dropped if it is not feasible. */
  readonly values?: Float64Array;
  /** Of an optimal LP, with the signs of `Solution.duals`. */
  readonly duals?: Float64Array;
  /** The best proven bound on a MIP's objective, its constant included. Give it when optimal too. */
  readonly bound?: number;
  /** Whatever lets the next solve start warm. */
  readonly basis?: unknown;
  /** The back end's own account of an interruption. */
  readonly detail?: string;
}

/** A back end bound to one solve's deadline and signal, for the steps that need several calls. */
export type Ask = (program: LinearProgram, basis?: unknown) => Promise<Answer>;

export function isInterruption(status: Answer['status']): status is Interruption {
  return !['optimal', 'infeasible', 'unbounded', 'infeasible-or-unbounded'].includes(status);
}
