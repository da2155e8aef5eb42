import { requireInteger, type Run } from '@core/runtime';
import { buildTree, type KdTree, leastDistance, suitsTree, type TreeNode } from './kd-tree';
import { NearestHeap } from './nearest-heap';
import { requireTime, WORK_PER_CHECKPOINT } from './pace';
import { isPointSet, type Space } from './types';

/** Row-major, `count` entries for each point, nearest first. */
export interface Neighbors {
  readonly count: number;
  readonly indices: Int32Array;
  readonly distances: Float64Array;
}

interface Search {
  /** The points, in the order in which they are best searched. */
  readonly order: Int32Array;
  /** Offers the heap every neighbour of `order[position]`. Returns how many distances it took. */
  find(position: number, heap: NearestHeap): number;
}

/**
 * Each point's `count` nearest other points, exactly, with ties going to the lowest index. About
 * O(n·log n) for a point set of few dimensions and O(n²) otherwise, in O(n·count) memory.
 * Throws a LimitError if the run is stopped first.
 */
export async function nearestNeighbors(space: Space, count: number, run: Run): Promise<Neighbors> {
  requireInteger('neighbors', count, { min: 0, max: space.size - 1 });
  const indices = new Int32Array(space.size * count);
  const distances = new Float64Array(space.size * count);
  if (count === 0) return { count, indices, distances };

  const search = isPointSet(space) && suitsTree(space) ? treeSearch(buildTree(space)) : scan(space);
  const heap = new NearestHeap(count);
  for (let position = 0; position < space.size;) {
    await requireTime(run, 'finding neighbours', position / space.size);
    for (let work = 0; work < WORK_PER_CHECKPOINT && position < space.size; position++) {
      work += search.find(position, heap);
      heap.drain(indices, distances, search.order[position] * count);
    }
  }
  return { count, indices, distances };
}

function scan(space: Space): Search {
  const row = new Float64Array(space.size);
  return {
    order: new Int32Array(space.size).map((_, point) => point),
    find(point, heap) {
      space.distancesFrom(point, row);
      for (let other = 0; other < row.length; other++) {
        if (other !== point) heap.offer(other, row[other]);
      }
      return row.length;
    },
  };
}

function treeSearch(tree: KdTree): Search {
  return { order: tree.order, find: (position, heap) => visit(tree, tree.root, position, heap) };
}

function visit(tree: KdTree, node: TreeNode, position: number, heap: NearestHeap): number {
  if (node.children === null) return visitLeaf(tree, node, position, heap);
  const left = node.children[0];
  const right = node.children[1];
  const toLeft = leastDistance(tree, left, tree.rows, position * tree.width);
  const toRight = leastDistance(tree, right, tree.rows, position * tree.width);
  const leftFirst = toLeft <= toRight;
  let work = 2;
  // A box exactly at the reach may still hold a tie with a lower index.
  if (Math.min(toLeft, toRight) <= heap.reach)
    work += visit(tree, leftFirst ? left : right, position, heap);
  if (Math.max(toLeft, toRight) <= heap.reach)
    work += visit(tree, leftFirst ? right : left, position, heap);
  return work;
}

function visitLeaf(tree: KdTree, leaf: TreeNode, position: number, heap: NearestHeap): number {
  const { rows, width, order, geometry } = tree;
  let other = leaf.start;
  for (; other < leaf.end; other++) {
    if (other === position) continue;
    const distance = geometry.distance(rows, position * width, rows, other * width, width);
    if (!heap.offer(order[other], distance) && leaf.coincident) break;
  }
  return other - leaf.start;
}
