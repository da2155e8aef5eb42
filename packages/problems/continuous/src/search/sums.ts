import { centerProblem, findCenters } from '@core/centers';
import { isPointSet } from '@core/metric';
import type { Proof } from '@core/proofs';
import type { Instance } from '../instance';
import { cheapest, type Solution, solutionOf, stretchOf } from '../solution';
import { moveCenters } from './move';
import { searchFacilities, searchFairly } from './points';

interface Searched {
  readonly searched: Solution;
  /** The best that was found with no heed to the radii. */
  readonly plain: Solution;
  readonly halved?: Proof;
}

/**
 * Local search, and the bound that the one for centers at points gives: some point of a cluster serves
 * it for twice what any place does, or four times for means outside Euclidean space.
 */
export async function searchSums(instance: Instance): Promise<Searched> {
  const { problem, objective, radii, run } = instance;
  const { space, k, weights } = problem;
  if (objective === 'facility') {
    const start = await searchFacilities(instance, solutionOf(instance, [0]));
    const plain = await moveCenters(instance, start);
    return { searched: plain, plain };
  }
  const atPoints = await findCenters(problem, run);
  const isEuclidean = isPointSet(space) && space.metric === 'euclidean';
  const bound = (atPoints.lowerBound ?? 0) / (objective === 'means' && !isEuclidean ? 4 : 2);
  const halved = atPoints.proof ? { ...atPoints.proof, bound } : undefined;
  const starts = [atPoints.locations];
  if (objective === 'means' && isEuclidean) {
    const free = centerProblem(space, { k, weight: weights });
    starts.push((await findCenters(free, run, { effort: 'rough' })).locations);
  }
  const unruled = { ...instance, radii: null };
  const start = cheapest(starts.map((locations) => solutionOf(unruled, locations)));
  const plain = solutionOf(instance, (await moveCenters(unruled, start)).locations);
  if (!radii || stretchOf(plain) === 1) return { searched: plain, plain, halved };
  const fair = await searchFairly(instance, radii, solutionOf(instance, atPoints.locations));
  return { searched: await moveCenters(instance, fair), plain, halved };
}
