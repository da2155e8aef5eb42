// Rows at centers that are settled, under whatever rules they come with.
import { type CenterProblem, centerProblem } from '@core/centers';
import type { Sites } from '@core/metric';
import { InfeasibleError, startRun } from '@core/runtime';
import { loadConflict } from './conflicts/loads';
import { pairConflict } from './conflicts/pairs';
import { range } from './rules/lists';
import { linksOf, readRules } from './rules/read';
import type { RuleOptions } from './rules/types';
import { improveUnder } from './solve';

const EFFORT = 0.1;

/**
 * Cheap labels that keep the rules, or null if none are found. `charges` has, for each center, what a
 * row of weight 1 pays there: at least 0, or Infinity where it may not go. Limits go by center.
 */
export async function placeRows(
  { space }: CenterProblem,
  charges: readonly Float64Array[],
  options: RuleOptions & { readonly weight?: ArrayLike<number> },
): Promise<Int32Array | null> {
  const locations = range(charges.length);
  const sites = sitesCharging(charges, space.size);
  const { weight } = options;
  const siting = { sites, k: sites.size, open: locations };
  try {
    const rules = readRules(
      centerProblem(space, { ...siting, weight, objective: 'median' }),
      options,
    );
    if (loadConflict(rules) ?? pairConflict(rules, linksOf(space.size, options))) return null;
    const means = { run: startRun({}), solver: undefined, effort: EFFORT };
    const answer = await improveUnder(rules, { locations }, means);
    return answer.keepsRules ? answer.labels.map((it) => answer.locations[it] as number) : null;
  } catch (error) {
    if (error instanceof InfeasibleError) return null;
    throw error;
  }
}

function sitesCharging(charges: readonly Float64Array[], clientCount: number): Sites {
  const finite = (most: number, it: number): number => (it < Infinity ? Math.max(most, it) : most);
  const far = 1e6 * (charges.reduce((most, column) => column.reduce(finite, most), 0) || 1);
  const distance = (site: number, client: number): number => Math.min(charges[site][client], far);
  return {
    size: charges.length,
    clientCount,
    distance,
    distancesFrom: (site, out) =>
      out.forEach((_, client) => (out[client] = distance(site, client))),
    distancesTo: (client, out) => out.forEach((_, site) => (out[site] = distance(site, client))),
    ...(charges.some((column) => column.includes(Infinity)) && { unreachable: far }),
  };
}
