import { allows, isCountOnly } from './rule';
import type { Siting } from './types';

/** Opening `site` for the ball in `slot`, which makes room for the exchange before it. */
interface Exchange {
  readonly slot: number;
  readonly site: number;
  readonly before: Exchange | null;
}

/** The sites of a ball that are worth trying under the rule, from a list of all, nearest first. */
export function worthTrying(siting: Siting, ball: readonly number[]): readonly number[] {
  const { budget, quotas } = siting;
  if (isCountOnly(siting)) return ball.slice(0, 1);
  if (budget) {
    return [ball.reduce((best, site) => (budget.costs[site] < budget.costs[best] ? site : best))];
  }
  if (!quotas) return ball;
  const seen = new Set<number>();
  return ball.filter((site) => !seen.has(quotas.groupOf[site]) && seen.add(quotas.groupOf[site]));
}

/**
 * One site from each of the disjoint balls that are allowed together with the open sites, or null
 * if there is no such set. `chosen` is one for all balls but the last. It is one step of matroid
 * intersection: a shortest chain of exchanges, found breadth first.
 */
export function extendTransversal(
  siting: Siting,
  balls: readonly (readonly number[])[],
  chosen: readonly number[],
): number[] | null {
  const last = chosen.length;
  const fits = (sites: readonly number[]): boolean => allows(siting, [...siting.open, ...sites]);
  const queue: Exchange[] = balls[last].map((site) => ({ slot: last, site, before: null }));
  const waiting = new Set(chosen.keys());
  for (const exchange of queue) {
    if (fits([...chosen, exchange.site])) {
      const next = [...chosen, -1];
      for (let step: Exchange | null = exchange; step; step = step.before) {
        next[step.slot] = step.site;
      }
      return next;
    }
    for (const slot of waiting) {
      const others = balls[slot].filter((site) => site !== chosen[slot]);
      if (others.length > 0 && !fits(chosen.with(slot, exchange.site))) continue;
      waiting.delete(slot);
      for (const site of others) queue.push({ slot, site, before: exchange });
    }
  }
  return null;
}
