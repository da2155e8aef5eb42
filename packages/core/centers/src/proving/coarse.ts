// Prices for many points start from those of a few runs of near points.
import type { Field } from '@core/proofs';

/** Each run of `length` points as one, at their centroid. */
export function coarsened(field: Field, length: number): Field {
  const { coordinates, dimensions, weights } = field;
  const masses = new Float64Array(Math.ceil(weights.length / length));
  const middles = new Float64Array(masses.length * dimensions);
  weights.forEach((weight, point) => (masses[Math.floor(point / length)] += weight));
  weights.forEach((weight, point) => {
    const run = Math.floor(point / length);
    for (let axis = 0; axis < dimensions; axis++)
      middles[run * dimensions + axis] +=
        (weight / (masses[run] || 1)) * coordinates[point * dimensions + axis];
  });
  return { ...field, coordinates: middles, weights: masses, ranges: [] };
}

/** Adds to each point's price its share of what its run's price rose by. */
export function refine(
  prices: Float64Array,
  field: Field,
  coarse: Field,
  rises: Float64Array,
  length: number,
): void {
  field.weights.forEach((weight, point) => {
    const run = Math.floor(point / length);
    prices[point] = Math.max(0, prices[point] + (weight / (coarse.weights[run] || 1)) * rises[run]);
  });
}
