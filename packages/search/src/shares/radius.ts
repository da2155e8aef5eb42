import { type Instance, type Labelling, relax } from './instance';
import { label, lpAt, SIZE_EFFORT, solveRoot } from './label';
import { sizeBrancher } from './lp/branchers';
import { branchAndBound } from './lp/branching';

/** Weight beyond the radius that counts as none. */
const NO_WEIGHT = 1e-6;
/** The LP need only tell whether its optimum is 0. */
const SIGN_GAP = 1;
const LARGEST_PENALTY = 1e8;
/** Whole points may need a larger radius than the LP does; this many are tried for it. */
const RADIUS_TRIES = 8;

/**
 * The center objective: finds the least radius at which the LP is feasible, and within it keeps the
 * sum of distances low, so that no point goes farther than it must.
 */
export async function labelWithinRadius(
  instance: Instance,
  distances: Float64Array,
): Promise<Labelling & { radius: number }> {
  const { settings, run } = instance;
  const lp = await leastRadius(instance, distances);
  const attempt = async (
    radius: number,
  ): Promise<Labelling & { radius: number; reach: number }> => {
    const labelling = await label(instance, penalised(instance, distances, radius));
    return { ...labelling, lp, radius, reach: reachOf(instance, distances, labelling.labels) };
  };
  let best = await attempt(lp.objective);
  let failed = lp.objective;
  for (let tries = 0; tries < RADIUS_TRIES && best.isFinished && !run.stopped; tries++) {
    const { below, above } = neighboursOf(distances, failed);
    if (best.reach <= Math.max(above, below * (1 + settings.gap))) break;
    const radius = neighboursOf(distances, (above + best.reach) / 2).below;
    const next = await attempt(radius);
    if (next.isFinished && next.reach < best.reach) best = next;
    if (best.reach > radius) failed = radius;
  }
  return best;
}

/** The least radius of the LP, and its prices within that radius. */
export async function lpWithinRadius(
  instance: Instance,
  distances: Float64Array,
): Promise<Pick<Labelling, 'lp' | 'prices'> & { radius: number }> {
  const lp = await leastRadius(instance, distances);
  const { prices } = await lpAt(instance, penalised(instance, distances, lp.objective));
  return { lp, prices, radius: lp.objective };
}

/** Bisects among the distances, asking an LP for the least weight that must go beyond each. */
async function leastRadius(instance: Instance, distances: Float64Array): Promise<Labelling['lp']> {
  const { modelled, sizes, settings, run } = instance;
  const brancher = sizeBrancher(modelled, sizes);
  let lowerBound = farthestNearest(distances, modelled.weights.length);
  let low = lowerBound;
  let high = neighboursOf(distances, Infinity).below;
  // The nearest centers are often far enough, so that radius is tried first.
  for (let trial = low; high > low * (1 + settings.gap) && !run.stopped; trial = (low + high) / 2) {
    const { below, above } = neighboursOf(distances, trial);
    const beyond = distances.map((distance) => +(distance > trial));
    const relaxed = relax(instance, beyond);
    const root = await solveRoot(instance, relaxed, SIGN_GAP);
    const search = { ...relaxed, brancher, gap: SIGN_GAP, effort: SIZE_EFFORT, run };
    const found = await branchAndBound(root, { ...search, cutoff: NO_WEIGHT / 4 });
    const isProvenShort = found.lowerBound > 0;
    if (isProvenShort) lowerBound = above;
    if (!isProvenShort && found.best && found.best.objective <= NO_WEIGHT) high = below;
    else low = above;
  }
  return { objective: high, lowerBound };
}

/** Beyond the radius, the lightest point costs more than all points together do within it. */
function penalised({ modelled }: Instance, distances: Float64Array, radius: number): Float64Array {
  const lightest = modelled.weights.reduce((least, weight) => Math.min(least, weight || 1), 1);
  const penalty = Math.min(LARGEST_PENALTY, (4 * modelled.totalWeight) / lightest);
  return distances.map((distance) => (distance > radius ? penalty * distance : distance));
}

/** The largest distance that is at most `radius`, and the least that is above it. */
function neighboursOf(distances: Float64Array, radius: number): { below: number; above: number } {
  let below = 0;
  let above = Infinity;
  for (let at = 0; at < distances.length; at++) {
    const distance = distances[at];
    if (distance <= radius) below = Math.max(below, distance);
    else above = Math.min(above, distance);
  }
  return { below, above };
}

function farthestNearest(distances: Float64Array, pointCount: number): number {
  const centerCount = distances.length / pointCount;
  let farthest = 0;
  for (let row = 0; row < distances.length; row += centerCount) {
    let nearest = Infinity;
    for (let at = row; at < row + centerCount; at++) nearest = Math.min(nearest, distances[at]);
    farthest = Math.max(farthest, nearest);
  }
  return farthest;
}

/** The largest distance of a point that has weight; the others are placed afterwards. */
function reachOf({ population }: Instance, distances: Float64Array, labels: Int32Array): number {
  const centerCount = distances.length / labels.length;
  return population.weights.reduce(
    (reach, weight, point) =>
      weight > 0 ? Math.max(reach, distances[point * centerCount + labels[point]]) : reach,
    0,
  );
}
