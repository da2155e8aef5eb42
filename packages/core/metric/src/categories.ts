// Points with categories. Nearly all of their coordinates are 0, so they are written out only on demand.
import type { Executor } from '@core/runtime';
import { densePointSet, requireDimensions, rowsAt } from './dense';
import { GEOMETRIES } from './geometry';
import { manhattan } from './kernels';
import type { Metric, PointSet, Scaling, Table } from './types';

/** Between rows it takes time by the features and not the axes, and gives the same bits as the coordinates do. */
export function categorisedPointSet(
  table: Table,
  metric: Metric,
  scaling: Scaling | null,
  executor?: Executor,
): PointSet {
  const { values, dimensions: width, categories = [] } = table;
  const size = values.length / width;
  const counts = Int32Array.from({ length: width }, (_, at) => categories[at]?.length ?? 0);
  let dimensions = 0;
  const starts = counts.map((count) => (dimensions += count || 1) - (count || 1));
  const scaled = (value: number, axis: number): number =>
    scaling ? (value - scaling.means[axis]) / scaling.deviations[axis] : value;
  /** Scaled numbers, and the categories' indices. */
  const rows = values.map((value, at) =>
    counts[at % width] ? value : scaled(value, starts[at % width]),
  );
  const heights = Float64Array.from(starts, (axis) => scaled(1, axis));

  function inputRow(point: number): number[] {
    const row = new Array<number>(dimensions).fill(0);
    for (let feature = 0; feature < width; feature++) {
      const value = values[point * width + feature];
      if (counts[feature]) row[starts[feature] + value] = 1;
      else row[starts[feature]] = value;
    }
    return row;
  }

  let written: PointSet | undefined;
  function dense(): PointSet {
    if (written) return written;
    const length = size * dimensions;
    const coordinates = executor?.allocate?.(length) ?? new Float64Array(length);
    rows.forEach((value, at) => {
      const feature = at % width;
      const start = ((at - feature) / width) * dimensions + starts[feature];
      if (counts[feature]) coordinates[start + value] = heights[feature];
      else coordinates[start] = value;
    });
    return (written = densePointSet({ coordinates, dimensions, metric, scaling, inputRow }));
  }

  const isSquared = metric === 'euclidean';
  if (!isSquared && GEOMETRIES[metric].distance !== manhattan) return dense();

  function between(source: Float64Array, at: number, point: number): number {
    let sum = 0;
    for (let feature = 0; feature < width; feature++) {
      const gap = Math.abs(source[at + feature] - rows[point * width + feature]);
      if (counts[feature] === 0) sum += isSquared ? gap * gap : gap;
      else {
        const height = +(gap > 0) * heights[feature];
        const term = isSquared ? height * height : height;
        sum = sum + term + term;
      }
    }
    return isSquared ? Math.sqrt(sum) : sum;
  }

  function fill(source: Float64Array, at: number, out: Float64Array): void {
    for (let point = 0; point < size; point++) out[point] = between(source, at, point);
  }

  /** A place as a row, with NaN for a feature in which it is a mix of categories. */
  function asRow(place: ArrayLike<number>): Float64Array {
    return Float64Array.from(starts, (start, feature) => {
      if (counts[feature] === 0) return place[start];
      const own = Array.from({ length: counts[feature] }, (_, code) => place[start + code]);
      return own.filter(Boolean).length === 1 && own.includes(heights[feature])
        ? own.indexOf(heights[feature])
        : NaN;
    });
  }

  return {
    size,
    dimensions,
    get coordinates() {
      return dense().coordinates;
    },
    metric,
    scaling,
    isMetric: true,
    distance: (a, b) => between(rows, a * width, b),
    distancesFrom: (point, out) => fill(rows, point * width, out),
    distancesTo(place, out) {
      requireDimensions(place, dimensions);
      const row = asRow(place);
      if (row.some(Number.isNaN)) dense().distancesTo(place, out);
      else fill(row, 0, out);
    },
    inputRow,
    only: (points) =>
      categorisedPointSet(
        { ...table, values: rowsAt(values, width, points) },
        metric,
        scaling,
        executor,
      ),
  };
}
