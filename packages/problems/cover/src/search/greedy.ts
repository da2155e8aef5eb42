import { allows, largestSet } from '@core/centers';
import { NodeQueue } from '@rounding/flow';
import { isFairer } from '@search/engine';
import { ROUNDING } from '../instance';
import type { Tally } from './tally';

/** Whether the sites reach as many as the cheapest must, or all. It commits. */
export function isEnough(tally: Tally): boolean {
  const { problem, allowed } = tally.instance;
  const most = problem.opening ? allowed : 0;
  // A running sum is only near.
  if (tally.standing().total > most + 1e-9 * tally.whole) return false;
  tally.recount();
  return tally.standing().total <= most;
}

/** Opens the site that wins most for its cost, while any wins something and the rule allows it. */
export function fillGreedily(tally: Tally): void {
  const { siting, opening } = tally.instance.problem;
  const costs = opening ?? siting.budget?.costs;
  const rankOf = (site: number): number => -(tally.gainOf(site) / (costs?.[site] ?? 1) || 0);
  // A gain seldom rises, so an old one is ranked again only when it comes first.
  for (let before = -1; tally.sites.length > before && !isEnough(tally);) {
    before = tally.sites.length;
    const queue = new NodeQueue();
    tally.places.forEach((place, site) => place < 0 && queue.push(site, rankOf(site)));
    for (let next = queue.pop(); next && tally.sites.length < siting.k; next = queue.pop()) {
      const rank = rankOf(next.node);
      if (rank === 0) continue;
      if (rank > (queue.nearest?.distance ?? 0)) queue.push(next.node, rank);
      else if (allows(siting, [...tally.sites, next.node])) {
        tally.change([next.node], []);
        tally.commit();
        if (isEnough(tally)) break;
      }
    }
  }
  if (tally.sites.length === 0)
    tally.change(largestSet(siting, tally.area.siteCount).slice(0, 1), []);
  tally.recount();
}

/** Closes the sites that are not needed, the dearest first. */
export function dropSpare(tally: Tally): void {
  const { problem, allowed } = tally.instance;
  const costs = problem.opening ?? problem.siting.budget?.costs;
  tally.recount();
  const before = tally.standing();
  const spare = tally.sites.filter((site) => !problem.siting.open.includes(site)).reverse();
  for (const site of costs ? spare.sort((a, b) => costs[b] - costs[a]) : spare) {
    if (tally.sites.length === 1) break;
    tally.change([], [site]);
    const after = tally.standing();
    const isHarmless = problem.opening
      ? after.total <= Math.max(allowed * (1 - ROUNDING), before.total)
      : !isFairer(before, after) && after.total <= before.total;
    if (isHarmless) tally.commit();
    else tally.undo();
  }
  tally.recount();
}
