import type { Run } from '@core/runtime';
import type { Board, Snapshot } from './board';
import { Descent } from './descent';
import { Kicks } from './kicks';
import { sweepWithPrices } from './prices';
import { Transport } from './transport';

/** A kick reaches about so many clusters. */
const REGION = 9;
/** From this size on, prices set a cluster right faster than swaps. */
const LARGE_CLUSTER = 24;
const FIRST_SWEEPS = 80;
const KICK_SWEEPS = 30;
const SPLIT_TRIES = 4;
/** At first a change that costs about this share of a cluster's cost is still taken. */
const HEAT = 0.02;
/** The rates of fines after a kick, in typical costs. */
const LOWEST_RATE = 0.2;
const HIGHEST_RATE = 100;
const RATE_SPREAD = 20;

/** How long to go on: until this much work is done in all, or so many kicks in a row have failed. */
export interface Allowance {
  readonly work: number;
  readonly patience: number;
}

/** Iterated local search: kick a region, let it come to rest, and keep or undo the change. */
export class Iteration {
  readonly kicks: Kicks;
  readonly descent: Descent;
  private readonly transport: Transport | null;
  private fallbackCost = 0;

  constructor(
    readonly board: Board,
    private readonly run: Run,
  ) {
    this.kicks = new Kicks(board, run.random);
    this.descent = new Descent(board, run);
    this.transport = board.task.isFlow ? new Transport(this.descent) : null;
  }

  /** Brings a board that was just set up to rest. */
  async begin(isNearlyKept: boolean): Promise<void> {
    const { slots } = this.board;
    this.descent.setRates(slots, 1, 1);
    if (isNearlyKept) {
      const { board } = this;
      if (board.ground.follows) for (const slot of slots) board.ground.recenter(board, slot);
      const rate = 4 * this.typicalCost(slots);
      this.descent.setRates(slots, rate, rate);
      await this.descent.settle(slots, 12);
      if (this.descent.faulty(slots).length === 0) return;
    }
    await this.rest(slots, slots, { sweeps: FIRST_SWEEPS, rounds: 40, limit: Infinity, level: 1 });
  }

  /** Descends from a board that keeps every rule to one that still does. */
  async descendWithin(): Promise<void> {
    const { board, descent } = this;
    const { slots } = board;
    const [before, cost] = [board.snapshot(slots), board.costOf(slots)];
    const rate = 4 * this.typicalCost(slots);
    descent.setRates(slots, rate, rate);
    await descent.descend(slots, slots);
    if ((await descent.settle(slots, 20, cost)) < 0 || board.costOf(slots) > cost)
      board.restore(before);
  }

  /** Looks for a board that keeps every rule. Failing that, it leaves the nearest that it came. */
  async seek({ work, patience }: Allowance): Promise<boolean> {
    const { board, descent, kicks, run } = this;
    let faulty = this.faultyOf(board.slots);
    for (let failures = 0; faulty.length > 0; failures++) {
      if (board.work > work || failures > patience || !(await descent.goesOn())) return false;
      const slot = kicks.pick(faulty);
      const size = REGION << run.random.below(1 + Math.min(3, failures >> 3));
      const scope = board.isOpen[slot] ? kicks.region(slot, size) : board.slots;
      const fault = this.faultOf(scope);
      const before = board.snapshot(scope);
      const strays = board.members[slot].filter((unit) => board.strayFine(unit, slot) > 0);
      const changed = kicks.kick(scope, strays.length > 0 ? strays : [...board.members[slot]]);
      await this.rest(scope, changed, {
        sweeps: KICK_SWEEPS,
        rounds: 20,
        limit: Infinity,
        level: this.level(),
      });
      const after = this.faultOf(scope);
      if (after < fault * (1 - 1e-3)) failures = 0;
      if (after > fault * (1 + 0.2 * run.random.exponential())) board.restore(before);
      faulty = this.faultyOf([...new Set([...faulty, ...scope])]);
    }
    return true;
  }

  /** Lowers the cost of a board that keeps every rule, and leaves the best one found. */
  async improve({ work, patience }: Allowance): Promise<void> {
    const { board, descent, kicks, run } = this;
    const begun = board.work;
    // On many rows a cluster, one kick can take longer than the whole allowance.
    const clusters = Math.min(board.slots.length, REGION);
    const units = (board.task.count * clusters) / board.slots.length;
    if (KICK_SWEEPS * units * clusters * board.ground.steps > work - begun) return;
    /** How far the board's cost is above the best one's, which is held only while they differ. */
    let above = 0;
    let best: Snapshot | null = null;
    for (let failures = 0; failures < patience && board.work < work; failures++) {
      if (!(await descent.goesOn())) break;
      const scope = kicks.region(board.labels[run.random.below(board.task.count)], REGION);
      const cost = board.costOf(scope);
      const left = 1 - Math.max((board.work - begun) / (work - begun), failures / patience);
      const allowed = (HEAT * left * run.random.exponential() * cost) / scope.length;
      const before = board.snapshot(scope);
      const limit = cost + allowed;
      const effort = { sweeps: KICK_SWEEPS, rounds: 10, limit, level: this.level() };
      const isKept = await this.rest(scope, kicks.kick(scope), effort);
      const rise = isKept ? board.costOf(scope) - cost : Infinity;
      const noise = 1e-10 * cost;
      if (rise > allowed) board.restore(before);
      else if (above + rise <= noise) {
        if (above + rise < -noise) failures = 0;
        [above, best] = [0, null];
      } else {
        if (!best) {
          const after = board.snapshot(scope);
          board.restore(before);
          best = board.snapshot(board.slots);
          board.restore(after);
        }
        above += rise;
      }
    }
    if (best) board.restore(best);
  }

  /** While a slot is closed, tries to split each cluster by itself, where even a small gain shows. */
  async splitClusters(): Promise<void> {
    const { board, descent, kicks } = this;
    const queue = board.slots.filter((slot) => board.isOpen[slot]);
    for (const slot of queue) {
      const spare = board.slots.find((it) => !board.isOpen[it]);
      if (spare === undefined || !(await descent.goesOn())) return;
      const scope = [slot, spare];
      const [before, limit] = [board.snapshot(scope), board.costOf(scope) * (1 - 1e-10)];
      for (let attempt = 0; attempt < SPLIT_TRIES && !board.isOpen[spare]; attempt++) {
        const effort = {
          sweeps: KICK_SWEEPS,
          rounds: 20,
          limit,
          level: attempt > 0 ? this.level() : HIGHEST_RATE,
        };
        const isKept = kicks.split(slot, spare) && (await this.rest(scope, scope, effort));
        const isSplit = isKept && scope.every((it) => board.members[it].length > 0);
        if (isSplit && board.costOf(scope) < limit) queue.push(...scope);
        else board.restore(before);
      }
    }
  }

  /** Descends, with rising fines, until `scope` keeps every rule or its cost passes the limit. */
  private async rest(
    scope: readonly number[],
    changed: readonly number[],
    effort: { sweeps: number; rounds: number; limit: number; level: number },
  ): Promise<boolean> {
    const { board, descent, transport } = this;
    const typical = this.typicalCost(scope);
    const rate = effort.level * typical;
    const sizes = scope.map((slot) => board.members[slot].length).filter((size) => size > 0);
    const isLarge = sizes.reduce((sum, size) => sum + size, 0) >= LARGE_CLUSTER * sizes.length;
    descent.setRates(scope, rate, rate);
    let stirred = changed;
    if (transport && (isLarge || effort.limit === Infinity)) {
      descent.setRates(scope, 1e3 * rate, 1e3 * rate);
      if (await transport.alternate(scope, 1e-4)) stirred = scope;
      else descent.setRates(scope, rate, rate);
    } else if (isLarge && board.task.width > 0) {
      await sweepWithPrices(descent, scope, typical, effort.sweeps);
      stirred = scope;
    }
    // Swaps gain little on what flows and prices have left.
    if (stirred !== changed && board.costOf(scope) > 1.01 * effort.limit) return false;
    await descent.descend(scope, stirred);
    return (await descent.settle(scope, effort.rounds, effort.limit)) >= 0;
  }

  /** Low fines let a descent pass through boards that break rules; high ones hold it near. */
  private level(): number {
    const dice = this.run.random.next();
    return dice < 0.1 ? HIGHEST_RATE : LOWEST_RATE * RATE_SPREAD ** dice;
  }

  private typicalCost(scope: readonly number[]): number {
    const { board } = this;
    const count = scope.reduce((sum, slot) => sum + board.members[slot].length, 0);
    const typical = board.costOf(scope) / count;
    if (typical > 0) return typical;
    // Every unit is at its center, so the scale is that of a move.
    const slot = board.labels[0];
    for (let unit = 0; !this.fallbackCost && unit < board.task.count; unit++) {
      this.fallbackCost = board.ground.cost(unit, slot);
    }
    return (this.fallbackCost ||= 1);
  }

  /** The fines at a rate of 1. */
  private faultOf(scope: readonly number[]): number {
    this.descent.setRates(scope, 1, 1);
    return scope.reduce((sum, slot) => sum + this.board.fineOf(slot), 0);
  }

  private faultyOf(scope: readonly number[]): number[] {
    this.descent.setRates(scope, 1, 1);
    return this.descent.faulty(scope);
  }
}
