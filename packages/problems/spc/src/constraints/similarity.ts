import { type CenterProblem, findCenters, suitsScr } from '@core/centers';
import { diameter, nearestNeighbors, type Neighbors, type Space } from '@core/metric';
import { OptionError, type Run } from '@core/runtime';
import type { Similarity } from '../types';
import { emptyPairs, firstPairs, type PairList } from './pair-list';

const MOST_NEIGHBOR_PAIRS = 30_000_000;
const RADIUS_PARTS = 16;
const FIRST_NEIGHBORS = 16;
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
  const neighbors = await nearestNeighbors(space, neighborCount, run);
  const widest = similarity === 'neighbors' ? await diameter(space, run) : null;
  return boundedPairs(neighbors, (last) => widest ?? last);
}

/**
 * The reach of the paper's F1: a sixteenth of the plain radius. That is Scr's where Scr can run, and
 * otherwise that of the default search.
 */
export async function radiusOfSimilarity(problem: CenterProblem, run: Run): Promise<number> {
  const placement = problem.placement === 'anywhere' ? 'points' : problem.placement;
  const plain: CenterProblem = { ...problem, objective: 'center', placement };
  const algorithm = suitsScr(plain) ? 'scr' : undefined;
  return (await findCenters(plain, run, { algorithm })).cost / RADIUS_PARTS;
}

/** All pairs within the reach, bounded by their share of it. */
export async function pairsWithin(space: Space, reach: number, run: Run): Promise<PairList> {
  const most = Math.min(space.size - 1, Math.floor(MOST_NEIGHBOR_PAIRS / space.size));
  for (let wanted = FIRST_NEIGHBORS; ; wanted *= 4) {
    const count = Math.min(wanted, most);
    const neighbors = await nearestNeighbors(space, count, run);
    const isCut = (distance: number, at: number): boolean =>
      at % count === count - 1 && distance < reach;
    if (count === space.size - 1 || !neighbors.distances.some(isCut))
      return boundedPairs(neighbors, () => reach);
    if (count === most) {
      throw new OptionError(
        'similarity',
        `radius gives some of these ${space.size} points over ${most} partners, which passes the limit of ${MOST_NEIGHBOR_PAIRS} pairs; use local, or more centers.`,
      );
    }
  }
}

/** `unitOf` gives the distance at which a point's bound reaches 1, from its last neighbour's. */
function boundedPairs(
  { count: neighborCount, indices, distances }: Neighbors,
  unitOf: (last: number) => number,
): PairList {
  const pairs = emptyPairs(indices.length);
  let count = 0;
  for (
    let point = 0, end = neighborCount;
    end > 0 && end <= indices.length;
    point++, end += neighborCount
  ) {
    const unit = unitOf(distances[end - 1]);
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
