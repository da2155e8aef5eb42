import { listsBy, range } from '@search/engine';
import { type Area, AreaBuilder } from '../area';
import type { Instance } from '../instance';

/** The steps that one search for more rows may take. */
const BATCH_WORK = 1e8;
const SLOW_BATCH_WORK = 2e7;

/**
 * The rows that matter where all must be reached. A row whose sites include all of another's is
 * reached with that one, and the rest join only once some answer has missed them.
 */
export class Core {
  readonly positions: number[] = [];
  /** Each member's sites, and each site's members. */
  readonly sitesOf: Int32Array[] = [];
  readonly membersOf: number[][];
  work = 0;
  private readonly marks: Int32Array;

  constructor(
    private readonly instance: Instance,
    private readonly area: Area,
  ) {
    this.membersOf = range(area.siteCount).map(() => []);
    this.marks = new Int32Array(area.siteCount).fill(-1);
    this.addMissed([]);
  }

  /** Adds some of the rows that these sites miss, the hardest first. Returns whether there are any. */
  addMissed(sites: readonly number[]): boolean {
    const { area, marks } = this;
    const { times, needs } = this.instance;
    const counts = area.countsOf(sites);
    const missed: number[] = [];
    for (let at = 0; at < area.size; at++)
      if (counts[at] < times && needs[area.rows[at]] > 0) missed.push(at);
    const limit =
      (this.work += 4 * area.size) + (area.lookupWork > 0 ? SLOW_BATCH_WORK : BATCH_WORK);
    const isNearNew = new Uint8Array(area.size);
    this.work += 20 * missed.length;
    /** The new members, by the first of their sites. */
    const fresh = new Map<number, Int32Array[]>();
    for (const position of missed.sort((a, b) => area.degrees[a] - area.degrees[b])) {
      if (this.work > limit) break;
      if (isNearNew[position]) continue;
      const own = area.sitesAt(position);
      for (const site of own) marks[site] = position;
      const isWithin = (other: Int32Array): boolean =>
        (this.work += 5) > 0 && other.every((site) => marks[site] === position);
      this.work += 4 * own.length + area.lookupWork;
      if (own.some((site) => fresh.get(site)?.some(isWithin))) continue;
      if (!fresh.get(own[0])?.push(own)) fresh.set(own[0], [own]);
      for (const site of own) this.membersOf[site].push(this.positions.length);
      this.positions.push(position);
      this.sitesOf.push(own);
      // Where each row is dear to look up, the few of a batch are spread out.
      if (area.lookupWork > 0) area.forEachIn(own[own.length >> 1], (at) => (isNearNew[at] = 1));
    }
    return missed.length > 0;
  }

  /** The members alone. A bound for them holds for all. */
  asArea(): Area {
    const { positions, area } = this;
    // In their order in the area, the members of a site are a few runs again.
    const order = range(positions.length).sort((a, b) => positions[a] - positions[b]);
    const bySite = listsBy(area.siteCount, (file) =>
      order.forEach((member, at) => this.sitesOf[member].forEach((site) => file(site, at))),
    );
    const builder = new AreaBuilder();
    for (let site = 0, at = 0; site < area.siteCount; site++) {
      for (; at < bySite.starts[site + 1]; at++)
        builder.take(bySite.items[at], bySite.items[at] + 1);
      builder.endSite();
    }
    return builder.build(Int32Array.from(order, (member) => area.rows[positions[member]]));
  }
}
