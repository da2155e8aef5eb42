import { InputError, isList, shown } from '@core/runtime';
import { PointError } from './errors';
import type { Metric, Rows, Table } from './types';

/** Weighted sums of squares of numbers up to this size stay finite. */
export const LARGEST_VALUE = 1e100;

const EXAMPLE = '[[0, 1], [2, 3]]';

const DEGREE_RANGES = [
  { name: 'latitude', limit: 90 },
  { name: 'longitude', limit: 180 },
];

/** A row-major copy of rows that are rectangular and hold only numbers that the metric can use. */
export function readRows(rows: Rows, metric: Metric): Table {
  const table = isList(rows) ? flatten(rows) : copyTable(rows);
  const { values, dimensions } = table;
  if (values.length === 0) throw new InputError('There are no points; give at least one row.');
  if (metric === 'haversine' && dimensions !== DEGREE_RANGES.length) {
    throw new InputError(
      `The haversine metric needs two features, latitude then longitude; got ${dimensions}.`,
    );
  }
  for (let at = 0; at < values.length; at++) {
    if (metric !== 'haversine' && Math.abs(values[at]) <= LARGEST_VALUE) continue;
    const problem = valueProblem(values[at], at % dimensions, metric);
    if (problem) throw new PointError(Math.floor(at / dimensions), at % dimensions, problem);
  }
  return table;
}

/** Why a value cannot be a distance, as the end of a sentence, or null if it can. */
export function distanceProblem(value: unknown): string | null {
  if (typeof value === 'number' && value >= 0 && value <= LARGEST_VALUE) return null;
  return `must be a distance from 0 to ${LARGEST_VALUE}; got ${shown(value)}.`;
}

function flatten(rows: ArrayLike<unknown>): Table {
  const dimensions = isList(rows[0]) ? rows[0].length : 0;
  const values = new Float64Array(rows.length * dimensions);
  for (let point = 0; point < rows.length; point++) {
    const row = rows[point];
    if (!isList(row) || row.length === 0) {
      throw new PointError(point, null, notRow(row));
    }
    if (row.length !== dimensions) {
      const problem = `has length ${row.length}, but the first row has length ${dimensions}.`;
      throw new PointError(point, null, problem);
    }
    for (let dimension = 0; dimension < dimensions; dimension++) {
      const value = row[dimension];
      if (typeof value !== 'number') throw new PointError(point, dimension, notFinite(value));
      values[point * dimensions + dimension] = value;
    }
  }
  return { values, dimensions };
}

function copyTable(rows: unknown): Table {
  const { values, dimensions = 0, categories } = (rows ?? {}) as Partial<Table>;
  if (!(values instanceof Float64Array)) {
    throw new InputError(notRows(rows));
  }
  if (!Number.isInteger(dimensions) || dimensions < 1 || values.length % dimensions !== 0) {
    throw new InputError(
      `${values.length} values do not make rows of ${shown(dimensions)} dimensions.`,
    );
  }
  if (!categories?.some(Boolean)) return { values: values.slice(), dimensions };
  const stray = values.findIndex((value, at) => {
    const names = categories[at % dimensions];
    return names ? !(Number.isInteger(value) && value >= 0 && value < names.length) : false;
  });
  if (stray < 0) return { values: values.slice(), dimensions, categories };
  const problem = `must be the index of a category; got ${values[stray]}.`;
  throw new PointError(Math.floor(stray / dimensions), stray % dimensions, problem);
}

function valueProblem(value: number, dimension: number, metric: Metric): string | null {
  if (!Number.isFinite(value)) return notFinite(value);
  if (metric === 'haversine') {
    const { name, limit } = DEGREE_RANGES[dimension];
    if (Math.abs(value) <= limit) return null;
    return `must be a ${name} from -${limit} to ${limit} degrees; got ${value}. Latitude comes first, then longitude.`;
  }
  if (Math.abs(value) <= LARGEST_VALUE) return null;
  return `is ${value}, too large for sums of squares; use a unit that keeps it within ±${LARGEST_VALUE}.`;
}

function notFinite(value: unknown): string {
  return `must be a finite number; got ${shown(value)}.`;
}

export function notRow(row: unknown): string {
  return `must be an array of at least one number, as in ${EXAMPLE}; got ${shown(row)}.`;
}

export function notRows(rows: unknown): string {
  return `The points must be an array of rows, such as ${EXAMPLE}, or { values: Float64Array, dimensions }; got ${shown(rows)}.`;
}
