// The rules as constraints on how each cluster's totals may change, which is all that moves of a few rows must know.
import { type Constraint, Model, type Solution, type Variable } from '@core/lp-model';
import { excess, imbalance, type Population } from '../population/population';

/** Weights are relative, as in the population. */
export interface Terms {
  readonly population: Population;
  /** Each cluster's least and most weight. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** By measure: whether all of its rows are pinned, so that it bounds only the sizes. */
  readonly isPinned: readonly boolean[];
  /** What a typical row pays. */
  readonly unit: number;
}

/** No more of a rule's room than this is kept back for rounding. */
const SPARED = 0.4;

export class Ledger {
  readonly model = new Model();
  readonly #links: Constraint[];
  readonly #rules: { row: Constraint; slack: number; room: number }[] = [];
  readonly #fines: Variable[] = [];

  /** With a `fine` for each unit by which it is broken, no rule makes the model infeasible. */
  constructor(
    private readonly terms: Terms,
    totals: Float64Array,
    fine?: number,
  ) {
    const { model } = this;
    const { width, measures, isUnweighted } = terms.population;
    const change = model.variables('change', totals.length, { lower: -Infinity });
    this.#links = model.constraints('link', totals.length, (at) => change.at(at).equals(0));
    const rule = (first: number, place: number, sign: number, rate: number, room: number): void => {
      // sign × (total − rate × size) ≥ 0, or for the size itself sign × (size − rate) ≥ 0.
      const own = change.at(first + place).times(sign);
      const terms = place > 0 ? own.plus(change.at(first).times(-sign * rate)) : own;
      const slack = sign * (totals[first + place] - rate * (place > 0 ? totals[first] : 1));
      const row = model.constraint('rule', terms.atLeast(-slack));
      this.#rules.push({ row, slack, room: Math.max(0, SPARED * room) });
      if (fine) this.#fines.push(model.variable('miss', { cost: fine, column: [[row, 1]] }));
    };
    const { lower, upper } = sizeRanges(terms, totals);
    const whole = lower.reduce((sum, _, center) => sum + totals[center * width], 0);
    const spare = [lower, upper].map(
      (ends) => Math.abs(ends.reduce((sum, end) => sum + end, 0) - whole) / ends.length,
    );
    lower.forEach((least, center) => {
      const [first, most] = [center * width, upper[center]];
      // Whole rows can meet a whole size exactly.
      const room = isUnweighted ? 0 : Math.min(most - least, ...spare);
      if (least > 0) rule(first, 0, 1, least, room);
      if (most < Infinity) rule(first, 0, -1, most, room);
      measures.forEach((it, at) => {
        if (terms.isPinned[at]) return;
        const size = totals[first];
        if (it.lower > 0) rule(first, 1 + at, 1, it.lower, (it.population - it.lower) * size);
        if (it.upper < 1) rule(first, 1 + at, -1, it.upper, (it.upper - it.population) * size);
      });
    });
  }

  /** Keeps so much weight clear of each bound, as far as it has room. */
  spare(weight: number): void {
    for (const { row, slack, room } of this.#rules)
      this.model.setBounds(row, Math.min(weight, room) - slack, Infinity);
  }

  /** The entries of a column that takes these figures from one center to another. */
  entries(figures: Float64Array, from: number, to: number): [Constraint, number][] {
    const { width } = this.terms.population;
    const entries: [Constraint, number][] = [];
    figures.forEach((figure, at) => {
      if (figure !== 0)
        entries.push(
          [this.#links[from * width + at], figure],
          [this.#links[to * width + at], -figure],
        );
    });
    return entries;
  }

  /** In the units of the objective. */
  pricesIn({ duals }: Solution): Float64Array {
    return Float64Array.from(this.#links, ({ index }) => duals?.[index] ?? 0);
  }

  missIn({ values }: Solution): number {
    return this.#fines.reduce((sum, { index }) => sum + values[index], 0);
  }
}

/** A count that cannot change leaves its cluster a range of sizes. */
function sizeRanges(
  { population, isPinned, ...limits }: Terms,
  totals: Float64Array,
): Pick<Terms, 'lower' | 'upper'> {
  const { width, measures, isUnweighted } = population;
  const [lower, upper] = [limits.lower.slice(), limits.upper.slice()];
  lower.forEach((_, center) => {
    measures.forEach((measure, at) => {
      if (!isPinned[at]) return;
      const count = totals[center * width + 1 + at];
      if (measure.upper < 1) lower[center] = Math.max(lower[center], count / measure.upper);
      if (measure.lower > 0) upper[center] = Math.min(upper[center], count / measure.lower);
    });
    if (!isUnweighted) return;
    lower[center] = Math.ceil(lower[center] * (1 - WHOLE_NOISE));
    upper[center] = Math.floor(upper[center] * (1 + WHOLE_NOISE));
  });
  return { lower, upper };
}

const WHOLE_NOISE = 1e-13;

export function keepsTerms({ population, lower, upper }: Terms, totals: Float64Array): boolean {
  const { width, measures } = population;
  return lower.every((least, center) => {
    const size = totals[center * width];
    return (
      excess(size, least, upper[center]) === 0 &&
      measures.every((it, at) => imbalance(it, totals[center * width + 1 + at], size) === 0)
    );
  });
}
