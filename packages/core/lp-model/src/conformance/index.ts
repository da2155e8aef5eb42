import type { Solver } from '../solver';
import { integerCases } from './integers';
import { limitCases } from './limits';
import { linearCases } from './linear';
import { scaleCases } from './scales';
import { sessionCases } from './sessions';

export interface ConformanceCase {
  readonly name: string;
  /** Rejects, saying what was expected, if the solver does not conform. */
  run(solver: Solver): Promise<void>;
}

/** What every Solver must do, for any test framework. One solver may serve all the cases. */
export const conformanceCases: readonly ConformanceCase[] = Object.entries({
  ...linearCases,
  ...integerCases,
  ...scaleCases,
  ...sessionCases,
  ...limitCases,
}).map(([name, run]) => ({ name, run }));
