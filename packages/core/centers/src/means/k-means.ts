import { squaredDistance } from '@core/metric';
import { type Centroids, lloyd } from './lloyd';
import { type CenterProblem, requirePointSet } from '../problem';
import { workingSample } from '../sampling';
import { affordable, inPhase, scaled, type Search } from '../search';
import { seedCenters } from '../seeding';
import { bestStart, SEARCH_TOLERANCE } from './starts';

/** Rows × centers × dimensions to spend on starts. */
const BUDGET = 4_000_000;
const USUAL_STARTS = 10;
/** The same for further starts, which help only on a tiny input: elsewhere breathing makes up for them. */
const SPARE_BUDGET = 150_000;

/** The share of the cost that a pass must save while there are centers to spare, whose exact places hardly matter. */
const GROWTH_TOLERANCE = 1e-3;

/** The same for the last passes over a large input. A smaller one is run to a fixed point. */
const LARGE_INPUT_TOLERANCE = 1e-5;
const LARGE_INPUT_ROWS = 100_000;

/** Rows on which to search widely, and on which to search again without the first sample's noise. */
const coarseRows = (k: number): number => 600 * Math.min(25, Math.max(10, k));
const FINE_ROWS = 40_000;

/** How many centers each breath adds and takes away. */
const BREATHS = [5, 4, 3, 2, 1];
const COARSE_ROUNDS = 3;

/**
 * Free centers for the means objective: the best of several starts of greedy k-means++ and Lloyd's
 * algorithm, improved by breathing. A large input is searched on samples and then finished on all
 * rows, so that the time is linear in n. No ratio is proven.
 */
export async function kMeans(problem: CenterProblem, search: Search): Promise<Float64Array[]> {
  const fine = (await workingSample(problem, FINE_ROWS, search))?.problem ?? problem;
  const coarse = (await workingSample(fine, coarseRows(problem.k), search))?.problem ?? fine;
  const work = requirePointSet(coarse.space).coordinates.length * problem.k;
  const starts = Math.max(
    affordable(BUDGET, work, 5, USUAL_STARTS),
    affordable(SPARE_BUDGET, work, 0, 30),
  );
  let best = await bestStart(coarse, scaled(search, starts), search);
  const refining = inPhase(search, 'refining centers');
  for (let round = 0; round < scaled(search, COARSE_ROUNDS); round++)
    best = await breathe(coarse, best, refining);
  if (coarse !== fine) {
    best = await breathe(
      fine,
      await lloyd(fine, best.centers, SEARCH_TOLERANCE, refining),
      refining,
    );
  }
  return finish(problem, best.centers, refining);
}

/** The usual k-means, as in the papers' experiments: the best of ten starts, with no breathing. */
export async function plainKMeans(problem: CenterProblem, search: Search): Promise<Float64Array[]> {
  const sample = (await workingSample(problem, FINE_ROWS, search))?.problem ?? problem;
  const best = await bestStart(sample, scaled(search, USUAL_STARTS), search);
  return finish(problem, best.centers, inPhase(search, 'refining centers'));
}

export async function finish(
  problem: CenterProblem,
  centers: Float64Array[],
  search: Search,
): Promise<Float64Array[]> {
  if (search.run.stopped) return centers;
  const tolerance = problem.space.size > LARGE_INPUT_ROWS ? LARGE_INPUT_TOLERANCE : 0;
  return (await lloyd(problem, centers, tolerance, search)).centers;
}

/**
 * Adds a few centers, settles, takes as many away and settles again, keeping what is
 * better. This carries centers across the data, which Lloyd's algorithm cannot. After Fritzke,
 * "Breathing k-means", but adding by k-means++ and taking away by merging.
 */
async function breathe(
  problem: CenterProblem,
  start: Centroids,
  search: Search,
): Promise<Centroids> {
  const { k } = problem;
  let best = start;
  for (const depth of BREATHS) {
    if (k === 1 || best.cost === 0 || search.run.stopped) break;
    const seeded = await seedCenters({ ...problem, k: k + depth }, search, { from: best.centers });
    const grown = await lloyd(problem, seeded.centers, GROWTH_TOLERANCE, search);
    const shrunk = await lloyd(problem, mergeDownTo(k, grown), SEARCH_TOLERANCE, search);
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
