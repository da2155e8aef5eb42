import {
  type CenterProblem,
  type Claim,
  claimedLocations,
  type Grounds,
  groundsOf,
  readPerClient,
  type Recomputed,
  statedBound,
} from '@core/centers';
import type { SpaceInput } from '@core/metric';
import { CHECK_TOLERANCE, InputError, startRun } from '@core/runtime';
import { fixedOutcome, mostSites, readTrade } from './trade';
import { lotteryProblem } from './instance';
import { calendarOutcome, type Outcome, outcomeOf } from './outcome';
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
  claim: Pick<LotteryResult, 'centers' | 'lottery' | 'schedule' | 'lp' | 'checks'>,
): Outcome {
  const problem = lotteryProblem(input, options);
  const stated = (name: string): number | undefined => statedBound(claim.checks, name) ?? undefined;
  const promised = {
    demands: demandsOf(problem, options, claim.lp),
    areGiven: (options.target ?? options.radius) !== undefined,
    lowerBound: claim.lp.lowerBound,
    factors: {
      sure: stated('sure-distance'),
      expected: stated('expected-distance'),
      chance: stated('chance-distance'),
      shortfall: stated('chance-shortfall'),
    },
  };
  const sites = claimedLocations(problem, claim.centers) as number[];
  if (options.periods !== undefined) {
    if (!claim.schedule?.length) throw new InputError('There are periods, but no schedule.');
    const calendar = { schedule: claim.schedule, periods: options.periods };
    return calendarOutcome(problem, sites, calendar, promised, startRun(options).random);
  }
  const outcomeAt = (tie?: number): Outcome =>
    outcomeOf(
      problem,
      sites,
      claim.lottery,
      { ...promised, demands: { ...promised.demands, tie } },
      startRun(options).random,
    );
  const outcome = outcomeAt();
  // Version 0.1 counted a tie with the radius as a miss. Its larger shortfall is as true.
  return shortfallIn(claim) > shortfallIn(outcome) + CHECK_TOLERANCE ? outcomeAt(1) : outcome;
}

function shortfallIn({ checks }: Pick<Claim, 'checks'>): number {
  return checks.find(({ name }) => name === 'chance-shortfall')?.achieved ?? 0;
}

/**
 * The labels, cost, stretch and checks of a result of `determinize`, from its centers. A target that
 * was found must be among the options. The factor is the one that its check states.
 */
export function recomputeDeterminize(
  input: SpaceInput,
  options: Omit<DeterminizeOptions, 'solver'>,
  claim: Pick<Claim, 'centers' | 'checks'> & Partial<Pick<Claim, 'lowerBound'>>,
): Recomputed & { stretch: number } {
  const problem = lotteryProblem(input, options);
  return fixedOutcome(problem, claimedLocations(problem, claim.centers), {
    targets: readPerClient(problem, 'target', options.target as number, DISTANCE_RANGE),
    most: mostSites(problem, readTrade(options)),
    factor: statedBound(claim.checks, 'sure-distance'),
    lowerBound: claim.lowerBound ?? null,
  });
}

function demandsOf(
  problem: CenterProblem,
  { demand = 'expected', target, radius, chance = 1 }: Omit<LotteryOptions, 'solver'>,
  lp: LotteryResult['lp'],
): Demands {
  if (demand === 'expected') {
    // A negative bound is no target; it fails a check of its own.
    const given = target ?? Math.max(0, lp.lowerBound);
    return { reach: readPerClient(problem, 'target', given, DISTANCE_RANGE), chances: null };
  }
  return {
    reach: readPerClient(problem, 'radius', radius as number, DISTANCE_RANGE),
    chances: readPerClient(problem, 'chance', chance, { min: 0, max: 1 }),
  };
}

/** A lottery's cost is the largest expected distance, so each client is a group with a sum of its own. */
export function groundsOfLottery(
  input: SpaceInput,
  options: Omit<LotteryOptions, 'solver'>,
): Grounds {
  const problem = lotteryProblem(input, options);
  const shares = problem.weights.map(() => 1);
  return groundsOf(problem, {
    objective: 'median',
    groups: { groupOf: Int32Array.from(shares.keys()), shares },
  });
}

export function groundsOfDeterminize(
  input: SpaceInput,
  options: Omit<DeterminizeOptions, 'solver'>,
): Grounds {
  return groundsOf(lotteryProblem(input, options));
}
