// What solvers said of one model, by name, and whether they agree.
import type { Model, Outcome } from '@core/lp-model';

export interface LpAnswer {
  readonly solver: string;
  readonly status: Outcome['status'];
  /** Of `values`. Null, as they are, if no feasible point was found. */
  readonly objective: number | null;
  /** No solution is better. Null if none is known. */
  readonly bound: number | null;
  /** Why it stopped, if it reached no verdict. */
  readonly message?: string;
  readonly values: Readonly<Record<string, number>> | null;
  /** The objective's rate of change as each constraint's active bound rises. Only an optimal LP has them. */
  readonly duals: Readonly<Record<string, number>> | null;
}

/** The first verdict, or else the first answer. With several solvers, `runs` has each one's. */
export interface LpResult extends LpAnswer {
  readonly runs?: readonly LpAnswer[];
}

/** Ten times what a solver's optimum is held to. */
const AGREEMENT = 1e-6;

export function answerOf(solver: string, model: Model, outcome: Outcome): LpAnswer {
  const { status, solution } = outcome;
  const byName = (names: readonly string[], figures?: Float64Array | null): LpAnswer['values'] =>
    figures ? Object.fromEntries(names.map((name, at) => [name, figures[at] + 0])) : null;
  return {
    solver,
    status,
    objective: solution?.objective ?? null,
    bound: 'bound' in outcome && Number.isFinite(outcome.bound) ? outcome.bound : null,
    message: 'message' in outcome ? outcome.message : undefined,
    values: byName(model.variableNames(), solution?.values),
    duals: byName(model.constraintNames(), solution?.duals),
  };
}

export function isVerdict({ status }: LpAnswer): boolean {
  return status === 'optimal' || status === 'infeasible' || status === 'unbounded';
}

/** `size` is that of the terms that an objective adds up, which may cancel. */
export function disagree(one: LpAnswer, other: LpAnswer, size: number, gap: number): boolean {
  if (!isVerdict(one) || !isVerdict(other)) return false;
  const apart = Math.abs((one.objective ?? 0) - (other.objective ?? 0));
  return one.status !== other.status || apart > (AGREEMENT + gap) * size;
}
