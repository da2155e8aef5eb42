import type { Clusters } from '../types';

export interface Census {
  /** The rows of each center. */
  readonly sizes: readonly number[];
  /** The clusters that have rows. */
  readonly used: readonly number[];
  /** For each center, how many of those come before it. */
  readonly ranks: readonly number[];
  /** The largest clusters, in their own order. */
  readonly listed: readonly number[];
  readonly outliers: readonly number[];
}

const MOST_LISTED = 24;

export function censusOf({ labels, centers }: Clusters): Census {
  const sizes = centers.map(() => 0);
  const outliers: number[] = [];
  for (let row = 0; row < labels.length; row++) {
    if (labels[row] < 0) outliers.push(row);
    else sizes[labels[row]]++;
  }
  const used = [...sizes.keys()].filter((cluster) => sizes[cluster] > 0);
  const largest = used.toSorted((a, b) => sizes[b] - sizes[a]).slice(0, MOST_LISTED);
  let seen = 0;
  const ranks = sizes.map((size) => (size > 0 ? seen++ : seen));
  return { sizes, used, ranks, listed: largest.sort((a, b) => a - b), outliers };
}
