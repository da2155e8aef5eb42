import { InputError } from '@core/runtime';
import { type BlockVisitor, visitEuclidean } from './blocks';
import { GEOMETRIES } from './geometry';
import type { PointSet } from './types';

type Layout = Pick<PointSet, 'coordinates' | 'dimensions' | 'metric' | 'scaling' | 'inputRow'>;

/** A point set that measures on its scaled coordinates, which are not copied. */
export function densePointSet(layout: Layout): PointSet {
  const { coordinates, dimensions, metric } = layout;
  const { embed, distance } = GEOMETRIES[metric];
  const size = coordinates.length / dimensions;
  const embedded = embed(coordinates, dimensions);
  const width = embedded.length / size;

  function fill(source: Float64Array, at: number, out: Float64Array): void {
    const put: BlockVisitor = (_, start, distances) => out.set(distances, start);
    const place = source.subarray(at, at + width);
    if (metric === 'euclidean' && visitEuclidean(layout, place, false, put)) return;
    for (let point = 0; point < size; point++) {
      out[point] = distance(source, at, embedded, point * width, width);
    }
  }

  return {
    ...layout,
    size,
    isMetric: true,
    distance: (a, b) => distance(embedded, a * width, embedded, b * width, width),
    distancesFrom: (point, out) => fill(embedded, point * width, out),
    distancesTo(place, out) {
      requireDimensions(place, dimensions);
      fill(embed(Float64Array.from(place), dimensions), 0, out);
    },
  };
}

export function requireDimensions(place: ArrayLike<number>, dimensions: number): void {
  if (place.length === dimensions) return;
  throw new InputError(`A place needs ${dimensions} coordinates; got ${place.length}.`);
}

/** Some of the rows of a row-major array, in the order given. */
export function rowsAt(values: Float64Array, width: number, rows: Int32Array): Float64Array {
  const kept = new Float64Array(rows.length * width);
  for (let at = 0, to = 0; at < rows.length; at++) {
    for (let axis = 0; axis < width; axis++) kept[to++] = values[rows[at] * width + axis];
  }
  return kept;
}
