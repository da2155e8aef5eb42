import { squaredDistance } from '@core/metric';
import type { RowPass } from '@core/runtime';
import { sumWithSimd } from './lloyd-simd';
import type { LloydInput, LloydSums } from './lloyd-types';

/**
 * Sums the rows by nearest center, and looks at the other centers only where a row's bounds fail.
 * Hamerly, "Making k-means even faster".
 */
export const lloydPass: RowPass<LloydInput, LloydSums> = {
  name: 'lloyd',
  run: (input, start, end) => sumWithSimd(input, start, end) ?? sumByNearest(input, start, end),
};

export function sumByNearest(input: LloydInput, start: number, end: number): LloydSums {
  const { dimensions, coordinates, weights, centers, safeRadii, rivalMoves, labels, rivalBounds } =
    input;
  const masses = new Float64Array(safeRadii.length);
  const offsets = new Float64Array(centers.length);
  let cost = 0;
  let worstRow = start;
  let worstCost = 0;
  for (let row = start; row < end; row++) {
    const at = row * dimensions;
    let label = labels[row];
    let squared = squaredDistance(coordinates, at, centers, label * dimensions, dimensions);
    const safe = Math.max((rivalBounds[row] -= rivalMoves[label]), safeRadii[label]);
    if (squared >= safe * safe) {
      label = relabel(input, row);
      squared = squaredDistance(coordinates, at, centers, label * dimensions, dimensions);
    }
    const weight = weights[row];
    masses[label] += weight;
    for (let axis = 0, to = label * dimensions; axis < dimensions; axis++, to++) {
      offsets[to] += weight * (coordinates[at + axis] - centers[to]);
    }
    cost += weight * squared;
    if (weight * squared > worstCost) {
      worstCost = weight * squared;
      worstRow = row;
    }
  }
  return { masses, offsets, cost, worstRow, worstCost };
}

function relabel(input: LloydInput, row: number): number {
  const { dimensions, coordinates, centers, safeRadii } = input;
  let label = 0;
  let nearest = Infinity;
  let second = Infinity;
  for (let center = 0; center < safeRadii.length; center++) {
    const squared = squaredDistance(
      coordinates,
      row * dimensions,
      centers,
      center * dimensions,
      dimensions,
    );
    if (squared < nearest) {
      second = nearest;
      nearest = squared;
      label = center;
    } else if (squared < second) second = squared;
  }
  input.rivalBounds[row] = Math.sqrt(second);
  return (input.labels[row] = label);
}
