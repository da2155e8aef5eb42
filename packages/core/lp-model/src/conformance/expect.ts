import { findViolation } from '../feasibility';
import type { Model } from '../model';
import { objectiveAt } from '../program';
import type { Outcome, Solution, Solver } from '../solver';
import { FEASIBILITY_TOLERANCE } from '../tolerances';

export type Cases = Record<string, (solver: Solver) => Promise<void>>;

export function expectThat(holds: boolean, expectation: string): asserts holds {
  if (!holds) throw new Error(`Expected ${expectation}.`);
}

function expectClose(what: string, actual: number | undefined, expected: number): void {
  const error = Math.abs((actual ?? NaN) - expected);
  expectThat(error <= FEASIBILITY_TOLERANCE, `${what} to be ${expected}; got ${actual}`);
}

export function expectAll(what: string, actual: Float64Array | null, expected: number[]): void {
  expectThat(actual?.length === expected.length, `${expected.length} ${what}`);
  expected.forEach((value, at) => expectClose(`${what}[${at}]`, actual[at], value));
}

export function expectStatus<Status extends Outcome['status']>(
  outcome: Outcome,
  status: Status,
): asserts outcome is Outcome & { status: Status } {
  const message = 'message' in outcome ? ` (${outcome.message})` : '';
  expectThat(outcome.status === status, `the status ${status}; got ${outcome.status}${message}`);
}

export function expectFeasible(model: Model, { values, objective }: Solution): void {
  const program = model.compile();
  expectThat(values.length === program.costs.length, 'one value for each variable');
  const violation = findViolation(program, values);
  expectThat(!violation, `a feasible solution; it breaks ${JSON.stringify(violation)}`);
  expectClose("the solution's objective", objective, objectiveAt(program, values));
}

export function expectOptimum(model: Model, outcome: Outcome, optimum: number): Solution {
  expectStatus(outcome, 'optimal');
  expectFeasible(model, outcome.solution);
  expectClose('the objective', outcome.solution.objective, optimum);
  expectClose('the bound', outcome.bound, optimum);
  return outcome.solution;
}
