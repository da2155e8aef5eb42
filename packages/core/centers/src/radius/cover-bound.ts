import type { Proof } from '@core/proofs';
import type { CostTable } from '../cost-table';
import { narrowed, type Reach, reachBelow } from '../reach';
import { affordable, inPhase, proceed, type Search } from '../search';
import { bestOpenings } from '../siting/openings';
import type { Siting } from '../siting/types';

/** Entries to read for one radius. */
const WORK = 4e7;
const MOST_STEPS = 600;
const MOST_RADII = 10;
const NEW_SHARE = 0.15;
const FIRST_RATE = 0.5;
const LEAST_WEIGHT = 1e-6;
const ROUNDING_ROOM = 1e-9;

export interface Floor {
  readonly lowerBound: number;
  readonly proof?: Proof;
}

/**
 * Raises a lower bound on the radius, toward that of the set-cover LP. A radius is too small if the
 * clients can be weighted so that no allowed sites reach the total weight, even counting a client
 * once for each. It needs no triangle inequality. `rows` are the table's clients, if it has only some.
 */
export async function coverBound(
  table: CostTable,
  { lowerBound, proof, cost }: Floor & { cost: number },
  outer: Search,
  rows?: readonly number[],
): Promise<Floor> {
  let floor: Floor = { lowerBound, proof };
  if (lowerBound >= cost) return floor;
  const search = inPhase(outer, 'proving a lower bound');
  const weights = table.weights.map(() => 1);
  let reach = await reachBelow(
    table,
    weights.map(() => cost),
    search,
  );
  if (!reach) return floor;
  // The given bound may be a rounding error above a distance, so even the first needs a proof.
  const sorted = reach.costs.filter((distance) => distance >= lowerBound).sort();
  const radii = [...sorted.filter((radius, at) => radius !== sorted[at - 1]), cost];
  let [low, high] = [-1, radii.length - 1];
  for (let tried = 0; low < high && tried < MOST_RADII; tried++) {
    // The solution in hand is often optimal, and one try then proves it.
    const middle = tried === 0 ? high : (low + high + 1) >> 1;
    const nearer: Reach = narrowed(reach, radii[middle]);
    const prices = await refutingPrices(nearer, table.siting, weights, search);
    if (prices) {
      const bound = radii[(low = middle)];
      floor = {
        lowerBound: bound,
        proof: { kind: 'prices', bound, prices, ...(rows && { rows }) },
      };
    } else [high, reach] = [middle - 1, nearer];
  }
  return floor;
}

/** Multiplicative weights: a client gains weight while the best sites leave it out. */
async function refutingPrices(
  reach: Reach,
  siting: Siting,
  weights: Float64Array,
  search: Search,
): Promise<number[] | null> {
  const { starts, clients, clientCount } = reach;
  const reached = new Set(clients);
  if (reached.size < clientCount) return Array.from(weights, (_, client) => +!reached.has(client));
  const gains = new Float64Array(starts.length - 1);
  const shortfall = new Float64Array(clientCount);
  const steps = affordable(
    WORK,
    clients.length + 20 * (gains.length + clientCount),
    30,
    MOST_STEPS,
  );
  for (let step = 0; step < steps && (await proceed(search)); step++) {
    weighSites(reach, weights, gains);
    const { sites, extents, gain } = bestOpenings(siting, gains);
    const total = weights.reduce((sum, weight) => sum + weight);
    if (gain < total * (1 - ROUNDING_ROOM)) return [...weights];
    for (let client = 0; client < clientCount; client++) {
      shortfall[client] += NEW_SHARE * (1 - shortfall[client]);
    }
    sites.forEach((site, place) => {
      for (let at = starts[site]; at < starts[site + 1]; at++) {
        shortfall[clients[at]] -= NEW_SHARE * extents[place];
      }
    });
    const rate = FIRST_RATE * (1 - step / steps) ** 2;
    for (let client = 0; client < clientCount; client++) {
      const factor = Math.exp(rate * Math.max(-1, shortfall[client]));
      weights[client] = Math.max(LEAST_WEIGHT, (weights[client] * factor * clientCount) / total);
    }
  }
  return null;
}

function weighSites({ starts, clients }: Reach, weights: Float64Array, gains: Float64Array): void {
  for (let site = 0; site < gains.length; site++) {
    let sum = 0;
    for (let at = starts[site], end = starts[site + 1]; at < end; at++) sum += weights[clients[at]];
    gains[site] = sum;
  }
}
