import type { RowPass } from '@core/runtime';
import { visitEuclidean } from './blocks';
import { GEOMETRIES } from './geometry';
import { type KdTree, leastDistance } from './kd-tree';
import { squaredDistance } from './kernels';
import { NearestList } from './nearest-list';

/** The neighbours of a shard of the tree's positions, and how many distances they took. */
export interface Found {
  readonly indices: Int32Array;
  readonly distances: Float64Array;
  readonly work: number;
}

interface Query {
  readonly tree: KdTree;
  readonly count: number;
}

/** Where every row must be read, so many queries share each reading. */
const QUERIES_PER_SCAN = 16;
/** A square beyond the reach's by this factor is beyond it however the root is rounded. */
const SQUARE_SLACK = 1 + 1e-14;

export const neighborPass: RowPass<Query, Found> = {
  name: 'neighbors',
  run({ tree, count }, start, end) {
    const indices = new Int32Array((end - start) * count);
    const distances = new Float64Array(indices.length);
    const isScan = tree.rights[0] === 0 && tree.coincident[0] === 0 && tree.metric === 'euclidean';
    const lists = Array.from(
      { length: isScan ? QUERIES_PER_SCAN : 1 },
      () => new NearestList(count),
    );
    let work = 0;
    for (let first = start; first < end; first += lists.length) {
      const used = lists.slice(0, end - first);
      const isScanned = isScan && scan(tree, first, used);
      for (let at = 0; at < used.length; at++) {
        work += isScanned ? tree.order.length : visit(tree, 0, first + at, used[at]);
        used[at].drain(indices, distances, (first + at - start) * count);
      }
    }
    return { indices, distances, work };
  },
};

/** Returns false without SIMD. */
function scan({ rows, width, order }: KdTree, first: number, lists: NearestList[]): boolean {
  const queries = rows.subarray(first * width, (first + lists.length) * width);
  return visitEuclidean(
    { coordinates: rows, dimensions: width },
    queries,
    false,
    (query, start, distances) => {
      const list = lists[query];
      if (start === 0) list.expect(distances);
      for (let at = 0; at < distances.length; at++) {
        if (distances[at] <= list.reach && start + at !== first + query)
          list.offer(order[start + at], distances[at]);
      }
    },
  );
}

function visit(tree: KdTree, node: number, position: number, list: NearestList): number {
  const [left, right] = [node + 1, tree.rights[node]];
  if (right === 0) return visitLeaf(tree, node, position, list);
  const toLeft = leastDistance(tree, left, tree.rows, position * tree.width);
  const toRight = leastDistance(tree, right, tree.rows, position * tree.width);
  const leftFirst = toLeft <= toRight;
  let work = 2;
  // A box exactly at the reach may still hold a tie with a lower index.
  if ((leftFirst ? toLeft : toRight) <= list.reach)
    work += visit(tree, leftFirst ? left : right, position, list);
  if ((leftFirst ? toRight : toLeft) <= list.reach)
    work += visit(tree, leftFirst ? right : left, position, list);
  return work;
}

function visitLeaf(tree: KdTree, leaf: number, position: number, list: NearestList): number {
  const { rows, width, order, metric } = tree;
  const [start, end] = [tree.starts[leaf], tree.ends[leaf]];
  if (metric === 'euclidean' && !tree.coincident[leaf]) {
    for (let other = start; other < end; other++) {
      const squared = squaredDistance(rows, position * width, rows, other * width, width);
      if (
        squared <= list.reach * list.reach * SQUARE_SLACK + Number.MIN_VALUE &&
        other !== position
      )
        list.offer(order[other], Math.sqrt(squared));
    }
    return end - start;
  }
  const { distance } = GEOMETRIES[metric];
  let other = start;
  for (; other < end; other++) {
    if (other === position) continue;
    const apart = distance(rows, position * width, rows, other * width, width);
    if (!list.offer(order[other], apart) && tree.coincident[leaf]) break;
  }
  return other - start;
}
