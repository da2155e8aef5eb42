import { type Solution, sum, type Variable } from '@core/lp-model';
import { addPoint } from '../../population/population';
import type { AssignmentLp, SplitPoint } from './relaxation';
import { type TotalsModel, totalsModel } from './totals-model';

export interface PointModel extends TotalsModel {
  /** The objective is the cost divided by this, since solvers' tolerances suit costs of about 1. */
  readonly costUnit: number;
  /** Each point's shares, in the order in which the points were given. */
  sharesIn(solution: Solution): Float64Array[];
}

/** The paper's LP (7) on some points, each free among the centers where it has a share now. */
export function pointModel(
  lp: AssignmentLp,
  points: readonly SplitPoint[],
  { base, integer = false }: { base?: Float64Array; integer?: boolean } = {},
): PointModel {
  const { population, costs, centerCount } = lp;
  const frame = totalsModel(lp, base);
  const { model } = frame;
  const costUnit = typicalCost(lp, points);
  const added = new Float64Array(population.width);
  const options = points.map(({ point, shares }) => {
    addPoint(population, point, 1, added.fill(0), 0);
    const variables = new Map<number, Variable>();
    for (let center = 0; center < centerCount; center++) {
      if (shares[center] === 0) continue;
      const cost = (population.weights[point] * costs[point * centerCount + center]) / costUnit;
      const column = frame.entries(added, center);
      variables.set(center, model.variable('share', { cost, column, integer }));
    }
    return variables;
  });
  model.constraints('assigned', options, (variables) => sum(variables.values()).equals(1));
  return {
    ...frame,
    costUnit,
    sharesIn: ({ values }) =>
      options.map((variables) => {
        const shares = new Float64Array(centerCount);
        for (const [center, { index }] of variables) shares[center] = values[index];
        return shares;
      }),
  };
}

/** Every point, free among all the centers. */
export function allPoints({ population, centerCount }: AssignmentLp): SplitPoint[] {
  const shares = new Float64Array(centerCount).fill(1 / centerCount);
  return Array.from(population.weights, (_, point) => ({ point, shares }));
}

function typicalCost({ costs, centerCount }: AssignmentLp, points: readonly SplitPoint[]): number {
  let total = 0;
  for (const { point } of points) {
    total += Math.min(...costs.subarray(point * centerCount, (point + 1) * centerCount));
  }
  return total / points.length || 1;
}
