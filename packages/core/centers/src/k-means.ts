import { type Centroids, lloyd } from './lloyd';
import { squaredDistance } from './lloyd-pass';
import { type CenterProblem, requirePointSet } from './problem';
import { workingSample } from './sampling';
import { affordable, bestOf, inPhase, type Search } from './search';
import { seedCenters } from './seeding';

/** Rows × centers × dimensions to spend on starts. */
const BUDGET = 4_000_000;

/** The share of the cost that a pass must save, while solutions are only being compared. */
const SEARCH_TOLERANCE = 1e-4;

/** The same for the last passes over a large input. A smaller one is run to a fixed point. */
const LARGE_INPUT_TOLERANCE = 1e-6;

const MOST_BREATHS = 20;

/**
 * Free centers for the means objective: the best of several starts of greedy k-means++ and Lloyd's
 * algorithm, improved by breathing. A large input is searched on a sample and then finished on all
 * rows, so that the time is linear in n. No ratio is proven.
 */
export async function kMeans(problem: CenterProblem, search: Search): Promise<Float64Array[]> {
  const sample = await workingSample(problem, search);
  const working = sample?.problem ?? problem;
  const starts = affordable(
    BUDGET,
    requirePointSet(working.space).coordinates.length * problem.k,
    5,
    30,
  );
  const first = await bestOf(starts, search, async (start) =>
    lloyd(working, (await seedCenters(working, start)).centers, SEARCH_TOLERANCE, start),
  );
  const refining = inPhase(search, 'refining centers');
  const { centers } = await breathe(working, first, refining);
  if (search.run.stopped) return centers;
  return (await lloyd(problem, centers, sample ? LARGE_INPUT_TOLERANCE : 0, refining)).centers;
}

/**
 * Adds a few centers, settles, takes as many away and settles again, with one fewer after each
 * failure. This carries centers across the data, which Lloyd's algorithm cannot. After Fritzke,
 * "Breathing k-means", but adding by k-means++ and taking away by merging.
 */
async function breathe(
  problem: CenterProblem,
  start: Centroids,
  search: Search,
): Promise<Centroids> {
  const { k } = problem;
  let best = start;
  let depth = Math.min(5, k - 1);
  for (let breath = 0; breath < MOST_BREATHS && depth > 0; breath++) {
    if (best.cost === 0 || search.run.stopped) break;
    const seeded = await seedCenters({ ...problem, k: k + depth }, search, { from: best.centers });
    const grown = await lloyd(problem, seeded.centers, 10 * SEARCH_TOLERANCE, search);
    const shrunk = await lloyd(problem, mergeDownTo(k, grown), SEARCH_TOLERANCE, search);
    if (shrunk.cost >= best.cost * (1 - 10 * SEARCH_TOLERANCE)) depth--;
    if (shrunk.cost < best.cost) best = shrunk;
  }
  return best;
}

/** Ward's rule: repeatedly merges the two clusters whose union adds least to the cost. */
function mergeDownTo(k: number, solution: Centroids): Float64Array[] {
  const centers = [...solution.centers];
  const masses = [...solution.masses];
  while (centers.length > k) {
    const { a, b } = cheapestMerge(centers, masses);
    const share = masses[b] / (masses[a] + masses[b]);
    centers[a] = centers[a].map((value, axis) => value + share * (centers[b][axis] - value));
    masses[a] += masses[b];
    centers.splice(b, 1);
    masses.splice(b, 1);
  }
  return centers;
}

function cheapestMerge(centers: Float64Array[], masses: number[]): { a: number; b: number } {
  let best = { a: 0, b: 1, rise: Infinity };
  for (let b = 1; b < centers.length; b++) {
    for (let a = 0; a < b; a++) {
      const squared = squaredDistance(centers[a], 0, centers[b], 0, centers[a].length);
      const rise = squared / (1 / masses[a] + 1 / masses[b]);
      if (rise < best.rise) best = { a, b, rise };
    }
  }
  return best;
}
