import type { Run } from '@core/runtime';
import { GEOMETRIES } from './geometry';
import { buildTree, greatestDistanceFrom, type KdTree, suitsTree } from './kd-tree';
import { requireTime, WORK_PER_CHECKPOINT } from './pace';
import { TRIANGLE_SLACK } from './triangle';
import { isPointSet, type PointSet, type Space } from './types';

/** A point with more possible partners than this asks the tree instead. */
const LONGEST_SCAN = 1000;

/** Points by descending distance from one place. Two are at most their radii's sum apart. */
interface Ranking {
  readonly order: Int32Array;
  readonly radii: Float64Array;
}

/**
 * The largest distance between two points, exactly. A point set is pruned by the triangle
 * inequality and a k-d tree, which takes about O(n·log n) on ordinary data; any other space takes
 * O(n²). Throws a LimitError if the run is stopped first.
 */
export async function diameter(space: Space, run: Run): Promise<number> {
  const points = isPointSet(space) ? space : null;
  const { order, radii } = points ? rankFromMean(points) : unranked(space);
  let tree: KdTree | undefined;
  let longest = 0;
  let work = 0;
  for (let rank = 1; rank < order.length; rank++) {
    const partners = countAbove(radii, longest * (1 - TRIANGLE_SLACK) - radii[rank], rank);
    if (partners === 0) break;
    if (points && partners > LONGEST_SCAN && suitsTree(points)) {
      tree ??= buildTree(points);
      longest = farthestInTree(tree, points, order[rank], longest);
    } else {
      longest = Math.max(longest, farthestAmong(space, order[rank], order.subarray(0, partners)));
    }
    work += partners;
    if (work < WORK_PER_CHECKPOINT) continue;
    work = 0;
    await requireTime(run, 'measuring the diameter', rank / order.length);
  }
  return longest;
}

/** Leaves out repeated rows, which would otherwise all tie for the diameter. */
function rankFromMean(points: PointSet): Ranking {
  const { size, dimensions, coordinates } = points;
  const mean = new Float64Array(dimensions);
  coordinates.forEach((value, at) => (mean[at % dimensions] += value / size));
  const radii = new Float64Array(size);
  points.distancesTo(mean, radii);

  function compare(a: number, b: number): number {
    let difference = radii[b] - radii[a];
    for (let axis = 0; axis < dimensions && difference === 0; axis++) {
      difference = coordinates[a * dimensions + axis] - coordinates[b * dimensions + axis];
    }
    return difference;
  }

  const order = unranked(points)
    .order.sort(compare)
    .filter((point, rank, sorted) => rank === 0 || compare(sorted[rank - 1], point) !== 0);
  return { order, radii: Float64Array.from(order, (point) => radii[point]) };
}

function unranked({ size }: Space): Ranking {
  const order = new Int32Array(size).map((_, point) => point);
  return { order, radii: new Float64Array(size).fill(Infinity) };
}

/** How many of the first `limit` descending values are at least `threshold`. */
function countAbove(values: Float64Array, threshold: number, limit: number): number {
  let low = 0;
  for (let high = limit; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle] >= threshold) low = middle + 1;
    else high = middle;
  }
  return low;
}

function farthestAmong(space: Space, point: number, others: Int32Array): number {
  let longest = 0;
  for (let at = 0; at < others.length; at++) {
    longest = Math.max(longest, space.distance(point, others[at]));
  }
  return longest;
}

/** The larger of `known` and the distance to the point's farthest point. */
function farthestInTree(tree: KdTree, points: PointSet, point: number, known: number): number {
  const { dimensions, coordinates } = points;
  const row = coordinates.subarray(point * dimensions, (point + 1) * dimensions);
  const bound = greatestDistanceFrom(tree, GEOMETRIES[tree.metric].embed(row, dimensions));

  function visit(node: number, longest: number): number {
    if (bound(node) <= longest) return longest;
    if (tree.rights[node] > 0) return visit(tree.rights[node], visit(node + 1, longest));
    const start = tree.starts[node];
    const members = tree.order.subarray(start, tree.coincident[node] ? start + 1 : tree.ends[node]);
    return Math.max(longest, farthestAmong(points, point, members));
  }

  return visit(0, known);
}
