import { borrowArena } from '@core/simd';

/** Gets the distances from one place to the points from `start` on, in an array that is reused. */
export type BlockVisitor = (place: number, start: number, distances: Float64Array) => void;

/** Coordinates and distances to hold at a time, so that they stay in the cache. */
const BLOCK_VALUES = 16_384;
const TILE_ROWS = 8;
const LEAST_BLOCK_ROWS = 64;
/** Below this many coordinates × places, setting up costs more than it saves. */
const LEAST_WORK = 8000;

/**
 * Euclidean distances, or their squares, from row-major points to row-major places by SIMD: the same
 * numbers as the plain loop's. Each point meets the places in order. Returns false, having visited
 * nothing, if there is no SIMD or too little to do.
 */
export function visitEuclidean(
  { coordinates, dimensions }: { readonly coordinates: Float64Array; readonly dimensions: number },
  given: Float64Array,
  isSquared: boolean,
  visit: BlockVisitor,
): boolean {
  const [size, placeCount] = [coordinates.length / dimensions, given.length / dimensions];
  if (coordinates.length * placeCount < LEAST_WORK || size < TILE_ROWS) return false;
  const fitting = Math.max(LEAST_BLOCK_ROWS, BLOCK_VALUES / (dimensions + placeCount));
  const block = TILE_ROWS * Math.ceil(Math.min(size, fitting) / TILE_ROWS);
  const arena = borrowArena({
    rows: [Float64Array, block * dimensions],
    places: [Float64Array, given.length],
    tile: [Float64Array, TILE_ROWS * dimensions],
    table: [Float64Array, block * placeCount],
  });
  if (!arena) return false;
  const { rows, places, tile, table } = arena.arrays;
  places.set(given);
  for (let start = 0; start < size; start += block) {
    const count = Math.min(block, size - start);
    rows.set(coordinates.subarray(start * dimensions, (start + count) * dimensions));
    arena.kernels.distanceTable(
      rows.byteOffset,
      block,
      8 * dimensions,
      places.byteOffset,
      placeCount,
      +isSquared,
      tile.byteOffset,
      table.byteOffset,
    );
    for (let place = 0; place < placeCount; place++)
      visit(place, start, table.subarray(place * block, place * block + count));
  }
  arena.release();
  return true;
}
