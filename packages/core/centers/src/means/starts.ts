import { pointSet } from '@core/metric';
import { randomAt, type RowPass, shardsOf, startRun } from '@core/runtime';
import { type CenterProblem, centerProblem, requirePointSet } from '../problem';
import { bestOf, type Search } from '../search';
import { seedCenters } from '../seeding';
import { type Centroids, lloyd } from './lloyd';

/** The share of the cost that a pass must save, while solutions are only being compared. */
export const SEARCH_TOLERANCE = 1e-4;

/** Rows × centers × dimensions. A larger start must be able to stop midway, and a smaller is not worth sending. */
const SENT_WORK = { least: 100_000, most: 5_000_000 };
const STARTS_PER_CHECKPOINT = 10;

interface Starts {
  readonly values: Float64Array;
  readonly dimensions: number;
  readonly weights: Float64Array;
  readonly k: number;
  readonly randomPath: string;
}

/** Its one row is the number of a start. */
export const startPass: RowPass<Starts, Centroids> = {
  name: 'k-means-start',
  run({ weights, k, randomPath, ...rows }, index) {
    const problem = { ...centerProblem(pointSet(rows), { k: 1 }), weights, k };
    const random = randomAt(randomPath).fork(index);
    return oneStart(problem, { run: startRun(), random, progress: { phase: '' } });
  },
};

/** The best of several starts of greedy k-means++ and Lloyd's algorithm: the same on any number of threads. */
export async function bestStart(
  problem: CenterProblem,
  count: number,
  search: Search,
): Promise<Centroids> {
  const { run, random, progress } = search;
  const { coordinates, dimensions } = requirePointSet(problem.space);
  const { weights, k } = problem;
  const work = coordinates.length * k;
  if (work < SENT_WORK.least || work > SENT_WORK.most || !(await run.checkpoint(progress)))
    return bestOf(count, search, (start) => oneStart(problem, start));
  const input = {
    values: run.share(coordinates),
    dimensions,
    weights: run.share(weights),
    k,
    randomPath: random.path,
  };
  const found: Centroids[] = [];
  do {
    const end = Math.min(count, found.length + STARTS_PER_CHECKPOINT);
    found.push(...(await run.overShards(startPass, input, shardsOf(end, 1, found.length))));
  } while (
    found.length < count &&
    (await run.checkpoint({ ...progress, fraction: found.length / count }))
  );
  return found.reduce((best, other) => (other.cost < best.cost ? other : best));
}

async function oneStart(problem: CenterProblem, search: Search): Promise<Centroids> {
  return lloyd(problem, (await seedCenters(problem, search)).centers, SEARCH_TOLERANCE, search);
}
