// What the allowed sets of sites can do at best.
import { rangesOf } from './limits';
import type { Statement } from './statement';
import type { Sum } from './sums';

/** A budget may be passed by this share of it. */
const SPARE = 1e-12;

/** Takes from `sum` at least as much as any allowed set of sites gains, less what it costs to open. */
export function takeBestSites(statement: Statement, gains: Float64Array, sum: Sum): void {
  const { k, budget, quotas, opening, open = [] } = statement;
  const net = gains.map((gain, site) => gain - (opening?.[site] ?? 0));
  const opened = new Set(open);
  const others = [...net.keys()]
    .filter((site) => !opened.has(site))
    .sort((a, b) => net[b] - net[a]);
  const left = quotas?.limits.map(
    (limit, group) => limit - open.filter((site) => quotas.groupOf[site] === group).length,
  );
  const fewest = fewestSites(statement);

  // Greedy is exact for a count and quotas.
  let parts: [site: number, extent: number][] = [];
  for (const site of others) {
    const [count, group] = [open.length + parts.length, quotas?.groupOf[site] ?? -1];
    if (count >= k || (net[site] <= 0 && count >= fewest)) break;
    if (!left || group < 0 || left[group]-- > 0) parts.push([site, 1]);
  }
  if (budget) {
    const { costs } = budget;
    let money = moneyLeft(budget, open);
    const bought: typeof parts = [];
    const worthwhile = others.filter((site) => net[site] > 0 && costs[site] <= money);
    for (const site of worthwhile.sort((a, b) => net[b] / costs[b] - net[a] / costs[a] || 0)) {
      bought.push([site, costs[site] <= money ? 1 : money / costs[site]]);
      if ((money -= costs[site]) < 0) break;
    }
    const gainOf = (own: typeof parts): number =>
      own.reduce((all, [site, extent]) => all + extent * net[site], 0);
    if (gainOf(bought) < gainOf(parts)) parts = bought;
  }
  for (const [site, extent] of [...open.map((it) => [it, 1]), ...parts])
    sum.add(-extent * gains[site]).add(extent * (opening?.[site] ?? 0));
}

/** No fewer sites have room for every total. */
function fewestSites({ totals = [], sites, opening, isSplit }: Statement): number {
  if (!opening) return 0;
  const rangesAt = rangesOf(totals);
  const all = Array.from({ length: totals.length > 0 ? sites.size : 0 }, (_, site) =>
    rangesAt(site),
  );
  return totals.reduce((most, { terms }, at) => {
    const usable = !isSplit && terms.every(Number.isInteger) ? Math.floor : Number;
    const rooms = all.map((ranges) => usable(ranges[at].upper)).sort((a, b) => b - a);
    let [count, left] = [
      0,
      terms.some((term) => term < 0) ? 0 : terms.reduce((sum, term) => sum + term) * (1 - 1e-9),
    ];
    while (left > 0 && count < rooms.length) left -= rooms[count++];
    return Math.max(most, count);
  }, 0);
}

function moneyLeft(
  { costs, limit }: NonNullable<Statement['budget']>,
  open: readonly number[],
): number {
  return open.reduce((money, site) => money - costs[site], limit * (1 + SPARE));
}

/** Whether no allowed set has a site in each of these disjoint sets, none of which holds an open site. */
export function cannotHitAll(
  { k, budget, quotas, open = [] }: Statement,
  balls: readonly (readonly number[])[],
): boolean {
  if (balls.length + open.length > k || balls.some(({ length }) => length === 0)) return true;
  if (budget) {
    const cheapest = balls.map((ball) =>
      ball.reduce((least, site) => Math.min(least, budget.costs[site]), Infinity),
    );
    if (cheapest.reduce((sum, cost) => sum + cost, 0) > moneyLeft(budget, open)) return true;
  }
  if (!quotas) return false;
  const { groupOf, limits } = quotas;
  const groups = balls.map((ball) => [...new Set(ball.map((site) => groupOf[site]))]);
  const rooms = limits.map(
    (limit, group) => limit - open.filter((site) => groupOf[site] === group).length,
  );
  const seated = limits.map((): number[] => []);
  /** Finds a ball a group, by moving others on if need be. */
  const seat = (ball: number, tried: Set<number>): boolean =>
    groups[ball].some((group) => {
      if (group < 0) return true;
      if (tried.has(group)) return false;
      tried.add(group);
      const own = seated[group];
      const place =
        own.length < rooms[group] ? own.length : own.findIndex((other) => seat(other, tried));
      if (place >= 0) own[place] = ball;
      return place >= 0;
    });
  return !balls.every((_, ball) => seat(ball, new Set()));
}
