import {
  type CenterProblem,
  type Claim,
  claimedLocations,
  readPerClient,
  type Recomputed,
  statedBound,
} from '@core/centers';
import type { SpaceInput } from '@core/metric';
import { startRun } from '@core/runtime';
import { fixedOutcome, mostSites, readTrade } from './trade';
import { lotteryProblem } from './instance';
import { type Outcome, outcomeOf } from './outcome';
import type { Demands } from './service';
import { DISTANCE_RANGE } from './settings';
import type { DeterminizeOptions, LotteryOptions, LotteryResult } from './types';

/**
 * Each client's service, the cost, the checks and the draw of a result of `lottery`, from its list and
 * the seed. A radius that was found must be among the options. The factors are those that its checks state.
 */
export function recomputeLottery(
  input: SpaceInput,
  options: Omit<LotteryOptions, 'solver'>,
  claim: Pick<LotteryResult, 'centers' | 'lottery' | 'lp' | 'checks'>,
): Outcome {
  const problem = lotteryProblem(input, options);
  const stated = (name: string): number | undefined => statedBound(claim.checks, name) ?? undefined;
  const promised = {
    demands: demandsOf(problem, options, claim.lp),
    areGiven: (options.target ?? options.radius) !== undefined,
    factors: {
      sure: stated('sure-distance'),
      expected: stated('expected-distance'),
      chance: stated('chance-distance'),
      shortfall: stated('chance-shortfall'),
    },
  };
  const sites = claimedLocations(problem, claim.centers) as number[];
  return outcomeOf(problem, sites, claim.lottery, promised, startRun(options).random);
}

/**
 * The labels, cost, stretch and checks of a result of `determinize`, from its centers. A target that
 * was found must be among the options. The factor is the one that its check states.
 */
export function recomputeDeterminize(
  input: SpaceInput,
  options: Omit<DeterminizeOptions, 'solver'>,
  claim: Pick<Claim, 'centers' | 'checks'>,
): Recomputed & { stretch: number } {
  const problem = lotteryProblem(input, options);
  return fixedOutcome(problem, claimedLocations(problem, claim.centers), {
    targets: readPerClient(problem, 'target', options.target as number, DISTANCE_RANGE),
    most: mostSites(problem, readTrade(options)),
    factor: statedBound(claim.checks, 'sure-distance'),
  });
}

function demandsOf(
  problem: CenterProblem,
  { demand = 'expected', target, radius, chance = 1 }: Omit<LotteryOptions, 'solver'>,
  lp: LotteryResult['lp'],
): Demands {
  if (demand === 'expected') {
    const given = target ?? (lp.lowerBound || lp.objective);
    return { reach: readPerClient(problem, 'target', given, DISTANCE_RANGE), chances: null };
  }
  return {
    reach: readPerClient(problem, 'radius', radius as number, DISTANCE_RANGE),
    chances: readPerClient(problem, 'chance', chance, { min: 0, max: 1 }),
  };
}
