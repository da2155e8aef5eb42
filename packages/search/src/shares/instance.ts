import type { CenterProblem, Location } from '@core/centers';
import type { Solver } from '@core/lp-model';
import type { Run } from '@core/runtime';
import { dependableRelaxation } from './lp/dependable';
import type { AssignmentLp, Relaxation } from './lp/relaxation';
import type { Population } from '../population/population';
import type { Sizes } from '../population/sizes';
import type { BalanceSettings } from './types';

/** Everything about a run except its centers. */
export interface Instance {
  readonly problem: CenterProblem;
  readonly settings: BalanceSettings;
  /** The attributes and bounds as they were given. */
  readonly population: Population;
  /** Those that the LP is solved for: the same, except under `sampled-groups`. */
  readonly modelled: Population;
  readonly sizes: Sizes;
  readonly solver: Solver;
  readonly run: Run;
}

/** Labels for some costs. */
export interface Labelling {
  readonly labels: Int32Array;
  readonly prices: Float64Array;
  readonly lp: { readonly objective: number; readonly lowerBound: number };
  /** False if the mode's promises are not met: the run was stopped, or the search gave up. */
  readonly isFinished: boolean;
}

/** Labels for some centers. Here `lp` and `cost` are in the units of the result. */
export interface Assignment extends Labelling {
  readonly locations: readonly Location[];
  readonly cost: number;
  /** For the center objective, the radius within which the prices apply. */
  readonly radius: number | null;
}

export function relax(
  {
    modelled,
    settings,
    solver,
    run,
  }: Pick<Instance, 'modelled' | 'solver' | 'run'> & {
    settings: Pick<BalanceSettings, 'strategy'>;
  },
  costs: Float64Array,
): { lp: AssignmentLp; relaxation: Relaxation } {
  const centerCount = costs.length / modelled.weights.length;
  const { weights, typeOf, graded } = modelled;
  const population = {
    ...modelled,
    weights: run.share(weights),
    typeOf: run.share(typeOf),
    graded: run.share(graded),
    // Every pass would copy these to its threads.
    stated: undefined,
  };
  const lp = { population, costs: run.share(costs), centerCount, solver, run };
  return { lp, relaxation: dependableRelaxation(lp, settings.strategy === 'direct') };
}
