import { requireInteger, type RowPass, type Run, shardsOf } from '@core/runtime';
import { buildTree, suitsTree } from './kd-tree';
import { NearestList } from './nearest-list';
import { neighborPass } from './neighbor-pass';
import { requireTime, WORK_PER_CHECKPOINT } from './pace';
import { isPointSet, type PointSet, type Space } from './types';

/** Row-major, `count` entries for each point, nearest first. */
export interface Neighbors {
  readonly count: number;
  readonly indices: Int32Array;
  readonly distances: Float64Array;
}

/** What an executor on other threads must know. */
export const METRIC_PASSES: readonly RowPass<never, unknown>[] = [neighborPass];

const PHASE = 'finding neighbours';
const SHARDS_PER_CHECKPOINT = 16;
const FIRST_SHARD_ROWS = 16;
/** With fewer points than this for each neighbour, a tree prunes too few. */
const CROWDED = 12;

/**
 * Each point's `count` nearest other points, exactly, with ties going to the lowest index. About
 * O(n·log n) for a point set of few dimensions and O(n²) otherwise, in O(n·count) memory.
 * Throws a LimitError if the run is stopped first.
 */
export async function nearestNeighbors(space: Space, count: number, run: Run): Promise<Neighbors> {
  requireInteger('neighbors', count, { min: 0, max: space.size - 1 });
  const indices = new Int32Array(space.size * count);
  const distances = new Float64Array(space.size * count);
  const neighbors = { count, indices, distances };
  if (count > 0)
    await (isPointSet(space) ? searchTree(space, neighbors, run) : scan(space, neighbors, run));
  return neighbors;
}

async function searchTree(
  points: PointSet,
  { count, indices, distances }: Neighbors,
  run: Run,
): Promise<void> {
  const isCrowded = points.size < CROWDED * count;
  const built = buildTree(points, suitsTree(points) && !isCrowded ? undefined : Infinity);
  const { order, rows, boxes, starts, ends, rights, coincident } = built;
  const arrays = Object.entries({ order, rows, boxes, starts, ends, rights, coincident });
  const tree = {
    ...built,
    ...Object.fromEntries(arrays.map(([name, array]) => [name, run.share(array)])),
  };
  // The neighbours do not depend on the shards, so their size can follow the work.
  for (let done = 0, shardRows = FIRST_SHARD_ROWS, work = 0; done < points.size;) {
    await requireTime(run, PHASE, done / points.size);
    const end = Math.min(points.size, done + SHARDS_PER_CHECKPOINT * shardRows);
    for (const found of await run.overShards(
      neighborPass,
      { tree, count },
      shardsOf(end, shardRows, done),
    )) {
      for (let from = 0; from < found.indices.length; done++) {
        for (let to = order[done] * count, last = from + count; from < last; from++, to++) {
          indices[to] = found.indices[from];
          distances[to] = found.distances[from];
        }
      }
      work += found.work;
    }
    shardRows = Math.max(
      FIRST_SHARD_ROWS,
      Math.min(4 * shardRows, Math.round((WORK_PER_CHECKPOINT * done) / work)),
    );
  }
}

async function scan(
  space: Space,
  { count, indices, distances }: Neighbors,
  run: Run,
): Promise<void> {
  const row = new Float64Array(space.size);
  const list = new NearestList(count);
  const stride = Math.ceil(WORK_PER_CHECKPOINT / space.size);
  for (let point = 0; point < space.size; point++) {
    if (point % stride === 0) await requireTime(run, PHASE, point / space.size);
    space.distancesFrom(point, row);
    for (let other = 0; other < row.length; other++)
      if (other !== point) list.offer(other, row[other]);
    list.drain(indices, distances, point * count);
  }
}
