// One fixed clustering against bounds on separation. It separates a pair surely or never.
import { type SpaceInput } from '@core/metric';
import { type Check, CHECK_TOLERANCE, checkAtMost, startRun } from '@core/runtime';
import type { Constraints } from './constraints/constraints';
import { gatherConstraints } from './constraints/gather';
import { radiusOfSimilarity } from './constraints/similarity';
import { setUp } from './settings';
import type { PairwiseOptions, SeparationAudit } from './types';

export interface PairsAudit extends Pick<SeparationAudit, 'pairCount' | 'brokenPairs' | 'sets'> {
  /** How many separated pairs a random clustering that keeps the bounds may have on average. */
  readonly allowed: number;
  /** The separated pairs with the lowest bounds. */
  readonly worst: readonly { readonly a: number; readonly b: number; readonly bound: number }[];
  readonly checks: readonly Check[];
}

const MOST_LISTED = 10;

export async function auditPairs(
  input: SpaceInput,
  options: PairwiseOptions,
  labels: Int32Array,
): Promise<PairsAudit> {
  const run = startRun(options);
  const { problem, settings } = setUp(input, options);
  const similarityRadius =
    settings.similarity === 'radius' ? await radiusOfSimilarity(problem, run) : null;
  const constraints = await gatherConstraints(
    problem,
    options,
    { ...settings, similarityRadius },
    run,
  );
  const { first, second, budgets, singleCount } = constraints;
  const broken: number[] = [];
  let allowed = 0;
  for (let pair = 0; pair < singleCount; pair++) {
    allowed += budgets[pair];
    if (labels[first[pair]] !== labels[second[pair]] && budgets[pair] < 1 - CHECK_TOLERANCE)
      broken.push(pair);
  }
  const sets = constraints.sets.map(({ name, pairCount }, set) => ({
    name,
    pairCount,
    bound: budgets[singleCount + set] / pairCount,
    achieved: separatedIn(constraints, set, labels) / pairCount,
  }));
  const brokenSets = sets.filter((set) => !checkAtMost('set', set.achieved, set.bound).holds);
  return {
    pairCount: singleCount,
    brokenPairs: broken.length,
    allowed,
    worst: broken
      .sort((a, b) => budgets[a] - budgets[b])
      .slice(0, MOST_LISTED)
      .map((pair) => ({ a: first[pair], b: second[pair], bound: budgets[pair] })),
    sets: brokenSets
      .sort((a, b) => b.achieved - b.bound - (a.achieved - a.bound))
      .slice(0, MOST_LISTED),
    checks: [
      ...(singleCount > 0 ? [checkAtMost('separated-pairs', broken.length, 0)] : []),
      ...(sets.length > 0 ? [checkAtMost('separated-sets', brokenSets.length, 0)] : []),
    ],
  };
}

function separatedIn(
  { first, second, starts, singleCount, sets }: Constraints,
  set: number,
  labels: Int32Array,
): number {
  const [start, end] = starts.subarray(singleCount + set);
  let separated = 0;
  // A chain stands for all pairs of its rows. Each is set against those before it.
  const isChain = sets[set].pairCount > end - start;
  const sizes = new Map([[labels[first[start]], 1]]);
  for (let pair = start; pair < end; pair++) {
    const label = labels[second[pair]];
    const alike = sizes.get(label) ?? 0;
    sizes.set(label, alike + 1);
    separated += isChain ? pair - start + 1 - alike : +(labels[first[pair]] !== label);
  }
  return separated;
}
