import { largestOf } from '@core/centers';
import { forAll, type Instance, nearestDistance, TIE } from '../instance';
import { type Relaxed, solveByCuts } from './cuts';
import { fitsK, requireFit, requireInReach, unsolved } from './feasible';

/** Each client is to be within its radius with its chance, and the openings keep the paper's chance LP. */
export interface Coverage {
  readonly radii: Float64Array;
  readonly chances: Float64Array;
  readonly openings: Float64Array;
}

/** Throws a ConflictError if the LP proves that no lottery meets the demands. */
export async function coverageFor(
  instance: Instance,
  radii: Float64Array,
  chances: Float64Array,
): Promise<Coverage> {
  requireInReach(
    instance,
    radii.map((radius, client) => (chances[client] > 0 ? radius : Infinity)),
  );
  const fewest = await fewestSites(instance, radii, chances);
  requireFit(instance, fewest);
  const total = fewest.openings.reduce((sum, opening) => sum + opening);
  const openings = fewest.openings.map((opening) =>
    opening > 0 ? Math.min(1, (opening * instance.k) / total) : 0,
  );
  return { radii, chances, openings };
}

/** The least radius for all alike that the LP allows, given a fixed set's radius and a bound on it. */
export async function leastRadius(
  instance: Instance,
  chances: Float64Array,
  fixed: { cost: number; lowerBound: number | null },
): Promise<number> {
  const nearest = largestOf(
    chances.map((chance, client) => (chance > 0 ? nearestDistance(instance, client) : 0)),
  );
  const distinct = new Set([fixed.cost]);
  for (const row of instance.rows)
    for (const distance of row)
      if (distance >= nearest && distance < fixed.cost) distinct.add(distance);
  const radii = Float64Array.from(distinct).sort();
  let high = radii.length - 1;
  // For sure cover, the fixed set's own bound is usually the answer or just below it.
  let guess = radii.findLastIndex((radius) => radius < (fixed.lowerBound ?? 0));
  for (let low = 0; low < high; guess = -1) {
    const middle = guess >= 0 && guess < high ? guess : (low + high) >> 1;
    const fewest = await fewestSites(instance, forAll(instance, radii[middle]), chances);
    if (!fewest.isSolved) throw unsolved(instance);
    if (fitsK(instance, fewest)) high = middle;
    else low = middle + 1;
  }
  return radii[high];
}

/** The sites within the radius, nearest first. */
export function ballOf({ rows, choices }: Instance, client: number, radius: number): Int32Array {
  const end = choices[client].findIndex((site) => rows[site][client] > TIE * radius);
  return end < 0 ? choices[client] : choices[client].subarray(0, end);
}

function fewestSites(
  instance: Instance,
  radii: Float64Array,
  chances: Float64Array,
): Promise<Relaxed> {
  const cuts = Array.from(radii, (radius, client) => {
    const sites = [...ballOf(instance, client, radius)];
    return { client, sites, gains: sites.map(() => 1), relief: 0, need: chances[client] };
  });
  return solveByCuts(instance, (client) => cuts[client], 'sites');
}
