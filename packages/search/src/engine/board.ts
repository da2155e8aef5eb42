import { allows, isCountOnly, type Location } from '@core/centers';
import { known } from '../rules/known';
import { limitAt } from '../rules/limits';
import { leastOf, range } from '../rules/lists';
import { feeAt } from '../rules/terms';
import { FreeGround } from './free-ground';
import type { Ground } from './ground';
import { SitedGround, sitesFor } from './sited-ground';
import type { Task } from './task';

/** A total that is outside its range at all is fined as if by this much more. */
const FLAT_EXCESS = 0.05;

/** Some slots as they were: their centers, null where closed, and their members. */
export interface Snapshot {
  readonly slots: readonly number[];
  readonly locations: readonly (Location | null)[];
  readonly members: readonly (readonly number[])[];
}

/** A clustering under change. It may break rules, and pays a fine for each that it does. */
export class Board {
  readonly ground: Ground;
  readonly slots: readonly number[];
  /** −1 until a unit is placed. */
  readonly labels: Int32Array;
  readonly members: number[][];
  readonly isOpen: Uint8Array;
  /** Row-major: slot × column. */
  readonly totals: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The rates of fines: by slot and column, by set that stays apart, and by unit out of reach. */
  readonly loadRates: Float64Array;
  readonly setRates: Float64Array;
  readonly strayRates: Float64Array;
  readonly hasSiteLimits: boolean;
  /** No row may be farther from its center. */
  reach: number;
  /** Steps so far. Budgets count these and not time, so that a seed always gives the same answer. */
  work = 0;
  private readonly positions: Int32Array;
  private readonly needsRows: Uint8Array;
  private readonly slotAt = new Map<Location, number>();
  private readonly openSites: ReadonlySet<Location>;

  constructor(readonly task: Task) {
    const { rules, count, width, sets } = task;
    const { problem } = rules;
    const isFree = problem.placement === 'anywhere';
    const size = problem.given?.length ?? Math.min(problem.k, count + problem.siting.open.length);
    this.ground = isFree ? new FreeGround(task, size) : new SitedGround(task, size);
    this.slots = range(size);
    this.labels = new Int32Array(count).fill(-1);
    this.positions = new Int32Array(count);
    this.members = this.slots.map(() => []);
    this.isOpen = new Uint8Array(size);
    this.needsRows = Uint8Array.from(this.slots, (slot) => +this.isCounted(slot));
    this.totals = new Float64Array(size * width);
    this.lower = this.totals.slice();
    this.upper = this.totals.slice();
    this.loadRates = this.totals.slice();
    this.setRates = new Float64Array(sets.count);
    this.strayRates = new Float64Array(count);
    this.hasSiteLimits = [...task.lower, ...task.upper].some(({ by }) => by === 'site');
    this.openSites = new Set(problem.given ? this.slots : problem.siting.open);
    const gap = isFree ? undefined : sitesFor(rules).unreachable;
    this.reach = Math.min(rules.maxDistance, (gap ?? Infinity) / 2);
  }

  /** Whether the slot's center is given, or an open site. */
  isFixed(slot: number): boolean {
    return (
      this.openSites.size > 0 &&
      this.isOpen[slot] === 1 &&
      this.openSites.has(this.ground.locationOf(slot))
    );
  }

  isRequired(slot: number): boolean {
    return this.needsRows[slot] === 1;
  }

  /** Whether the unit holds its own cluster's center, and must for that reason stay. */
  isPinned(unit: number): boolean {
    const { centroid, units } = this.task.rules;
    const slot = this.labels[unit];
    if (!centroid || slot < 0 || !this.isOpen[slot]) return false;
    return units.unitOf[this.ground.locationOf(slot) as number] === unit;
  }

  /** Whether the siting rule lets this slot's center be there, beside the others. */
  mayPlace(slot: number, location: Location): boolean {
    if (typeof location !== 'number') return true;
    const { problem, centroid, units } = this.task.rules;
    if ((this.slotAt.get(location) ?? slot) !== slot) return false;
    const host = units.unitOf[location];
    if (centroid && this.labels[host] !== slot && this.isPinned(host)) return false;
    if (isCountOnly(problem.siting)) return true;
    const others = [...this.slotAt].filter(([, at]) => at !== slot).map(([site]) => site as number);
    this.work += others.length;
    return allows(problem.siting, [...others, location]);
  }

  place(slot: number, location: Location): void {
    const { width, lower, upper, rules } = this.task;
    this.close(slot);
    this.ground.place(slot, location);
    this.isOpen[slot] = 1;
    if (rules.problem.placement !== 'anywhere') this.slotAt.set(location, slot);
    this.needsRows[slot] = +(this.isCounted(slot) || (rules.useAll && this.isFixed(slot)));
    for (let column = 0; column < width; column++) {
      this.lower[slot * width + column] = limitAt(lower[column], slot, location);
      this.upper[slot * width + column] = limitAt(upper[column], slot, location);
    }
  }

  /** Frees the slot's site. Its members are the caller's to move. */
  close(slot: number): void {
    if (this.isOpen[slot] && this.slotAt.size > 0) this.slotAt.delete(this.ground.locationOf(slot));
    this.isOpen[slot] = 0;
  }

  /** Leaves the centers where they are. */
  move(unit: number, to: number): void {
    const { labels, members, positions, totals } = this;
    const { terms, width } = this.task;
    const from = labels[unit];
    if (from === to) return;
    if (from >= 0) {
      const last = known(members[from].pop());
      if (last !== unit) members[from][(positions[last] = positions[unit])] = last;
      for (let at = 0; at < width; at++) totals[from * width + at] -= terms[unit * width + at];
    }
    labels[unit] = to;
    positions[unit] = members[to].push(unit) - 1;
    for (let at = 0; at < width; at++) totals[to * width + at] += terms[unit * width + at];
  }

  /** Adds up the slot's totals afresh, so that rounding errors do not pile up. */
  recount(slot: number): void {
    const { terms, width } = this.task;
    const members = this.members[slot];
    for (let column = 0; column < width; column++) {
      let total = 0;
      for (let at = 0; at < members.length; at++) total += terms[members[at] * width + column];
      this.totals[slot * width + column] = total;
    }
  }

  /** How far a total of the slot would be from what is allowed. */
  excess(slot: number, column: number, total: number): number {
    const { width, gaps, gapScale } = this.task;
    if (gaps && column === width - 1) return gaps[Math.round(total * gapScale)];
    const at = slot * width + column;
    if (total > this.upper[at]) return total - this.upper[at] + FLAT_EXCESS;
    return total < this.lower[at] ? this.lower[at] - total + FLAT_EXCESS : 0;
  }

  /** The fine on the slot's totals, were one unit to leave and one to join; or some figure from `limit` up. */
  loadFine(slot: number, out = this.task.count, into = this.task.count, limit = Infinity): number {
    const { terms, width, count } = this.task;
    const size = this.members[slot].length - (out < count ? 1 : 0) + (into < count ? 1 : 0);
    if (size === 0 && !this.needsRows[slot]) return 0;
    let fine = 0;
    for (let column = 0, at = slot * width; column < width && fine < limit; column++, at++) {
      const total = this.totals[at] - terms[out * width + column] + terms[into * width + column];
      fine += this.loadRates[at] * this.excess(slot, column, total);
    }
    return fine;
  }

  /** The fine on the limits that go by site, were the slot's center at this one. */
  loadFineAt(slot: number, site: number): number {
    const { width, lower, upper } = this.task;
    let fine = 0;
    for (let column = 0, at = slot * width; column < width; column++, at++) {
      const excess = Math.max(
        this.totals[at] - limitAt(upper[column], slot, site),
        limitAt(lower[column], slot, site) - this.totals[at],
      );
      if (excess > 0) fine += this.loadRates[at] * (excess + FLAT_EXCESS);
    }
    return fine;
  }

  /** It grows with the distance, which leads a center toward the unit. */
  spanFine(unit: number, span: number): number {
    return span > this.reach ? this.strayRates[unit] * (2 - this.reach / span) : 0;
  }

  strayFine(unit: number, slot: number): number {
    return this.reach < Infinity ? this.spanFine(unit, this.ground.span(unit, slot)) : 0;
  }

  /** The fine for the members of the slot, but for `ignored`, that the unit must stay apart from. */
  clashFine(unit: number, slot: number, ignored = -1): number {
    const { sets, setsOf } = this.task;
    let fine = 0;
    for (let at = setsOf.starts[unit]; at < setsOf.starts[unit + 1]; at++) {
      const set = setsOf.items[at];
      for (let place = sets.starts[set]; place < sets.starts[set + 1]; place++) {
        const foe = sets.items[place];
        if (this.labels[foe] === slot && foe !== unit && foe !== ignored)
          fine += this.setRates[set];
      }
      this.work += sets.starts[set + 1] - sets.starts[set];
    }
    return fine;
  }

  /** What the unit pays in the slot, with its own fines. */
  charge(unit: number, slot: number, ignored = -1): number {
    const cost = this.ground.cost(unit, slot) + this.strayFine(unit, slot);
    return this.setRates.length > 0 ? cost + this.clashFine(unit, slot, ignored) : cost;
  }

  costOf(slots: readonly number[]): number {
    const { rules } = this.task;
    let cost = 0;
    for (const slot of slots) {
      if (rules.problem.opening && this.members[slot].length > 0)
        cost += feeAt(rules, this.ground.locationOf(slot));
      for (const unit of this.members[slot]) cost += this.ground.cost(unit, slot);
      this.work += this.members[slot].length * this.ground.steps;
    }
    return cost;
  }

  /** 0 only if the slot keeps every rule. */
  fineOf(slot: number): number {
    if (!this.isOpen[slot]) return this.needsRows[slot] ? Infinity : 0;
    let fine = this.loadFine(slot);
    if (this.reach === Infinity && this.setRates.length === 0) return fine;
    for (const unit of this.members[slot]) {
      fine += this.strayFine(unit, slot) + this.clashFine(unit, slot) / 2;
    }
    this.work += this.members[slot].length;
    return fine;
  }

  /** Of these slots, the open ones whose centers are nearest to the unit. */
  slotsNear(unit: number, slots: readonly number[], count: number): number[] {
    const { ground, isOpen } = this;
    const isWeighty = this.task.masses[unit] > 0;
    const keyOf = (slot: number): number => {
      if (!isOpen[slot]) return Infinity;
      return isWeighty ? ground.cost(unit, slot) : ground.span(unit, slot);
    };
    this.work += slots.length * ground.steps;
    return leastOf(slots, keyOf, count).filter((slot) => isOpen[slot]);
  }

  /** Of these slots, the open ones nearest to an open one, which is among them. */
  slotsAround(slot: number, slots: readonly number[], count: number): number[] {
    if (slots.length <= count) return slots.filter((it) => this.isOpen[it]);
    const units = this.members[slot].length > 0 ? this.members[slot] : range(this.task.count);
    const [anchor] = leastOf(units, (unit) => this.ground.span(unit, slot), 1);
    const near = this.slotsNear(anchor, slots, count);
    return near.includes(slot) ? near : [slot, ...near];
  }

  snapshot(slots: readonly number[]): Snapshot {
    return {
      slots,
      locations: slots.map((slot) => (this.isOpen[slot] ? this.ground.locationOf(slot) : null)),
      members: slots.map((slot) => [...this.members[slot]]),
    };
  }

  restore({ slots, locations, members }: Snapshot): void {
    for (const slot of slots) this.close(slot);
    slots.forEach((slot, at) => {
      const location = locations[at];
      if (location !== null) this.place(slot, location);
      for (const unit of members[at]) this.move(unit, slot);
      this.work += members[at].length;
    });
    for (const slot of slots) {
      this.recount(slot);
      if (this.ground.follows) this.ground.recenter(this, slot);
    }
  }

  /** Whether the slot is among those that make up the fewest clusters. Any can be the only one. */
  private isCounted(slot: number): boolean {
    const { fewestClusters } = this.task.rules;
    return fewestClusters > 1 && slot < fewestClusters;
  }
}
