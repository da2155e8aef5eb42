import type { Metric } from './types';

/** The distance between the `width` numbers at `aAt` in `a` and those at `bAt` in `b`. */
type Kernel = (a: Float64Array, aAt: number, b: Float64Array, bAt: number, width: number) => number;

/**
 * How a metric measures. Coordinates are first embedded: as they are for the norms, and as unit
 * vectors for the two angles, so that one kind of tree serves every metric.
 */
export interface Geometry {
  /** Row-major embedded rows, which all have one width. */
  readonly embed: (coordinates: Float64Array, dimensions: number) => Float64Array;
  readonly distance: Kernel;
  /** For a metric on a sphere, its radius. */
  readonly radius: number | null;
}

/** The Earth's mean radius. */
const EARTH_RADIUS_KM = 6371.0088;

const unchanged = (coordinates: Float64Array): Float64Array => coordinates;

export const GEOMETRIES: Record<Metric, Geometry> = {
  euclidean: { embed: unchanged, distance: euclidean, radius: null },
  manhattan: { embed: unchanged, distance: manhattan, radius: null },
  chebyshev: { embed: unchanged, distance: chebyshev, radius: null },
  angular: { embed: directions, distance: angle, radius: 1 },
  haversine: { embed: globePositions, distance: greatCircle, radius: EARTH_RADIUS_KM },
};

export function euclidean(
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
  width: number,
): number {
  let sum = 0;
  for (let axis = 0; axis < width; axis++) {
    const gap = a[aAt + axis] - b[bAt + axis];
    sum += gap * gap;
  }
  return Math.sqrt(sum);
}

/** The angle between two unit vectors that are `chord` apart. */
export function angleOfChord(chord: number): number {
  return 2 * Math.asin(Math.min(1, chord / 2));
}

function manhattan(
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
  width: number,
): number {
  let sum = 0;
  for (let axis = 0; axis < width; axis++) sum += Math.abs(a[aAt + axis] - b[bAt + axis]);
  return sum;
}

function chebyshev(
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
  width: number,
): number {
  let most = 0;
  for (let axis = 0; axis < width; axis++) {
    most = Math.max(most, Math.abs(a[aAt + axis] - b[bAt + axis]));
  }
  return most;
}

function angle(a: Float64Array, aAt: number, b: Float64Array, bAt: number, width: number): number {
  const chord = euclidean(a, aAt, b, bAt, width);
  if (chord <= Math.SQRT2) return angleOfChord(chord);
  // A long chord hardly changes with the angle, so measure to the opposite point instead.
  let sum = 0;
  for (let axis = 0; axis < width; axis++) sum += (a[aAt + axis] + b[bAt + axis]) ** 2;
  return Math.PI - angleOfChord(Math.sqrt(sum));
}

function greatCircle(
  a: Float64Array,
  aAt: number,
  b: Float64Array,
  bAt: number,
  width: number,
): number {
  return EARTH_RADIUS_KM * angle(a, aAt, b, bAt, width);
}

/** Unit vectors with one more axis, which only rows of zeros use. */
function directions(coordinates: Float64Array, dimensions: number): Float64Array {
  const size = coordinates.length / dimensions;
  const embedded = new Float64Array(size * (dimensions + 1));
  for (let point = 0; point < size; point++) {
    const row = coordinates.subarray(point * dimensions, (point + 1) * dimensions);
    const at = point * (dimensions + 1);
    // Dividing by the largest entry first gives multiples of one row the very same direction.
    const largest = row.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    if (largest === 0) {
      embedded[at + dimensions] = 1;
      continue;
    }
    const length = Math.sqrt(row.reduce((sum, value) => sum + (value / largest) ** 2, 0));
    row.forEach((value, axis) => (embedded[at + axis] = value / largest / length));
  }
  return embedded;
}

function globePositions(coordinates: Float64Array): Float64Array {
  const size = coordinates.length / 2;
  const embedded = new Float64Array(3 * size);
  for (let point = 0; point < size; point++) {
    const latitude = coordinates[2 * point];
    const longitude = coordinates[2 * point + 1];
    // The poles and the date line have several spellings, which must meet exactly.
    const ring = Math.abs(latitude) === 90 ? 0 : Math.cos(radians(latitude));
    const turn = radians(longitude === -180 ? 180 : longitude);
    embedded[3 * point] = ring * Math.cos(turn);
    embedded[3 * point + 1] = ring * Math.sin(turn);
    embedded[3 * point + 2] = Math.sin(radians(latitude));
  }
  return embedded;
}

function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}
