import type { Budget, Quotas, Siting } from './types';

/** Costs such as 0.1 + 0.2 may pass a budget of 0.3 by this share of it. */
const BUDGET_TOLERANCE = 1e-12;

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

export function spending({ costs }: Budget, sites: readonly number[]): number {
  return sites.reduce((sum, site) => sum + costs[site], 0);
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
    if (budget && spent + budget.costs[site] > spendable(budget)) continue;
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
  const { k, budget, quotas, independent } = siting;
  const tests: ((slot: number) => boolean)[] = [];
  const group = quotas?.groupOf[site] ?? -1;
  if (quotas && group >= 0 && groupCounts(quotas, sites)[group] >= quotas.limits[group]) {
    tests.push((slot) => quotas.groupOf[sites[slot]] === group);
  }
  const excess = budget ? spending(budget, sites) + budget.costs[site] - spendable(budget) : 0;
  if (budget && excess > 0) tests.push((slot) => budget.costs[sites[slot]] >= excess);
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
  const several = budget && excess > 0 ? severalToClose(budget, sites, excess, losses) : null;
  if (several && several.reduce((sum, slot) => sum + losses[slot], 0) < least) return several;
  return best < 0 ? null : [best];
}

/** By least loss for the money, until enough is freed. */
function severalToClose(
  { costs }: Budget,
  sites: readonly number[],
  excess: number,
  losses: Float64Array,
): number[] | null {
  const closed: number[] = [];
  for (let freed = 0; freed < excess;) {
    let best = -1;
    let least = Infinity;
    for (let slot = 0; slot < sites.length; slot++) {
      const rate = losses[slot] / Math.min(costs[sites[slot]], excess - freed);
      if (!(rate < least) || closed.includes(slot)) continue;
      best = slot;
      least = rate;
    }
    if (best < 0) return null;
    closed.push(best);
    freed += costs[sites[best]];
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
