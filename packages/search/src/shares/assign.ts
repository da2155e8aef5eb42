import { assignmentCosts, costOfLabels, type Location } from '@core/centers';
import type { Assignment, Instance } from './instance';
import { label, lpAt } from './label';
import { labelWithinRadius, lpWithinRadius } from './radius';

/** Assigns the points to fixed centers, as the paper does. */
export async function assign(
  instance: Instance,
  locations: readonly Location[],
): Promise<Assignment> {
  const { problem } = instance;
  const costs = unitCosts(instance, locations);
  const isCenter = problem.objective === 'center';
  const labelling = isCenter
    ? await labelWithinRadius(instance, costs)
    : { ...(await label(instance, costs)), radius: null };
  const { labels, prices, lp, isFinished, radius } = labelling;
  sendWeightlessToNearest(instance, costs, labels);
  return {
    locations,
    labels,
    prices,
    radius,
    isFinished,
    lp: inInputUnits(instance, lp),
    cost: costOfLabels(problem, locations, labels),
  };
}

/** The LP alone for fixed centers, perhaps starting from some prices. */
export async function lpFor(
  instance: Instance,
  locations: readonly Location[],
  prices?: Float64Array,
): Promise<Pick<Assignment, 'lp' | 'prices' | 'radius'>> {
  const costs = unitCosts(instance, locations);
  const solved =
    instance.problem.objective === 'center'
      ? await lpWithinRadius(instance, costs)
      : { ...(await lpAt(instance, costs, prices)), radius: null };
  return { ...solved, lp: inInputUnits(instance, solved.lp) };
}

function unitCosts({ problem, run }: Instance, locations: readonly Location[]): Float64Array {
  const weights = new Float64Array(problem.space.size).fill(1);
  return assignmentCosts({ ...problem, weights }, locations, run.allocate);
}

function inInputUnits({ problem, population }: Instance, lp: Assignment['lp']): Assignment['lp'] {
  const unit = problem.objective === 'center' ? 1 : population.weightUnit;
  return { objective: lp.objective * unit, lowerBound: lp.lowerBound * unit };
}

/**
 * A point of weight 0 changes no total, so it may as well join the nearest cluster. It does count
 * for the radius, so there it may also have a center to itself, unless a least size forbids that.
 */
function sendWeightlessToNearest(
  { problem, sizes }: Instance,
  costs: Float64Array,
  labels: Int32Array,
): void {
  const { weights, objective } = problem;
  if (!weights.includes(0)) return;
  const centerCount = costs.length / labels.length;
  const allowed =
    objective === 'center' && sizes.least === 0
      ? [...new Array<undefined>(centerCount).keys()]
      : [...new Set(labels.filter((_, point) => weights[point] > 0))];
  weights.forEach((weight, point) => {
    if (weight > 0) return;
    const costAt = (center: number): number => costs[point * centerCount + center];
    labels[point] = allowed.reduce((best, center) =>
      costAt(center) < costAt(best) ? center : best,
    );
  });
}
