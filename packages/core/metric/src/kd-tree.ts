import { GEOMETRIES, type Geometry } from './geometry';
import { angleOfChord, euclidean } from './kernels';
import type { PointSet } from './types';

/** The points from `start` up to `end` in the tree's order. */
export interface TreeNode {
  readonly start: number;
  readonly end: number;
  /** Where its box is in `boxes`: the low corner, then the high one. */
  readonly box: number;
  readonly children: readonly [TreeNode, TreeNode] | null;
  /** A leaf, of any size, whose points all coincide. They are in order of index. */
  readonly coincident: boolean;
}

export interface KdTree {
  readonly geometry: Geometry;
  readonly width: number;
  /** The point at each position. */
  readonly order: Int32Array;
  /** The embedded rows, by position, so that a leaf is contiguous in memory. */
  readonly rows: Float64Array;
  readonly boxes: Float64Array;
  readonly root: TreeNode;
  /** Room for one row. */
  readonly corner: Float64Array;
}

const LEAF_SIZE = 16;

/** Covers the error of an arcsine near 1, so that a bound on an angle is never too tight. */
const ANGLE_SLACK = 1e-7;

/** A tree prunes only if it is deep enough to split most axes. */
export function suitsTree({ size, dimensions }: PointSet): boolean {
  return dimensions <= Math.log2(size);
}

/**
 * Splits the widest axis at its median, and keeps equal rows together in one leaf. O(n·d·log n).
 * Friedman, Bentley and Finkel, "An algorithm for finding best matches in logarithmic expected time".
 */
export function buildTree(points: PointSet): KdTree {
  const geometry = GEOMETRIES[points.metric];
  const embedded = geometry.embed(points.coordinates, points.dimensions);
  const width = embedded.length / points.size;
  const order = new Int32Array(points.size).map((_, point) => point);
  const keys = new Float64Array(points.size);
  const boxes: number[] = [];

  function build(start: number, end: number): TreeNode {
    const members = order.subarray(start, end);
    const box = boxes.length;
    const { low, high } = boundingBox(embedded, width, members);
    boxes.push(...low, ...high);
    const extents = high.map((value, axis) => value - low[axis]);
    const widest = Math.max(...extents);
    if (widest === 0) members.sort();
    if (widest === 0 || members.length <= LEAF_SIZE) {
      return { start, end, box, children: null, coincident: widest === 0 };
    }
    const axis = extents.indexOf(widest);
    for (let at = 0; at < members.length; at++) keys[at] = embedded[members[at] * width + axis];
    const middle = start + splitNearMedian(members, keys);
    const children = [build(start, middle), build(middle, end)] as const;
    return { start, end, box, children, coincident: false };
  }

  const root = build(0, points.size);
  const rows = embedded.map(
    (_, at) => embedded[order[Math.floor(at / width)] * width + (at % width)],
  );
  const corner = new Float64Array(width);
  return { geometry, width, order, rows, boxes: Float64Array.from(boxes), root, corner };
}

/** No point of the node is nearer than this to the row at `at` in `query`. */
export function leastDistance(
  tree: KdTree,
  node: TreeNode,
  query: Float64Array,
  at: number,
): number {
  const { geometry, width, boxes, corner } = tree;
  for (let axis = 0; axis < width; axis++) {
    const low = boxes[node.box + axis];
    const high = boxes[node.box + width + axis];
    const value = query[at + axis];
    corner[axis] = value < low ? low : value > high ? high : value;
  }
  if (geometry.radius === null) return geometry.distance(query, at, corner, 0, width);
  return geometry.radius * angleOfChord(euclidean(query, at, corner, 0, width)) * (1 - ANGLE_SLACK);
}

/** For one row, a bound that no point of a node is farther than. */
export function greatestDistanceFrom(
  tree: KdTree,
  query: Float64Array,
): (node: TreeNode) => number {
  const { geometry, width, boxes, corner } = tree;
  if (geometry.radius !== null) {
    // On a sphere, the farthest point is the one nearest to the opposite point.
    const halfTurn = Math.PI * geometry.radius * (1 + ANGLE_SLACK);
    const opposite = query.map((value) => -value);
    return (node) => halfTurn - leastDistance(tree, node, opposite, 0);
  }
  return (node) => {
    for (let axis = 0; axis < width; axis++) {
      const low = boxes[node.box + axis];
      const high = boxes[node.box + width + axis];
      corner[axis] = query[axis] - low > high - query[axis] ? low : high;
    }
    return geometry.distance(query, 0, corner, 0, width);
  };
}

function boundingBox(
  rows: Float64Array,
  width: number,
  members: Int32Array,
): { low: number[]; high: number[] } {
  const low = new Array<number>(width).fill(Infinity);
  const high = new Array<number>(width).fill(-Infinity);
  for (let at = 0; at < members.length; at++) {
    for (let axis = 0; axis < width; axis++) {
      const value = rows[members[at] * width + axis];
      if (value < low[axis]) low[axis] = value;
      if (value > high[axis]) high[axis] = value;
    }
  }
  return { low, high };
}

/**
 * Quickselect on keys that are not all equal. Returns a position near the middle, and never at an
 * end, before which every key is smaller than all the rest.
 */
function splitNearMedian(members: Int32Array, keys: Float64Array): number {
  const count = members.length;
  const middle = count >> 1;
  let from = 0;
  let to = count;
  for (let round = 1; ; round++) {
    // Golden-ratio positions keep sorted and periodic input from picking bad pivots again and again.
    const pivot = keys[from + Math.floor(((round * 0.6180339887) % 1) * (to - from))];
    const equal = moveToFront(members, keys, from, to, pivot, false);
    if (middle < equal) {
      to = equal;
      continue;
    }
    from = moveToFront(members, keys, equal, to, pivot, true);
    if (middle < from) return equal > count - from ? equal : from;
  }
}

/** Moves keys below the pivot, or up to it, to the front of a range. Returns where they end. */
function moveToFront(
  members: Int32Array,
  keys: Float64Array,
  from: number,
  to: number,
  pivot: number,
  inclusive: boolean,
): number {
  let front = from;
  for (let at = from; at < to; at++) {
    const key = keys[at];
    if (inclusive ? key > pivot : key >= pivot) continue;
    const member = members[at];
    keys[at] = keys[front];
    members[at] = members[front];
    keys[front] = key;
    members[front++] = member;
  }
  return front;
}
