import {
  angle,
  chebyshev,
  EARTH_RADIUS_KM,
  euclidean,
  greatCircle,
  type Kernel,
  manhattan,
} from './kernels';
import type { Metric } from './types';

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

const unchanged = (coordinates: Float64Array): Float64Array => coordinates;

export const GEOMETRIES: Record<Metric, Geometry> = {
  euclidean: { embed: unchanged, distance: euclidean, radius: null },
  manhattan: { embed: unchanged, distance: manhattan, radius: null },
  // Its ranges and its mean are in the scaling.
  gower: { embed: unchanged, distance: manhattan, radius: null },
  chebyshev: { embed: unchanged, distance: chebyshev, radius: null },
  angular: { embed: directions, distance: angle, radius: 1 },
  haversine: { embed: globePositions, distance: greatCircle, radius: EARTH_RADIUS_KM },
};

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
