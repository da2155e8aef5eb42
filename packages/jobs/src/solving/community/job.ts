import type { CenterAlgorithm } from '@core/centers';
import {
  type Balls,
  ballsOf,
  captureRows,
  community,
  type CommunityDistribution,
  drawClustering,
  groundsOfCommunity,
  nearPairs,
  recomputeCommunity,
} from '@problems/pairwise-fair';
import type { Claim } from '../../instance/claim';
import type { Inputs } from '../../instance/inputs';
import { choice, number } from '../../options/kinds';
import type { Calls, Findings, Problem, Shared } from '../../problem/problem';
import { type OptionsWith, solvingJob } from '../../solve/solving-job';
import { byBalls } from './predict';
import { type Audited, describeCheck, describeCommunity } from './words';

const STARTS: readonly CenterAlgorithm[] = [
  'set-cover',
  'hochbaum-shmoys',
  'gonzalez',
  'gonzalez-plus',
  'scr',
];

const MOST_PAIRS = 2000;

const NOTES = `
This command always keeps the longest distance to a center small. The options --guarantee, --strategy,
--solver and --gap have no effect here.

Examples:
  fairclust community people.csv -k 4 --labels clusters.csv
  fairclust community people.csv -k 4 --psi 0.25 --out result.json
  fairclust community homes.csv -k 8 --metric haversine --features lat,lon --distance 5`;

const OPTIONS = {
  distance: number(
    'length',
    'the distance over which rows tend to stay together: at 10, rows 2 apart are separated in at most 2 draws in 10',
  ),
  psi: number(
    'factor',
    'how strongly nearby rows stay together, as a multiple of the usual cluster radius: larger gives fewer, wider clusters (default: 1)',
  ),
  algorithm: choice(
    'name',
    'the method that finds the starting centers (default: the better of set-cover and gonzalez-plus)',
    STARTS,
  ),
};
type Options = OptionsWith<typeof OPTIONS>;

export const job = solvingJob({
  command: 'community',
  summary: 'Draw clusters at random so that any two nearby rows probably stay together',
  notes: NOTES,
  heading: {
    title: 'Clusters that keep neighbours together',
    introduction:
      'The rows are grouped around centers by a random draw, in which rows that are near each other are rarely separated. The promises on pairs are about their chances over all possible draws.',
  },
  options: OPTIONS,
  problemOf,
  predictor: { predict: byBalls },
});

function problemOf(options: Options): Problem {
  return {
    distanceOptions: ['distance'],
    prepare: (inputs) => prepare(options, inputs),
  };
}

function prepare({ distance, psi, algorithm }: Options, { space, points }: Inputs): Calls {
  const findingsOf = (shared: Shared, result: Audited): Omit<Findings, 'result'> => ({
    describeCheck: (check) => describeCheck(check, result, points),
    pairs: () => pairsOf(ballsOf(space, result.distribution, shared), result),
  });
  return {
    async solve(shared) {
      const result = await community(space, { ...shared, distance, psi, algorithm });
      return {
        result,
        options: { ...result.settings },
        ...describeCommunity(result, points),
        ...findingsOf(shared, result),
      };
    },
    async recompute(shared, claim: Claim<'community'>) {
      const stated = {
        distribution: distributionIn(claim),
        community: claim.stored.community,
        lowerBound: claim.stored.lowerBound,
      };
      const result = await recomputeCommunity(space, { ...shared, distance }, stated);
      return {
        result,
        grounds: () => groundsOfCommunity(space, { ...shared, distance }),
        ...findingsOf(shared, result),
      };
    },
    draws(shared, claim: Claim<'community'>, needsCenters) {
      const distribution = distributionIn(claim);
      const balls = ballsOf(space, distribution, shared);
      if (needsCenters) return (random) => drawClustering(balls, random);
      return (random) => ({ centers: distribution.anchors, labels: captureRows(balls, random) });
    },
  };
}

function distributionIn({
  stored: { distribution },
  place,
}: Claim<'community'>): CommunityDistribution {
  return { ...distribution, anchors: place(distribution.anchors) };
}

function pairsOf(balls: Balls, { community }: Audited): { bound: number; achieved: number }[] {
  const pair = community.separation.tightestPair;
  const tightest = pair
    ? [{ bound: Math.min(1, pair.distance / balls.distance), achieved: pair.probability }]
    : [];
  return [...nearPairs(balls, MOST_PAIRS), ...tightest];
}
