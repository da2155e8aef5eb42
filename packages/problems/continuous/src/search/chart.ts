import { dot, type Location } from '@core/centers';
import { GEOMETRIES, type Metric, type PointSet, toInputUnits, toScaledUnits } from '@core/metric';

/**
 * The coordinates in which centers move: a point set's own, or unit vectors where its metric is an
 * angle, so that the date line and the length of a row mean nothing.
 */
export class Chart {
  readonly width: number;
  /** The sphere's radius, or null under a norm. */
  readonly radius: number | null;
  readonly #rows: Float64Array;
  readonly #geometry: (typeof GEOMETRIES)[Metric];

  constructor(readonly points: PointSet) {
    this.#geometry = GEOMETRIES[points.metric];
    this.#rows = this.#geometry.embed(points.coordinates, points.dimensions);
    this.width = this.#rows.length / points.size;
    this.radius = this.#geometry.radius;
  }

  placeOf(location: Location): Float64Array {
    return typeof location === 'number'
      ? this.#rows.slice(location * this.width, (location + 1) * this.width)
      : this.#geometry.embed(location.slice(), location.length);
  }

  /** Rounded as it will be when it is reported. */
  locationOf(place: Float64Array): Float64Array {
    const { points } = this;
    const [x, y, z] = place;
    if (points.metric === 'haversine')
      return Float64Array.of(Math.atan2(z, Math.hypot(x, y)), Math.atan2(y, x)).map(
        (angle) => (angle / Math.PI) * 180,
      );
    const location = place.slice(0, points.dimensions);
    return points.scaling ? toScaledUnits(points, toInputUnits(points, location)) : location;
  }

  distance(place: Float64Array, point: number): number {
    return this.#geometry.distance(place, 0, this.#rows, point * this.width, this.width);
  }

  /** Adds `times` a gradient of the distance from the point, which is `distance` and not 0. */
  addSlope(
    place: Float64Array,
    point: number,
    distance: number,
    times: number,
    slope: Float64Array,
  ): void {
    const { width, radius } = this;
    const { metric } = this.points;
    const rows = this.#rows;
    const row = point * width;
    if (metric === 'euclidean') {
      for (let axis = 0; axis < width; axis++)
        slope[axis] += (times * (place[axis] - rows[row + axis])) / distance;
    } else if (radius === null) {
      for (let axis = 0; axis < width; axis++) {
        const gap = place[axis] - rows[row + axis];
        if (metric === 'chebyshev' && Math.abs(gap) < distance) continue;
        slope[axis] += times * Math.sign(gap);
        if (metric === 'chebyshev') break;
      }
    } else if (metric === 'haversine' || place[width - 1] + rows[row + width - 1] === 0) {
      // A row of zeros, on the last axis, is at a right angle to every direction.
      const [cosine, sine] = [Math.cos(distance / radius), Math.sin(distance / radius)];
      for (let axis = 0; axis < width; axis++)
        slope[axis] += (times * (cosine * place[axis] - rows[row + axis])) / sine;
    }
  }

  /** The place that far from one point on a shortest way to another, or the other if it is nearer. */
  toward(from: number, to: number, distance: number): Float64Array {
    const { radius } = this;
    const [start, end] = [this.placeOf(from), this.placeOf(to)];
    const whole = this.distance(start, to);
    if (whole <= distance) return end;
    if (radius === null)
      return start.map((value, axis) => value + ((end[axis] - value) / whole) * distance);
    const [near, far] = [Math.sin((whole - distance) / radius), Math.sin(distance / radius)];
    const place = start.map((value, axis) => near * value + far * end[axis]);
    return normalise(place) > 0 ? place : start;
  }
}

export function addTo(vector: Float64Array, times: number, other: Float64Array): void {
  for (let axis = 0; axis < vector.length; axis++) vector[axis] += times * other[axis];
}

/** Scales a vector to the length 1, unless it has none, and returns the length that it had. */
export function normalise(vector: Float64Array): number {
  const length = Math.sqrt(dot(vector, vector));
  if (length > 0) for (let axis = 0; axis < vector.length; axis++) vector[axis] /= length;
  return length;
}
