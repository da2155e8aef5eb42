import { type Constraint, Model, type Solver, sum, type Variables } from '@core/lp-model';
import { LimitError, type Run } from '@core/runtime';
import type { Constraints } from '../constraints/constraints';
import { variationLoad } from './loads';
import type { Relaxation } from './relaxation';
import { repaired } from './repair';
import { cheapestRows, cheapestTotal, expectedCost } from './rows';

/** The number of variables in the textbook LP. */
export function directSize({ pointCount, first }: Constraints, centerCount: number): number {
  return (pointCount + first.length) * centerCount;
}

/** Hands the paper's LP, (6) to (11) with the objective (13), to a solver. */
export function directRelaxation(
  constraints: Constraints,
  centerCount: number,
  solver: Solver,
  run: Run,
): Relaxation {
  const { model, share, limits } = textbookModel(constraints, centerCount);
  const session = solver.open(model);
  return {
    async solve({ costs, caps, phase }) {
      // Solvers' tolerances are absolute, so they are given costs of about 1.
      const unit = costs.reduce((total, cost) => total + cost, 0) / costs.length || 1;
      costs.forEach((cost, at) => {
        model.setCost(share.at(Math.floor(at / centerCount), at % centerCount), cost / unit);
      });
      limits.forEach((limit, at) => model.setBounds(limit, -Infinity, caps[at]));
      await run.checkpoint({ phase });
      const outcome = await session.solve({ timeLimit: run.secondsLeft(), signal: run.signal });
      const { status, solution } = outcome;
      if (status !== 'optimal' && status !== 'time-limit' && status !== 'aborted') {
        // One cluster is always feasible, so even "infeasible" is the solver's failure.
        throw new LimitError(
          `${solver.name} could not solve the LP (${status}); use another solver, or the structured strategy.`,
        );
      }
      const found = solution
        ? { values: solution.values.subarray(share.start, share.start + share.size), centerCount }
        : cheapestRows(costs, centerCount);
      const load = variationLoad(constraints, caps);
      const rows = repaired(found, { constraints, costs, load, gap: 0 });
      const objective = expectedCost(costs, rows);
      const bound = Math.max(outcome.bound * unit, cheapestTotal(costs, centerCount));
      const stopped = status === 'optimal' ? null : status;
      return { rows, objective, lowerBound: Math.min(bound, objective), stopped };
    },
  };
}

function textbookModel(
  { pointCount, first, second, starts, budgets }: Constraints,
  centerCount: number,
): { model: Model; share: Variables; limits: Constraint[] } {
  const model = new Model();
  const share = model.variables('share', [pointCount, centerCount]);
  const difference = model.variables('difference', [first.length, centerCount]);
  model.constraints('assigned', pointCount, (point) =>
    sum(centerCount, (center) => share.at(point, center)).equals(1),
  );
  for (const [name, from, to] of [
    ['above', first, second],
    ['below', second, first],
  ] as const) {
    model.constraints(name, first.length * centerCount, (at) => {
      const [pair, center] = [Math.floor(at / centerCount), at % centerCount];
      const lead = share.at(from[pair], center).minus(share.at(to[pair], center));
      return difference.at(pair, center).atLeast(lead);
    });
  }
  const limits = model.constraints('separation', budgets.length, (constraint) =>
    sum(starts[constraint + 1] - starts[constraint], (offset) =>
      sum(centerCount, (center) => difference.at(starts[constraint] + offset, center)),
    )
      .times(0.5)
      .atMost(budgets[constraint]),
  );
  return { model, share, limits };
}
