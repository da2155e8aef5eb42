import type { Budget, Quotas, Siting } from './types';

/** Costs such as 0.1 + 0.2 may pass a budget of 0.3 by this share of it. */
const BUDGET_TOLERANCE = 2 * Number.EPSILON;
/** A running total is off by less than this share of the budget. */
export const ROUGH_TOLERANCE = 1e-10;

const NOTHING: readonly number[] = [];

/** Whether a set of distinct sites keeps every limit. It need not hold the open ones. */
export function allows(siting: Siting, sites: readonly number[]): boolean {
  const { k, budget, quotas, independent } = siting;
  if (sites.length > k || (budget && spending(budget, sites) > spendable(budget))) return false;
  if (quotas && groupCounts(quotas, sites).some((count, at) => count > quotas.limits[at])) {
    return false;
  }
  return independent?.(sites) ?? true;
}

/** Whether nothing but their number limits the centers. */
export function isCountOnly({ budget, quotas, independent }: Siting): boolean {
  return !budget && !quotas && !independent;
}

export function isUnrestricted(siting: Siting): boolean {
  return isCountOnly(siting) && siting.k === Infinity;
}

/** With Neumaier's correction, so that neither the order nor the number of sites matters. */
export function spending({ costs }: Budget, sites: readonly number[]): number {
  let sum = 0;
  let lost = 0;
  for (const site of sites) {
    const cost = costs[site];
    lost += sum > cost ? sum - (sum + cost) + cost : cost - (sum + cost) + sum;
    sum += cost;
  }
  return sum + lost;
}

/** Whether sites that cost about `total` keep the budget. They are listed only in a close case. */
function affords(budget: Budget, total: number, sites: () => readonly number[]): boolean {
  const isClose = Math.abs(total - budget.limit) <= ROUGH_TOLERANCE * budget.limit;
  return (isClose ? spending(budget, sites()) : total) <= spendable(budget);
}

export function spendable({ limit }: Budget): number {
  return limit * (1 + BUDGET_TOLERANCE);
}

export function groupCounts({ groupOf, limits }: Quotas, sites: readonly number[]): number[] {
  const counts = limits.map(() => 0);
  for (const site of sites) if (groupOf[site] >= 0) counts[groupOf[site]]++;
  return counts;
}

/** The open sites, and then each site in `order` that still fits. */
export function fillInOrder(siting: Siting, order: Iterable<number>): number[] {
  const { k, budget, quotas, independent, open } = siting;
  const chosen = [...open];
  const counts = quotas ? groupCounts(quotas, open) : [];
  let spent = budget ? spending(budget, open) : 0;
  for (const site of order) {
    if (chosen.length >= k) break;
    const group = quotas?.groupOf[site] ?? -1;
    if (open.includes(site) || (quotas && group >= 0 && counts[group] >= quotas.limits[group])) {
      continue;
    }
    if (budget && !affords(budget, spent + budget.costs[site], () => [...chosen, site])) continue;
    if (independent && !independent([...chosen, site])) continue;
    chosen.push(site);
    spent += budget?.costs[site] ?? 0;
    if (group >= 0) counts[group]++;
  }
  return chosen;
}

/**
 * The positions in an allowed set to close so that `site` fits, at little total loss; none if it
 * fits already, and null if it cannot. A position whose loss is infinite stays.
 */
export function makeRoom(
  siting: Siting,
  sites: readonly number[],
  site: number,
  losses: Float64Array,
): readonly number[] | null {
  if (!isCountOnly(siting)) return makeRoomUnderLimits(siting, sites, site, losses);
  if (sites.length < siting.k) return NOTHING;
  let best = -1;
  let least = Infinity;
  for (let slot = 0; slot < sites.length; slot++) {
    if (losses[slot] >= least) continue;
    best = slot;
    least = losses[slot];
  }
  return best < 0 ? null : [best];
}

function makeRoomUnderLimits(
  siting: Siting,
  sites: readonly number[],
  site: number,
  losses: Float64Array,
): readonly number[] | null {
  const { k, budget, quotas, independent } = siting;
  const tests: ((slot: number) => boolean)[] = [];
  const group = quotas?.groupOf[site] ?? -1;
  if (quotas && group >= 0 && groupCounts(quotas, sites)[group] >= quotas.limits[group]) {
    tests.push((slot) => quotas.groupOf[sites[slot]] === group);
  }
  const total = budget ? spending(budget, sites) + budget.costs[site] : 0;
  const isOver = budget !== null && !affords(budget, total, () => [...sites, site]);
  if (isOver) {
    tests.push((slot) =>
      affords(budget, total - budget.costs[sites[slot]], () => sites.with(slot, site)),
    );
  }
  if (independent && !independent([...sites, site])) {
    tests.push((slot) => independent(sites.with(slot, site)));
  }
  if (tests.length === 0 && sites.length < k) return NOTHING;

  let best = -1;
  let least = Infinity;
  for (let slot = 0; slot < sites.length; slot++) {
    if (losses[slot] >= least || !tests.every((fits) => fits(slot))) continue;
    best = slot;
    least = losses[slot];
  }
  const several = isOver ? severalToClose(budget, [...sites, site], total, losses) : null;
  if (several && several.reduce((sum, slot) => sum + losses[slot], 0) < least) return several;
  return best < 0 ? null : [best];
}

/** By least loss for the money, until the rest keep the budget. The last site stays. */
function severalToClose(
  budget: Budget,
  sites: readonly number[],
  total: number,
  losses: Float64Array,
): number[] | null {
  const { costs, limit } = budget;
  const closed: number[] = [];
  const rest = (): number[] => sites.filter((_, slot) => !closed.includes(slot));
  for (let left = total; !affords(budget, left, rest);) {
    const excess = Math.max(left - limit, BUDGET_TOLERANCE * limit);
    let best = -1;
    let least = Infinity;
    for (let slot = 0; slot < sites.length - 1; slot++) {
      const rate = losses[slot] / Math.min(costs[sites[slot]], excess);
      if (!(rate < least) || closed.includes(slot)) continue;
      best = slot;
      least = rate;
    }
    if (best < 0) return null;
    closed.push(best);
    left -= costs[sites[best]];
  }
  return closed;
}

/** The same rule on the listed sites alone, numbered in that order. They include the open ones. */
export function sitingAmong(siting: Siting, sites: readonly number[]): Siting {
  const { k, budget, quotas, independent, open } = siting;
  return {
    k,
    budget: budget && { ...budget, costs: Float64Array.from(sites, (site) => budget.costs[site]) },
    quotas: quotas && {
      ...quotas,
      groupOf: Int32Array.from(sites, (site) => quotas.groupOf[site]),
    },
    independent: independent && ((chosen) => independent(chosen.map((at) => sites[at]))),
    open: open.map((site) => sites.indexOf(site)),
  };
}
