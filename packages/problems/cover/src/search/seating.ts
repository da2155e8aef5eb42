import { limitAt, range } from '@search/engine';
import type { Area } from '../area';
import type { Instance, Plan, Seat } from '../instance';
import { Tally } from './tally';

/** A chain of moves is sought among so many sites. */
const MOST_VISITS = 64;
const [CHAIN_WORK, CHAIN_WORK_PER_ROW] = [2e5, 3000];
/** After a change, so many waiting rows from elsewhere try again. */
const FAR_TRIES = 12;
/** A split row is seated in up to so many steps. */
const MOST_PARTS = 1000;
/** A site may pass its room by this share, and so small a part of a row is none. */
const DUST = 2e-13;

/** A row's way into a site. It takes `share` of the row for a whole one of the chain's first. */
interface Hop {
  readonly site: number;
  readonly position: number;
  readonly share: number;
  readonly before: Hop | null;
}

/** Under capacities a row counts once it has a seat. Room is made by chains of rows that move on. */
export class Seating extends Tally {
  /** By site: the share of each position that is there. */
  private readonly guests: Map<number, number>[];
  private readonly waiting: Float64Array;
  private readonly loads: { values: Float64Array; rooms: Float64Array; spare: Float64Array }[];
  /** A row's largest share of all of a load. */
  private readonly sizes: Float64Array;
  /** By site: the least size that found no way through it since the sites last changed. */
  private readonly blocked = new Map<number, number>();
  private log: [position: number, site: number, share: number][] = [];
  private readonly settled: Float64Array;
  private cursor = 0;
  /** The steps that chains may still take, until the sites change again. */
  private patience = 0;

  constructor(instance: Instance, area: Area) {
    super(instance, area);
    this.guests = range(area.siteCount).map(() => new Map<number, number>());
    this.waiting = new Float64Array(area.size).fill(1);
    this.sizes = new Float64Array(area.size);
    this.settled = this.lost.slice();
    this.loads = instance.rules.loads.map(({ values: byRow, upper }) => {
      const values = area.arranged(byRow);
      const total = values.reduce((sum, value) => sum + value) || 1;
      values.forEach((value, at) => (this.sizes[at] = Math.max(this.sizes[at], value / total)));
      const rooms = Float64Array.from(this.guests, (_, site) =>
        Math.min(2 * total, limitAt(upper, 0, site)),
      );
      return { values, rooms, spare: rooms.slice() };
    });
  }

  override change(opening: readonly number[], closing: readonly number[]): void {
    super.change(opening, closing);
    const stirred = new Set<number>();
    for (const site of closing) {
      for (const [position, share] of this.guests[site]) this.shift(position, site, -share);
    }
    for (const site of [...closing, ...opening]) {
      this.area.forEachIn(site, (position) => {
        if (this.counts[position] < this.instance.times) this.unseat(position);
        else if (this.waiting[position] > 0) stirred.add(position);
      });
    }
    for (let tries = 0; tries < FAR_TRIES && opening.length > 0; tries++) {
      const position = this.lackingFrom(this.cursor);
      if (position < 0 || position < this.cursor) tries += FAR_TRIES / 2;
      if (position >= 0) stirred.add(position);
      this.cursor = position + 1;
    }
    this.seatAll([...stirred], true);
  }

  override commit(): void {
    super.commit();
    this.log = [];
  }

  override undo(): void {
    for (const [position, site, share] of this.log.splice(0).reverse())
      this.put(position, site, share);
    super.undo();
    this.log = [];
  }

  override restore(plan: Plan): void {
    const positions = new Int32Array(this.area.size);
    this.area.rows.forEach((row, position) => (positions[row] = position));
    for (const guests of this.guests) guests.clear();
    for (const { rooms, spare } of this.loads) spare.set(rooms);
    this.waiting.fill(1);
    super.restore(plan);
    // A solver's tolerance lets through a little more than there is room for.
    for (const { row, site, share } of plan.seats ?? []) {
      const position = positions[row];
      const fitting = this.fitting({ site, position, share: 1, before: null });
      const most = this.instance.rules.split ? fitting : Math.floor(Math.min(1, fitting));
      const taken = Math.min(share, most, this.waiting[position]);
      if (taken > DUST && this.counts[position] >= this.instance.times)
        this.put(position, site, taken);
    }
    this.seatAll(range(this.area.size), plan.seats === undefined);
    this.recount();
  }

  override plan(): Plan {
    const seats = this.sites.flatMap((site) =>
      Array.from(this.guests[site], ([position, share]): Seat => ({
        row: this.area.rows[position],
        site,
        share,
      })),
    );
    this.work += 20 * seats.length;
    return { sites: [...this.sites], seats };
  }

  override gainOf(site: number): number {
    const wanted = this.loads.map(() => 0);
    this.area.forEachIn(site, (at) =>
      this.loads.forEach(({ values }, load) => (wanted[load] += this.waiting[at] * values[at])),
    );
    return (
      super.gainOf(site) *
      Math.min(
        1,
        ...this.loads.map(({ rooms }, at) => (wanted[at] > 0 ? rooms[site] / wanted[at] : 1)),
      )
    );
  }

  protected override lackAt(position: number): number {
    return this.waiting[position];
  }

  /** Being in reach wins nothing here. */
  protected override flip(site: number, sign: number): void {
    this.settled.set(this.lost);
    super.flip(site, sign);
    this.lost.set(this.settled);
  }

  /** Those that are worth most for their size come first, and then the largest. */
  private seatAll(positions: number[], mayDisplace: boolean): void {
    const { needs, groups, sizes, counts, waiting } = this;
    const stakes = this.stakes();
    const worthOf = (at: number): number => needs[at] * stakes[groups[at]];
    const isEveryone = this.instance.problem.opening !== undefined && this.instance.allowed === 0;
    const rate = (at: number): number => (isEveryone ? 0 : Math.fround(worthOf(at) / sizes[at]));
    const queue = positions
      .filter((at) => waiting[at] > 0 && counts[at] >= this.instance.times)
      .sort((a, b) => rate(b) - rate(a) || sizes[b] - sizes[a]);
    this.blocked.clear();
    this.patience = CHAIN_WORK + CHAIN_WORK_PER_ROW * queue.length;
    for (const position of queue) {
      for (let tries = 0; waiting[position] > 0 && tries < MOST_PARTS; tries++) {
        if (
          !this.seat(position) &&
          !(mayDisplace && !isEveryone && this.displace(position, worthOf))
        )
          break;
      }
    }
    this.work += 60 * queue.length + 300;
  }

  /** Seats all or some of a row at the start of a shortest chain. */
  private seat(position: number): boolean {
    const { split } = this.instance.rules;
    const hops: Hop[] = [];
    const seen = new Set<number>();
    let end = this.offer(position, 1, null, hops, seen);
    const begun = this.work;
    const most = this.patience > 0 ? MOST_VISITS : 0;
    for (let at = 0; !end && at < hops.length && at < most; at++) {
      const hop = hops[at];
      for (const guest of this.guests[hop.site].keys()) {
        const share = this.reliefBy(guest, hop);
        if (share < Infinity && (end = this.offer(guest, share, hop, hops, seen))) break;
      }
      this.work += 6 * this.guests[hop.site].size;
    }
    this.patience -= this.work - begun;
    if (end) return this.follow(end, position, this.fitting(end));
    const size = split ? 0 : this.sizes[position];
    for (const { site } of hops.slice(0, MOST_VISITS))
      this.blocked.set(site, Math.min(size, this.blocked.get(site) ?? size));
    return false;
  }

  /** Adds a hop to each open site of the row that is new. Returns the one with most room for it, if any has. */
  private offer(
    position: number,
    share: number,
    before: Hop | null,
    hops: Hop[],
    seen: Set<number>,
  ): Hop | null {
    const sites = this.area.sitesAt(position);
    const least = this.instance.rules.split ? DUST : 1;
    let [best, most]: [Hop | null, number] = [null, 0];
    for (const site of sites) {
      if (this.places[site] < 0 || seen.has(site)) continue;
      const hop = { site, position, share, before };
      const fitting = this.fitting(hop);
      if (fitting >= least && fitting > most) [best, most] = [hop, fitting];
      if (this.sizes[position] >= (this.blocked.get(site) ?? Infinity)) continue;
      seen.add(site);
      hops.push(hop);
    }
    this.work += 20 + 2 * sites.length + this.area.lookupWork;
    return best;
  }

  /** How many times the hop's load fits its site as it is. */
  private fitting({ site, position, share }: Hop): number {
    const margin = this.instance.rules.split ? 0 : DUST;
    let times = Infinity;
    for (const { values, rooms, spare } of this.loads) {
      const room =
        spare[site] > DUST * rooms[site] || margin > 0 ? spare[site] + margin * rooms[site] : 0;
      if (values[position] > 0) times = Math.min(times, room / (share * values[position]));
    }
    return times;
  }

  /** The share of a guest that must leave to let the hop in; Infinity if that would not do. */
  private reliefBy(guest: number, { site, position, share }: Hop): number {
    const { split } = this.instance.rules;
    let relief = 0;
    for (const { values, rooms, spare } of this.loads) {
      const over = share * values[position] - (split ? 0 : spare[site] + DUST * rooms[site]);
      if (over > 0) relief = Math.max(relief, over / values[guest]);
    }
    if (guest === position) return Infinity;
    return split ? relief : relief <= 1 ? 1 : Infinity;
  }

  private follow(end: Hop, position: number, most: number): boolean {
    let times = Math.min(this.waiting[position], most);
    for (let hop = end; hop.before; hop = hop.before)
      times = Math.min(times, (this.guests[hop.before.site].get(hop.position) ?? 0) / hop.share);
    for (let hop: Hop | null = end; hop; hop = hop.before) {
      if (hop.before) this.shift(hop.position, hop.before.site, -times * hop.share);
      this.shift(hop.position, hop.site, times * hop.share);
    }
    return times > 0;
  }

  /** Seats the row in place of the guest that is worth least, if that is less. */
  private displace(position: number, worthOf: (position: number) => number): boolean {
    let best = { loss: worthOf(position) * (1 - 1e-9), site: -1, guest: -1, share: 0 };
    for (const site of this.area.sitesAt(position)) {
      for (const guest of this.guests[site].keys()) {
        const share = this.reliefBy(guest, { site, position, share: 1, before: null });
        if (share * worthOf(guest) < best.loss)
          best = { loss: share * worthOf(guest), site, guest, share };
      }
      this.work += 6 * this.guests[site].size;
    }
    const { site, guest, share } = best;
    if (site < 0) return false;
    const times = Math.min(this.waiting[position], (this.guests[site].get(guest) ?? 0) / share);
    this.shift(guest, site, -times * share);
    this.shift(position, site, times);
    return true;
  }

  private unseat(position: number): void {
    if (this.waiting[position] === 1) return;
    for (const site of this.area.sitesAt(position)) {
      const share = this.guests[site].get(position);
      if (share) this.shift(position, site, -share);
    }
  }

  private shift(position: number, site: number, change: number): void {
    const share = this.guests[site].get(position) ?? 0;
    this.log.push([position, site, share]);
    this.put(position, site, share + change > DUST ? share + change : 0);
  }

  private put(position: number, site: number, share: number): void {
    const change = share - (this.guests[site].get(position) ?? 0);
    if (share > 0) this.guests[site].set(position, share);
    else this.guests[site].delete(position);
    for (const { values, rooms, spare } of this.loads)
      spare[site] =
        this.guests[site].size > 0 ? spare[site] - change * values[position] : rooms[site];
    const before = this.waiting[position];
    const left = before - change;
    this.waiting[position] = left < 5 * DUST ? 0 : left > 1 - 5 * DUST ? 1 : left;
    this.lost[this.groups[position]] += this.needs[position] * (this.waiting[position] - before);
    this.work += 40;
  }
}
