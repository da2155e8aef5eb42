import { ConflictError, LimitError } from '@core/runtime';
import { type Instance, nearestDistance } from '../instance';
import type { Relaxed } from './cuts';

/** The share by which rounding error may raise the LP's bound on the number of sites. */
const COUNT_TOLERANCE = 1e-10;

export function fitsK({ k }: Instance, { lowerBound }: Relaxed): boolean {
  return lowerBound <= k * (1 + COUNT_TOLERANCE);
}

/** Throws unless the LP for the fewest sites was solved, and needs no more than k. */
export function requireFit(instance: Instance, fewest: Relaxed): void {
  const { k } = instance;
  const { weights, lowerBound, isSolved } = fewest;
  if (!fitsK(instance, fewest)) {
    const clients = [...weights.keys()].filter((client) => weights[client] > 0);
    const leastK = Math.ceil(lowerBound / (1 + COUNT_TOLERANCE));
    throw new ConflictError(
      clients.sort((a, b) => weights[b] - weights[a]),
      `conflict: no lottery with k = ${k} meets them all. The LP needs ${Number(lowerBound.toPrecision(lowerBound < k + 0.001 ? 12 : 6))} sites, so the least k that it allows is ${leastK}. Raise k, or relax those demands.`,
      leastK,
    );
  }
  if (!isSolved) throw stoppedEarly();
}

export function stoppedEarly(): LimitError {
  return new LimitError(
    'The run was stopped while solving the LP, before there was any result; allow more time.',
  );
}

/** Throws if a client asks for less than the distance to its nearest site. */
export function requireInReach(instance: Instance, reach: Float64Array): void {
  const clients = [...reach.keys()].filter(
    (client) => nearestDistance(instance, client) > reach[client],
  );
  if (clients.length === 0) return;
  const [first] = clients;
  throw new ConflictError(
    clients,
    `cannot be met with any k, since no site is near enough: the first asks for ${reach[first]}, and its nearest site is ${Number(nearestDistance(instance, first).toPrecision(6))} away. Add sites, or relax those demands.`,
    null,
  );
}
