import {
  assignNearest,
  type CenterAlgorithm,
  type CenterProblem,
  type CenterSolution,
  defaultAlgorithm,
  describeCenters,
  isAnyKPoints,
  isUnrestricted,
  type Location,
  findCenters,
  withoutIdle,
} from '@core/centers';
import type { Run } from '@core/runtime';
import { anchorDistances, placeBalls } from './balls';
import { drawClustering } from './draw';
import { affordableDraws } from './sampled';
import type { CommunityDistribution } from './types';

const RIVAL: CenterAlgorithm = 'gonzalez-plus';
/** Of the draws that the sampled figures get, each start gets this share for a trial. */
const TRIAL_SHARE = 0.2;
/** Fewer draws than this would choose by luck. */
const LEAST_TRIALS = 10;

export interface Start {
  readonly algorithm: CenterAlgorithm;
  readonly distribution: CommunityDistribution;
}

/**
 * The balls of the plain solution. With no algorithm named, they compete with Gonzalez's on trial
 * draws: those are wider, but so far apart that a cluster seldom loses its anchor. The trials have
 * a stream of their own, so the choice is independent of the draw that the promises are about.
 */
export async function chooseStart(
  problem: CenterProblem,
  plain: CenterSolution,
  { algorithm, distance }: { algorithm?: CenterAlgorithm; distance: number },
  run: Run,
): Promise<Start> {
  const first = {
    algorithm: algorithm ?? defaultAlgorithm(problem),
    distribution: distributionOf(problem, plain.locations, distance),
  };
  const trials = Math.floor(TRIAL_SHARE * affordableDraws(placeBalls(problem, first.distribution)));
  const hasRival = !algorithm && isAnyKPoints(problem) && !isUnrestricted(problem.siting);
  if (!hasRival || trials < LEAST_TRIALS || run.stopped) return first;
  const { locations } = await findCenters(problem, run, { algorithm: RIVAL });
  const rival = { algorithm: RIVAL, distribution: distributionOf(problem, locations, distance) };

  const entrants = [first, rival].map(({ distribution }) => placeBalls(problem, distribution));
  let lead = 0;
  for (
    let trial = 0;
    trial < trials && (await run.checkpoint({ phase: 'trying starts' }));
    trial++
  ) {
    const [own, other] = entrants.map(
      (balls) => drawClustering(balls, run.random.fork(`trial ${trial}`)).cost,
    );
    lead += other - own;
  }
  return lead >= 0 ? first : rival;
}

function distributionOf(
  problem: CenterProblem,
  centers: readonly Location[],
  distance: number,
): CommunityDistribution {
  const anchors = isUnrestricted(problem.siting)
    ? withoutIdle(problem, centers as number[])
    : centers;
  const { labels } = assignNearest(problem, anchors);
  const radii = Array.from(anchorDistances({ problem, anchors }), ([ball, distances]) =>
    distances.reduce(
      (radius, apart, row) => (labels[row] === ball ? Math.max(radius, apart) : radius),
      0,
    ),
  );
  return { anchors: describeCenters(problem, anchors), radii, distance };
}
