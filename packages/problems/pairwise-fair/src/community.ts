import { baselineOf, boundFields, CENTER_SHAPES, COMMON_SHAPES, solveCenters } from '@core/centers';
import { requireArguments, type SpaceInput, toSpace } from '@core/metric';
import {
  boundFaults,
  OptionError,
  requireInteger,
  requireNumber,
  type Shapes,
  startRun,
} from '@core/runtime';
import { placeBalls, radiusProblem } from './balls';
import { checkCommunity } from './checks';
import { drawClustering } from './draw';
import { sampleFigures } from './sampled';
import { chooseStart } from './start';
import type { CommunityOptions, CommunityResult } from './types';

const SHAPES: Shapes<CommunityOptions> = {
  distance: null,
  psi: null,
  algorithm: null,
  draws: null,
  ...CENTER_SHAPES,
  ...COMMON_SHAPES,
};

/** Times any radius, or any distance over it, these stay finite. */
const GROWTH_RANGE = { min: 1e-100, max: 1e100 };
/** A stopped run audits the pairs among no more rows than this. */
const HURRIED_ROWS = 1000;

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
  requireArguments('community', input, options, SHAPES);
  const run = startRun(options);
  const problem = radiusProblem(toSpace(input, options), options);
  const growth = readGrowth(options);
  if (options.draws !== undefined) requireInteger('draws', options.draws, { min: 1 });

  const plain = await solveCenters(problem, run, { algorithm: options.algorithm });
  const distance = growth.psi === null ? growth.distance : growth.psi * plain.cost;
  const { algorithm, distribution } = await chooseStart(
    problem,
    plain,
    { algorithm: options.algorithm, distance },
    run,
  );

  const balls = placeBalls(problem, distribution);
  const { drawnBalls, ...draw } = drawClustering(balls, run.random.fork('draw'));
  const { checks, ...audit } = await checkCommunity(
    balls,
    draw,
    run,
    run.stopped ? HURRIED_ROWS : Infinity,
  );
  const sampled = await sampleFigures(balls, draw, plain.cost, options.draws, run);
  const { lowerBound, proof } = boundFields(plain, draw.cost);
  return {
    objective: problem.objective,
    settings: {
      k: problem.k,
      centersAt: problem.placement,
      algorithm: problem.given ? null : algorithm,
      psi: growth.psi,
      distance,
    },
    ...draw,
    ...baselineOf(problem, plain.locations),
    lowerBound,
    proof,
    distribution,
    community: { ...audit, drawnBalls, sampled },
    checks: [...checks, ...boundFaults(lowerBound, draw.cost)],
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
