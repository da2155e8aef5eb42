import { bestMember } from '../best-location';
import { assignNearest, snapToPoints } from '../costs';
import { costTable, TABLE_LIMIT } from '../cost-table';
import { fasterPam } from './fasterpam';
import { kMeans } from '../means/k-means';
import { type CenterProblem, hasCentroids } from '../problem';
import { drawSample, workingSample } from '../sampling';
import {
  affordable,
  bestOf,
  inPhase,
  proceed,
  scaled,
  type Search,
  type Solution,
} from '../search';
import { seedCenters } from '../seeding';

/** Matrix entries to spend on starts. */
export const MATRIX_BUDGET = 20_000_000;

/** Distances to spend on swaps where there is no matrix. */
export const SWAP_BUDGET = 25_000_000;

const WORKING_ROWS = 25_000;
const SAMPLES = 6;
const SAMPLE_SIZE = 800;

/** The share of the cost that a round of recentring must save for another to follow. */
const RECENTER_TOLERANCE = 3e-4;

/**
 * Centers at data points for the median and means objectives. A small input gets the best of
 * several starts of greedy k-means++ and FasterPAM. A larger one is solved on samples and refined
 * on all rows, in time and memory linear in n. No ratio is proven.
 */
export async function kMedoids(problem: CenterProblem, search: Search): Promise<number[]> {
  const { size } = problem.space;
  if (size * size <= TABLE_LIMIT) {
    return swapFromStarts(problem, affordable(MATRIX_BUDGET, size * size, 5, 30), search);
  }
  const sample = await workingSample(problem, WORKING_ROWS, search);
  if (sample === null) return searchSamples(problem, search);
  const centers = (await searchSamples(sample.problem, search)).map((at) => sample.points[at]);
  if (search.run.stopped) return centers;
  return (await recenter(problem, centers, 1, inPhase(search, 'refining centers'))).centers;
}

async function swapFromStarts(
  problem: CenterProblem,
  starts: number,
  search: Search,
): Promise<number[]> {
  const table = costTable(problem);
  const best = await bestOf(scaled(search, starts), search, async (start) =>
    fasterPam(table, (await seedCenters(problem, start)).centers, start),
  );
  return best.centers;
}

/** After CLARA, in Kaufman and Rousseeuw, "Finding groups in data". */
async function searchSamples(problem: CenterProblem, search: Search): Promise<number[]> {
  const { size } = problem.space;
  const rough = await seedCenters(problem, search);
  if (search.run.stopped) return rough.centers;
  const euclidean = hasCentroids(problem.space, problem.objective);
  const samples = scaled(search, euclidean ? SAMPLES / 2 : SAMPLES);
  let first = await bestOf(samples, search, async (attempt) => {
    const sample = drawSample(problem, rough, Math.max(SAMPLE_SIZE, 5 * problem.k), attempt.random);
    const seeds = await seedCenters(sample.problem, attempt);
    const { centers } = await fasterPam(costTable(sample.problem), seeds.centers, attempt);
    return recenter(
      problem,
      centers.map((at) => sample.points[at]),
      1,
      attempt,
    );
  });
  if (euclidean && !search.run.stopped) {
    // Where points are dense, the ones beside the centroids beat any that a sample finds.
    const snapped = await recenter(
      problem,
      snapToPoints(problem, await kMeans(problem, search)),
      1,
      search,
    );
    if (snapped.cost < first.cost) first = snapped;
  }
  if (search.run.stopped) return first.centers;
  const refining = inPhase(search, 'refining centers');
  const swapped = await fasterPam(costTable(problem), first.centers, refining, {
    mostTrials: scaled(search, SWAP_BUDGET) / size,
  });
  return (await recenter(problem, swapped.centers, 20, refining)).centers;
}

/** Moves each center to the best member of its cluster and reassigns, for at most `rounds` rounds. */
async function recenter(
  problem: CenterProblem,
  start: number[],
  rounds: number,
  search: Search,
): Promise<Solution<number>> {
  const centers = [...start];
  let { labels, cost } = assignNearest(problem, centers);
  for (let round = 0; round < rounds && !search.run.stopped; round++) {
    const clusters = centers.map((center) => [center]);
    for (const center of centers) labels[center] = -1;
    for (let point = 0; point < labels.length; point++) {
      if (labels[point] >= 0) clusters[labels[point]].push(point);
    }
    for (const [label, members] of clusters.entries()) {
      if (await proceed(search)) centers[label] = bestMember(problem, members);
    }
    const before = cost;
    ({ labels, cost } = assignNearest(problem, centers));
    if (cost >= before * (1 - RECENTER_TOLERANCE)) break;
  }
  return { centers, cost };
}
