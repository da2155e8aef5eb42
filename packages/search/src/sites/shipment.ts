import { range } from '../rules/lists';
import type { Depots } from './depots';

/** A site is over its room only by more than this share of it. */
const ROUNDING = 1e-13;

/**
 * The cheapest way to serve everyone from some sites, splitting units: each starts at its nearest, and
 * what overflows moves along shortest paths among the sites. A last, dear slot takes what fits nowhere.
 */
export class Shipment {
  /** With the opening costs. It is above the ceiling if some load is not served. */
  readonly cost: number;
  readonly isWhole: boolean;
  /** By slot: the share of each unit that is there, and the price of a unit of room. */
  readonly parts: Map<number, number>[];
  readonly prices: Float64Array;
  /** What each unit pays in the last slot. */
  readonly fines: Float64Array;
  work = 0;
  private readonly columns: readonly Float64Array[];
  private readonly rooms: number[];
  private readonly spare: number[];
  /** By two slots: the unit that is cheapest to move for its load, −1 for none, or −2 if not known. */
  private readonly movers: Int32Array;
  private readonly rates: Float64Array;

  constructor(
    private readonly depots: Depots,
    readonly sites: readonly number[],
  ) {
    const { costs, loads, rooms, opening, ceiling } = depots;
    const mean = loads.reduce((sum, load) => sum + load) / loads.length;
    this.fines = loads.map((load) => (2 * ceiling * (load || mean)) / mean);
    this.columns = [...sites.map((site) => costs[site]), this.fines];
    this.rooms = [...sites.map((site) => rooms[site]), Infinity];
    this.spare = [...this.rooms];
    this.parts = this.columns.map(() => new Map<number, number>());
    this.prices = new Float64Array(this.columns.length);
    this.movers = new Int32Array(this.columns.length ** 2).fill(-2);
    this.rates = new Float64Array(this.movers.length);
    this.sendToNearest();
    for (const slot of range(sites.length)) {
      while (this.spare[slot] < -ROUNDING * this.rooms[slot]) this.relieve(slot);
    }
    this.isWhole = this.parts[sites.length].size === 0;
    let cost = sites.reduce((sum, site) => sum + opening[site], this.isWhole ? 0 : ceiling);
    this.parts.forEach((parts, slot) =>
      parts.forEach((share, unit) => (cost += share * this.columns[slot][unit])),
    );
    this.cost = cost;
  }

  private sendToNearest(): void {
    const { columns, depots } = this;
    const last = columns.length - 1;
    for (let unit = 0; unit < depots.loads.length; unit++) {
      let best = 0;
      for (let slot = 1; slot < last; slot++)
        if (columns[slot][unit] < columns[best][unit]) best = slot;
      if (columns[best][unit] > columns[last][unit]) best = last;
      this.parts[best].set(unit, 1);
      this.spare[best] -= depots.loads[unit];
    }
    this.work += depots.loads.length * (columns.length + 30);
  }

  /** Moves load from the source toward the nearest slot that has room. */
  private relieve(source: number): void {
    const { prices, spare, movers, rates, parts } = this;
    const { loads } = this.depots;
    const size = prices.length;
    const distances = new Float64Array(size).fill(Infinity);
    const parents = new Int32Array(size);
    const isDone = new Uint8Array(size);
    let end = source;
    distances[source] = 0;
    while (end === source || spare[end] <= 0) {
      const from = end;
      isDone[from] = 1;
      end = size - 1;
      for (let to = size - 1; to >= 0; to--) {
        if (isDone[to]) continue;
        if (movers[from * size + to] === -2) this.findMover(from, to);
        const way =
          distances[from] + Math.max(0, rates[from * size + to] + prices[to] - prices[from]);
        if (way < distances[to]) [distances[to], parents[to]] = [way, from];
        if (distances[to] < distances[end]) end = to;
      }
      this.work += 2 * size;
    }
    // A slot that holds no load is over its room by rounding alone.
    if (distances[end] === Infinity) return void (spare[source] = 0);
    for (let slot = 0; slot < size; slot++)
      if (isDone[slot]) prices[slot] += distances[end] - distances[slot];
    const path: { from: number; to: number; unit: number; held: number }[] = [];
    for (let to = end; to !== source; to = parents[to]) {
      const [from, unit] = [parents[to], movers[parents[to] * size + to]];
      path.push({ from, to, unit, held: (parts[from].get(unit) ?? 0) * loads[unit] });
    }
    const amount = Math.min(-spare[source], spare[end], ...path.map(({ held }) => held));
    for (const { from, to, unit, held } of path) {
      const share = parts[from].get(unit) ?? 0;
      this.move(unit, from, to, held - amount <= ROUNDING * held ? share : amount / loads[unit]);
    }
    spare[source] += amount;
    spare[end] -= amount;
  }

  private move(unit: number, from: number, to: number, share: number): void {
    const { parts, movers, rates } = this;
    const size = parts.length;
    const left = (parts[from].get(unit) ?? 0) - share;
    if (left > 0) parts[from].set(unit, left);
    else parts[from].delete(unit);
    parts[to].set(unit, (parts[to].get(unit) ?? 0) + share);
    for (let other = 0; other < size; other++) {
      if (left <= 0 && movers[from * size + other] === unit) movers[from * size + other] = -2;
      const [at, rate] = [to * size + other, this.rateOf(unit, to, other)];
      if (movers[at] !== -2 && rate < rates[at]) [movers[at], rates[at]] = [unit, rate];
    }
    this.work += 50 + 4 * size;
  }

  private findMover(from: number, to: number): void {
    let [mover, least] = [-1, Infinity];
    for (const unit of this.parts[from].keys()) {
      const rate = this.rateOf(unit, from, to);
      if (rate < least) {
        mover = unit;
        least = rate;
      }
    }
    this.movers[from * this.parts.length + to] = mover;
    this.rates[from * this.parts.length + to] = least;
    this.work += 4 * this.parts[from].size;
  }

  private rateOf(unit: number, from: number, to: number): number {
    const load = this.depots.loads[unit];
    return load > 0 ? (this.columns[to][unit] - this.columns[from][unit]) / load : Infinity;
  }
}
