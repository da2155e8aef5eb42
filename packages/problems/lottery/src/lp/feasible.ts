import { ConflictError, LimitError } from '@core/runtime';
import { type Instance, nearestDistance, TIE } from '../instance';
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
      `conflict: no lottery with k = ${k} meets them all. The LP needs ${shownAbove(lowerBound, k)} sites, so the least k that it allows is ${leastK}. Raise k, or relax those demands.`,
      leastK,
    );
  }
  if (!isSolved) throw unsolved(instance);
}

export function unsolved({ run, solver }: Instance): LimitError {
  return new LimitError(
    run.stopped
      ? 'The run was stopped while solving the LP, before there was any result; allow more time.'
      : `The LP did not settle on ${solver.name} within the effort allowed; use another solver, or fewer sites.`,
  );
}

/** Throws if a client asks for less than the distance to its nearest site. */
export function requireInReach(instance: Instance, reach: Float64Array): void {
  const clients = [...reach.keys()].filter(
    (client) => nearestDistance(instance, client) > TIE * reach[client],
  );
  if (clients.length === 0) return;
  const [first] = clients;
  throw new ConflictError(
    clients,
    `cannot be met with any k, since no site is near enough: the first asks for ${reach[first]}, and its nearest site is ${shownAbove(nearestDistance(instance, first), reach[first])} away. Add sites, or relax those demands.`,
    null,
  );
}

/** With enough digits to tell it from the limit that it passes. */
function shownAbove(value: number, limit: number): number {
  return Number(value.toPrecision(value < 1.001 * limit ? 12 : 6));
}
