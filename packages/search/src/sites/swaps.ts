import { allows, Knapsack } from '@core/centers';
import type { Run } from '@core/runtime';
import { leastOf, range } from '../rules/lists';
import type { Depots } from './depots';
import { gainAt } from './relaxation';
import { Shipment } from './shipment';

/** In place of a site, so many near ones are priced, and so many of those that add most anywhere. */
const NEAR_SITES = 16;
const BEST_ADDITIONS = 6;
/** Of the moves that the prices do not rule out, so many are worked out for each site. */
const TRIALS = 5;

/** Adds, drops and swaps sites. The prices of room bound what a move can save, which rules most out. */
export class Swaps {
  work = 0;
  private readonly costs = new Map<string, number>();
  private readonly knapsack: Knapsack;
  private readonly every: number[];

  constructor(
    private readonly depots: Depots,
    private readonly run: Run,
  ) {
    this.knapsack = new Knapsack(depots.loads.length);
    this.every = range(depots.opening.length);
  }

  /** Null if these sites are not allowed, or are known to cost no less than the limit. */
  ship(sites: readonly number[], limit = Infinity): Shipment | null {
    const key = sites.toSorted((a, b) => a - b).join();
    this.work += 200;
    if ((this.costs.get(key) ?? -1) >= limit) return null;
    if (sites.length === 0 || !allows(this.depots.siting, sites)) return null;
    const shipment = new Shipment(this.depots, sites);
    this.costs.set(key, shipment.cost);
    this.work += shipment.work;
    return shipment.cost < limit ? shipment : null;
  }

  /** Moves while that saves anything, until so much work is done in all. */
  async descend(start: Shipment, mostWork: number): Promise<Shipment> {
    let [best, additions] = [start, this.every];
    // The last slot stands for closing nothing.
    for (let slot = best.sites.length, idle = 0; idle <= best.sites.length; idle++) {
      if (this.work > mostWork || !(await this.run.checkpoint({ phase: 'choosing sites' }))) break;
      const isAdding = slot === best.sites.length;
      if (isAdding || !this.depots.siting.open.includes(best.sites[slot])) {
        const offered = isAdding ? this.every : [...additions, ...this.sitesNear(best, slot)];
        const moves = this.pricedMoves(best, slot, offered);
        if (isAdding) additions = moves.slice(0, BEST_ADDITIONS).flatMap(({ added }) => added);
        const next = this.firstBetter(best, slot, moves);
        if (next) [best, idle] = [next, -1];
      }
      slot = (slot + 1) % (best.sites.length + 1);
    }
    return best;
  }

  /** The sites that could serve the slot's units most cheaply. */
  sitesNear({ parts, fines }: Shipment, slot: number): number[] {
    const { costs, opening } = this.depots;
    const units = [...parts[slot].keys()];
    const costOf = (site: number): number =>
      units.reduce((sum, unit) => sum + Math.min(fines[unit], costs[site][unit]), opening[site]);
    this.work += units.length * this.every.length;
    return leastOf(this.every, costOf, NEAR_SITES);
  }

  private firstBetter(from: Shipment, slot: number, moves: readonly Move[]): Shipment | null {
    const limit = from.cost * (1 - 1e-12);
    const kept = from.sites.toSpliced(slot, 1);
    const hopeful = moves.filter(
      ({ added, bound }) => bound < limit && allows(this.depots.siting, [...kept, ...added]),
    );
    for (const { added } of hopeful.slice(0, TRIALS)) {
      const next = this.ship(from.sites.toSpliced(slot, 1, ...added), limit);
      if (next) return next;
    }
    return null;
  }

  /** With the slot closed: each offered site in its place, or none, by rising bound. */
  private pricedMoves(
    { sites, prices, fines }: Shipment,
    closed: number,
    offered: readonly number[],
  ): Move[] {
    const { costs, loads, rooms, opening } = this.depots;
    const paid = fines.slice();
    let bound = 0;
    sites.forEach((site, slot) => {
      if (slot === closed) return;
      const [column, price] = [costs[site], prices[slot]];
      for (let unit = 0; unit < paid.length; unit++)
        paid[unit] = Math.min(paid[unit], column[unit] + price * loads[unit]);
      bound += opening[site] - price * rooms[site];
    });
    bound = paid.reduce((sum, cost) => sum + cost, bound);
    const fresh = [...new Set(offered)].filter((site) => !sites.includes(site));
    this.work += paid.length * (sites.length + 3 * fresh.length);
    const moves = fresh.map((site) => ({
      added: [site],
      bound: bound + opening[site] - gainAt(this.depots, site, paid, this.knapsack),
    }));
    return [...moves, { added: [], bound }].sort((a, b) => a.bound - b.bound);
  }
}

interface Move {
  readonly added: readonly number[];
  readonly bound: number;
}
