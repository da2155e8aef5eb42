import { InfeasibleError } from '@core/runtime';
import { excess, type Population, SUM_TOLERANCE } from './population';

/** The weight of a cluster that is not empty, relative to the population's `weightUnit`. */
export interface Sizes {
  readonly least: number;
  readonly most: number;
}

/** The limits in force. Throws if no number of clusters up to k can hold the population. */
export function sizesOf(
  { weights, weightUnit, totalWeight, isUnweighted }: Population,
  { k, minSize, maxSize }: { k: number; minSize: number | null; maxSize: number | null },
): Sizes {
  let least = (minSize ?? 0) / weightUnit;
  let most = Math.min(totalWeight, (maxSize ?? Infinity) / weightUnit);
  if (isUnweighted) {
    least = Math.ceil(least * (1 - SUM_TOLERANCE));
    most = Math.floor(most * (1 + SUM_TOLERANCE));
  }
  const shown = (weight: number): number => +(weight * weightUnit).toPrecision(12);
  const total = `${shown(totalWeight)}${isUnweighted && weightUnit === 1 ? ' rows' : ' in weight'}`;
  const exceeds = (one: number, other: number): boolean => excess(one, 0, other) > 0;
  const heaviest = weights.reduce((largest, weight) => Math.max(largest, weight), 0);

  if (exceeds(least, totalWeight)) {
    throw conflict(`A cluster must hold at least ${minSize}, but there is only ${total} in all`);
  }
  if (exceeds(least, most)) {
    throw conflict(`No cluster can hold both at least ${minSize} and at most ${maxSize}`);
  }
  if (exceeds(totalWeight, k * most)) {
    throw conflict(`${k} clusters of at most ${maxSize} hold ${shown(k * most)}, not all ${total}`);
  }
  if (exceeds(heaviest, most)) {
    throw conflict(`One row weighs ${shown(heaviest)}, but a cluster may hold at most ${maxSize}`);
  }
  const fewest = Math.ceil((totalWeight / most) * (1 - SUM_TOLERANCE));
  if (exceeds(fewest * least, totalWeight)) {
    throw conflict(
      `Clusters of ${minSize} to ${maxSize} cannot add up to ${total}: ${fewest - 1} hold at most ${shown((fewest - 1) * most)}, and ${fewest} need at least ${shown(fewest * least)}`,
    );
  }
  return { least, most };
}

function conflict(cause: string): InfeasibleError {
  return new InfeasibleError(`${cause}. Change the limits on size, or the number of clusters.`);
}
