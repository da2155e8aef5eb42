import { type Executor, requireChoice, RUN_SHAPES, type Shapes } from '@core/runtime';
import { requireArguments } from './arguments';
import { categorisedPointSet } from './categories';
import { densePointSet, requireDimensions } from './dense';
import { PointError } from './errors';
import { applyScaling, gowerScaling, standardScaling } from './scaling';
import {
  isScalable,
  type Metric,
  METRICS,
  type PointSet,
  type Rows,
  SCALES,
  type Scaling,
  type SpaceOptions,
  type Table,
} from './types';
import { LARGEST_VALUE, readRows } from './validate';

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
  const isStandard = scale === 'standard' && isScalable(metric);
  const scaling =
    metric === 'gower' ? gowerScaling(table) : isStandard ? standardScaling(table) : null;
  return assemblePointSet(table, metric, scaling, options.executor);
}

/** New rows in the units of an earlier point set, whose metric, scaling and number of axes these are. */
export function pointSetScaledBy(
  rows: Rows,
  metric: Metric,
  scaling: Scaling | null,
  axes?: number,
): PointSet {
  const table = readRows(rows, requireChoice('metric', metric, METRICS));
  const { values, dimensions, categories } = table;
  const points = assemblePointSet(table, metric, scaling);
  if (points.dimensions !== (axes ?? points.dimensions))
    throw new PointError(0, null, `must have one number for each of the ${axes} features.`);
  for (let feature = 0, axis = 0; scaling && feature < dimensions; feature++) {
    const [mean, deviation] = [scaling.means[axis], scaling.deviations[axis]];
    axis += categories?.[feature]?.length ?? 1;
    for (let point = 0; point < points.size; point++) {
      const value = values[point * dimensions + feature];
      if (Math.abs((value - mean) / deviation) <= LARGEST_VALUE) continue;
      throw new PointError(
        point,
        feature,
        `is ${value}, too far from the ${axes ? 'points' : 'others'} to be scaled.`,
      );
    }
  }
  return points;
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

function assemblePointSet(
  table: Table,
  metric: Metric,
  scaling: Scaling | null,
  executor?: Executor,
): PointSet {
  if (table.categories) return categorisedPointSet(table, metric, scaling, executor);
  const { values, dimensions } = table;
  return densePointSet({
    coordinates: scaling
      ? applyScaling(values, scaling, executor?.allocate?.(values.length))
      : values,
    dimensions,
    metric,
    scaling,
    inputRow(point) {
      const row = new Array<number>(dimensions);
      for (let axis = 0; axis < dimensions; axis++) row[axis] = values[point * dimensions + axis];
      return row;
    },
  });
}
