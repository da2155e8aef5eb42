import type { CenterProblem } from '@core/centers';
import { OptionError } from '@core/runtime';
import { type Clustering, forEachDistance } from '../rules/parts';

/** The groups that have any weight. */
export interface Equity {
  readonly names: readonly string[];
  /** −1 for a row in none. */
  readonly groupOf: Int32Array;
  /** Each row's share of its group's weight. */
  readonly shares: Float64Array;
}

const MOST_GROUPS = 1000;

export function readEquity(weights: Float64Array, given: ArrayLike<string | null>): Equity {
  if (given.length !== weights.length) {
    const found = `has ${given.length} entries for ${weights.length} points`;
    throw new OptionError('equity', `${found}; give one each.`);
  }
  const totals = new Map<string, number>();
  const nameOf = (row: number): string => String(given[row] ?? '');
  weights.forEach((weight, row) => {
    if (weight > 0 && nameOf(row)) totals.set(nameOf(row), (totals.get(nameOf(row)) ?? 0) + weight);
  });
  if (totals.size === 0 || totals.size > MOST_GROUPS) {
    const found = `has ${totals.size} groups with any weight`;
    throw new OptionError('equity', `${found}; give a column with 1 to ${MOST_GROUPS}.`);
  }
  const codes = new Map([...totals.keys()].map((name, code) => [name, code]));
  return {
    names: [...totals.keys()],
    groupOf: Int32Array.from(weights, (_, row) => codes.get(nameOf(row)) ?? -1),
    shares: weights.map((weight, row) => weight / (totals.get(nameOf(row)) ?? Infinity)),
  };
}

/** What a row at this distance adds to its group's mean. */
export function partOfMean(
  { objective }: CenterProblem,
  { shares }: Equity,
  row: number,
  distance: number,
): number {
  return shares[row] * (objective === 'means' ? distance * distance : distance);
}

export function groupMeans(
  problem: CenterProblem,
  equity: Equity,
  clustering: Clustering,
): Float64Array {
  const means = new Float64Array(equity.names.length);
  forEachDistance(problem, clustering, (distance, row, share) => {
    const group = equity.groupOf[row];
    if (group >= 0) means[group] += share * partOfMean(problem, equity, row, distance);
  });
  return means;
}

/** The worst group's figure, and everyone's total. */
export interface Standing {
  readonly worst: number;
  readonly total: number;
}

/** The parts of split rows come from a solver, so their worst figures tie within its tolerance. */
const SPLIT_TIE = 2e-10;

/** The worst figure comes first; only where that ties does the total count. */
export function isFairer(one: Standing, other: Standing, isSplit = false): boolean {
  const [below, above] = isSplit ? [SPLIT_TIE, SPLIT_TIE] : [1e-12, 1e-13];
  if (one.worst < other.worst * (1 - below)) return true;
  return one.worst <= other.worst * (1 + above) && one.total < other.total * (1 - 1e-12);
}
