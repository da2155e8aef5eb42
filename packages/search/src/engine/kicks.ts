import type { Location } from '@core/centers';
import type { Random } from '@core/runtime';
import { leastOf } from '../rules/lists';
import type { Board } from './board';

const TRIES = 12;

/** Jolts to a part of a board, out of which a descent may find something better. */
export class Kicks {
  /** Whether a cluster fewer can help, and whether it matters which label a cluster has. */
  private readonly mayMerge: boolean;
  private readonly hasLabelLimits: boolean;

  constructor(
    private readonly board: Board,
    private readonly random: Random,
  ) {
    const { lower, upper, rules } = board.task;
    this.hasLabelLimits = [...lower, ...upper].some(({ by }) => by === 'label');
    this.mayMerge = lower.some((limit) => limit.by !== 'all' || limit.value > 0);
    this.mayMerge ||= rules.population.measures.length > 0 || rules.problem.opening !== undefined;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.random.below(items.length)];
  }

  /** About `size` slots around this one, at times with some far away, and closed ones to open. */
  region(slot: number, size: number): number[] {
    const { board, random } = this;
    const { slots, isOpen } = board;
    if (slots.length <= size + 4) return [...slots];
    const region = new Set(board.slotsAround(slot, slots, size));
    const far = this.pick(slots);
    if (isOpen[far] && random.next() < 0.3) {
      for (const other of board.slotsAround(far, slots, size >> 1)) region.add(other);
    }
    const closed = slots.filter((it) => !isOpen[it]);
    for (let at = 0; at < 2 && closed.length > 0; at++) region.add(this.pick(closed));
    return [...region];
  }

  /** Returns the slots that it changed. A new center goes near one of `sore`, if there are any. */
  kick(scope: readonly number[], sore: readonly number[] = []): number[] {
    const { board, random } = this;
    const open = scope.filter((slot) => board.isOpen[slot]);
    const units = open.flatMap((slot) => board.members[slot]);
    if (units.length === 0) return [];
    const loose = open.filter((slot) => !board.isFixed(slot));
    const closed = scope.filter((slot) => !board.isOpen[slot]);
    const dice = random.next();
    if (this.hasLabelLimits && loose.length > 0 && dice < 0.25) {
      return this.swapLabels(this.pick(open), this.pick(open));
    }
    const isFixedOnly = loose.length + closed.length === 0;
    if (this.mayMerge && dice > (isFixedOnly ? 0.5 : 0.95))
      return this.merge(this.pick(units), open);
    if (dice > 0.8 || isFixedOnly) return this.shake(open, units);

    const emptied = new Set<number>();
    const isSplit = closed.length > 0 && random.next() < 0.5;
    for (
      let count = isSplit ? 0 : 1;
      loose.length > 0 && count > 0;
      count = +(random.next() < 0.3)
    ) {
      emptied.add(this.pick(loose));
    }
    const filled = [...emptied];
    if (closed.length > 0 && (filled.length === 0 || random.next() < 0.3)) {
      filled.push(this.pick(closed));
    } else if (this.mayMerge && open.length > 1 && random.next() < 0.15) {
      if (!board.isRequired(filled[filled.length - 1])) filled.pop();
    }
    const before = board.snapshot(scope);
    for (const slot of emptied) board.close(slot);
    const wanted = sore.length > 0 && random.next() < 0.7 ? sore : units;
    for (const slot of filled) {
      // Under a budget or quotas, a center may need the room of others.
      for (let round = 0; round < 3 && !this.openNear(slot, wanted, scope); round++) {
        if (loose.length === 0) break;
        const other = this.pick(loose);
        if (filled.includes(other)) continue;
        board.close(other);
        filled.push(other);
      }
    }
    const isLacking = scope.some((slot) => !board.isOpen[slot] && board.isRequired(slot));
    if (isLacking || scope.every((slot) => !board.isOpen[slot])) {
      board.restore(before);
      return this.shake(open, units);
    }
    return this.rehouse(scope, units, new Set([...emptied, ...filled]));
  }

  /** Gives the nearer half of a cluster to a new center in the spare slot. False if none may open. */
  split(slot: number, spare: number): boolean {
    const { board } = this;
    const units = [...board.members[slot]];
    if (units.length < 2 || !this.openNear(spare, units, [slot, spare])) return false;
    const gain = (unit: number): number => board.charge(unit, slot) - board.charge(unit, spare);
    const ranked = units.map((unit) => [unit, gain(unit)]).sort((a, b) => b[1] - a[1]);
    for (const [unit] of ranked.slice(0, units.length >> 1)) {
      if (!board.isPinned(unit)) board.move(unit, spare);
    }
    return true;
  }

  /** Opens the slot near one of the units, by preference one that pays much. */
  openNear(slot: number, units: readonly number[], scope: readonly number[]): boolean {
    const { board, random } = this;
    const { ground, labels } = board;
    const dear = (unit: number): number => -ground.cost(unit, labels[unit]);
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const drawn = Array.from({ length: 1 + random.below(4) }, () => this.pick(units));
      const location = ground.placeNear(leastOf(drawn, dear, 1)[0], random);
      if (this.open(slot, location, scope)) return true;
    }
    return false;
  }

  /** A center that must be a point of its cluster brings that point with it. */
  open(slot: number, location: Location, scope: readonly number[]): boolean {
    const { board } = this;
    const { centroid, units } = board.task.rules;
    if (!board.mayPlace(slot, location)) return false;
    if (centroid) {
      const host = units.unitOf[location as number];
      if (board.labels[host] >= 0 && !scope.includes(board.labels[host])) return false;
      board.move(host, slot);
    }
    board.place(slot, location);
    return true;
  }

  /** Units of the changed slots go to the nearest center, and others to a new one that is nearer. */
  private rehouse(scope: readonly number[], units: number[], changed: Set<number>): number[] {
    const { board } = this;
    const open = scope.filter((slot) => board.isOpen[slot]);
    const fresh = open.filter((slot) => changed.has(slot));
    const touched = new Set(changed);
    for (const unit of units) {
      if (board.isPinned(unit)) continue;
      const from = board.labels[unit];
      const choices = changed.has(from) ? open : [from, ...fresh];
      const [to] = leastOf(choices, (slot) => board.charge(unit, slot), 1);
      board.work += choices.length * board.ground.steps;
      if (to !== from) touched.add(from).add(to);
      board.move(unit, to);
    }
    return [...touched];
  }

  /** Sends a few units of one cluster to the next, and as many back. */
  private shake(open: number[], units: readonly number[]): number[] {
    const { board, random } = this;
    const touched = new Set<number>();
    for (let count = 2 + random.below(4); count > 0; count--) {
      const unit = this.pick(units);
      const from = board.labels[unit];
      const to = this.pick(board.slotsNear(unit, open, 4));
      if (board.isPinned(unit)) continue;
      const back = board.members[to].length > 0 ? this.pick(board.members[to]) : unit;
      board.move(unit, to);
      if (random.next() < 0.5 && !board.isPinned(back)) board.move(back, from);
      touched.add(from).add(to);
    }
    return [...touched];
  }

  /** Sends the unit's whole cluster to one other center, or each member to its next nearest. */
  private merge(unit: number, open: number[]): number[] {
    const { board, random } = this;
    const from = board.labels[unit];
    const others = open.filter((slot) => slot !== from);
    if (others.length === 0) return [];
    const targets = random.next() < 0.5 ? others : [this.pick(board.slotsNear(unit, others, 4))];
    for (const member of [...board.members[from]]) {
      if (!board.isPinned(member)) board.move(member, board.slotsNear(member, targets, 1)[0]);
    }
    return [from, ...targets];
  }

  private swapLabels(a: number, b: number): number[] {
    if (a !== b) this.board.restore({ ...this.board.snapshot([a, b]), slots: [b, a] });
    return [a, b];
  }
}
