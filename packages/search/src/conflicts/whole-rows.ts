// Proofs that whole rows cannot keep the bounds on shares.
import { wholeSizeTest } from '../population/whole-sizes';
import { limitAt } from '../rules/limits';
import { range } from '../rules/lists';
import type { Limit, Rules } from '../rules/types';
import { type Cause, listed } from './conflict';
import { rangesOf } from './loads';

/** The rounding error of a bound times a size. */
const NOISE = 1e-9;

export function wholeRowConflict(rules: Rules): Cause | null {
  const { split, population } = rules;
  if (split || !population.isUnweighted || population.measures.length === 0) return null;
  return sizeConflict(rules) ?? countConflict(rules);
}

/** Whole rows can keep tight shares only in clusters of certain sizes, which must add up. */
function sizeConflict(rules: Rules): Cause | null {
  const { population, fewestClusters } = rules;
  const size = population.weights.length;
  const { k } = rules.problem;
  const counted = rangesOf(rules).filter(({ values }) => values.every((it) => it === 1));
  const extreme = (limit: Limit, pick: (a: number, b: number) => number): number =>
    limit.by === 'all' ? limit.value : limit.values.reduce((a, b) => pick(a, b));
  const least = Math.ceil(
    Math.max(1, ...counted.map(({ lower }) => extreme(lower, Math.min))) - 1e-9,
  );
  const most = Math.min(size, ...counted.map(({ upper }) => extreme(upper, Math.max))) + 1e-9;
  const isPossible = wholeSizeTest(population);
  let [smallest, largest] = [least, Math.floor(most)];
  while (smallest <= largest && !isPossible(smallest)) smallest++;
  while (largest > smallest && !isPossible(largest)) largest--;
  if (smallest > largest) {
    return () =>
      `No cluster of ${least} to ${Math.floor(most)} rows can keep the bounds on shares.`;
  }
  const count = Math.max(fewestClusters, Math.ceil(size / largest));
  if (count <= k && count * smallest <= size) return null;
  const sizes = range(largest + 1).filter((it) => it >= smallest && isPossible(it));
  return () =>
    `A cluster that keeps the bounds on shares has ${listed(sizes, String).replace(' and ', ' or ')} rows, and no ${fewestClusters > 1 ? '' : 'more than '}${k} such clusters add up to ${size}.`;
}

/** Where every size is set, each cluster takes a range of a group, and those must add up to it. */
function countConflict({ loads, population, problem }: Rules): Cause | null {
  const set = loads.find(({ kind }) => kind === 'rows');
  if (!set) return null;
  const { measures, gradedCount, weights } = population;
  const least = range(problem.k).map((label) => limitAt(set.lower, label, label));
  const spare = weights.length - least.reduce((a, b) => a + b);
  if (spare < 0 || (spare > 0 && set.lower.by !== 'all')) return null;
  const sizes = least.map((size, label) => size + +(label < spare));
  for (const { name, lower, upper, population: share } of measures.slice(
    0,
    measures.length - gradedCount,
  )) {
    const fewest = sizes.map((size) => Math.ceil(size * (lower - NOISE)));
    const most = sizes.map((size) => Math.floor(size * (upper + NOISE)));
    const unfit = sizes.find((_, label) => fewest[label] > most[label]);
    if (unfit !== undefined) {
      return () =>
        `A cluster of ${unfit} rows can have no whole number of "${name}" within its bounds.`;
    }
    const count = Math.round(share * weights.length);
    const [needed, room] = [fewest, most].map((counts) => counts.reduce((a, b) => a + b));
    if (needed <= count && count <= room) continue;
    const amount = needed > count ? `need at least ${needed}` : `can take at most ${room}`;
    return () =>
      `Within their bounds, clusters of these sizes ${amount} of "${name}", and there are ${count}.`;
  }
  return null;
}
