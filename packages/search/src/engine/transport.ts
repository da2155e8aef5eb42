import { NodeQueue } from '@rounding/flow';
import { known } from '../rules/known';
import { leastOf } from '../rules/lists';
import type { Descent } from './descent';

/** A unit may go to so many slots, chosen from so many around its own. */
const CHOICES = 5;
const AROUND = 40;
const SLACK = 1e-9;

/**
 * The cheapest labels at fixed centers where only numbers of units are limited: a min-cost flow, by
 * shortest paths among the slots. An arc from one slot to another is the cheapest unit to send there.
 */
export class Transport {
  /** By slot, and last the sink's. Every unit is where its cost plus the price is least. */
  readonly prices: Float64Array;
  private readonly sink: number;
  private readonly least: Int32Array;
  readonly most: Int32Array;
  /** The size that each slot is to have, and how many units each node has too many. */
  private readonly quotas: Int32Array;
  private readonly surplus: Int32Array;
  private readonly distances: Float64Array;
  private readonly parents: Int32Array;
  private readonly choices: number[][] = [];
  private arcs: Map<number, NodeQueue>[] = [];
  private open: readonly number[] = [];

  constructor(private readonly descent: Descent) {
    this.sink = descent.board.slots.length;
    this.prices = new Float64Array(this.sink + 1);
    this.distances = this.prices.slice().fill(Infinity);
    this.least = new Int32Array(this.sink + 1);
    this.most = this.least.slice();
    this.quotas = this.least.slice();
    this.surplus = this.least.slice();
    this.parents = this.least.slice();
  }

  /** Takes turns at labels and centers while a turn saves this share. False if no labels fit. */
  async alternate(scope: readonly number[], share: number): Promise<boolean> {
    const { board } = this.descent;
    for (let before = Infinity; ;) {
      if (!(await this.assign(scope, 1))) return false;
      const moved = this.open.filter((slot) => board.ground.recenter(board, slot));
      const cost = board.costOf(scope);
      if (moved.length === 0 || cost >= before * (1 - share)) return true;
      before = cost;
    }
  }

  /** One pass looks at nearby slots. More look at all, and the last finds nothing to change. */
  async assign(scope: readonly number[], passes: number): Promise<boolean> {
    const { board } = this.descent;
    this.open = scope.filter((slot) => board.isOpen[slot]);
    const units = this.open.flatMap((slot) => board.members[slot]);
    if (!this.readLimits(units.length)) return false;
    for (const unit of units) this.choices[unit] = [board.labels[unit]];
    for (let pass = 0; pass < passes; pass++) {
      const moves = this.reprice(units, passes > 1 ? Infinity : AROUND);
      if (pass > 0 && moves === 0) break;
      this.arcs = [];
      for (const slot of this.open) this.arcs[slot] = new Map();
      for (const unit of units) this.offer(unit, this.choices[unit]);
      this.setQuotas();
      for (const source of [...this.open, this.sink]) {
        // A stopped run finishes the flow, which is what keeps the rules.
        if (this.descent.isDue) await this.descent.goesOn();
        for (let misses = 0; this.surplus[source] > 0;) {
          misses = this.send(source) ? 0 : misses + 1;
          // Each miss opens a way to another slot, unless the costs are too large to compare.
          if (misses > this.open.length) return false;
        }
      }
    }
    return true;
  }

  private readLimits(count: number): boolean {
    const { lower, upper, task } = this.descent.board;
    let [least, most] = [0, 0];
    for (const slot of this.open) {
      let [low, high] = [0, count];
      for (let column = 0, at = slot * task.width; column < task.width; column++, at++) {
        low = Math.max(low, Math.ceil(lower[at] / task.terms[column]));
        high = Math.min(high, Math.floor(upper[at] / task.terms[column]));
      }
      if (low > high) return false;
      least += this.least[slot] = low;
      most += this.most[slot] = high;
    }
    return least <= count && count <= most;
  }

  private reprice(units: readonly number[], around: number): number {
    const { board } = this.descent;
    const near: number[][] = [];
    for (const slot of this.open) near[slot] = board.slotsAround(slot, this.open, around);
    const charges = new Float64Array(this.sink);
    const priced = (slot: number): number => charges[slot] + this.prices[slot];
    let moves = 0;
    for (const unit of units) {
      const from = board.labels[unit];
      // The slots around one include it.
      for (const slot of near[from]) charges[slot] = board.charge(unit, slot);
      const best = leastOf(near[from], priced, CHOICES);
      const choices = this.choices[unit];
      for (const slot of best) if (!choices.includes(slot)) choices.push(slot);
      board.work += near[from].length * board.ground.steps + 10 * CHOICES;
      const noise = SLACK * (charges[from] + Math.abs(this.prices[from]));
      if (priced(best[0]) >= priced(from) - noise) continue;
      board.move(unit, best[0]);
      moves++;
    }
    return moves;
  }

  private offer(unit: number, slots: readonly number[]): void {
    const { board } = this.descent;
    const from = board.labels[unit];
    const arcs = this.arcs[from];
    const charge = board.charge(unit, from);
    for (const slot of slots) {
      if (slot === from) continue;
      let arc = arcs.get(slot);
      if (!arc) arcs.set(slot, (arc = new NodeQueue()));
      arc.push(unit, board.charge(unit, slot) - charge);
    }
  }

  /** A slot with a price above the sink's is full, and one below it has its least size. */
  private setQuotas(): void {
    const { prices, least, most, quotas, surplus, sink } = this;
    surplus[sink] = 0;
    for (const slot of this.open) {
      const size = this.descent.board.members[slot].length;
      const price = (prices[slot] -= prices[sink]);
      if (price === 0) quotas[slot] = Math.min(Math.max(size, least[slot]), most[slot]);
      else quotas[slot] = price > 0 ? most[slot] : least[slot];
      surplus[slot] = size - quotas[slot];
      surplus[sink] -= surplus[slot];
    }
    prices[sink] = 0;
  }

  /** Sends one unit's worth from the source to the nearest node that lacks one, if there is a way. */
  private send(source: number): boolean {
    const { prices, distances, parents, quotas, surplus, sink } = this;
    const { board } = this.descent;
    const reached: number[] = [];
    const end = this.nearestLack(source, reached);
    if (end < 0) this.widen(reached);
    else {
      const length = distances[end];
      for (const node of reached) prices[node] += Math.max(0, length - distances[node]);
      for (let to = end; to !== source; to = parents[to]) {
        const from = parents[to];
        if (to === sink) quotas[from]++;
        else if (from === sink) quotas[to]--;
        else {
          const unit = known(known(this.arcs[from].get(to)).pop()).node;
          board.move(unit, to);
          this.offer(unit, this.choices[unit]);
        }
      }
      surplus[source]--;
      surplus[end]++;
    }
    for (const node of reached) distances[node] = Infinity;
    return end >= 0;
  }

  private nearestLack(source: number, reached: number[]): number {
    const { prices, distances, parents, quotas, sink } = this;
    const { board } = this.descent;
    const queue = new NodeQueue();
    const relax = (from: number, to: number, cost: number): void => {
      const distance = distances[from] + Math.max(0, cost + prices[to] - prices[from]);
      if (distance >= distances[to]) return;
      if (distances[to] === Infinity) reached.push(to);
      distances[to] = distance;
      parents[to] = from;
      queue.push(to, distance);
    };
    reached.push(source);
    queue.push(source, (distances[source] = 0));
    while (queue.nearest) {
      const { node, distance } = known(queue.pop());
      if (distance > distances[node]) continue;
      if (this.surplus[node] < 0) return node;
      if (node === sink) {
        for (const slot of this.open) if (quotas[slot] > this.least[slot]) relax(sink, slot, 0);
        continue;
      }
      if (quotas[node] < this.most[node]) relax(node, sink, 0);
      this.arcs[node].forEach((arc, to) => {
        while (arc.nearest && board.labels[arc.nearest.node] !== node) arc.pop();
        if (arc.nearest) relax(node, to, arc.nearest.distance);
      });
      board.work += 6 * this.arcs[node].size;
    }
    return -1;
  }

  /** The choices led nowhere: lets each unit of the slots reached go to its best slot beyond them. */
  private widen(reached: readonly number[]): void {
    const { board } = this.descent;
    const beyond = this.open.filter((slot) => this.distances[slot] === Infinity);
    for (const unit of reached.flatMap((node) => board.members[node] ?? [])) {
      const best = leastOf(beyond, (slot) => board.charge(unit, slot) + this.prices[slot], 2);
      this.choices[unit].push(...best);
      this.offer(unit, best);
      board.work += beyond.length * board.ground.steps;
    }
  }
}
