import { type Sites, sitesWhere } from '@core/metric';
import type { Random } from '@core/runtime';
import { type CenterProblem, sitesOf } from './problem';
import { sitingAmong } from './siting/rule';
import { gather } from './vectors';

/** Under a budget, each draw is also the cheapest of this many, half of the time. */
const CHEAP_DRAW = 8;

/**
 * All sites if there are at most `count`, in order. Otherwise about that many at random, after the
 * open ones and those to `keep`, with cheap sites and small groups favoured.
 */
export function candidateSites(
  problem: CenterProblem,
  count: number,
  keep: readonly number[],
  random: Random,
): number[] {
  const { size } = sitesOf(problem);
  if (size <= count) return Array.from({ length: size }, (_, site) => site);
  const { budget, quotas, open } = problem.siting;
  const groups: number[][] = quotas?.limits.map(() => []) ?? [];
  quotas?.groupOf.forEach((group, site) => groups[group]?.push(site));
  const chosen = new Set([...open, ...keep]);
  for (let draw = chosen.size; draw < count; draw++) {
    let site = random.below(size);
    const isFavoured = draw % 2 === 0;
    for (let rival = 1; budget && isFavoured && rival < CHEAP_DRAW; rival++) {
      const other = random.below(size);
      if (budget.costs[other] < budget.costs[site]) site = other;
    }
    if (quotas && isFavoured) {
      const members = groups[random.below(groups.length)];
      if (members.length > 0) site = members[random.below(members.length)];
    }
    chosen.add(site);
  }
  return [...chosen];
}

/** The problem on these sites alone, numbered as listed. Its lower bounds hold only for them. */
export function amongSites(problem: CenterProblem, kept: readonly number[]): CenterProblem {
  const all = sitesOf(problem);
  const sites: Sites = {
    ...sitesWhere(kept.length, all.clientCount, (site, client) => all.distance(kept[site], client)),
    distancesFrom: (site, out) => all.distancesFrom(kept[site], out),
    isMetric: all.isMetric,
    unreachable: all.unreachable,
  };
  const siting = sitingAmong(problem.siting, kept);
  const opening = problem.opening && gather(problem.opening, kept);
  return {
    ...problem,
    k: Math.min(problem.k, kept.length),
    sites,
    siting,
    opening,
    placement: 'sites',
  };
}
