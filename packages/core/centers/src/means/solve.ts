import { type CenterProblem, requirePointSet } from '../problem';
import { affordable, inPhase, scaled, type Search } from '../search';
import { finish, kMeans } from './k-means';
import { Regrouping } from './regroup';

const WORK = +(process.env.W ?? 4e5);

export async function polishedMeans(
  problem: CenterProblem,
  search: Search,
): Promise<Float64Array[]> {
  const centers = await kMeans(problem, search);
  const { k } = problem;
  const refining = inPhase(search, 'moving centers');
  const groups = new Regrouping(problem, centers, refining);
  await groups.settle();
  await groups.relocate(scaled(search, k * Math.min(2 * k, +(process.env.T ?? 30))));
  await groups.settle();
  return finish(problem, groups.centers, refining);
}

export async function dividedMeans(
  problem: CenterProblem,
  search: Search,
): Promise<Float64Array[]> {
  const groups = new Regrouping(problem, [], search);
  await groups.divide(problem.k);
  await groups.settle(scaled(search, 10));
  await groups.relocate(scaled(search, problem.k * +(process.env.T ?? 1)));
  await groups.settle(scaled(search, 10));
  return groups.centers;
}
