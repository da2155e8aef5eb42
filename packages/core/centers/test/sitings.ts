// Small inputs under every objective and siting rule, and brute force that shares no code with the
// packages. The problems' tests use them too.
import fc from 'fast-check';

export const range = (count) => [...Array(count).keys()];
export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const distance = (one, other) => Math.hypot(...one.map((value, at) => value - other[at]));

export const GOALS = ['center', 'supplier', 'median', 'means'];
export const RULES = ['k', 'budget', 'matroid', 'unrestricted'];
export const COMBINATIONS = GOALS.flatMap((goal) => RULES.map((rule) => [goal, rule]));

const place = fc.tuple(fc.nat(12), fc.nat(5));
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

/** Options for a problem, with `points`. Coordinates are coarse, so ties and duplicates are common. */
export function sitedInput(goal, rule, { mostPoints = 8, mostSites = 6, opens = true } = {}) {
  const isSeparate =
    goal === 'supplier' ? fc.constant(true) : goal === 'center' ? fc.constant(false) : fc.boolean();
  return fc
    .tuple(
      fc.integer({ min: 3, max: mostPoints }),
      fc.integer({ min: 3, max: mostSites }),
      isSeparate,
    )
    .chain(([size, siteCount, separate]) =>
      fc.record({
        points: listOf(place, size),
        weight: listOf(fc.constantFrom(1, 1, 2, 7.5), size),
        sites: separate ? listOf(place, siteCount) : fc.constant(undefined),
        limits: limitsOf(rule, separate ? siteCount : size),
        open: opens ? fc.constantFrom([], [], [], [1]) : fc.constant([]),
      }),
    )
    .map(({ limits, ...input }) => ({
      ...input,
      ...limits,
      objective: goal === 'supplier' ? 'center' : goal,
      centersAt: input.sites ? undefined : 'points',
    }))
    .filter((input) => allowedSets(input).length > 0);
}

function limitsOf(rule, siteCount) {
  const k = fc.integer({ min: 1, max: 3 });
  const perhapsK = fc.option(k, { nil: undefined, freq: 2 });
  if (rule === 'k') return fc.record({ k });
  if (rule === 'unrestricted') return fc.constant({ unrestricted: true });
  if (rule === 'budget') {
    const siteCost = listOf(fc.constantFrom(0, 1, 2, 2, 3, 3.5, 5), siteCount);
    return fc.record({ k: perhapsK, siteCost, budget: fc.integer({ min: 1, max: 7 }) });
  }
  const quotas = fc.record({
    k: perhapsK,
    siteGroup: listOf(fc.constantFrom('a', 'b', 'c'), siteCount - 2).map((rest) => [
      'a',
      'b',
      ...rest,
    ]),
    quota: fc.record({ a: fc.nat(2), b: fc.nat(1) }),
  });
  const forests = listOf(fc.tuple(fc.nat(3), fc.nat(3)), siteCount).map((edges) => ({
    independent: (sites) => isForest(sites.map((site) => edges[site])),
  }));
  return fc.oneof(quotas, forests);
}

function isForest(edges) {
  let parts = range(4);
  return edges.every(([a, b]) => {
    const [one, other] = [parts[a], parts[b]];
    parts = parts.map((part) => (part === one ? other : part));
    return one !== other;
  });
}

export function isAllowed(
  { k, budget, siteCost, quota, siteGroup, independent, open = [] },
  sites,
) {
  const inGroup = (name) => sites.filter((site) => siteGroup[site] === name).length;
  return (
    new Set(sites).size === sites.length &&
    sites.length <= (k ?? Infinity) &&
    open.every((site) => sites.includes(site)) &&
    (budget === undefined || total(sites.map((site) => siteCost[site])) <= budget) &&
    Object.entries(quota ?? {}).every(([name, limit]) => inGroup(name) <= limit) &&
    (independent?.(sites) ?? true)
  );
}

export function allowedSets(input) {
  const count = (input.sites ?? input.points).length;
  return range(2 ** count)
    .map((mask) => range(count).filter((site) => (mask >> site) & 1))
    .filter((sites) => sites.length > 0 && isAllowed(input, sites));
}

/** What a point pays at a site. */
export function costAt({ points, sites = points, weight, objective }, point, site) {
  const apart = distance(points[point], sites[site]);
  return objective === 'center'
    ? apart
    : (weight?.[point] ?? 1) * apart ** (objective === 'means' ? 2 : 1);
}

export const combined = ({ objective }, costs) =>
  objective === 'center' ? Math.max(...costs) : total(costs);

export const plainCostOf = (input, sites) =>
  combined(
    input,
    input.points.map((_, point) => Math.min(...sites.map((site) => costAt(input, point, site)))),
  );

export const plainOptimum = (input) =>
  Math.min(...allowedSets(input).map((sites) => plainCostOf(input, sites)));

export const sitesIn = (centers) => centers.map(({ site, point }) => site ?? point);
export const failures = ({ checks }) =>
  checks.filter(({ holds }) => !holds).map(({ name }) => name);
export const claimedRatio = ({ checks }) =>
  checks.find(({ name }) => name === 'approximation-ratio')?.bound;
