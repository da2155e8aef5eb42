import { squaredDistance } from '@core/metric';
import { lloydPass } from './lloyd-pass';
import type { LloydSums } from './lloyd-types';
import { placesOf } from '../costs';
import { type CenterProblem, type Location, requirePointSet } from '../problem';
import { proceed, type Search, type Solution } from '../search';
import { argMax } from '../vectors';

export interface Centroids extends Solution<Float64Array> {
  /** The weight that each center serves; never 0. */
  readonly masses: number[];
}

const MOST_PASSES = 300;

/**
 * Moves each center to the centroid of its rows until a pass saves no more than `tolerance` of the
 * cost. A center without rows moves to the row that pays most. O(n·k·d) a pass, at worst.
 * Lloyd, "Least squares quantization in PCM".
 */
export async function lloyd(
  problem: CenterProblem,
  start: readonly Location[],
  tolerance: number,
  search: Search,
): Promise<Centroids> {
  const { size, dimensions, coordinates } = requirePointSet(problem.space);
  const { run } = search;
  const rowOf = (rows: Float64Array, row: number): Float64Array =>
    rows.slice(row * dimensions, (row + 1) * dimensions);
  const rows = {
    dimensions,
    coordinates: run.share(coordinates),
    weights: run.share(problem.weights),
    labels: run.share(new Int32Array(size)),
    rivalBounds: run.share(new Float64Array(size)),
  };
  let centers = placesOf(rows, start);
  let previous = { centers, cost: Infinity };

  for (let pass = 1; ; pass++) {
    const input = { ...rows, centers, ...centerBounds(centers, previous.centers, dimensions) };
    const sums = (await run.overRows(lloydPass, input, size)).reduce(addSums);
    const { masses, offsets, cost } = sums;
    const idle = sums.worstCost > 0 ? masses.indexOf(0) : -1;
    const settled = idle < 0 && cost >= previous.cost * (1 - tolerance);
    if (settled || pass === MOST_PASSES || !(await proceed(search))) {
      const used = [...masses.keys()].filter((center) => masses[center] > 0);
      return {
        centers: used.map((center) => rowOf(centers, center)),
        masses: used.map((center) => masses[center]),
        cost,
      };
    }
    previous = { centers, cost };
    centers = centers.map(
      (value, at) => value + offsets[at] / (masses[Math.floor(at / dimensions)] || 1),
    );
    if (idle >= 0) centers.set(rowOf(coordinates, sums.worstRow), idle * dimensions);
  }
}

function centerBounds(
  centers: Float64Array,
  previous: Float64Array,
  dimensions: number,
): { safeRadii: Float64Array; rivalMoves: Float64Array } {
  const count = centers.length / dimensions;
  const between = (a: number, others: Float64Array, b: number): number =>
    Math.sqrt(squaredDistance(centers, a * dimensions, others, b * dimensions, dimensions));
  const safeRadii = new Float64Array(count).fill(Infinity);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) {
      const half = between(a, centers, b) / 2;
      safeRadii[a] = Math.min(safeRadii[a], half);
      safeRadii[b] = Math.min(safeRadii[b], half);
    }
  }
  const moves = safeRadii.map((_, center) => between(center, previous, center));
  const fastest = argMax(moves);
  const rivalMoves = new Float64Array(count).fill(moves[fastest]);
  moves[fastest] = 0;
  rivalMoves[fastest] = moves[argMax(moves)];
  return { safeRadii, rivalMoves };
}

function addSums(a: LloydSums, b: LloydSums): LloydSums {
  return {
    ...(b.worstCost > a.worstCost ? b : a),
    masses: a.masses.map((value, at) => value + b.masses[at]),
    offsets: a.offsets.map((value, at) => value + b.offsets[at]),
    cost: a.cost + b.cost,
  };
}
