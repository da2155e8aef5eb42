/**
 * By increasing weight, keeps each cluster that meets no kept one. So every cluster meets a kept one
 * of no more weight, unless it is empty; those are never kept. Returns their positions.
 */
export function greedyClusters(
  clusters: readonly (readonly number[])[],
  weights: ArrayLike<number>,
): number[] {
  const taken = new Set<number>();
  return [...clusters.keys()]
    .sort((a, b) => weights[a] - weights[b])
    .filter((at) => {
      const cluster = clusters[at];
      if (cluster.length === 0 || cluster.some((item) => taken.has(item))) return false;
      for (const item of cluster) taken.add(item);
      return true;
    });
}
