import {
  allows,
  assignNearest,
  baselineOf,
  boundFields,
  type CenterProblem,
  type CenterSolution,
  checkCenters,
  costOfLabels,
  describeCenters,
  isAnyKPoints,
  type Location,
  locationOf,
  proveBound,
  sitesOf,
  solveCenters,
  statementOf,
} from '@core/centers';
import { boundFaults, checkAtMost } from '@core/runtime';
import {
  assign,
  type Assignment,
  type BalanceResult,
  checkBalance,
  describeShares,
  excess,
  type Instance,
  lpFor,
} from '@search/engine';
import { costlyGroups } from './costly-groups';
import { pricesOf } from './prices';

/** As a share of what fairness costs. */
const TRIAL_GAP = 0.1;

/** The paper's method: choose centers with no rule, solve an assignment LP, and round it. */
export async function balanceAsPublished(instance: Instance): Promise<BalanceResult> {
  const { problem, settings, population, run } = instance;
  const found = await plainCenters(instance);
  const { locations } = found;
  const plain = assignNearest(problem, locations);
  const best = await assign(instance, locations);
  const stopped = run.stopped ?? (best.isFinished ? null : 'search-limit');

  const all = [...locations.keys()];
  const kept = keptCenters(instance, best);
  const order = [...kept, ...all.filter((center) => !kept.includes(center))];
  const reordered = (labels: Int32Array): Int32Array => labels.map((it) => order.indexOf(it));
  const labels = reordered(best.labels);
  const centers = describeCenters(
    problem,
    kept.map((center) => locations[center]),
  );
  // Unscaling rounds a free center, and the cost must hold for it as it is reported.
  const reported = centers.map((center) => locationOf(problem, center));
  const cost = costOfLabels(problem, reported, labels);
  // The first LP stands only if it had exactly the reported centers to choose from.
  const isSameCost = checkAtMost('', Math.abs(cost - best.cost), 0, cost).holds;
  const isSameLp = isSameCost && (!!problem.given || new Set(labels).size === all.length);
  const baseline = baselineOf(problem, locations, reported);
  const { baselineCost } = baseline;
  const proven = await proveBound(
    problem,
    statementOf(problem),
    { ...found, cost: plain.cost },
    run,
  );
  const prices = best.prices.filter((_, at) => kept.includes(Math.floor(at / population.width)));
  const { sizes, measures } = describeShares(population, { locations: reported, labels });
  const unruled = describeShares(population, { locations, labels: reordered(plain.labels) });
  return {
    objective: problem.objective,
    settings,
    centers,
    labels,
    cost,
    ...baseline,
    ...boundFields(proven, cost),
    lp: isSameLp ? best.lp : (await lpFor(instance, reported, prices)).lp,
    sizes,
    plainSizes: unruled.sizes,
    plainCenters: describeCenters(problem, locations),
    measures: measures.map((measure, at) => ({
      ...measure,
      plainClusters: unruled.measures[at].clusters,
      plainViolation: unruled.measures[at].violation,
    })),
    prices: pricesOf(population, { prices, radius: best.radius }, sizes),
    costlyGroups: await costlyGroups(
      population,
      run,
      { k: settings.k, cost, baselineCost },
      async (loosen) => {
        const loose = { population: loosen(population), modelled: loosen(instance.modelled) };
        // The rounding costs no more than the LP, and the warning needs only a rough figure.
        const gap = Math.max(settings.gap, TRIAL_GAP * (1 - baselineCost / cost));
        const rough = { ...instance, ...loose, settings: { ...settings, gap } };
        return (await lpFor(rough, locations)).lp.objective;
      },
    ),
    checks: [
      ...checkCenters(problem, centers),
      ...checkBalance(instance, labels, kept.length),
      ...boundFaults(proven.lowerBound, cost),
    ],
    stopped,
  };
}

/** Those in use, given or open already; but all, if only the rounding's slack let fewer hold everyone. */
function keptCenters(
  { problem, population, sizes }: Instance,
  { locations, labels }: Assignment,
): number[] {
  const used = new Set(labels);
  const all = [...locations.keys()];
  const isOpen = (center: number): boolean =>
    problem.siting.open.includes(locations[center] as number);
  const kept = all.filter((center) => problem.given ?? (used.has(center) || isOpen(center)));
  return excess(population.totalWeight, 0, kept.length * sizes.most) > 0 ? all : kept;
}

async function plainCenters({
  problem,
  sizes,
  population,
  run,
}: Instance): Promise<CenterSolution> {
  const algorithm = problem.placement === 'anywhere' ? 'lloyd' : undefined;
  const found = await solveCenters(problem, run, { algorithm, effort: 'rough' });
  return sizes.most >= population.totalWeight
    ? found
    : { ...found, locations: fullSet(problem, found.locations) };
}

/** Fewer than k centers may serve everyone best, and yet k clusters are needed to hold them. */
function fullSet(problem: CenterProblem, locations: readonly Location[]): Location[] {
  if (problem.given || isAnyKPoints(problem)) {
    return Array.from({ length: problem.k }, (_, center) => locations[center % locations.length]);
  }
  const sites = [...locations] as number[];
  for (let site = 0; sites.length < problem.k && site < sitesOf(problem).size; site++) {
    if (!sites.includes(site) && allows(problem.siting, [...sites, site])) sites.push(site);
  }
  return sites;
}
