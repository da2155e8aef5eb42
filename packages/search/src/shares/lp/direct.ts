import { allPoints, pointModel } from './point-model';
import { cheapestTotal, greatestWorth } from './pricing';
import { tariffOf } from './tariff';
import { type AssignmentLp, place, type Relaxation } from './relaxation';
import { optimumOf } from './totals-model';

/** Hands the whole LP to the solver, with a variable for each point and center. */
export function directRelaxation(lp: AssignmentLp): Relaxation {
  const { solver, run } = lp;
  const whole = pointModel(lp, allPoints(lp));
  const session = solver.open(whole.model);
  return {
    async solve(limits) {
      whole.restrict(limits);
      await run.checkpoint({ phase: 'solving the LP' });
      const outcome = await session.solve({ timeLimit: run.secondsLeft(), signal: run.signal });
      const solution = optimumOf(outcome, lp);
      if (!solution) return null;
      const objective = Math.max(0, solution.objective * whole.costUnit);
      const prices = whole.pricesIn(solution).map((price) => price * whole.costUnit);
      // Costs of very different sizes can defeat a solver's tolerances, but not this bound.
      const bound = cheapestTotal(tariffOf(lp, prices)) - greatestWorth(lp, limits, prices);
      return {
        limits,
        objective,
        lowerBound: Math.max(0, bound),
        totals: whole.totalsIn(solution),
        prices,
        assignment() {
          const result = { labels: new Int32Array(lp.population.weights.length), split: [] };
          whole.sharesIn(solution).forEach((shares, point) => place(result, point, shares));
          return result;
        },
      };
    },
  };
}
