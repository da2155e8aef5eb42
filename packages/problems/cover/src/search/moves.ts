import { allows, isCountOnly, openingCostOf, sitesOf } from '@core/centers';
import type { Random } from '@core/runtime';
import { leastOf } from '@search/engine';
import type { Tally } from './tally';

/** A site slides to one of so many around it. */
const NEIGHBOURS = 48;
const SLIDE_SHARE = 0.75;
/** What drawing a move costs, in steps. */
const MOVE_WORK = 120;

export interface Move {
  readonly opening: number[];
  readonly closing: number[];
}

/** Random changes of the open sites that the siting rule allows. */
export class Moves {
  /** The sites must cost less than this. */
  ceiling = Infinity;
  private readonly neighbours: (number[] | undefined)[] = [];
  private readonly isFixed: Uint8Array;
  private readonly isFavoured: Uint8Array;
  private readonly isUneven: boolean;

  constructor(
    private readonly tally: Tally,
    private readonly random: Random,
    /** The sites that most moves go to. */
    private readonly favoured: readonly number[],
  ) {
    const { opening, siting } = tally.instance.problem;
    this.isFixed = new Uint8Array(tally.area.siteCount);
    for (const site of siting.open) this.isFixed[site] = 1;
    this.isFavoured = new Uint8Array(tally.area.siteCount);
    for (const site of favoured) this.isFavoured[site] = 1;
    this.isUneven = !isCountOnly(siting) || (opening?.some((cost) => cost !== opening[0]) ?? false);
  }

  next(): Move | null {
    const { tally, random } = this;
    tally.work += MOVE_WORK;
    const move = random.next() < SLIDE_SHARE ? this.slide() : this.jump();
    if (move.opening.length === 0) return null;
    for (let tries = 0; !this.fits(move); tries++) {
      if (tries > 2 * move.opening.length + 4) return null;
      // A backup goes with the site that it backs.
      const partner = move.closing.length > 0 && random.next() < 0.7;
      const near = partner ? this.near(move.closing[0]).filter((it) => tally.places[it] >= 0) : [];
      this.close(move, this.pick(near.length > 0 ? near : tally.sites));
    }
    // A dear site may make way for several cheap ones.
    while (this.isUneven && move.closing.length > 0 && random.next() < 0.5) {
      if (!this.open(move, this.pick(this.near(move.closing[0])))) break;
      if (this.fits(move)) continue;
      move.opening.pop();
      break;
    }
    return move;
  }

  /** Whether the sites after a move keep the siting rule and the ceiling. */
  fits({ opening, closing }: Move): boolean {
    const { sites, instance } = this.tally;
    const { problem } = instance;
    const count = sites.length + opening.length - closing.length;
    if (!this.isUneven)
      return count <= problem.siting.k && count * (problem.opening?.[0] ?? 0) < this.ceiling;
    const after = [...sites.filter((site) => !closing.includes(site)), ...opening];
    this.tally.work += 6 * after.length;
    return openingCostOf(problem, after) < this.ceiling && allows(problem.siting, after);
  }

  private slide(): Move {
    const move: Move = { opening: [], closing: [] };
    const from = this.pick(this.tally.sites);
    const near = this.near(from);
    if (this.close(move, from))
      this.open(move, near[Math.floor(this.random.next() ** 2 * near.length)]);
    return move;
  }

  /** Opens a site, or a site and its backups, at a row that is left out or at any. */
  private jump(): Move {
    const { tally, random } = this;
    const { area, instance } = tally;
    const move: Move = { opening: [], closing: [] };
    const start = this.below(area.size);
    const position = random.next() < 0.8 ? tally.lackingFrom(start) : start;
    const sites = area.sitesAt(position < 0 ? start : position);
    tally.work += area.lookupWork;
    for (let count = 1 + this.below(instance.times); count > 0 && sites.length > 0; count--) {
      let site = this.pick(sites);
      for (let tries = 0; tries < 6 && !this.isFavoured[site]; tries++) site = this.pick(sites);
      this.open(move, site);
    }
    if (random.next() < 0.1) this.open(move, this.below(area.siteCount));
    return move;
  }

  private open({ opening }: Move, site: number): boolean {
    return this.tally.places[site] < 0 && !opening.includes(site) && opening.push(site) > 0;
  }

  private close({ closing }: Move, site: number): boolean {
    return (
      site !== undefined && !this.isFixed[site] && !closing.includes(site) && closing.push(site) > 0
    );
  }

  /** The sites nearest to the row that is nearest to this one. */
  private near(site: number): number[] {
    const known = this.neighbours[site];
    if (known) return known;
    const { area, instance } = this.tally;
    const sites = sitesOf(instance.problem);
    const stride = Math.ceil(area.extents[site] / 200);
    let [anchor, least, seen] = [instance.problem.sites ? 0 : site, Infinity, 0];
    area.forEachIn(site, (position) => {
      if (!instance.problem.sites || seen++ % stride > 0) return;
      const distance = sites.distance(site, area.rows[position]);
      if (distance < least) [anchor, least] = [area.rows[position], distance];
    });
    const distances = new Float64Array(sites.size);
    sites.distancesTo(anchor, distances);
    this.tally.work += 20 * sites.size;
    return (this.neighbours[site] = leastOf(this.favoured, (it) => distances[it], NEIGHBOURS));
  }

  private pick(items: ArrayLike<number>): number {
    return items[this.below(items.length)];
  }

  /** Quicker than `random.below`, and as even as a search needs. */
  private below(count: number): number {
    return Math.floor(this.random.next() * count);
  }
}
