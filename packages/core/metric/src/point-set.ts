import { InputError, requireChoice, RUN_SHAPES, type Shapes } from '@core/runtime';
import { requireArguments } from './arguments';
import { type BlockVisitor, visitEuclidean } from './blocks';
import { PointError } from './errors';
import { GEOMETRIES } from './geometry';
import { applyScaling, standardScaling } from './scaling';
import {
  type Metric,
  METRICS,
  type PointSet,
  type Rows,
  SCALES,
  type Scaling,
  type SpaceOptions,
} from './types';
import { LARGEST_VALUE, readRows, type Table } from './validate';

/** A caller may pass the options of the problem that the space is for. These state no rule for it. */
const OF_THE_PROBLEM = { k: null, objective: null, weight: null, centersAt: null };

export const SPACE_SHAPES: Shapes<SpaceOptions> = {
  metric: null,
  scale: null,
  executor: RUN_SHAPES.executor,
};

/** Validates, copies and scales the rows. Identical rows are at distance exactly 0. */
export function pointSet(rows: Rows, options: SpaceOptions = {}): PointSet {
  requireArguments('pointSet', rows, options, SPACE_SHAPES, OF_THE_PROBLEM);
  const metric = requireChoice('metric', options.metric ?? 'euclidean', METRICS);
  const scale = requireChoice('scale', options.scale ?? 'none', SCALES);
  const table = readRows(rows, metric);
  const scaled = scale === 'standard' && metric !== 'haversine';
  if (!scaled) return assemblePointSet(table, metric, null);
  return assemblePointSet(
    table,
    metric,
    standardScaling(table),
    options.executor?.allocate?.(table.values.length),
  );
}

/** New rows in the units of an earlier point set, whose metric and scaling these are. */
export function pointSetScaledBy(rows: Rows, metric: Metric, scaling: Scaling | null): PointSet {
  const table = readRows(rows, requireChoice('metric', metric, METRICS));
  const points = assemblePointSet(table, metric, scaling);
  const far = points.coordinates.findIndex((value) => !(Math.abs(value) <= LARGEST_VALUE));
  if (far < 0) return points;
  const [point, axis] = [Math.floor(far / table.dimensions), far % table.dimensions];
  throw new PointError(
    point,
    axis,
    `is ${table.values[far]}, too far from the others to be scaled.`,
  );
}

/** Validates a place given in input units, and scales it as the points were scaled. */
export function toScaledUnits(points: PointSet, row: readonly number[]): Float64Array {
  if (row?.length !== points.dimensions) {
    throw new PointError(
      0,
      null,
      `must have one number for each of the ${points.dimensions} features.`,
    );
  }
  const { values } = readRows([row], points.metric);
  const scaled = points.scaling ? applyScaling(values, points.scaling) : values;
  const far = scaled.findIndex((value) => Math.abs(value) > LARGEST_VALUE);
  if (far >= 0)
    throw new PointError(0, far, `is ${row[far]}, too far from the points to be scaled.`);
  return scaled;
}

/** Undoes the scaling, up to rounding. For a data point, `inputRow` is exact. */
export function toInputUnits(points: PointSet, scaledCoordinates: ArrayLike<number>): number[] {
  const { scaling } = points;
  requireDimensions(scaledCoordinates, points.dimensions);
  return Array.from(scaledCoordinates, (value, column) =>
    scaling ? value * scaling.deviations[column] + scaling.means[column] : value,
  );
}

export function assemblePointSet(
  table: Table,
  metric: Metric,
  scaling: Scaling | null,
  room?: Float64Array,
): PointSet {
  const { values, dimensions } = table;
  const { embed, distance } = GEOMETRIES[metric];
  const size = values.length / dimensions;
  const coordinates = scaling ? applyScaling(values, scaling, room) : values;
  const embedded = embed(coordinates, dimensions);
  const width = embedded.length / size;

  function fill(source: Float64Array, at: number, out: Float64Array): void {
    const put: BlockVisitor = (_, start, distances) => out.set(distances, start);
    const place = source.subarray(at, at + width);
    if (metric === 'euclidean' && visitEuclidean({ coordinates, dimensions }, place, false, put))
      return;
    for (let point = 0; point < size; point++) {
      out[point] = distance(source, at, embedded, point * width, width);
    }
  }

  return {
    size,
    dimensions,
    coordinates,
    metric,
    scaling,
    isMetric: true,
    distance: (a, b) => distance(embedded, a * width, embedded, b * width, width),
    distancesFrom: (point, out) => fill(embedded, point * width, out),
    distancesTo(place, out) {
      requireDimensions(place, dimensions);
      fill(embed(Float64Array.from(place), dimensions), 0, out);
    },
    inputRow(point) {
      const row = new Array<number>(dimensions);
      for (let axis = 0; axis < dimensions; axis++) row[axis] = values[point * dimensions + axis];
      return row;
    },
  };
}

function requireDimensions(place: ArrayLike<number>, dimensions: number): void {
  if (place.length === dimensions) return;
  throw new InputError(`A place needs ${dimensions} coordinates; got ${place.length}.`);
}
