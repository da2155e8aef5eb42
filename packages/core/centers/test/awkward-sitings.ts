// Awkward inputs under every objective, metric and siting rule, with brute force over their sites.
import { METRICS, pointSet, sitesAt } from '@core/metric';
import { awkwardPoints, awkwardWeights, pick, times, unitOf } from './awkward';
import { allowedSets, combined, isAllowed, range, total } from './sitings';

/** Options for a problem, with `points`. Some set of sites is allowed. */
export function awkwardSiting(random, goal, rule) {
  const metric = pick(random, METRICS);
  const size = 4 + random.below(4);
  const isSeparate = goal === 'supplier' || (goal !== 'center' && random.below(2) === 1);
  const places = awkwardPoints(random, isSeparate ? size + 5 : size).map((row) =>
    metric === 'haversine' ? row.map((degrees) => degrees % 90) : row,
  );
  const siteCount = isSeparate ? 5 : size;
  const input = {
    points: places.slice(0, size),
    sites: isSeparate ? places.slice(size) : undefined,
    centersAt: isSeparate ? undefined : 'points',
    objective: goal === 'supplier' ? 'center' : goal,
    metric,
    scale: pick(random, ['none', 'none', 'standard']),
    weight: awkwardWeights(random, size),
    open: random.below(4) === 0 ? [1] : [],
    ...limitsOf(random, rule, siteCount),
  };
  return allowedSets(input).length > 0 ? input : awkwardSiting(random, goal, rule);
}

function limitsOf(random, rule, siteCount) {
  const k = 1 + random.below(3);
  if (rule === 'k') return { k };
  if (rule === 'unrestricted') return { unrestricted: true };
  const perhapsK = pick(random, [k, undefined]);
  if (rule === 'budget') {
    const siteCost = awkwardWeights(random, siteCount);
    const spent = total(siteCost.filter(() => random.below(2)));
    return { k: perhapsK, siteCost, budget: spent * pick(random, [1, 1, 1 - 1e-7, 1.3]) };
  }
  const siteGroup = range(siteCount).map((site) => 'abc'[site < 2 ? site : random.below(3)]);
  if (random.below(2)) return { k: perhapsK, siteGroup, quota: { a: random.below(3), b: 1 } };
  return {
    independent: (sites) => new Set(sites.map((site) => siteGroup[site])).size === sites.length,
  };
}

/** The same input, with new units for its lengths, its weights and its money. */
export function inOtherUnits(random, input) {
  const length = input.metric === 'haversine' ? Math.min(1, unitOf(random)) : unitOf(random);
  const money = unitOf(random);
  return {
    ...input,
    points: times(input.points, length),
    sites: input.sites && times(input.sites, length),
    weight: times(input.weight, unitOf(random)),
    siteCost: input.siteCost && times(input.siteCost, money),
    budget: input.siteCost && input.budget * money,
  };
}

/** The distances are those of the package, which its own tests compare with the formulas. */
export function spaceOf(input) {
  const space = pointSet(input.points, { metric: input.metric, scale: input.scale });
  const sites = input.sites ? sitesAt(space, input.sites) : space;
  return { space, siteCount: sites.size, distance: (site, row) => sites.distance(site, row) };
}

export function costWith(input, sites, { distance } = spaceOf(input)) {
  const costs = input.points.map((_, row) => {
    const apart = Math.min(...sites.map((site) => distance(site, row)));
    if (input.objective === 'center') return apart;
    return input.weight[row] * apart ** (input.objective === 'means' ? 2 : 1);
  });
  return combined(input, costs);
}

export function optimumOf(input) {
  const space = spaceOf(input);
  return Math.min(...allowedSets(input).map((sites) => costWith(input, sites, space)));
}

/** The sum of the sites' costs may be off in its last digit. */
export const keepsRule = (input, sites) =>
  isAllowed({ ...input, budget: input.siteCost && input.budget * (1 + 1e-15) }, sites);
