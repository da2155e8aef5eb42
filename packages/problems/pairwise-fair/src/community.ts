import {
  assignNearest,
  type CenterProblem,
  defaultAlgorithm,
  describeCenters,
  isUnrestricted,
  type Location,
  solveCenters,
  withoutIdle,
} from '@core/centers';
import { type SpaceInput, toSpace } from '@core/metric';
import { OptionError, requireInteger, requireNumber, startRun } from '@core/runtime';
import { anchorDistances, placeBalls, radiusProblem } from './balls';
import { checkCommunity } from './checks';
import { drawClustering } from './draw';
import { sampleFigures } from './sampled';
import type { CommunityOptions, CommunityResult } from './types';

/** Times any radius, or any distance over it, these stay finite. */
const GROWTH_RANGE = { min: 1e-100, max: 1e100 };

/**
 * A random k-center clustering in which any near rows tend to stay together: Algorithm 1 of Brubach
 * et al., "A Pairwise Fair and Community-preserving Approach to k-Center Clustering". The paper's δ
 * is `distance`, its ψ `psi`, and its original centers are the anchors.
 *
 * Under the triangle inequality, rows d apart are separated with probability at most d / δ, and a
 * set of diameter D falls into more than t clusters with probability at most (D / δ)^t. This holds
 * from any plain solution, so also when the run is stopped early. A draw takes about O(n·k).
 */
export async function community(
  input: SpaceInput,
  options: CommunityOptions,
): Promise<CommunityResult> {
  const run = startRun(options);
  const problem = radiusProblem(toSpace(input, options), options);
  const growth = readGrowth(options);
  if (options.draws !== undefined) requireInteger('draws', options.draws, { min: 1 });

  const plain = await solveCenters(problem, run, { algorithm: options.algorithm });
  const anchors = isUnrestricted(problem.siting)
    ? withoutIdle(problem, plain.locations as number[])
    : plain.locations;
  const distance = growth.psi === null ? growth.distance : growth.psi * plain.cost;
  const distribution = {
    anchors: describeCenters(problem, anchors),
    radii: clusterRadii(problem, anchors),
    distance,
  };

  const balls = placeBalls(problem, distribution);
  const draw = drawClustering(balls, run.random.fork('draw'));
  const answer = { ...draw, baselineCost: plain.cost };
  const { checks, ...audit } = await checkCommunity(balls, answer, run);
  const sampled = await sampleFigures(balls, plain.cost, options.draws, run);
  return {
    objective: problem.objective,
    settings: {
      k: problem.k,
      centersAt: problem.placement,
      algorithm: problem.given ? null : (options.algorithm ?? defaultAlgorithm(problem)),
      psi: growth.psi,
      distance,
    },
    ...answer,
    lowerBound: plain.lowerBound,
    distribution,
    community: { ...audit, sampled },
    checks,
    stopped: run.stopped,
  };
}

function readGrowth({
  distance,
  psi,
}: CommunityOptions): { psi: number } | { psi: null; distance: number } {
  if (distance === undefined) return { psi: requireNumber('psi', psi ?? 1, GROWTH_RANGE) };
  if (psi !== undefined) {
    throw new OptionError('psi', 'has no use when the distance is given; leave one of them out.');
  }
  return { psi: null, distance: requireNumber('distance', distance, GROWTH_RANGE) };
}

function clusterRadii(problem: CenterProblem, anchors: readonly Location[]): number[] {
  const { labels } = assignNearest(problem, anchors);
  return Array.from(anchorDistances({ problem, anchors }), ([ball, distances]) =>
    distances.reduce(
      (radius, distance, row) => (labels[row] === ball ? Math.max(radius, distance) : radius),
      0,
    ),
  );
}
