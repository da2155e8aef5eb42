import { diameter, nearestNeighbors, type Space } from '@core/metric';
import { OptionError, type Run } from '@core/runtime';
import type { Similarity } from '../types';
import { emptyPairs, firstPairs, type PairList } from './pair-list';

const MOST_NEIGHBOR_PAIRS = 30_000_000;
/** A neighbour as far as the last one, but for rounding error, is not bounded either. */
const TIE_TOLERANCE = 1e-12;

/**
 * Pairs each point with its nearest neighbours, bounded by their distance over the diameter
 * (`neighbors`, the paper's F2) or over the distance to the farthest of them (`local`, its F3).
 */
export async function similarPairs(
  space: Space,
  similarity: Similarity,
  neighborCount: number,
  run: Run,
): Promise<PairList> {
  if (space.size * neighborCount > MOST_NEIGHBOR_PAIRS) {
    throw new OptionError(
      'neighbors',
      `is ${neighborCount}, which for ${space.size} points passes the limit of ${MOST_NEIGHBOR_PAIRS} pairs; use at most ${Math.floor(MOST_NEIGHBOR_PAIRS / space.size)}.`,
    );
  }
  const { indices, distances } = await nearestNeighbors(space, neighborCount, run);
  const widest = similarity === 'neighbors' ? await diameter(space, run) : null;
  const pairs = emptyPairs(indices.length);
  let count = 0;
  for (let point = 0; point < space.size; point++) {
    const end = (point + 1) * neighborCount;
    const unit = widest ?? distances[end - 1];
    for (let at = end - neighborCount; at < end; at++) {
      const bound = distances[at] === 0 ? 0 : distances[at] / unit;
      if (bound >= 1 - TIE_TOLERANCE) continue;
      pairs.first[count] = point;
      pairs.second[count] = indices[at];
      pairs.bounds[count++] = bound;
    }
  }
  return firstPairs(pairs, count);
}
