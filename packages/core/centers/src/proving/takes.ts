// What each center of a pool takes: the points that pay more than they cost there.
import { type Cloud, type Range, roundsFor, tighten } from '@core/proofs';
import type { RowPass } from '@core/runtime';
import { borrowArena } from '@core/simd';

export interface Market extends Cloud {
  readonly prices: Float64Array;
  /** Row-major, by center. */
  readonly places: Float64Array;
}

/** Row-major, by center. */
export interface Takes {
  /** The weighted offsets of the points from it, their weight, and the sum of their terms. */
  readonly sums: Float64Array;
  /** A bit for each point. */
  readonly masks: Uint8Array;
}

/** The points that share one test of whether a center can take any. */
const BLOCK = 128;

/** Over some of the points, from a multiple of eight. */
export const takePass: RowPass<Market, Takes> = {
  name: 'takes',
  run: (market, start, end) => simdTakes(market, start, end) ?? plainTakes(market, start, end),
};

export function simdTakes(market: Market, start: number, end: number): Takes | null {
  const { coordinates, dimensions, weights, prices } = market;
  const [count, bytes, span] = [
    market.places.length / dimensions,
    Math.ceil((end - start) / 8),
    dimensions + 2,
  ];
  const arena = borrowArena({
    tiles: [Float64Array, BLOCK * span],
    places: [Float64Array, market.places.length],
    scratch: [Float64Array, 8],
    sums: [Float64Array, count * span],
    masks: [Uint8Array, count * bytes],
  });
  if (!arena) return null;
  const { tiles, places, scratch, sums, masks } = arena.arrays;
  const [atTiles, atPlaces, atScratch, atSums, atMasks] = [tiles, places, scratch, sums, masks].map(
    (it) => it.byteOffset,
  );
  const { takePoints } = arena.kernels;
  places.set(market.places);
  const [low, high] = [new Float64Array(dimensions), new Float64Array(dimensions)];
  for (let first = start; first < end; first += BLOCK) {
    const size = Math.min(BLOCK, end - first);
    let reach = 0;
    tiles.fill(0);
    low.fill(Infinity);
    high.fill(-Infinity);
    for (let slot = 0, point = first; slot < size; slot++, point++) {
      const at = (slot >> 3) * 8 * span + (slot & 7);
      for (let axis = 0; axis < dimensions; axis++) {
        const value = (tiles[at + 8 * axis] = coordinates[point * dimensions + axis]);
        if (value < low[axis]) low[axis] = value;
        if (value > high[axis]) high[axis] = value;
      }
      tiles[at + 8 * dimensions] = weights[point];
      tiles[at + 8 * dimensions + 8] = prices[point];
      if (prices[point] > reach * weights[point]) reach = prices[point] / weights[point];
    }
    for (let center = 0; center < count; center++) {
      let squares = 0;
      for (let axis = 0; axis < dimensions; axis++) {
        const own = places[center * dimensions + axis];
        const below = low[axis] - own;
        const above = own - high[axis];
        squares += (below + Math.abs(below) + (above + Math.abs(above))) ** 2;
      }
      if (squares >= 4 * reach) continue;
      takePoints(
        atTiles,
        (size + 7) >> 3,
        atPlaces + 8 * center * dimensions,
        8 * dimensions,
        atScratch,
        atMasks + center * bytes + ((first - start) >> 3),
        atSums + 8 * center * span,
      );
    }
  }
  const takes = { sums: sums.slice(), masks: masks.slice() };
  arena.release();
  return takes;
}

export function plainTakes(market: Market, start: number, end: number): Takes {
  const { coordinates, dimensions, weights, prices, places } = market;
  const some = {
    ...market,
    coordinates: coordinates.subarray(start * dimensions, end * dimensions),
    weights: weights.subarray(start, end),
    prices: prices.subarray(start, end),
  };
  return ruledTakes({ ...some, ranges: [] }, 0, places.length / dimensions);
}

/** Over some of the centers, each of which takes the cheapest cluster that keeps the totals. */
export const ruledTakePass: RowPass<Market & { ranges: readonly Range[] }, Takes> = {
  name: 'ruled takes',
  run: ruledTakes,
};

function ruledTakes(
  {
    coordinates,
    dimensions,
    weights,
    prices,
    places,
    ranges,
  }: Market & { ranges: readonly Range[] },
  start: number,
  end: number,
): Takes {
  const [size, span] = [weights.length, dimensions + 2];
  const bytes = Math.ceil(size / 8);
  const [sums, masks] = [
    new Float64Array((end - start) * span),
    new Uint8Array((end - start) * bytes),
  ];
  const [terms, charges] = [new Float64Array(size), new Float64Array(ranges.length)];
  for (let center = start; center < end; center++) {
    const [place, own] = [center * dimensions, (center - start) * span];
    for (let point = 0, at = 0; point < size; point++) {
      let squares = 0;
      for (let axis = 0; axis < dimensions; axis++) {
        const gap = coordinates[at++] - places[place + axis];
        squares += gap * gap;
      }
      terms[point] = weights[point] * squares - prices[point];
    }
    const { constant, pivot, part } = tighten(terms, ranges, charges.fill(0), roundsFor(ranges));
    if (constant === Infinity) continue;
    if (pivot >= 0) terms[pivot] = part > 0.5 ? -Number.MIN_VALUE : 0;
    sums[own + dimensions + 1] = constant;
    for (let point = 0; point < size; point++) {
      if (terms[point] >= 0) continue;
      masks[(center - start) * bytes + (point >> 3)] |= 1 << (point & 7);
      for (let axis = 0; axis < dimensions; axis++)
        sums[own + axis] +=
          weights[point] * (coordinates[point * dimensions + axis] - places[place + axis]);
      sums[own + dimensions] += weights[point];
      sums[own + dimensions + 1] += terms[point];
    }
  }
  return { sums, masks };
}
