import {
  type Constraint,
  Model,
  type Outcome,
  type Solver,
  sum,
  type Variables,
} from '@core/lp-model';
import { LimitError, type Run, settledBound } from '@core/runtime';
import type { Constraints } from '../constraints/constraints';
import { variationLoad } from './loads';
import type { Relaxation } from './relaxation';
import { repaired } from './repair';
import { cheapestCenter, cheapestRows, cheapestTotal, expectedCost, regretsOf } from './rows';
import { dualBound, variationPrices, workingSetOf } from './working-set';

/** Scaled costs below `floor` count as 0, and those above `ceiling` are cut off. */
interface CostRange {
  readonly floor: number;
  readonly ceiling: number;
}

const WIDE: CostRange = { floor: 0, ceiling: 1e8 };
/** For a solver that fails on those. The gap shows what this loses. */
const MILD: CostRange = { floor: 1e-4, ceiling: 1e4 };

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
  const { model, share, above, below, limits } = textbookModel(constraints, centerCount);
  const all = workingSetOf(constraints, centerCount, Int32Array.from(limits.keys()));
  const session = solver.open(model);
  async function solveScaled(
    costs: Float64Array,
    range: CostRange,
  ): Promise<{ outcome: Outcome; unit: number }> {
    const { scaled, unit } = forSolver(costs, centerCount, range);
    scaled.forEach((cost, at) => {
      model.setCost(share.at(Math.floor(at / centerCount), at % centerCount), cost);
    });
    return {
      outcome: await session.solve({ timeLimit: run.secondsLeft(), signal: run.signal }),
      unit,
    };
  }
  return {
    async solve({ costs, caps, phase }) {
      limits.forEach((limit, at) => model.setBounds(limit, -Infinity, caps[at]));
      await run.checkpoint({ phase });
      const first = await solveScaled(costs, WIDE);
      const isTroubled = first.outcome.status === 'numerical-trouble';
      const { outcome, unit } = isTroubled ? await solveScaled(costs, MILD) : first;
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
      // The bound is proven afresh from the duals, so a solver's tolerance cannot make it false.
      const dualOf = ({ index }: Constraint): number => unit * (solution?.duals?.[index] ?? 0);
      above.forEach((row, at) => (all.duals[at] = dualOf(row) - dualOf(below[at])));
      const capValue = variationPrices(all, centerCount).reduce(
        (total, price, at) => total + price * caps[at],
        0,
      );
      const priced = dualBound(all, costs, centerCount, capValue);
      const bound = Math.max(priced, cheapestTotal(costs, centerCount));
      const stopped = status === 'optimal' ? null : status;
      return { rows, objective, lowerBound: settledBound(bound, objective), stopped };
    },
  };
}

/**
 * Solvers' tolerances are absolute. So they get each cost above its row's least, in units of the
 * median regret, and cut off where one outlier would otherwise drown every other difference.
 */
export function forSolver(
  costs: Float64Array,
  centerCount: number,
  { floor, ceiling } = WIDE,
): { scaled: Float64Array; unit: number } {
  const regrets = regretsOf(costs, centerCount).filter((regret) => regret > 0);
  const unit = regrets.sort().at((regrets.length - 1) >> 1) ?? 1;
  const scaled = costs.map((cost, at) => {
    const point = Math.floor(at / centerCount);
    const least = costs[point * centerCount + cheapestCenter(costs, centerCount, point)];
    const scaled = (cost - least) / unit;
    return scaled < floor ? 0 : Math.min(ceiling, scaled);
  });
  return { scaled, unit };
}

export function textbookModel(
  { pointCount, first, second, starts, budgets }: Constraints,
  centerCount: number,
): {
  model: Model;
  share: Variables;
  above: Constraint[];
  below: Constraint[];
  limits: Constraint[];
} {
  const model = new Model();
  const share = model.variables('share', [pointCount, centerCount]);
  const difference = model.variables('difference', [first.length, centerCount]);
  model.constraints('assigned', pointCount, (point) =>
    sum(centerCount, (center) => share.at(point, center)).equals(1),
  );
  const coverLead = (name: string, from: Int32Array, to: Int32Array): Constraint[] =>
    model.constraints(name, first.length * centerCount, (at) => {
      const [pair, center] = [Math.floor(at / centerCount), at % centerCount];
      const lead = share.at(from[pair], center).minus(share.at(to[pair], center));
      return difference.at(pair, center).atLeast(lead);
    });
  const above = coverLead('above', first, second);
  const below = coverLead('below', second, first);
  const limits = model.constraints('separation', budgets.length, (constraint) =>
    sum(starts[constraint + 1] - starts[constraint], (offset) =>
      sum(centerCount, (center) => difference.at(starts[constraint] + offset, center)),
    )
      .times(0.5)
      .atMost(budgets[constraint]),
  );
  return { model, share, above, below, limits };
}
