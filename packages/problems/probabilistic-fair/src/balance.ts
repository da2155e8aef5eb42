import {
  allows,
  assignNearest,
  type CenterProblem,
  type CenterSolution,
  checkCenters,
  costOfLabels,
  describeCenters,
  isAnyKPoints,
  type Location,
  locationOf,
  sitesOf,
  solveCenters,
} from '@core/centers';
import { requireSolver } from '@core/lp-model';
import { requireArguments, type SpaceInput } from '@core/metric';
import { boundFaults, checkAtMost, settledBound } from '@core/runtime';
import {
  assign,
  type Assignment,
  type BalanceOptions,
  type BalanceResult,
  checkBalance,
  excess,
  type Instance,
  lpFor,
  withCentersMoved,
} from '@search/engine';
import { costlyGroups } from './costly-groups';
import { describeBalance } from './describe';
import { givensOf } from './givens';
import { SHAPES } from './shapes';

/**
 * A clustering in which every cluster mirrors the population, after Esmaeili et al., "Probabilistic
 * Fair Clustering": choose centers with no rule, solve an assignment LP, and round it. The paper's
 * colours and metric memberships are our measures, and its γ is a measure's violation.
 *
 * By default nothing is violated. Under the paper's guarantee the cost is at most the LP's, and the
 * violation at most what the rounding is proven to keep. Throws an InfeasibleError if the bounds
 * exclude the population's own figure, or the sizes cannot add up.
 */
export async function balance(input: SpaceInput, options: BalanceOptions): Promise<BalanceResult> {
  requireArguments('balance', input, options, SHAPES);
  const instance = { ...givensOf(input, options), solver: requireSolver(options.solver) };
  const { problem, settings, population, run } = instance;
  const { locations: plain, lowerBound } = await plainCenters(instance);
  const plainClustering = assignNearest(problem, plain);
  const atPlainCenters = await assign(instance, plain);
  const movesCenters =
    settings.guarantee === 'strict' && !problem.given && atPlainCenters.isFinished;
  const best = movesCenters ? await withCentersMoved(instance, atPlainCenters) : atPlainCenters;
  const stopped = run.stopped ?? (best.isFinished ? null : 'search-limit');

  const all = best.locations.map((_, center) => center);
  const kept = keptCenters(instance, best);
  const order = [...kept, ...all.filter((center) => !kept.includes(center))];
  const places = all.map((center) => order.indexOf(center));
  const labels = best.labels.map((center) => places[center]);
  const centers = describeCenters(
    problem,
    kept.map((center) => best.locations[center]),
  );
  // Unscaling rounds a free center, and the cost must hold for it as it is reported.
  const reported = centers.map((center) => locationOf(problem, center));
  const cost = costOfLabels(problem, reported, labels);
  // The search's LP stands only if it had exactly the reported centers to choose from.
  const isSameCost = checkAtMost('', Math.abs(cost - best.cost), 0, cost).holds;
  const isSameLp =
    isSameCost && (!!problem.given || (new Set(labels).size === all.length && !best.hasClosed));
  const unruled = isSameCost ? best.locations : reported;
  const baselineCost = Math.min(plainClustering.cost, assignNearest(problem, unruled).cost);
  const { width } = population;
  const prices = best.prices.filter((_, at) => kept.includes(Math.floor(at / width)));
  const lp = isSameLp ? best.lp : await lpFor(instance, reported, prices);
  // Only labels that keep every rule exactly must cost as much as the LP.
  const isFair = settings.guarantee === 'strict' && best.isFinished;
  return {
    objective: problem.objective,
    settings,
    centers,
    labels,
    cost,
    baselineCost,
    lowerBound: settledBound(lowerBound, cost),
    lp: { ...lp, lowerBound: isFair ? settledBound(lp.lowerBound, cost) : lp.lowerBound },
    ...describeBalance(population, best, plainClustering.labels, order, kept.length),
    costlyGroups: await costlyGroups(instance, atPlainCenters, { cost, baselineCost }),
    checks: [
      ...checkCenters(problem, centers),
      ...checkBalance(instance, labels, kept.length),
      ...boundFaults(lowerBound, cost),
      ...boundFaults(isFair ? lp.lowerBound : null, cost),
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
  settings,
  sizes,
  population,
  run,
}: Instance): Promise<Pick<CenterSolution, 'locations' | 'lowerBound'>> {
  const isPublished = settings.guarantee === 'paper' && problem.placement === 'anywhere';
  const algorithm = isPublished ? 'lloyd' : undefined;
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
