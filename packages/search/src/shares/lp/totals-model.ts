import { type Constraint, Model, type Outcome, type Solution, type Variable } from '@core/lp-model';
import { LimitError } from '@core/runtime';
import type { AssignmentLp, Limits } from './relaxation';

/**
 * What every LP here has in common: a variable for each center's totals, the paper's constraints
 * (7c) on them, and rows that tie each total to the columns that callers add.
 */
export interface TotalsModel {
  readonly model: Model;
  /** The entries of a column that adds `scale` times these totals, from center `first` on. */
  entries(totals: Float64Array, first: number, scale?: number): [Constraint, number][];
  size(center: number): Variable;
  restrict(limits: Limits): void;
  totalsIn(solution: Solution): Float64Array;
  pricesIn(solution: Solution): Float64Array;
}

/** `base` holds the totals of the points that have no column. */
export function totalsModel(
  { population, centerCount }: AssignmentLp,
  base?: Float64Array,
): TotalsModel {
  const { width, measures } = population;
  const model = new Model();
  const total = model.variables('total', centerCount * width);
  const links = model.constraints('link', total.size, (at) => total.at(at).equals(base?.[at] ?? 0));
  const size = (center: number): Variable => total.at(center * width);
  measures.forEach(({ lower, upper }, at) => {
    const part = (center: number): Variable => total.at(center * width + 1 + at);
    model.constraints(`atLeast${at}`, lower > 0 ? centerCount : 0, (center) =>
      part(center).atLeast(size(center).times(lower)),
    );
    model.constraints(`atMost${at}`, upper < 1 ? centerCount : 0, (center) =>
      part(center).atMost(size(center).times(upper)),
    );
  });
  return {
    model,
    size,
    entries(totals, first, scale = 1) {
      const entries: [Constraint, number][] = [];
      for (let at = 0; at < totals.length; at++) {
        if (totals[at] !== 0) entries.push([links[first * width + at], -scale * totals[at]]);
      }
      return entries;
    },
    restrict({ lower, upper }) {
      // A total cannot fall below 0 anyway, and a bound there would take a part of its price.
      lower.forEach((least, at) => model.setBounds(total.at(at), least || -Infinity, upper[at]));
    },
    totalsIn: ({ values }) => values.slice(total.start, total.start + total.size),
    pricesIn: ({ duals }) => Float64Array.from(links, ({ index }) => duals?.[index] ?? 0),
  };
}

/** The optimum, or null if there is proven to be none. Anything else is the solver's failure. */
export function optimumOf(outcome: Outcome, { solver }: AssignmentLp): Solution | null {
  if (outcome.status === 'optimal' || outcome.status === 'infeasible') return outcome.solution;
  throw new LimitError(
    `${solver.name} could not solve an LP (${outcome.status}); use another solver or strategy.`,
  );
}

/** For `catch`, where a solver's failure costs only one of several tries. */
export function ignoreSolverFailure(error: unknown): undefined {
  if (!(error instanceof LimitError)) throw error;
}
