import type { Board } from './board';

/** A move must gain this share of the figures that it is computed from. */
const LEAST_GAIN = 1e-10;
/** About so many swaps are weighed between two clusters, and at least this many for each unit and kind. */
const SWAPS = 6000;
const FEWEST_PARTNERS = 3;
const LONGEST_CHAIN = 60;

/** Moves and swaps units between two clusters while that lowers their costs and fines. */
export class Exchange {
  /** By unit, at most what its move to the other cluster adds, but for fines on totals. */
  private readonly hopes: Float64Array;
  private readonly none: number;

  constructor(private readonly board: Board) {
    this.none = board.task.count;
    this.hopes = new Float64Array(this.none);
  }

  /** False if nothing moved. */
  between(a: number, b: number): boolean {
    const { board, hopes } = this;
    const { width, sets } = board.task;
    const fine = board.loadFine(a) + board.loadFine(b);
    const leastA = this.hope(a, b);
    const leastB = this.hope(b, a);
    let hasMoved = false;
    if (Math.min(leastA, leastB) < fine) {
      const below = (slot: number, limit: number): number[] =>
        board.members[slot].filter((unit) => hopes[unit] < limit);
      const byHope = (u: number, v: number): number => hopes[u] - hopes[v];
      const maySwap = width > 0 && leastA + leastB < fine;
      const fromA = below(a, maySwap ? fine - Math.min(0, leastB) : fine).sort(byHope);
      const fromB = below(b, maySwap ? fine - Math.min(0, leastA) : fine).sort(byHope);
      board.work += 10 + 6 * (fromA.length + fromB.length);
      hasMoved = this.shift(fromA, fromB, a, b);
      if (maySwap && this.swap(fromA, fromB, a, b)) hasMoved = true;
    }
    return hasMoved || (sets.count > 0 && (this.swapChains(a, b) || this.swapChains(b, a)));
  }

  /** Fills in the hopes of one cluster, and returns the least. */
  private hope(from: number, to: number): number {
    const { board, hopes } = this;
    const { ground, task } = board;
    const members = board.members[from];
    const isPlain = board.reach === Infinity && task.sets.count === 0;
    let least = Infinity;
    for (let at = 0; at < members.length; at++) {
      const unit = members[at];
      const here = isPlain ? ground.cost(unit, from) : board.charge(unit, from);
      const there = isPlain ? ground.cost(unit, to) : board.charge(unit, to);
      let hope = there - here;
      if (ground.follows) hope -= here * ground.sway(unit, from) + there * ground.sway(unit, to);
      if (task.rules.centroid && board.isPinned(unit)) hope = Infinity;
      hopes[unit] = hope;
      if (hope < least) least = hope;
    }
    board.work += 4 + 2 * members.length * ground.steps;
    return least;
  }

  /** One unit at a time, the most hopeful first. */
  private shift(fromA: number[], fromB: number[], a: number, b: number): boolean {
    const { board, hopes, none } = this;
    let fine = board.loadFine(a) + board.loadFine(b);
    let hasMoved = false;
    for (let i = 0, j = 0; i < fromA.length || j < fromB.length;) {
      const isA = j === fromB.length || (i < fromA.length && hopes[fromA[i]] <= hopes[fromB[j]]);
      const unit = isA ? fromA[i++] : fromB[j++];
      if (hopes[unit] >= fine) break;
      const from = isA ? a : b;
      const to = isA ? b : a;
      const after = board.loadFine(from, unit, none) + board.loadFine(to, none, unit);
      board.work += 2 + board.task.width;
      if (hopes[unit] + after >= fine || this.change(unit, none, from, to, fine, after) >= 0)
        continue;
      this.carry(unit, to);
      fine = after;
      hasMoved = true;
    }
    return hasMoved;
  }

  private swap(fromA: number[], fromB: number[], a: number, b: number): boolean {
    const { board, hopes } = this;
    const { labels, task } = board;
    const byKind: number[][] = [];
    for (const unit of fromB) (byKind[task.kindOf[unit]] ??= []).push(unit);
    const kinds = byKind.filter(Boolean);
    const firsts = kinds.map(() => 0);
    const partners = Math.max(
      FEWEST_PARTNERS,
      Math.ceil(SWAPS / (fromA.length * kinds.length || 1)),
    );
    let fine = board.loadFine(a) + board.loadFine(b);
    let hasMoved = false;
    for (const unit of fromA) {
      if (labels[unit] !== a) continue;
      let best = -1;
      let least = 0;
      for (let kind = 0; kind < kinds.length; kind++) {
        const list = kinds[kind];
        while (firsts[kind] < list.length && labels[list[firsts[kind]]] !== b) firsts[kind]++;
        const end = Math.min(list.length, firsts[kind] + partners);
        for (let at = firsts[kind]; at < end; at++) {
          const other = list[at];
          const room = least + fine - hopes[unit] - hopes[other];
          if (room <= 0) break;
          if (labels[other] !== b) continue;
          board.work += 2 + task.width;
          const fineOfA = board.loadFine(a, unit, other, room);
          if (fineOfA >= room) continue;
          const after = fineOfA + board.loadFine(b, other, unit, room);
          const change = after < room ? this.change(unit, other, a, b, fine, after) : 0;
          if (!(change < least)) continue;
          best = other;
          least = change;
        }
      }
      if (best < 0) continue;
      this.carry(unit, b);
      this.carry(best, a);
      fine = board.loadFine(a) + board.loadFine(b);
      hasMoved = true;
    }
    return hasMoved;
  }

  /** What it adds, with a margin, to send `unit` from a to b and `other` back. */
  private change(
    unit: number,
    other: number,
    a: number,
    b: number,
    fineBefore: number,
    fineAfter: number,
  ): number {
    const { board } = this;
    const { ground } = board;
    let before = fineBefore + board.charge(unit, a);
    let after = fineAfter + board.charge(unit, b, other);
    if (other !== this.none) {
      before += board.charge(other, b);
      after += board.charge(other, a, unit);
    }
    board.work += 6 * ground.steps;
    const saving = ground.saving(a, unit, other) + ground.saving(b, other, unit);
    return after - saving - before + LEAST_GAIN * (before + after);
  }

  /** A unit that a foe keeps out changes sides with all its foes there, and theirs: a Kempe chain. */
  private swapChains(a: number, b: number): boolean {
    const { board } = this;
    const { ground, labels } = board;
    const otherSide = (unit: number): number => a + b - labels[unit];
    const own = (unit: number, slot: number): number =>
      ground.cost(unit, slot) + board.strayFine(unit, slot);
    const seen = new Set<number>();
    let hasMoved = false;
    board.work += 2 * board.members[a].length * ground.steps;
    for (const first of board.members[a].filter((unit) => own(unit, b) < own(unit, a))) {
      if (seen.has(first)) continue;
      const chain = this.chainOf(first, a, b, seen);
      if (chain.length < 2 || chain.length > LONGEST_CHAIN) continue;
      if (chain.some((unit) => board.isPinned(unit))) continue;
      let before = board.loadFine(a) + board.loadFine(b);
      let after = 0;
      for (const unit of chain) {
        before += own(unit, labels[unit]);
        after += own(unit, otherSide(unit));
      }
      if (after >= before) continue;
      for (const unit of chain) board.move(unit, otherSide(unit));
      after += board.loadFine(a) + board.loadFine(b);
      for (const unit of chain) board.move(unit, otherSide(unit));
      if (after >= before * (1 - LEAST_GAIN)) continue;
      for (const unit of chain) this.carry(unit, otherSide(unit));
      hasMoved = true;
    }
    return hasMoved;
  }

  private chainOf(first: number, a: number, b: number, seen: Set<number>): number[] {
    const { labels, task } = this.board;
    const { sets, setsOf } = task;
    const chain = [first];
    seen.add(first);
    for (const unit of chain) {
      for (let at = setsOf.starts[unit]; at < setsOf.starts[unit + 1]; at++) {
        const set = setsOf.items[at];
        for (let place = sets.starts[set]; place < sets.starts[set + 1]; place++) {
          const foe = sets.items[place];
          if ((labels[foe] !== a && labels[foe] !== b) || seen.has(foe)) continue;
          seen.add(foe);
          chain.push(foe);
        }
        this.board.work += 2 * (sets.starts[set + 1] - sets.starts[set]);
      }
    }
    return chain;
  }

  private carry(unit: number, to: number): void {
    const { board } = this;
    board.ground.follow(to, unit, 1);
    board.ground.follow(board.labels[unit], unit, -1);
    board.move(unit, to);
  }
}
