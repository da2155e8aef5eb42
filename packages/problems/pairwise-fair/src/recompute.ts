import {
  claimedLocations,
  describeCenters,
  type Grounds,
  groundsOf,
  type Recomputed,
} from '@core/centers';
import { type SpaceInput, toSpace } from '@core/metric';
import { boundFaults, startRun } from '@core/runtime';
import { radiusProblem } from './balls';
import { checkCommunity } from './checks';
import { drawClustering } from './draw';
import type { CommunityOptions, CommunityResult } from './types';

type Audited = Pick<CommunityResult, 'distribution' | 'community'>;

/**
 * The draw, cost and checks of a result of `community`, from its balls and the seed, over the pairs
 * that it audited. Its sampled figures are trusted, and so is a lower bound that is not impossible.
 */
export async function recomputeCommunity(
  input: SpaceInput,
  options: CommunityOptions,
  { distribution, community, lowerBound = null }: Audited & { readonly lowerBound?: number | null },
): Promise<Recomputed & Audited> {
  const run = startRun(options);
  const problem = radiusProblem(toSpace(input, options), options);
  const anchors = claimedLocations(problem, distribution.anchors);
  const { radii } = distribution;
  const distance = options.distance ?? distribution.distance;
  const balls = { problem, anchors, radii, distance };
  const { drawnBalls, ...draw } = drawClustering(balls, run.random.fork('draw'));
  const { count } = community.separation.rows;
  const { checks, ...audit } = await checkCommunity(balls, draw, run, count);
  return {
    ...draw,
    checks: [...checks, ...boundFaults(lowerBound, draw.cost)],
    distribution: { anchors: describeCenters(problem, anchors), radii, distance },
    community: { ...audit, drawnBalls, sampled: community.sampled },
  };
}

export function groundsOfCommunity(input: SpaceInput, options: CommunityOptions): Grounds {
  return groundsOf(radiusProblem(toSpace(input, options), options));
}
