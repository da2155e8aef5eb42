import { ratioOf, largestOf } from '@core/centers';
import { settledBound } from '@core/runtime';
import { evenOpenings, type Instance, TIE } from '../instance';
import { ballOf } from './chance';
import { type Cut, type Relaxed, solveByCuts } from './cuts';
import { requireFit, requireInReach } from './feasible';

/**
 * The LP counts no distance as more than this many targets, and tells no two apart that differ by
 * less than that share of one. Both only relax it, and leave a solver numbers that it can handle.
 */
export const HORIZON = 2e4;
const RESOLUTION = 1e-6;
/** A solver's tolerance is absolute, so the targets are rescaled until the factor is in this range. */
const WELL_SCALED = { least: 0.01, most: 2 };
const MOST_SCALINGS = 30;
/** So little missing mass is the rounding error of the openings. */
const NO_MASS = 1e-12;

/**
 * The paper's expectation LP, without its clients × sites assignment: the least factor on the targets
 * that k sites allow. `objective` is the factor that the openings reach.
 */
export async function leastExpectation(
  instance: Instance,
  targets: Float64Array,
  gap: number,
): Promise<Relaxed & { objective: number }> {
  const factorAt = (openings: Float64Array, unit: number): number =>
    largestOf(
      targets.map((target, client) =>
        target > 0
          ? ratioOf(fill(instance, client, openings, HORIZON * unit * target).distance, target)
          : 0,
      ),
    );
  const spread = evenOpenings(instance);
  let unit = factorAt(spread, Infinity) || 1;
  for (let scaling = 1; ; scaling++) {
    const scaled = targets.map((target) => unit * target);
    const relaxed = await solveByCuts(instance, cutsFor(instance, scaled), 'stretch', gap);
    const objective = factorAt(relaxed.openings, unit);
    const isClear = objective >= WELL_SCALED.least * unit && objective <= WELL_SCALED.most * unit;
    if (isClear || objective === 0 || !relaxed.isSolved || scaling === MOST_SCALINGS)
      return {
        ...relaxed,
        objective,
        lowerBound: settledBound(unit * relaxed.lowerBound, objective),
        dual: relaxed.dual && {
          ...relaxed.dual,
          prices: relaxed.dual.prices.map((price) => unit * price),
        },
      };
    unit = objective;
  }
}

/** Throws a ConflictError if the LP proves that no lottery meets the targets. */
export async function requireFeasibleTargets(
  instance: Instance,
  targets: Float64Array,
): Promise<void> {
  requireInReach(instance, targets);
  const tied = targets.map((target) => TIE * target);
  requireFit(instance, await solveByCuts(instance, cutsFor(instance, tied), 'sites'));
}

/** For any price, a client's distance is at least that price less what the open sites undercut it by. */
function cutsFor(
  instance: Instance,
  targets: Float64Array,
): (client: number, openings: Float64Array) => Cut {
  const { rows, choices } = instance;
  return (client, openings) => {
    const target = targets[client];
    if (target === 0) {
      const sites = [...ballOf(instance, client, 0)];
      return { client, sites, gains: sites.map(() => 1), relief: 0, need: 1 };
    }
    let { price } = fill(instance, client, openings, HORIZON * target);
    const sites: number[] = [];
    for (const site of choices[client]) {
      if (rows[site][client] >= price) break;
      sites.push(site);
    }
    // A near-tie would give a gain near 0, on which a simplex stalls, so the price falls to it.
    for (let last = sites.length - 1; last >= 0; last--) {
      const distance = rows[sites[last]][client];
      if (price - distance >= RESOLUTION * target) break;
      price = distance;
      sites.pop();
    }
    const gains = sites.map((site) => (price - rows[site][client]) / target);
    return { client, sites, gains, relief: 1, need: price / target };
  };
}

/** Takes one unit of the nearest openings: their mean distance, and that of the last, up to `farthest`. */
function fill(
  { rows, choices }: Instance,
  client: number,
  openings: Float64Array,
  farthest: number,
): { distance: number; price: number } {
  let [missing, distance, price] = [1, 0, 0];
  for (const site of choices[client]) {
    price = Math.min(farthest, rows[site][client]);
    if (price === farthest || openings[site] >= missing - NO_MASS) break;
    distance += openings[site] * price;
    missing -= openings[site];
  }
  return { distance: distance + missing * price, price };
}
