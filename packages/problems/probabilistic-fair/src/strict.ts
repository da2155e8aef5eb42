import { assignNearest, locationOf, type Location } from '@core/centers';
import { requireSolver } from '@core/lp-model';
import { type SpaceInput, toSpace } from '@core/metric';
import { boundFaults, settledBound, startRun } from '@core/runtime';
import {
  type Assignment,
  type BalanceOptions,
  type BalanceResult,
  boundAtPrices,
  clusterUnderRules,
  ignoreSolverFailure,
  improveUnder,
  type Instance,
  lpFor,
  flowPrices,
  readRules,
  meansOf,
  suitsPasses,
} from '@search/engine';
import { costlyGroups } from './costly-groups';
import { strictRequest } from './givens';
import { pricesOf } from './prices';
import { fitsLp, settingsOf } from './settings';

/** The share of the effort that goes into finding out what tiny groups cost. */
const TRIAL_EFFORT = 0.05;
/** With sizes alone, a flow is the quicker from so many centers on, and the LP too slow past these. */
const FEW_TOTALS = 12;
const MOST_SIZES = 40;

/** The search finds the clustering. The LP at its centers then bounds it, and gives the prices. */
export async function balanceStrictly(
  input: SpaceInput,
  options: BalanceOptions,
): Promise<BalanceResult> {
  const run = startRun(options);
  const space = toSpace(input, options);
  const request = strictRequest(space, options);
  const solver = requireSolver(options.solver);
  const { result, solved } = await clusterUnderRules(space, request, run);
  const { problem, population } = solved.rules;
  const { cost, baselineCost, rules } = result;
  const settings = settingsOf(problem, population, { ...request, delta: rules.delta ?? undefined });
  const locations = result.centers.map((center) => locationOf(problem, center));
  const isKept = result.checks.every(({ holds }) => holds);
  const most = (isKept ? (settings.maxSize ?? Infinity) : Infinity) / population.weightUnit;
  const sizes = {
    least: 0,
    most: Math.min(
      population.totalWeight,
      population.isUnweighted && !options.split ? Math.floor(most * (1 + 1e-12)) : most,
    ),
  };
  const instance = { problem, settings, population, modelled: population, sizes, solver, run };
  const { lp, ...priced } =
    (isKept && suitsPasses(solved.rules) && (await passedLp(instance, locations, solved, cost))) ||
    (await relaxationAt(instance, { locations, labels: result.labels }, solved.prices));
  const means = meansOf(options, run);
  return {
    ...result,
    settings,
    // Only labels that keep every rule must cost as much as the LP.
    lp: { ...lp, lowerBound: isKept ? settledBound(lp.lowerBound, cost) : lp.lowerBound },
    sizes: rules.sizes,
    plainSizes: rules.plainSizes,
    plainCenters: rules.plainCenters,
    measures: rules.measures,
    prices: pricesOf(population, priced, rules.sizes),
    costlyGroups: await costlyGroups(
      population,
      run,
      { k: settings.k, cost, baselineCost },
      async (loosen) => {
        const loose = { ...solved.rules, population: loosen(population), split: false };
        const trial = await improveUnder(loose, solved.plain, {
          ...means,
          effort: TRIAL_EFFORT * means.effort,
        });
        return trial.keepsRules ? trial.cost : Infinity;
      },
    ),
    checks: [...result.checks, ...boundFaults(isKept ? lp.lowerBound : null, cost)],
  };
}

/** On very many rows the search's own prices mostly prove the gap, in one pass and with no table of costs. */
async function passedLp(
  instance: Instance,
  locations: readonly Location[],
  { prices }: { prices?: Float64Array },
  cost: number,
): Promise<Pick<Assignment, 'lp' | 'prices' | 'radius'> | null> {
  const { problem, population, sizes, settings, run } = instance;
  if (prices?.length !== locations.length * population.width) return null;
  const bound = await boundAtPrices(instance, locations, { prices, most: sizes.most }, run);
  const lowerBound = bound * population.weightUnit;
  return lowerBound >= cost * (1 - settings.gap) || !fitsLp(problem, population)
    ? { lp: { objective: cost, lowerBound }, prices, radius: null }
    : null;
}

/** The LP has the shares and one most size. Where it is too large, it has no rule at all. */
async function relaxationAt(
  instance: Instance,
  clustering: { locations: readonly Location[]; labels: Int32Array },
  near: Float64Array | undefined,
): Promise<Pick<Assignment, 'lp' | 'prices' | 'radius'>> {
  const { problem, population, sizes, settings, run } = instance;
  const { locations } = clustering;
  const totals = locations.length * population.width;
  const isFlow =
    population.width === 1 && population.isUnweighted && problem.objective !== 'center';
  if (isFlow && totals > FEW_TOTALS && problem.sites?.unreachable === undefined) {
    const rules = readRules(problem, { maxSize: sizes.most * population.weightUnit });
    const flow = await flowPrices(rules, clustering, run);
    if (flow)
      return {
        lp: { objective: flow.objective, lowerBound: flow.lowerBound },
        prices: flow.prices,
        radius: null,
      };
  }
  const most = population.width === 1 ? MOST_SIZES : Infinity;
  const isWorthIt =
    fitsLp(problem, population) && (totals <= most || settings.strategy === 'direct');
  const solving = isWorthIt
    ? lpFor(instance, locations, near?.length === totals ? near : undefined)
    : null;
  const solved = await solving?.catch(ignoreSolverFailure);
  if (solved) return solved;
  const { cost } = assignNearest(problem, locations);
  return {
    lp: { objective: cost, lowerBound: cost },
    prices: new Float64Array(totals),
    radius: null,
  };
}
