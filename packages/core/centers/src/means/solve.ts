import type { CenterProblem } from '../problem';
import { inPhase, scaled, type Search } from '../search';
import { finish, kMeans } from './k-means';
import { Regrouping } from './regroup';

const TRIES_PER_CENTER = 30;
/** Beyond so many rows a cluster, Lloyd's rounds leave nothing for single rows to gain. */
const LARGEST_POLISHED = 2000;
/** Beyond so many coordinates, those moves take far longer than all the rest. */
const MOST_VALUES = 1e6;
/** Beyond so many centers, splitting clusters is much faster than Lloyd's rounds over all. */
const MANY_CENTERS = 64;
const ROUGH_ROUNDS = 10;

/** k-means, then moves of single rows and of whole centers, which Lloyd's rounds cannot see. */
export async function polishedMeans(
  problem: CenterProblem,
  search: Search,
): Promise<Float64Array[]> {
  const centers = await kMeans(problem, search);
  const { k, space } = problem;
  if (space.size > LARGEST_POLISHED * k || space.size * centers[0].length > MOST_VALUES)
    return centers;
  const refining = inPhase(search, 'moving centers');
  const groups = new Regrouping(problem, centers, refining);
  await groups.settle();
  await groups.relocate(scaled(search, k * Math.min(Math.ceil(k / 2), TRIES_PER_CENTER)));
  await groups.settle();
  return finish(problem, groups.centers, refining);
}

/** Moves of single rows from these centers on. */
export async function kMeansFrom(
  problem: CenterProblem,
  centers: Float64Array[],
  search: Search,
): Promise<Float64Array[]> {
  const groups = new Regrouping(problem, centers, search);
  await groups.settle();
  return finish(problem, groups.centers, search);
}

/** Centers for another search to start from. */
export async function roughMeans(problem: CenterProblem, search: Search): Promise<Float64Array[]> {
  if (problem.k <= MANY_CENTERS) return kMeans(problem, search);
  const groups = new Regrouping(problem, [], search);
  await groups.divide(problem.k);
  await groups.settle(scaled(search, ROUGH_ROUNDS));
  await groups.relocate(scaled(search, problem.k));
  await groups.settle(scaled(search, ROUGH_ROUNDS));
  return groups.centers;
}
