import { borrowArena } from '@core/simd';
import type { Reach } from '../reach';

export interface Undercut {
  /** Writes by how much each site undercuts its clients' prices. */
  measure(prices: Float64Array, gains: Float64Array): void;
  /** Gives its memory back, after the last use. */
  release(): void;
}

/** SIMD needs a copy of the entries, which pays only in this range. */
const SIMD_ENTRIES = { least: 20_000, most: 4_000_000 };

export function undercutFor(reach: Reach, weights: Float64Array): Undercut {
  const { length } = reach.clients;
  const suits = length >= SIMD_ENTRIES.least && length <= SIMD_ENTRIES.most;
  return (
    (suits ? simdUndercut(reach, weights) : null) ?? {
      measure: (prices, gains) => plainUndercut(reach, weights, prices, gains),
      release() {},
    }
  );
}

export function simdUndercut(reach: Reach, weights: Float64Array): Undercut | null {
  const siteCount = reach.starts.length - 1;
  const arena = borrowArena({
    starts: [Int32Array, siteCount + 1],
    clients: [Int32Array, reach.clients.length],
    costs: [Float64Array, reach.costs.length],
    offers: [Float64Array, 2 * weights.length],
    sums: [Float64Array, siteCount],
  });
  if (!arena) return null;
  const { starts, clients, costs, offers, sums } = arena.arrays;
  starts.set(reach.starts);
  clients.set(reach.clients);
  costs.set(reach.costs);
  weights.forEach((weight, client) => (offers[2 * client + 1] = weight));
  return {
    release: () => arena.release(),
    measure(prices, gains) {
      for (let client = 0; client < prices.length; client++) offers[2 * client] = prices[client];
      arena.kernels.undercut(
        starts.byteOffset,
        siteCount,
        clients.byteOffset,
        costs.byteOffset,
        offers.byteOffset,
        sums.byteOffset,
      );
      gains.set(sums);
    },
  };
}

export function plainUndercut(
  { starts, clients, costs }: Reach,
  weights: Float64Array,
  prices: Float64Array,
  gains: Float64Array,
): void {
  for (let site = 0; site < gains.length; site++) {
    let sum = 0;
    for (let at = starts[site], end = starts[site + 1]; at < end; at++) {
      const margin = prices[clients[at]] - costs[at];
      sum += weights[clients[at]] * (margin + Math.abs(margin));
    }
    gains[site] = sum / 2;
  }
}
