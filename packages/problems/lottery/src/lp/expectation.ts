import { ratioOf, largestOf } from '@core/centers';
import { type Instance } from '../instance';
import { ballOf } from './chance';
import { type Cut, type Relaxed, solveByCuts } from './cuts';
import { requireFit, requireInReach } from './feasible';

/** A cut is in units of its client's target, as far as that leaves a solver numbers it can handle. */
const LARGEST_COEFFICIENT = 1e4;

/**
 * The paper's expectation LP, without its clients × sites assignment: the least factor on the targets
 * that k sites allow. `objective` is the factor that the openings reach.
 */
export async function leastExpectation(
  instance: Instance,
  targets: Float64Array,
  gap: number,
): Promise<Relaxed & { objective: number }> {
  // A solver's tolerance is absolute, so the targets are scaled to make the factor about 1.
  const spread = new Float64Array(instance.rows.length).fill(instance.k / instance.rows.length);
  const factorAt = (openings: Float64Array): number =>
    largestOf(
      targets.map((target, client) =>
        target > 0 ? ratioOf(fill(instance, client, openings).distance, target) : 0,
      ),
    );
  const unit = factorAt(spread) || 1;
  const scaled = targets.map((target) => unit * target);
  const relaxed = await solveByCuts(instance, cutsFor(instance, scaled), 'stretch', gap);
  const objective = factorAt(relaxed.openings);
  return { ...relaxed, objective, lowerBound: Math.min(objective, unit * relaxed.lowerBound) };
}

/** Throws a ConflictError if the LP proves that no lottery meets the targets. */
export async function requireFeasibleTargets(
  instance: Instance,
  targets: Float64Array,
): Promise<void> {
  requireInReach(instance, targets);
  requireFit(instance, await solveByCuts(instance, cutsFor(instance, targets), 'sites'));
}

/** For any price, a client's distance is at least that price less what the open sites undercut it by. */
function cutsFor(
  instance: Instance,
  targets: Float64Array,
): (client: number, openings: Float64Array) => Cut {
  const { rows, choices } = instance;
  return (client, openings) => {
    if (targets[client] === 0) {
      const sites = [...ballOf(instance, client, 0)];
      return { client, sites, gains: sites.map(() => 1), relief: 0, need: 1 };
    }
    const { price } = fill(instance, client, openings);
    const unit = Math.max(targets[client], price / LARGEST_COEFFICIENT);
    const sites: number[] = [];
    for (const site of choices[client]) {
      if (rows[site][client] >= price) break;
      sites.push(site);
    }
    const gains = sites.map((site) => (price - rows[site][client]) / unit);
    return { client, sites, gains, relief: targets[client] / unit, need: price / unit };
  };
}

/** Takes one unit of the nearest openings: their mean distance, and that of the last. */
function fill(
  { rows, choices }: Instance,
  client: number,
  openings: Float64Array,
): { distance: number; price: number } {
  let [missing, distance, price] = [1, 0, 0];
  for (const site of choices[client]) {
    price = rows[site][client];
    if (openings[site] >= missing - Number.EPSILON * rows.length) break;
    distance += openings[site] * price;
    missing -= openings[site];
  }
  return { distance: distance + missing * price, price };
}
