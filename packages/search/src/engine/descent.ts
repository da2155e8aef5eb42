import type { Run } from '@core/runtime';
import type { Board } from './board';
import { Exchange } from './exchange';

/** A cluster exchanges with all others up to this number, and else with so many nearest. */
const ALL_PAIRS = 24;
const NEIGHBOURS = 12;
const MOST_VISITS = 60;
/** The steps between two checkpoints. */
const STRIDE = 1e6;

/** Local search on a board, and the rates of its fines. */
export class Descent {
  private readonly exchange: Exchange;
  private readonly isQueued: Uint8Array;
  private nextCheckpoint = 0;

  constructor(
    readonly board: Board,
    readonly run: Run,
  ) {
    this.exchange = new Exchange(board);
    this.isQueued = new Uint8Array(board.slots.length);
  }

  get isDue(): boolean {
    return this.board.work >= this.nextCheckpoint;
  }

  /** False once the run is to stop. */
  async goesOn(): Promise<boolean> {
    if (this.isDue) {
      this.nextCheckpoint = this.board.work + STRIDE;
      await this.run.checkpoint({ phase: 'search' });
    }
    return !this.run.stopped;
  }

  /** Exchanges units and moves centers within `scope` until neither helps. */
  async descend(
    scope: readonly number[],
    changed: readonly number[],
    neighbours = NEIGHBOURS,
  ): Promise<void> {
    const { board, isQueued } = this;
    const queue: number[] = [];
    const enqueue = (slot: number): void => {
      if (!isQueued[slot] && board.isOpen[slot]) queue.push(slot);
      isQueued[slot] = board.isOpen[slot];
    };
    changed.forEach(enqueue);
    if (board.ground.follows) for (const slot of queue) board.ground.recenter(board, slot);
    const count = scope.length <= ALL_PAIRS ? ALL_PAIRS : neighbours;
    for (let at = 0; at < queue.length && at < MOST_VISITS * scope.length; at++) {
      if (this.isDue && !(await this.goesOn())) break;
      const slot = queue[at];
      isQueued[slot] = 0;
      let hasMoved = false;
      for (const other of board.slotsAround(slot, scope, count)) {
        // Where every pair meets, one that is still in the queue will come to this one.
        if (other === slot || (isQueued[other] && scope.length <= count)) continue;
        if (!this.exchange.between(slot, other)) continue;
        hasMoved = true;
        enqueue(other);
      }
      board.recount(slot);
      if (board.ground.recenter(board, slot) && !board.ground.follows) hasMoved = true;
      if (hasMoved) enqueue(slot);
    }
    for (const slot of queue) {
      isQueued[slot] = 0;
      const isIdle = board.members[slot].length === 0;
      if (isIdle && !board.isFixed(slot) && !board.isRequired(slot)) board.close(slot);
    }
  }

  /** Sets every rate in these slots. */
  setRates(slots: readonly number[], loadRate: number, unitRate: number): void {
    const { loadRates, strayRates, setRates, members, task } = this.board;
    const { width, setsOf } = task;
    for (const slot of slots) {
      loadRates.fill(loadRate, slot * width, (slot + 1) * width);
      for (const unit of members[slot]) {
        strayRates[unit] = unitRate;
        for (let at = setsOf.starts[unit]; at < setsOf.starts[unit + 1]; at++) {
          setRates[setsOf.items[at]] = unitRate;
        }
      }
    }
  }

  /** Raises the rate of each rule that these slots break. */
  raiseRates(slots: readonly number[], raised: (rate: number) => number): void {
    const { board } = this;
    const { loadRates, strayRates, setRates, totals, task } = board;
    const { width, sets, setsOf } = task;
    const broken = new Set<number>();
    for (const slot of slots) {
      for (let column = 0, at = slot * width; column < width; column++, at++) {
        if (board.excess(slot, column, totals[at]) > 0) loadRates[at] = raised(loadRates[at]);
      }
      for (const unit of board.members[slot]) {
        if (board.strayFine(unit, slot) > 0) strayRates[unit] = raised(strayRates[unit]);
        if (board.clashFine(unit, slot) === 0) continue;
        for (const set of setsOf.items.subarray(setsOf.starts[unit], setsOf.starts[unit + 1])) {
          const foes = sets.items.subarray(sets.starts[set], sets.starts[set + 1]);
          if (foes.some((foe) => foe !== unit && board.labels[foe] === slot)) broken.add(set);
        }
      }
    }
    for (const set of broken) setRates[set] = raised(setRates[set]);
  }

  faulty(slots: readonly number[]): number[] {
    return slots.filter((slot) => this.board.fineOf(slot) > 0);
  }

  /** Cost and fines. */
  valueOf(slots: readonly number[]): number {
    return slots.reduce((sum, slot) => sum + this.board.fineOf(slot), this.board.costOf(slots));
  }

  /**
   * Raises the fines, and descends, until `scope` keeps every rule. It gives up after so many rounds,
   * or once the cost passes `limit`. Returns the rounds that it took, or −1.
   */
  async settle(scope: readonly number[], rounds: number, limit = Infinity): Promise<number> {
    for (let round = 0; ; round++) {
      const faulty = this.faulty(scope);
      if (faulty.length === 0) return round;
      if (round === rounds || this.run.stopped) return -1;
      if (limit < Infinity && this.board.costOf(scope) >= limit) return -1;
      this.raiseRates(faulty, (rate) => 2 * rate);
      await this.descend(scope, faulty, NEIGHBOURS + 2 * round);
    }
  }
}
