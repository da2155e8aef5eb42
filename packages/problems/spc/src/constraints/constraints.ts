import { type Components, connectedComponents } from '@core/runtime';
import type { PairList } from './pair-list';

/** Pairs of which at most `budget` may be separated, in expectation. */
export interface PairSet {
  readonly name: string;
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly budget: number;
  /** The number of pairs that it stands for, where a budget of 0 lets fewer be listed. */
  readonly pairCount?: number;
}

/**
 * Constraint c owns the pairs from `starts[c]` up to `starts[c + 1]`, of which at most `budgets[c]`
 * may be separated in expectation. Single pairs come first, each a constraint, and then the sets.
 */
export interface Constraints {
  readonly pointCount: number;
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly starts: Int32Array;
  readonly budgets: Float64Array;
  readonly singleCount: number;
  readonly sets: readonly { readonly name: string; readonly pairCount: number }[];
}

export function constraintsOf(
  pointCount: number,
  singles: PairList,
  sets: readonly PairSet[],
): Constraints {
  const singleCount = singles.first.length;
  const budgets = new Float64Array(singleCount + sets.length);
  budgets.set(singles.bounds);
  const starts = new Int32Array(budgets.length + 1);
  for (let pair = 0; pair <= singleCount; pair++) starts[pair] = pair;
  sets.forEach(({ first, budget }, set) => {
    budgets[singleCount + set] = budget;
    starts[singleCount + set + 1] = starts[singleCount + set] + first.length;
  });
  const first = new Int32Array(starts[budgets.length]);
  const second = new Int32Array(first.length);
  first.set(singles.first);
  second.set(singles.second);
  sets.forEach((set, at) => {
    first.set(set.first, starts[singleCount + at]);
    second.set(set.second, starts[singleCount + at]);
  });
  const named = sets.map((set) => ({
    name: set.name,
    pairCount: set.pairCount ?? set.first.length,
  }));
  return { pointCount, first, second, starts, budgets, singleCount, sets: named };
}

/** Numbers the components that the pairs of the chosen constraints join, in order of appearance. */
export function componentsOf(
  { pointCount, first, second, starts, budgets }: Constraints,
  joins: (constraint: number) => boolean,
): Components {
  return connectedComponents(pointCount, (join) => {
    for (let constraint = 0; constraint < budgets.length; constraint++) {
      if (!joins(constraint)) continue;
      for (let pair = starts[constraint]; pair < starts[constraint + 1]; pair++) {
        join(first[pair], second[pair]);
      }
    }
  });
}
