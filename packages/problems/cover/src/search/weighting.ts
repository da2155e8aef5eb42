import { openingCostOf } from '@core/centers';
import type { Random, Run } from '@core/runtime';
import { type Instance, ROUNDING } from '../instance';
import type { Core } from './core';

const CHECKPOINT_WORK = 2e6;

/**
 * The cheapest sites that reach everyone. It swaps among sets that are cheaper than the best, and a row
 * weighs more for every step that it is missed. Gao, Yao, Weise and Li, "An efficient local search
 * heuristic with row weighting for the unicost set covering problem".
 */
export class Weighting {
  private readonly costs: Float64Array;
  private readonly random: Random;
  private readonly sites: number[] = [];
  private readonly isOpen: Uint8Array;
  /** The weight that opening a site would win, or that closing it would lose. */
  private readonly scores: Float64Array;
  /** The step at which each site last changed. */
  private readonly stamps: Float64Array;
  private readonly counts: number[] = [];
  private readonly weights: number[] = [];
  private readonly missed: number[] = [];
  private readonly placeOf: number[] = [];
  private readonly fixed: readonly number[];
  private step = 0;
  private work = 0;

  constructor(
    private readonly instance: Instance,
    private readonly core: Core,
    start: readonly number[],
    private readonly run: Run,
  ) {
    const count = core.membersOf.length;
    this.costs = instance.problem.opening ?? new Float64Array(count);
    this.random = run.random.fork('weighting');
    this.isOpen = new Uint8Array(count);
    this.scores = new Float64Array(count);
    this.stamps = new Float64Array(count).fill(-Infinity);
    this.fixed = instance.problem.siting.open;
    for (const site of start) this.isOpen[site] = 1;
    this.sites.push(...start.filter((site) => !this.fixed.includes(site)));
    this.takeNewRows();
  }

  /** Sites that cost less than `known`, if any are found within so much more work. */
  async improve(known: number, work: number, lowerBound: number): Promise<number[] | null> {
    const { core, missed, instance } = this;
    const done = (): number => this.work + core.work;
    const end = done() + work;
    let [best, least]: [number[] | null, number] = [null, known];
    let spent = openingCostOf(instance.problem, this.opened());
    for (let due = 0; done() < end && least > lowerBound * (1 + ROUNDING); this.step++) {
      if (done() >= due) {
        if (
          !(await this.run.checkpoint({
            phase: 'choosing sites',
            fraction: 1 - (end - done()) / work,
          }))
        )
          break;
        due = done() + CHECKPOINT_WORK;
        spent = openingCostOf(instance.problem, this.opened());
      }
      const added = missed.length > 0 ? this.bestToOpen() : -1;
      if (added >= 0) spent += this.flip(added) + this.keepQuota(added);
      else if (missed.length === 0) {
        if (core.addMissed(this.opened())) this.takeNewRows();
        else if ((spent = openingCostOf(instance.problem, this.opened())) < least)
          [best, least] = [this.opened(), spent];
      }
      while (spent >= least * (1 - 1e3 * ROUNDING)) {
        const site = this.bestToClose(added);
        if (site < 0) return best;
        spent += this.flip(site);
      }
      for (const member of missed) this.addWeight(member, 1);
      this.work += 40;
    }
    return best;
  }

  private opened(): number[] {
    return [...this.fixed, ...this.sites];
  }

  private takeNewRows(): void {
    const { sitesOf } = this.core;
    for (let member = this.counts.length; member < sitesOf.length; member++) {
      this.counts.push(sitesOf[member].reduce((count, site) => count + this.isOpen[site], 0));
      this.weights.push(0);
      this.placeOf.push(
        this.counts[member] < this.instance.times ? this.missed.push(member) - 1 : -1,
      );
      this.addWeight(member, 1);
    }
  }

  private addWeight(member: number, weight: number): void {
    const sites = this.core.sitesOf[member];
    const lack = this.instance.times - this.counts[member];
    this.weights[member] += weight;
    for (let at = 0; at < sites.length; at++)
      if (lack + this.isOpen[sites[at]] > 0) this.scores[sites[at]] += weight;
    this.work += sites.length;
  }

  /** Of a random missed row's sites, the one that wins most for its cost. One that just closed comes last. */
  private bestToOpen(): number {
    const { scores, costs, stamps, random } = this;
    const sites = this.core.sitesOf[this.missed[Math.floor(random.next() * this.missed.length)]];
    const recent = this.step - 1 - 3 * random.next();
    let [best, most] = [-1, -1];
    for (const site of sites) {
      if (this.isOpen[site]) continue;
      const rate = stamps[site] > recent ? 0 : scores[site] / costs[site];
      if (rate > most || (rate === most && stamps[site] < stamps[best]))
        [best, most] = [site, rate];
    }
    this.work += 2 * sites.length;
    return best;
  }

  /** The site that loses least for its cost, and is longest open. One that just opened comes last. */
  private bestToClose(added: number, among: readonly number[] = this.sites): number {
    const { scores, costs, stamps } = this;
    let best = -1;
    let least = Infinity;
    for (let at = 0; at < among.length; at++) {
      const site = among[at];
      const isNew = site === added || stamps[site] === this.step - 1;
      const rate = isNew ? Number.MAX_VALUE : scores[site] / costs[site];
      if (rate < least || (rate === least && (best < 0 || stamps[site] < stamps[best]))) {
        best = site;
        least = rate;
      }
    }
    this.work += among.length;
    return best < 0 && among !== this.sites ? among[0] : best;
  }

  /** Closes a site of the new one's group if that is over its quota. Returns the change in cost. */
  private keepQuota(added: number): number {
    const { quotas } = this.instance.problem.siting;
    const group = quotas?.groupOf[added] ?? -1;
    if (!quotas || group < 0) return 0;
    const inGroup = (site: number): boolean => quotas.groupOf[site] === group;
    const rivals = this.sites.filter(inGroup);
    this.work += 2 * this.sites.length;
    if (rivals.length + this.fixed.filter(inGroup).length <= quotas.limits[group]) return 0;
    return this.flip(this.bestToClose(added, rivals));
  }

  /** Returns the change in cost. */
  private flip(site: number): number {
    const { counts, weights, scores, isOpen, missed, placeOf } = this;
    const { times } = this.instance;
    const sign = isOpen[site] ? -1 : 1;
    isOpen[site] ^= 1;
    this.stamps[site] = this.step;
    if (sign > 0) this.sites.push(site);
    else this.sites.splice(this.sites.indexOf(site), 1);
    for (const member of this.core.membersOf[site]) {
      // With the site closed, a row that lacks one other matters to closed sites, and else to open ones.
      const others = sign > 0 ? counts[member]++ : --counts[member];
      if (others !== times && others !== times - 1) continue;
      const [sites, side] = [this.core.sitesOf[member], others - times + 1];
      for (let at = 0; at < sites.length; at++) {
        if (isOpen[sites[at]] === side && sites[at] !== site)
          scores[sites[at]] -= sign * weights[member];
      }
      this.work += sites.length;
      if (side === 1) continue;
      if (sign < 0) placeOf[member] = missed.push(member) - 1;
      else {
        const last = missed[missed.length - 1];
        missed[(placeOf[last] = placeOf[member])] = last;
        missed.pop();
      }
    }
    this.work += this.core.membersOf[site].length;
    return sign * this.costs[site];
  }
}
