import {
  assignNearest,
  type CenterProblem,
  describeCenters,
  distancesFrom,
  largestOf,
  type Location,
  type Recomputed,
} from '@core/centers';
import { boundFaults, checkAtMost, type Random } from '@core/runtime';
import { lowerTo } from './instance';
import { meanOver } from './list';
import type { Factors } from './samplers';
import { checkList, checkService, type Demands, serviceOf, stretchOf } from './service';
import type { LotteryResult } from './types';

export type Outcome = Recomputed &
  Pick<LotteryResult, 'lottery' | 'schedule' | 'stretch' | 'service'>;

/** What the list is held to. With no demands of the user's, `demands` are those that the LP allows. */
export interface Promised {
  readonly demands: Demands;
  readonly areGiven: boolean;
  readonly factors: Factors;
  readonly lowerBound: number;
}

/** Every figure and check, summed over the list as it is returned, and one draw. */
export function outcomeOf(
  problem: CenterProblem,
  sites: readonly number[],
  lottery: LotteryResult['lottery'],
  { demands, areGiven, factors, lowerBound }: Promised,
  random: Random,
): Outcome {
  const { size } = problem.space;
  const rows = sites.map((site) => distancesFrom(problem, site, new Float64Array(size)));
  const list = lottery.map(({ probability, centers }) => {
    const distances = new Float64Array(size).fill(Infinity);
    for (const center of centers) lowerTo(distances, rows[center]);
    return { probability, sites: centers.map((center) => sites[center]), distances };
  });
  const cost = largestOf(meanOver(list, (distance) => distance));
  const alike = { reach: new Float64Array(size).fill(cost), chances: null };
  return {
    centers: describeCenters(problem, sites),
    labels: drawLottery(problem, sites, lottery, random.fork('draw')),
    lottery,
    cost,
    stretch: areGiven ? stretchOf(list, demands) : null,
    service: serviceOf(list, areGiven ? demands : alike),
    checks: [
      ...checkList(list, problem.k, problem.siting.open),
      ...checkService(list, demands, factors),
      ...boundFaults(lowerBound, cost),
    ],
  };
}

/** The same for a calendar, whose periods are equally long. */
export function calendarOutcome(
  problem: CenterProblem,
  sites: readonly number[],
  { schedule, periods }: { schedule: NonNullable<LotteryResult['schedule']>; periods: number },
  promised: Promised,
  random: Random,
): Outcome {
  const counts = new Map<string, { count: number; centers: readonly number[] }>();
  for (const centers of schedule) {
    counts.set(centers.join(), { centers, count: (counts.get(centers.join())?.count ?? 0) + 1 });
  }
  const lottery = [...counts.values()]
    .sort((a, b) => b.count - a.count)
    .map(({ count, centers }) => ({ probability: count / schedule.length, centers }));
  const outcome = outcomeOf(problem, sites, lottery, promised, random);
  const length = checkAtMost('periods', Math.abs(schedule.length - periods), 0);
  const checks = outcome.checks.map((check) => (check.name === 'probabilities' ? length : check));
  return { ...outcome, schedule, checks };
}

/**
 * Draws one set, and labels each client with its nearest center there. The stream is read before any
 * client is, so it gives the same set for other clients.
 */
export function drawLottery(
  problem: CenterProblem,
  centers: readonly Location[],
  lottery: LotteryResult['lottery'],
  random: Random,
): Int32Array {
  let rest = random.next();
  const drawn = (lottery.find(({ probability }) => (rest -= probability) < 0) ?? lottery[0])
    .centers;
  const { labels } = assignNearest(
    problem,
    drawn.map((center) => centers[center]),
  );
  return labels.map((label) => drawn[label]);
}
