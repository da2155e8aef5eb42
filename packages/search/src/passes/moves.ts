// The LP that moves the doubtful rows, with all others as constants.
import { type Constraint, type Session, type Solver, type Variable } from '@core/lp-model';
import { addPoint } from '../population/population';
import { type Offer, Tariff } from './choices';
import { Ledger, type Terms } from './ledger';
import type { Layout } from './rows';
import type { Survey } from './survey';

/** The objective is in this share of what a typical row pays, so that a solver can see the margins. */
export const FINE_UNIT = 1e-3;
const WORTHWHILE = 1e-4;
const [MOST_ROUNDS, MOST_COLUMNS] = [30, 4000];
/** A broken rule costs so many typical rows, and so many times the dearest price so far. */
const [FINE, FINE_GROWTH] = [1000, 30];

export interface Move {
  readonly row: number;
  readonly to: number;
  readonly mass: number;
}

export interface Moved {
  readonly moves: readonly Move[];
  /** What they add to the cost, and by how much weight the rules are still broken. */
  readonly cost: number;
  readonly miss: number;
  readonly prices: Float64Array;
}

/** The doubtful rows, and what each would pay anywhere. */
export class Doubts {
  readonly count: number;
  /** Row-major: row × center, with the jitter and no price. */
  readonly costs: Float64Array;

  constructor(
    readonly terms: Terms,
    readonly offer: Offer & Layout,
    readonly survey: Survey,
  ) {
    const { doubtful } = survey;
    const tariff = new Tariff({ ...offer, prices: undefined });
    const count = (this.count = tariff.count);
    const block = { ...doubtful, first: 0 };
    this.costs = new Float64Array(doubtful.labels.length * count);
    doubtful.numbers.forEach((number, row) => {
      const own = this.costs.subarray(row * count, (row + 1) * count);
      tariff.charge(block, row, own);
      tariff.addJitter(number, own);
    });
  }

  /** What so much of a row's weight adds to a cluster's totals. */
  figuresOf(row: number, mass = 1): Float64Array {
    const { typeOf, graded, weights } = this.survey.doubtful;
    const figures = new Float64Array(this.offer.width);
    const population = { ...this.terms.population, typeOf, graded, weights };
    addPoint(population, row, mass / weights[row], figures, 0);
    return figures;
  }

  /** Calls `visit` with each row's charges at these prices. */
  forEachRow(prices: Float64Array, visit: (row: number, charges: Float64Array) => void): void {
    const { count, costs } = this;
    const { typeOf, graded } = this.survey.doubtful;
    const { typePrices, slopes } = new Tariff({ ...this.offer, prices });
    const { gradedCount } = this.offer;
    const charges = new Float64Array(count);
    for (let row = 0; row < typeOf.length; row++) {
      for (let center = 0; center < count; center++) {
        let charge = costs[row * count + center] + typePrices[typeOf[row] * count + center];
        for (let at = 0; at < gradedCount; at++)
          charge += slopes[center * gradedCount + at] * graded[row * gradedCount + at];
        charges[center] = charge;
      }
      visit(row, charges);
    }
  }

  /** In the units of the objective. */
  costOf(row: number, from: number, to: number): number {
    const { count, costs, terms } = this;
    return (costs[row * count + to] - costs[row * count + from]) / (FINE_UNIT * terms.unit);
  }

  shift(totals: Float64Array, { row, to, mass }: Move, from: number): void {
    const { width } = this.offer;
    this.figuresOf(row, mass).forEach((figure, at) => {
      totals[from * width + at] -= figure;
      totals[to * width + at] += figure;
    });
  }
}

/** A row starts with a column for its next best center alone, and gets others as the prices call for them. */
export class Moves {
  readonly #ledger: Ledger;
  readonly #session: Session;
  readonly #options: { to: number; variable: Variable }[][];
  readonly #caps = new Map<number, Constraint>();
  #masses: Float64Array;

  constructor(
    private readonly doubts: Doubts,
    solver: Solver,
  ) {
    const { terms, survey, offer } = doubts;
    const { prices = new Float64Array(survey.totals.length) } = offer;
    const dearest = prices.reduce((most, price) => Math.max(most, Math.abs(price)), 0);
    const fine = (FINE + (FINE_GROWTH * dearest) / terms.unit) / FINE_UNIT;
    this.#ledger = new Ledger(terms, survey.totals, fine);
    this.#session = solver.open(this.#ledger.model);
    this.#masses = survey.doubtful.masses;
    this.#options = Array.from(this.#masses, () => []);
    this.#offerColumns(prices, Infinity);
  }

  /** Each row may move up to its mass. `spared` is the weight to keep clear of each bound. */
  async solve(
    masses: Float64Array,
    spared: number,
    { rounds, columns } = { rounds: MOST_ROUNDS, columns: MOST_COLUMNS },
  ): Promise<Moved | null> {
    const { model } = this.#ledger;
    const { labels } = this.doubts.survey.doubtful;
    const unit = FINE_UNIT * this.doubts.terms.unit;
    this.#ledger.spare(spared);
    this.#masses = masses;
    this.#options.forEach((options, row) => {
      for (const { variable } of options) model.setBounds(variable, 0, masses[row]);
    });
    for (const [row, cap] of this.#caps) model.setBounds(cap, -Infinity, masses[row]);
    for (let round = 1; ; round++) {
      const { solution, status } = await this.#session.solve();
      if (status !== 'optimal') return null;
      const prices = this.#ledger.pricesIn(solution).map((price) => price * unit);
      if (round < rounds && this.#offerColumns(prices, -WORTHWHILE * unit, columns)) continue;
      const moves = this.#options.flatMap((options, row) =>
        options
          .map(({ to, variable }) => ({ row, to, mass: solution.values[variable.index] }))
          .filter(({ mass }) => mass > 0),
      );
      const cost = moves.reduce(
        (sum, { row, to, mass }) => sum + mass * unit * this.doubts.costOf(row, labels[row], to),
        0,
      );
      return { moves, cost, miss: this.#ledger.missIn(solution), prices };
    }
  }

  /** For each row, the best center that it has no column for, if that is less than `most` dearer than any that it has. */
  #offerColumns(prices: Float64Array, most: number, count = Infinity): boolean {
    const { labels } = this.doubts.survey.doubtful;
    const offers: { row: number; to: number; loss: number }[] = [];
    this.doubts.forEachRow(prices, (row, charges) => {
      let known = charges[labels[row]];
      charges[labels[row]] = Infinity;
      for (const { to } of this.#options[row]) {
        known = Math.min(known, charges[to]);
        charges[to] = Infinity;
      }
      let to = 0;
      for (let center = 1; center < charges.length; center++)
        if (charges[center] < charges[to]) to = center;
      if (charges[to] - known < most) offers.push({ row, to, loss: charges[to] - known });
    });
    if (offers.length > count) offers.sort((one, other) => one.loss - other.loss).length = count;
    for (const { row, to } of offers) this.#addColumn(row, labels[row], to);
    return offers.length > 0;
  }

  #addColumn(row: number, from: number, to: number): void {
    const { doubts } = this;
    const { model } = this.#ledger;
    const [options, upper] = [this.#options[row], this.#masses[row]];
    if (options.length === 1)
      this.#caps.set(row, model.constraint('cap', options[0].variable.atMost(upper)));
    const cap = this.#caps.get(row);
    const column = this.#ledger.entries(doubts.figuresOf(row), from, to);
    if (cap) column.push([cap, 1]);
    const cost = doubts.costOf(row, from, to);
    options.push({ to, variable: model.variable('move', { upper, cost, column }) });
  }
}
