import { assignmentCosts, bestLocations, costOfLabels, type Location } from '@core/centers';
import type { Assignment, Hint, Instance } from './instance';
import { label, lpAt } from './label';
import { ignoreSolverFailure } from './lp/totals-model';
import { mostClusters } from '../population/whole-sizes';
import { labelWithinRadius, leastRadius } from './radius';
import { scoutCenters, suitsScouting } from './scout';

const MOST_ROUNDS = 12;
/** Centers stay once a round wins less than this share of the cost. */
const WORTHWHILE_ROUND = 0.002;
/** How many rounds may go by without a gain while there are centers to put back to use. */
const RESEEDINGS = 2;

/** Assigns the points to fixed centers. */
export async function assign(
  instance: Instance,
  locations: readonly Location[],
  hint?: Hint,
): Promise<Assignment> {
  const { problem } = instance;
  const costs = unitCosts(instance, locations);
  const isCenter = problem.objective === 'center';
  const labelling = isCenter
    ? await labelWithinRadius(instance, costs)
    : { ...(await label(instance, costs, hint)), radius: null };
  const { labels, prices, lp, isFinished, radius } = labelling;
  sendWeightlessToNearest(instance, costs, labels);
  return {
    locations,
    labels,
    prices,
    radius,
    isFinished,
    hasClosed: !!hint?.closed?.length,
    lp: inInputUnits(instance, lp),
    cost: costOfLabels(problem, locations, labels),
  };
}

/** The LP alone for fixed centers, starting from these prices. */
export async function lpFor(
  instance: Instance,
  locations: readonly Location[],
  prices: Float64Array,
): Promise<Assignment['lp']> {
  const costs = unitCosts(instance, locations);
  const isCenter = instance.problem.objective === 'center';
  const lp = await (isCenter ? leastRadius(instance, costs) : lpAt(instance, costs, { prices }));
  return inInputUnits(instance, lp);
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
 * Lloyd's alternation under the bounds: moves each center to the best place for its cluster, and
 * assigns again. The old labels still keep the bounds at the new centers, so the cost never rises.
 */
export async function withCentersMoved(instance: Instance, start: Assignment): Promise<Assignment> {
  if (suitsScouting(instance)) return withScoutedCenters(instance, start);
  const { problem, population, sizes, run } = instance;
  const random = run.random.fork('reseeding');
  const mostOpen = mostClusters(population, sizes);
  let current = start;
  for (let round = 0, idle = 0; round < MOST_ROUNDS && !run.stopped; round++) {
    const { labels } = current;
    const used = new Set(labels);
    let locations = bestLocations(problem, current.locations, (point, center) =>
      labels[point] === center ? 1 : 0,
    );
    // A center that had to close may be of use somewhere else, if there can be another cluster.
    const closed = [...locations.keys()].filter((center) => !used.has(center));
    const reseeded = closed.splice(0, Math.max(0, mostOpen - used.size));
    for (const center of reseeded) {
      const point = random.below(labels.length);
      locations = bestLocations(
        problem,
        locations,
        (other, at) => +(at === center && other === point),
      );
    }
    const hint = { prices: current.prices, closed };
    const fresh = await assign(instance, locations, hint).catch(ignoreSolverFailure);
    if (!fresh) break;
    const kept = costOfLabels(problem, locations, labels);
    const isBetter = fresh.isFinished && fresh.cost < kept;
    const next = isBetter ? fresh : { ...fresh, labels, cost: kept, isFinished: true };
    if (next.cost >= (1 - WORTHWHILE_ROUND) * current.cost) idle++;
    if (next.cost < current.cost) current = next;
    if (idle > (reseeded.length > 0 ? RESEEDINGS : 0)) break;
  }
  return current;
}

async function withScoutedCenters(instance: Instance, start: Assignment): Promise<Assignment> {
  const used = new Set(start.labels);
  const closed = [...start.locations.keys()].filter((center) => !used.has(center));
  const moved = await scoutCenters(instance, start, closed)
    .then(({ locations, prices }) =>
      instance.run.stopped ? start : assign(instance, locations, { prices, closed }),
    )
    .catch(ignoreSolverFailure);
  return moved?.isFinished && moved.cost < start.cost ? moved : start;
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
