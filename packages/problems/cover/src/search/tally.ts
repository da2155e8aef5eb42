import type { Standing } from '@search/engine';
import type { Area } from '../area';
import type { Instance, Plan } from '../instance';

/** The power of the soft maximum over groups, and what the total counts for beside it. */
const SHARPNESS = 60;
const TOTAL_SHARE = 0.01;

/** The open sites under change, and what they leave out. */
export class Tally {
  readonly sites: number[] = [];
  /** Each site's index among them, or −1. */
  readonly places: Int32Array;
  /** What is left out of each group's need, and last that of the rows in none. */
  readonly lost: Float64Array;
  /** All that can be lost. */
  readonly whole: number;
  /** Steps so far. Budgets count these and not time. */
  work = 0;
  /** By position: the open sites in reach, the need, and the group. */
  protected readonly counts: Int32Array;
  protected readonly needs: Float64Array;
  protected readonly groups: Int32Array;
  private readonly groupNeeds: Float64Array;
  /** Since the last commit: the sites that opened, and the complements of those that closed. */
  private changes: number[] = [];
  private readonly committed: Float64Array;

  constructor(
    readonly instance: Instance,
    readonly area: Area,
  ) {
    const { equity, needs } = instance;
    const none = equity?.names.length ?? 0;
    this.places = new Int32Array(area.siteCount).fill(-1);
    this.counts = new Int32Array(area.size);
    this.needs = area.arranged(needs);
    this.groups = area.rows.map((row) =>
      equity && equity.groupOf[row] >= 0 ? equity.groupOf[row] : none,
    );
    this.lost = new Float64Array(none + 1);
    this.needs.forEach((need, at) => (this.lost[this.groups[at]] += need));
    this.groupNeeds = this.lost.slice();
    this.committed = this.lost.slice();
    this.whole = this.lost.reduce((sum, need) => sum + need);
  }

  /** Opens and closes sites. Until `commit`, `undo` takes that back. */
  change(opening: readonly number[], closing: readonly number[]): void {
    for (const site of opening) this.flip(site, 1);
    for (const site of closing) this.flip(site, -1);
    this.changes.push(...opening, ...closing.map((site) => ~site));
  }

  commit(): void {
    this.changes = [];
    this.committed.set(this.lost);
  }

  undo(): void {
    for (const change of this.changes.reverse())
      this.flip(change < 0 ? ~change : change, change < 0 ? 1 : -1);
    this.changes = [];
    this.lost.set(this.committed);
  }

  restore({ sites }: Plan): void {
    const kept = new Set(sites);
    for (const site of this.sites.filter((it) => !kept.has(it))) this.flip(site, -1);
    for (const site of sites) if (this.places[site] < 0) this.flip(site, 1);
    this.recount();
  }

  plan(): Plan {
    return { sites: [...this.sites] };
  }

  /** Adds up what is lost afresh, so that rounding errors do not pile up. It commits. */
  recount(): void {
    this.lost.fill(0);
    for (let at = 0; at < this.needs.length; at++)
      this.lost[this.groups[at]] += this.needs[at] * this.lackAt(at);
    this.work += this.needs.length;
    this.commit();
  }

  standing(): Standing {
    const total = this.lost.reduce((sum, lost) => sum + lost);
    return { total, worst: this.lost.length > 1 ? Math.max(...this.groupShares()) : total };
  }

  /** What a search lowers. With groups it is a soft maximum, so that a gain of the second worst shows. */
  energy(): number {
    if (this.lost.length === 1) return this.lost[0];
    const shares = this.groupShares();
    const worst = Math.max(...shares, Number.MIN_VALUE);
    const soft = shares.reduce((sum, share) => sum + (share / worst) ** SHARPNESS, 0);
    return worst * soft ** (1 / SHARPNESS) + (TOTAL_SHARE * this.standing().total) / this.whole;
  }

  /** The first position from this one on, in a circle, that is left out and need not be; or −1. */
  lackingFrom(start: number): number {
    const { size, degrees } = this.area;
    for (let step = 0; step < size; step++) {
      const at = (start + step) % size;
      if (this.lackAt(at) === 0 || this.needs[at] === 0 || degrees[at] < this.instance.times)
        continue;
      this.work += step;
      return at;
    }
    this.work += size;
    return -1;
  }

  /** About what opening the site would win. A row that needs more sites counts in part. */
  gainOf(site: number): number {
    const { needs, counts } = this;
    const { starts, runs, degrees } = this.area;
    const { times } = this.instance;
    let gain = 0;
    for (let run = starts[site]; run < starts[site + 1]; run += 2) {
      for (let at = runs[run], end = runs[run + 1]; at < end; at++) {
        const lack = this.lackAt(at);
        if (lack > 0 && degrees[at] >= times)
          gain += (needs[at] * lack * Math.min(times, counts[at] + 1)) / times;
      }
    }
    this.work += 2 * this.area.extents[site];
    return gain;
  }

  /** For each group, about what a unit of its need adds to the energy as things stand. */
  protected stakes(): Float64Array {
    const shares = this.groupShares();
    const worst = Math.max(...shares, Number.MIN_VALUE);
    return this.groupNeeds.map(
      (need, group) =>
        TOTAL_SHARE / this.whole +
        (group < shares.length ? (shares[group] / worst) ** 4 / need : 0),
    );
  }

  /** The share of a row that is left out. */
  protected lackAt(position: number): number {
    return +(this.counts[position] < this.instance.times);
  }

  protected flip(site: number, sign: number): void {
    const { counts, needs, groups, lost, sites, places } = this;
    const { starts, runs, extents } = this.area;
    if (sign > 0) places[site] = sites.push(site) - 1;
    else {
      const last = sites[sites.length - 1];
      sites[(places[last] = places[site])] = last;
      places[site] = -1;
      sites.pop();
    }
    const edge = sign > 0 ? this.instance.times : this.instance.times - 1;
    for (let at = starts[site]; at < starts[site + 1]; at += 2) {
      for (let position = runs[at], end = runs[at + 1]; position < end; position++) {
        if ((counts[position] += sign) === edge) lost[groups[position]] -= sign * needs[position];
      }
    }
    this.work += extents[site] + starts[site + 1] - starts[site];
  }

  private groupShares(): Float64Array {
    return this.lost.subarray(0, -1).map((lost, group) => lost / this.groupNeeds[group]);
  }
}
