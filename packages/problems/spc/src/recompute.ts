import {
  type CenterProblem,
  claimedLocations,
  type Clustering,
  describeCenters,
  type Grounds,
  groundsOf,
  type Recomputed,
} from '@core/centers';
import type { SpaceInput } from '@core/metric';
import { InputError, type Random, startRun } from '@core/runtime';
import { roundingScheme, toMarginals } from '@rounding/kt';
import { gatherConstraints } from './constraints/gather';
import { outcomeOf } from './outcome';
import { recentred } from './recentre';
import { setUp } from './settings';
import type { PairwiseOptions, PairwiseResult, PairwiseSettings } from './types';

type Stated = Pick<PairwiseResult, 'centers' | 'distribution'>;

/**
 * The cost, checks and draw of a result of `pairwise`, from its centers, its probabilities and the
 * seed. The radius of the `radius` rule comes from a search, and is trusted.
 */
export async function recomputePairwise(
  input: SpaceInput,
  options: PairwiseOptions,
  claim: Stated & { readonly settings: Pick<PairwiseSettings, 'similarityRadius'> },
): Promise<Recomputed & Pick<PairwiseResult, 'distribution' | 'separation' | 'drawCost'>> {
  const run = startRun(options);
  const { problem, settings } = setUp(input, options);
  const { similarityRadius } = claim.settings;
  const rule = { ...settings, similarityRadius };
  const constraints = await gatherConstraints(problem, options, rule, run);
  return outcomeOf({ problem, constraints, run }, placed(problem, claim), settings);
}

/** More draws of a result of `pairwise`. Where it has anchors, each draw has centers of its own. */
export function pairwiseDraws(
  input: SpaceInput,
  options: PairwiseOptions,
  result: Stated,
): (random: Random) => Pick<Clustering, 'centers' | 'labels'> {
  const { problem } = setUp(input, options);
  const { locations, rows } = placed(problem, result);
  const { rounding, anchors } = result.distribution;
  return (random) => {
    const labels = roundingScheme(rounding).draw(rows, random);
    if (!anchors) return { centers: result.centers, labels };
    const moved = recentred(problem, locations as number[], labels);
    return { centers: describeCenters(problem, moved.locations), labels: moved.labels };
  };
}

export function groundsOfPairwise(input: SpaceInput, options: PairwiseOptions): Grounds {
  const { asked, problem, settings } = setUp(input, options);
  return groundsOf(settings.guarantee === 'paper' ? asked : problem);
}

function placed(
  problem: CenterProblem,
  { centers, distribution: { anchors, probabilities } }: Stated,
): Parameters<typeof outcomeOf>[1] {
  const locations = claimedLocations(problem, anchors ?? centers);
  const { size } = problem.space;
  if (probabilities.length !== size)
    throw new InputError(`There are probabilities for ${probabilities.length} of ${size} points.`);
  return { locations, rows: toMarginals(probabilities, locations.length) };
}
