import { GEOMETRIES } from './geometry';
import { angleOfChord, euclidean } from './kernels';
import type { Metric, PointSet } from './types';

/** Plain data, so that other threads can search it. Node 0 is the root, and a node's left child follows it. */
export interface KdTree {
  readonly metric: Metric;
  readonly width: number;
  /** The point at each position. */
  readonly order: Int32Array;
  /** The embedded rows, by position, so that a leaf is contiguous in memory. */
  readonly rows: Float64Array;
  /** Each node holds the positions from its start up to its end. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Each node's right child; 0 for a leaf. */
  readonly rights: Int32Array;
  /** 1 for a leaf, of any size, whose points all coincide. They are in order of index. */
  readonly coincident: Uint8Array;
  /** For each node, the low corner of its box and then the high one. */
  readonly boxes: Float64Array;
  /** Room for one row. Each thread has its own. */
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
export function buildTree(points: PointSet, leafSize = LEAF_SIZE): KdTree {
  const { metric, size } = points;
  const embedded = GEOMETRIES[metric].embed(points.coordinates, points.dimensions);
  const width = embedded.length / size;
  const order = new Int32Array(size).map((_, point) => point);
  const keys = new Float64Array(size);
  const [starts, ends, rights, coincident, boxes]: number[][] = [[], [], [], [], []];

  function build(start: number, end: number): void {
    const members = order.subarray(start, end);
    const { low, high } = boundingBox(embedded, width, members);
    const extents = high.map((value, axis) => value - low[axis]);
    const widest = Math.max(...extents);
    const node = rights.push(0) - 1;
    starts.push(start);
    ends.push(end);
    coincident.push(+(widest === 0));
    boxes.push(...low, ...high);
    if (widest === 0) members.sort();
    if (widest === 0 || members.length <= leafSize) return;
    const axis = extents.indexOf(widest);
    for (let at = 0; at < members.length; at++) keys[at] = embedded[members[at] * width + axis];
    const middle = start + splitNearMedian(members, keys);
    build(start, middle);
    rights[node] = rights.length;
    build(middle, end);
  }

  build(0, size);
  const rows = new Float64Array(embedded.length);
  for (let position = 0; position < size; position++) {
    for (let axis = 0; axis < width; axis++)
      rows[position * width + axis] = embedded[order[position] * width + axis];
  }
  return {
    metric,
    width,
    order,
    rows,
    starts: new Int32Array(starts),
    ends: new Int32Array(ends),
    rights: new Int32Array(rights),
    coincident: new Uint8Array(coincident),
    boxes: new Float64Array(boxes),
    corner: new Float64Array(width),
  };
}

/** No point of the node is nearer than this to the row at `at` in `query`. */
export function leastDistance(tree: KdTree, node: number, query: Float64Array, at: number): number {
  const { metric, width, boxes, corner } = tree;
  if (metric === 'euclidean') {
    let sum = 0;
    for (let axis = 0, low = 2 * width * node; axis < width; axis++, low++) {
      const [below, above] = [boxes[low] - query[at + axis], query[at + axis] - boxes[low + width]];
      // At most one of the two is positive. Branches on them would be mispredicted half the time.
      const gap = 0.5 * (below + Math.abs(below) + (above + Math.abs(above)));
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }
  const geometry = GEOMETRIES[metric];
  for (let axis = 0; axis < width; axis++) {
    const low = boxes[2 * width * node + axis];
    const high = boxes[2 * width * node + width + axis];
    const value = query[at + axis];
    corner[axis] = value < low ? low : value > high ? high : value;
  }
  if (geometry.radius === null) return geometry.distance(query, at, corner, 0, width);
  return geometry.radius * angleOfChord(euclidean(query, at, corner, 0, width)) * (1 - ANGLE_SLACK);
}

/** For one row, a bound that no point of a node is farther than. */
export function greatestDistanceFrom(tree: KdTree, query: Float64Array): (node: number) => number {
  const geometry = GEOMETRIES[tree.metric];
  if (geometry.radius !== null) {
    // On a sphere, the farthest point is the one nearest to the opposite point.
    const halfTurn = Math.PI * geometry.radius * (1 + ANGLE_SLACK);
    const opposite = query.map((value) => -value);
    return (node) => halfTurn - leastDistance(tree, node, opposite, 0);
  }
  return (node) => cornerDistance(tree, node, query);
}

/** The same by the box's farthest corner, which on a sphere is the closer bound for a near box. */
export function cornerDistance(tree: KdTree, node: number, query: Float64Array): number {
  const { width, boxes, corner } = tree;
  const { radius, distance } = GEOMETRIES[tree.metric];
  for (let axis = 0; axis < width; axis++) {
    const low = boxes[2 * width * node + axis];
    const high = boxes[2 * width * node + width + axis];
    corner[axis] = query[axis] - low > high - query[axis] ? low : high;
  }
  if (radius === null) return distance(query, 0, corner, 0, width);
  return (
    radius * angleOfChord(Math.min(2, euclidean(query, 0, corner, 0, width))) * (1 + ANGLE_SLACK)
  );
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
