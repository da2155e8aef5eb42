import type { Solver } from '@core/lp-model';
import type { Run } from '@core/runtime';
import type { Constraints } from '../constraints/constraints';
import { forSolver, textbookModel } from '../lp/direct';
import { tidyRows } from '../lp/rows';
import { type Feasibility, RADIUS_PROGRESS } from './feasibility';

/** Hands the LP to a solver. Within the radius it keeps the sum of distances low. */
export function directFeasibility(constraints: Constraints, solver: Solver, run: Run): Feasibility {
  return (distances, centerCount, radius) => {
    const { model, share, limits } = textbookModel(constraints, centerCount);
    const { scaled } = forSolver(
      distances.map((distance) => Math.min(distance, radius)),
      centerCount,
    );
    distances.forEach((distance, at) => {
      const variable = share.at(Math.floor(at / centerCount), at % centerCount);
      if (distance > radius) model.setBounds(variable, 0, 0);
      else model.setCost(variable, scaled[at]);
    });
    const session = solver.open(model);
    return async (caps) => {
      limits.forEach((limit, at) => model.setBounds(limit, -Infinity, caps[at]));
      const { status, solution } = await session.solve({
        timeLimit: run.secondsLeft(),
        signal: run.signal,
      });
      await run.checkpoint(RADIUS_PROGRESS);
      if (!solution) return status === 'infeasible' ? status : 'undecided';
      const values = distances.map((distance, at) =>
        distance > radius ? 0 : solution.values[share.start + at],
      );
      return tidyRows({ values, centerCount });
    };
  };
}
