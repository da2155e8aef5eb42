import { limitAt, type Lists, listsBy, type Task, taskOf } from '@search/engine';
import { type Instance, momentsOf, quotaOf } from './instance';

/** A total that is outside its range at all counts as this much farther. */
const FLAT_EXCESS = 0.05;

/** Up to two units of team `a` change places with up to two of `b`. `none` fills the gaps. */
export interface Trade {
  a: number;
  b: number;
  readonly units: Int32Array;
}

/** Teams under change. They are judged by their faults against the rules, then by unevenness, then by cost. */
export class Roster {
  readonly task: Task;
  readonly none: number;
  readonly k: number;
  /** −1 for a unit in no team. */
  readonly labels: Int32Array;
  readonly members: number[][];
  /** Each unit's categories, once for each of its rows. Category 0 is that of being a row at all. */
  readonly categories: Lists;
  /** By team: the rows beyond or short of their quotas, and the units that share it with a foe. */
  readonly unevenness: Int32Array;
  readonly clashes: Int32Array;
  private readonly positions: Int32Array;
  /** Row-major by unit or team: the weight, and then the weighted moments. */
  private readonly figures: Float64Array;
  private readonly sums: Float64Array;
  private readonly span: number;
  /** Row-major by team: the rules' totals with their ranges, and the categories' counts with theirs. */
  private readonly totals: Float64Array;
  private readonly ranges: readonly [lower: Float64Array, upper: Float64Array];
  private readonly counts: Int32Array;
  private readonly quotas: readonly [least: Int32Array, most: Int32Array];
  private readonly kinds: number;
  /** By set that stays apart × team. */
  private readonly foes = new Map<number, number>();

  constructor(instance: Instance) {
    const { rules, dealt, parts, points } = instance;
    const { unitOf } = rules.units;
    const { count, width, lower, upper } = (this.task = taskOf(rules));
    const k = (this.k = parts.length);
    this.none = count;
    this.labels = new Int32Array(count).fill(-1);
    this.positions = new Int32Array(count);
    this.members = parts.map(() => []);

    const moments = momentsOf(instance);
    const span = (this.span = 1 + 2 * points.dimensions);
    this.figures = new Float64Array((count + 1) * span);
    this.sums = new Float64Array(k * span);
    unitOf.forEach((unit, row) => {
      const weight = rules.problem.weights[row];
      this.figures[unit * span] += weight;
      for (let at = 1; at < span; at++)
        this.figures[unit * span + at] += weight * moments[row * (span - 1) + at - 1];
    });

    this.totals = new Float64Array(k * width);
    const limitsOf = (limits: Task['lower']): Float64Array =>
      this.totals.map((_, at) => limitAt(limits[at % width], Math.floor(at / width), 0));
    this.ranges = [limitsOf(lower), limitsOf(upper)];

    const all = [points.size, ...dealt.flatMap(({ totals }) => totals)];
    this.kinds = all.length;
    this.categories = listsBy(count, (file) =>
      unitOf.forEach((unit, row) => {
        file(unit, 0);
        dealt.reduce((first, { codes, names }) => {
          if (codes[row] >= 0) file(unit, first + codes[row]);
          return first + names.length;
        }, 1);
      }),
    );
    this.counts = new Int32Array(k * all.length);
    const quotasOf = (end: number): Int32Array =>
      this.counts.map(
        (_, at) => quotaOf(all[at % all.length], parts[Math.floor(at / all.length)])[end],
      );
    this.quotas = [quotasOf(0), quotasOf(1)];
    this.unevenness = Int32Array.from(parts, (_, team) =>
      this.quotas[0].subarray(team * all.length, (team + 1) * all.length).reduce((a, b) => a + b),
    );
    this.clashes = new Int32Array(k);
  }

  /** `to` is −1 for no team. */
  move(unit: number, to: number): void {
    const { labels, members, positions } = this;
    const from = labels[unit];
    if (from === to) return;
    if (from >= 0) {
      const last = members[from][members[from].length - 1];
      members[from][(positions[last] = positions[unit])] = last;
      members[from].pop();
      this.tally(unit, from, -1);
      this.add(unit, from, -1);
    }
    labels[unit] = to;
    if (to < 0) return;
    positions[unit] = members[to].push(unit) - 1;
    this.tally(unit, to, 1);
    this.add(unit, to, 1);
  }

  assign(labels: Int32Array): void {
    labels.forEach((team, unit) => this.move(unit, team));
    this.recount();
  }

  /** Adds up afresh, so that rounding errors do not pile up. */
  recount(): void {
    this.sums.fill(0);
    this.totals.fill(0);
    this.labels.forEach((team, unit) => team >= 0 && this.add(unit, team, 1));
  }

  carryOut({ a, b, units }: Trade): void {
    for (let at = 0; at < 4; at++) if (units[at] < this.none) this.move(units[at], at < 2 ? b : a);
  }

  /** Counts a trade's categories and foes as if it were carried out, or with a `sign` of −1 no longer. */
  suppose({ a, b, units }: Trade, sign: number): void {
    for (let at = 0; at < 4; at++) {
      if (units[at] === this.none) continue;
      const way = at < 2 ? sign : -sign;
      this.tally(units[at], a, -way);
      this.tally(units[at], b, way);
    }
  }

  /** Of one of the trade's two teams, after it. With no trade, as the team is. */
  costOf(team: number, trade?: Trade): number {
    const { figures, sums, span } = this;
    const weight = this.after(sums, figures, span, 0, team, trade);
    let squares = 0;
    for (let at = 1; at < span; at++)
      squares += this.after(sums, figures, span, at, team, trade) ** 2;
    return weight > 1e-12 * sums[team * span] ? squares / weight : 0;
  }

  /** How far its totals are out of their ranges, and its clashes. For those, the trade must be supposed. */
  faultOf(team: number, trade?: Trade): number {
    const { terms, width, gaps } = this.task;
    const [lower, upper] = this.ranges;
    let fault = this.clashes[team];
    for (let column = 0, at = team * width; column < width - +(gaps !== null); column++, at++) {
      const total = this.after(this.totals, terms, width, column, team, trade);
      const excess = Math.max(total - upper[at], lower[at] - total);
      if (excess > 0) fault += excess + FLAT_EXCESS;
    }
    return fault;
  }

  /** Whether a total is too high, and no further unit can lower it. */
  isOverfull(team: number): boolean {
    const at = team * this.task.width;
    return this.task.rules.loads.some(
      (_, load) => this.totals[at + load] > this.ranges[1][at + load],
    );
  }

  /** Faults, unevenness and cost, of all teams. */
  standing(): [number, number, number] {
    const sumOf = (figure: (team: number) => number): number =>
      this.members.reduce((sum, _, team) => sum + figure(team), 0);
    return [
      sumOf((team) => this.faultOf(team)),
      sumOf((team) => this.unevenness[team]),
      sumOf((team) => this.costOf(team)),
    ];
  }

  private after(
    sums: Float64Array,
    terms: Float64Array,
    width: number,
    column: number,
    team: number,
    trade?: Trade,
  ): number {
    const sum = sums[team * width + column];
    if (!trade) return sum;
    const { units } = trade;
    const out = terms[units[0] * width + column] + terms[units[1] * width + column];
    const back = terms[units[2] * width + column] + terms[units[3] * width + column];
    return team === trade.a ? sum + (back - out) : sum + (out - back);
  }

  private add(unit: number, team: number, sign: number): void {
    const { figures, sums, span, totals } = this;
    const { terms, width } = this.task;
    for (let at = 0; at < span; at++) sums[team * span + at] += sign * figures[unit * span + at];
    for (let at = 0; at < width; at++) totals[team * width + at] += sign * terms[unit * width + at];
  }

  private tally(unit: number, team: number, sign: number): void {
    const { categories, counts, foes } = this;
    const [least, most] = this.quotas;
    for (let at = categories.starts[unit]; at < categories.starts[unit + 1]; at++) {
      const cell = team * this.kinds + categories.items[at];
      // The row that comes or goes is the one after so many.
      const below = sign > 0 ? counts[cell]++ : --counts[cell];
      this.unevenness[team] += sign * (below < least[cell] ? -1 : +(below >= most[cell]));
    }
    const { setsOf } = this.task;
    for (let at = setsOf.starts[unit]; at < setsOf.starts[unit + 1]; at++) {
      const key = setsOf.items[at] * this.k + team;
      const before = foes.get(key) ?? 0;
      if (before + sign === 0) foes.delete(key);
      else foes.set(key, before + sign);
      if (before + Math.min(0, sign) > 0) this.clashes[team] += sign;
    }
  }
}

/** Whether one standing is better than another, by more than rounding. */
export function isAhead(one: readonly number[], other: readonly number[]): boolean {
  const at = one.findIndex((figure, place) => Math.abs(figure - other[place]) > 1e-12 * figure);
  return at >= 0 && one[at] < other[at];
}
