import type { Random, Run } from '@core/runtime';
import { type Lists, listsBy, range } from '@search/engine';
import type { Roster, Trade } from './roster';

/** The trades between two checkpoints. */
const STRIDE = 50_000;
/** While both are mended, a fault against a rule counts as so many uneven rows. */
const FAULT_RATE = 4;
/** A trade that adds one uneven row is taken about once in e to this power. */
const RELUCTANCE = 7;
const LONGEST_DETOUR = 2000;
/** At first a trade may add about this share of a typical team's cost. */
const HEAT = 0.5;
const STAGES = 24;
const NOISE = 1e-9;

/** Local search by random trades between two teams. */
export class Trading {
  /** The trades that were weighed. */
  work = 0;
  private readonly trade: Trade = { a: 0, b: 0, units: new Int32Array(4) };
  private readonly ofKind: Lists;
  private readonly random: Random;

  constructor(
    private readonly roster: Roster,
    private readonly kinds: Int32Array,
    private readonly run: Run,
  ) {
    const count = 1 + kinds.reduce((most, kind) => Math.max(most, kind), 0);
    this.ofKind = listsBy(count, (file) => kinds.forEach(file));
    this.random = run.random;
  }

  /**
   * Lowers the faults and the unevenness, at these rates and whatever the cost, until none is left or so
   * many trades in a row have not helped. It leaves the best roster that it met.
   */
  async mend(patience: number, faultRate = FAULT_RATE, unevenRate = 1): Promise<void> {
    const { roster, trade, random } = this;
    const flawOf = (team: number, supposed?: Trade): number =>
      faultRate * roster.faultOf(team, supposed) + unevenRate * roster.unevenness[team];
    const isListed = Uint8Array.from(range(roster.k), (team) => +(flawOf(team) > 0));
    const flawed = range(roster.k).filter((team) => isListed[team]);
    /** The moves since the best roster, each as a unit and the team that it left. */
    const detour: number[] = [];
    let above = 0;
    const turnBack = (): void => {
      for (let at = detour.length - 2; at >= 0; at -= 2) roster.move(detour[at], detour[at + 1]);
      [above, detour.length] = [0, 0];
    };
    const list = (team: number): void => {
      if (!isListed[team]) flawed.push(team);
      isListed[team] = 1;
    };
    for (let failures = 0; flawed.length > 0 && failures < patience; failures++) {
      if (++this.work % STRIDE === 0 && !(await this.goesOn())) break;
      const place = random.below(flawed.length);
      const a = flawed[place];
      if (flawOf(a) === 0) {
        flawed[place] = flawed[flawed.length - 1];
        flawed.pop();
        isListed[a] = 0;
        continue;
      }
      const b = random.next() < 0.5 ? flawed[random.below(flawed.length)] : random.below(roster.k);
      if (!this.propose(a, b, this.anyOf(a), this.anyOf(b))) continue;
      const before = flawOf(a) + flawOf(b);
      roster.suppose(trade, 1);
      const rise = flawOf(a, trade) + flawOf(b, trade) - before;
      roster.suppose(trade, -1);
      if (rise > NOISE && rise * RELUCTANCE > random.exponential()) continue;
      above += rise;
      if (above < -NOISE) failures = 0;
      if (above <= NOISE) [above, detour.length] = [0, 0];
      else trade.units.forEach((it, at) => it < roster.none && detour.push(it, at < 2 ? a : b));
      roster.carryOut(trade);
      list(b);
      if (detour.length < LONGEST_DETOUR) continue;
      for (let at = 1; at < detour.length; at += 2) list(detour[at]);
      turnBack();
    }
    turnBack();
    roster.recount();
  }

  /** Lowers the cost by annealing, through trades that add neither faults nor unevenness. */
  async refine(trades: number, enough: number): Promise<void> {
    const { roster, trade, random, kinds, ofKind } = this;
    const { labels, none, unevenness } = roster;
    for (let stage = 1; stage <= STAGES; stage++) {
      roster.recount();
      const costs = Float64Array.from(range(roster.k), (team) => roster.costOf(team));
      if (costs.reduce((sum, cost) => sum + cost) <= enough) return;
      // A team with an outlier costs much whatever is done, so the scale is that of the others.
      const typical = costs.toSorted()[(roster.k - 1) >> 1];
      const heat = HEAT * typical * Math.max(0, 1 - stage / (STAGES - 2)) ** 2;
      for (let left = trades / STAGES; left > 0; left--) {
        if (++this.work % STRIDE === 0 && !(await this.goesOn())) return;
        const unit = random.below(none);
        const start = ofKind.starts[kinds[unit]];
        const alike = ofKind.starts[kinds[unit] + 1] - start;
        const isAlike = alike > 1 && left % 4 >= 1;
        const other = isAlike ? ofKind.items[start + random.below(alike)] : random.below(none);
        const a = labels[unit];
        const b = labels[other];
        if (!this.propose(a, b, unit, other)) continue;
        const costA = roster.costOf(a, trade);
        const costB = roster.costOf(b, trade);
        const rise = costA + costB - costs[a] - costs[b];
        if (rise >= 0 && (rise >= 20 * heat || rise >= heat * random.exponential())) continue;
        const fault = roster.faultOf(a) + roster.faultOf(b);
        const uneven = unevenness[a] + unevenness[b];
        roster.suppose(trade, 1);
        const isAllowed =
          unevenness[a] + unevenness[b] <= uneven &&
          roster.faultOf(a, trade) + roster.faultOf(b, trade) <= fault;
        roster.suppose(trade, -1);
        if (!isAllowed) continue;
        roster.carryOut(trade);
        costs[a] = costA;
        costs[b] = costB;
      }
    }
  }

  /** Mostly one unit for another. The other shapes change sizes, and let linked rows pass single ones. */
  private propose(a: number, b: number, unit: number, other: number): boolean {
    if (a === b) return false;
    const { trade } = this;
    const { none } = this.roster;
    const shape = this.random.below(16);
    const second = shape < 3 ? this.anyOf(a) : none;
    const otherSecond = shape > 0 && shape < 4 ? this.anyOf(b) : none;
    trade.a = a;
    trade.b = b;
    trade.units[0] = shape === 4 ? none : unit;
    trade.units[1] = second === unit ? none : second;
    trade.units[2] = shape === 5 ? none : other;
    trade.units[3] = otherSecond === other ? none : otherSecond;
    return true;
  }

  private anyOf(team: number): number {
    const members = this.roster.members[team];
    return members.length > 0 ? members[this.random.below(members.length)] : this.roster.none;
  }

  private goesOn(): Promise<boolean> {
    return this.run.checkpoint({ phase: 'forming teams' });
  }
}
