import { type Location, sitesOf } from '@core/centers';
import { type PointSet, type Sites, sitesAt } from '@core/metric';
import type { Random } from '@core/runtime';
import { known } from '../rules/known';
import { leastOf, range } from '../rules/lists';
import type { Rules } from '../rules/types';
import type { Ground, Surroundings } from './ground';
import type { Task } from './task';

/** Up to so many costs are kept. */
const TABLE_LIMIT = 2e7;
const NEAR_SITES = 12;
/** About so many costs are read to choose one cluster's center. */
const RECENTER_STEPS = 10_000;
const FEWEST_MEMBERS = 16;

interface SiteColumn {
  readonly costs: Float64Array;
  readonly spans: Float64Array;
}

/** Given centers count as the sites. */
export function sitesFor({ problem }: Rules): Sites {
  return problem.givenRows
    ? sitesAt(problem.space as PointSet, problem.givenRows)
    : sitesOf(problem);
}

/** Centers at points or sites. Under the `center` objective a unit costs its squared distance. */
export class SitedGround implements Ground {
  readonly steps: number;
  readonly follows = false;
  private readonly rules: Rules;
  private readonly sites: Sites;
  private readonly siteOf: Int32Array;
  private readonly table: (SiteColumn | undefined)[] | null;
  private readonly columns: SiteColumn[] = [];
  private readonly near = new Map<number, number[]>();
  private readonly everySite: number[];
  /** A gap in a table costs no more than the longest real distance: fines keep units from it. */
  private readonly longest: number;
  private readonly seen: Int32Array;
  private visit = 0;

  constructor(
    private readonly task: Task,
    slots: number,
  ) {
    this.rules = task.rules;
    this.sites = sitesFor(task.rules);
    this.siteOf = new Int32Array(slots);
    // At its full length from the start, since V8 turns an array that is written far past its end into a hash table.
    this.table =
      task.count * this.sites.size <= TABLE_LIMIT
        ? new Array<SiteColumn | undefined>(this.sites.size)
        : null;
    this.steps = this.table ? 1 : 4;
    this.everySite = range(this.sites.size);
    this.longest = (this.sites.unreachable ?? Infinity) / 1e6;
    this.seen = new Int32Array(this.sites.size);
  }

  cost(unit: number, slot: number): number {
    return this.table ? this.columns[slot].costs[unit] : this.costAt(unit, this.siteOf[slot]);
  }

  span(unit: number, slot: number): number {
    return this.table ? this.columns[slot].spans[unit] : this.spanAt(unit, this.siteOf[slot]);
  }

  locationOf(slot: number): number {
    return this.siteOf[slot];
  }

  place(slot: number, location: Location): void {
    this.siteOf[slot] = location as number;
    if (this.table) this.columns[slot] = this.columnOf(location as number);
  }

  placeNear(unit: number, random: Random): number {
    const { problem, units, centroid } = this.rules;
    const rows = units.starts[unit + 1] - units.starts[unit];
    if (centroid || (!problem.sites && random.next() < 0.7)) {
      return units.items[units.starts[unit] + random.below(rows)];
    }
    if (random.next() < 0.1) return random.below(this.sites.size);
    const near = this.sitesNear(unit);
    return near[Math.floor(random.next() ** 2 * near.length)];
  }

  recenter(board: Surroundings, slot: number): boolean {
    const members = board.members[slot];
    if (members.length === 0 || board.isFixed(slot)) return false;
    let best = this.siteOf[slot];
    let least = this.chargeAt(board, slot, best, Infinity) * (1 - 1e-10);
    const visit = ++this.visit;
    this.seen[best] = visit;
    for (const site of this.candidates(board, slot)) {
      if (this.seen[site] === visit) continue;
      this.seen[site] = visit;
      const charge = this.chargeAt(board, slot, site, least);
      if (charge < least && board.mayPlace(slot, site)) [best, least] = [site, charge];
    }
    if (best === this.siteOf[slot]) return false;
    board.place(slot, best);
    return true;
  }

  saving(): number {
    return 0;
  }

  sway(): number {
    return 0;
  }

  follow(): void {}

  /** The sites at or near the members that are closest to the center. */
  private candidates(board: Surroundings, slot: number): readonly number[] {
    const { problem, units, centroid } = this.rules;
    const members = board.members[slot];
    if (!centroid && this.sites.size <= 2 * NEAR_SITES) return this.everySite;
    const most = Math.max(FEWEST_MEMBERS, Math.floor(RECENTER_STEPS / members.length));
    const spanOf = (unit: number): number => this.span(unit, slot);
    const close = members.length > most ? leastOf(members, spanOf, most) : members;
    const found = centroid ? [] : [...this.sitesNear(leastOf(close, spanOf, 1)[0])];
    for (const unit of close) {
      if (problem.sites) found.push(...this.sitesNear(unit).slice(0, 3));
      else if (units.count === units.items.length) found.push(unit);
      else {
        const end = Math.min(units.starts[unit + 1], units.starts[unit] + most);
        for (let at = units.starts[unit]; at < end; at++) found.push(units.items[at]);
      }
    }
    return found;
  }

  /** Costs and fines of the slot's members at a site, or some figure above `limit`. */
  private chargeAt(board: Surroundings, slot: number, site: number, limit: number): number {
    const members = board.members[slot];
    const column = this.table && this.columnOf(site);
    const hasReach = board.reach < Infinity;
    let sum = board.hasSiteLimits ? board.loadFineAt(slot, site) : 0;
    sum += this.rules.problem.opening?.[site] ?? 0;
    let at = 0;
    if (column && !hasReach) {
      const { costs } = column;
      for (; at < members.length && sum < limit; at++) sum += costs[members[at]];
    } else if (column) {
      const { costs, spans } = column;
      for (; at < members.length && sum < limit; at++) {
        const unit = members[at];
        sum += costs[unit];
        sum += board.spanFine(unit, spans[unit]);
      }
    }
    for (; at < members.length && sum < limit; at++) {
      const unit = members[at];
      sum += this.costAt(unit, site);
      if (hasReach) sum += board.spanFine(unit, this.spanAt(unit, site));
    }
    board.work += (at * this.steps) / 2 + 2;
    return sum;
  }

  private sitesNear(unit: number): number[] {
    let near = this.near.get(unit);
    if (!near) {
      const { units } = this.rules;
      const distances = new Float64Array(this.sites.size);
      this.sites.distancesTo(units.items[units.starts[unit]], distances);
      near = leastOf(this.everySite, (site) => distances[site], NEAR_SITES);
      this.near.set(unit, near);
    }
    return near;
  }

  private columnOf(site: number): SiteColumn {
    return (known(this.table)[site] ??= this.newColumn(site));
  }

  private newColumn(site: number): SiteColumn {
    const { unitOf } = this.rules.units;
    const distances = new Float64Array(unitOf.length);
    this.sites.distancesFrom(site, distances);
    const costs = new Float64Array(this.task.count);
    const spans = new Float64Array(this.task.count);
    for (let row = 0; row < unitOf.length; row++) {
      costs[unitOf[row]] += this.rowCost(row, distances[row]);
      if (distances[row] > spans[unitOf[row]]) spans[unitOf[row]] = distances[row];
    }
    return { costs, spans };
  }

  private rowCost(row: number, distance: number): number {
    const { objective, weights } = this.rules.problem;
    const length = Math.min(distance, this.longest);
    if (objective === 'center') return length * length;
    return weights[row] * (objective === 'means' ? length * length : length);
  }

  private costAt(unit: number, site: number): number {
    const { starts, items } = this.rules.units;
    let sum = 0;
    for (let at = starts[unit]; at < starts[unit + 1]; at++) {
      sum += this.rowCost(items[at], this.sites.distance(site, items[at]));
    }
    return sum;
  }

  private spanAt(unit: number, site: number): number {
    const { starts, items } = this.rules.units;
    let most = 0;
    for (let at = starts[unit]; at < starts[unit + 1]; at++) {
      most = Math.max(most, this.sites.distance(site, items[at]));
    }
    return most;
  }
}
