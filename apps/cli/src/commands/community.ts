import type { CenterAlgorithm } from '@core/centers';
import {
  type Balls,
  ballsOf,
  captureRows,
  community,
  type CommunityDistribution,
  drawClustering,
  nearPairs,
  recomputeCommunity,
} from '@problems/pairwise-fair';
import type { Command } from 'commander';
import type { Inputs } from '../inputs';
import { choice, number } from '../option-kinds';
import { type SharedFlags, solvingCommand } from '../options';
import type { Calls, Findings, Problem, Shared } from '../problem';
import { solve } from '../solve';
import type { Claim } from '../stored/claim';
import { type Audited, describeCheck, describeCommunity } from './community-summary';

interface Flags extends SharedFlags {
  readonly distance?: number;
  readonly psi?: number;
  readonly algorithm?: CenterAlgorithm;
}

const STARTS: readonly CenterAlgorithm[] = [
  'set-cover',
  'hochbaum-shmoys',
  'gonzalez',
  'gonzalez-plus',
  'scr',
];

const MOST_PAIRS = 2000;

const EXAMPLES = `
The objective is always the largest distance. There is no LP, so --guarantee, --strategy,
--solver and --gap change nothing.

Examples:
  fairclust community people.csv -k 4 --labels clusters.csv
  fairclust community people.csv -k 4 --psi 0.25 --out result.json
  fairclust community homes.csv -k 8 --metric haversine --features lat,lon --distance 5`;

export function addTo(program: Command): void {
  const own = [
    number(
      '--distance <length>',
      'rows d apart are separated with probability at most d / this; larger is fairer, with wider clusters',
      {},
    ),
    number('--psi <factor>', 'set --distance to this times the plain radius (default: 1)', {}),
    choice(
      '--algorithm <name>',
      'finds the plain centers; by default the better of set-cover and gonzalez-plus',
      STARTS,
    ),
  ];
  solvingCommand(program, 'community', own, { objective: false })
    .description('Find a k-center clustering in which any near rows tend to stay together')
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, flags: Flags) =>
      solve(path, flags, communityProblem(flags)),
    );
}

export function communityProblem(flags: Flags): Problem {
  return {
    command: 'community',
    distanceOptions: ['distance'],
    prepare: (inputs) => prepare(flags, inputs),
  };
}

function prepare({ distance, psi, algorithm }: Flags, { space, points }: Inputs): Calls {
  const findingsOf = (shared: Shared, result: Audited): Omit<Findings, 'result'> => ({
    describeCheck: (check) => describeCheck(check, result, points),
    pairs: () => pairsOf(ballsOf(space, result.distribution, shared), result),
  });
  return {
    async solve(shared) {
      const result = await community(space, { ...shared, distance, psi, algorithm });
      const options = { ...result.settings };
      return {
        result,
        options,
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
      return { result, ...findingsOf(shared, result) };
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
