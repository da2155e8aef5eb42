import {
  assignNearest,
  boundFields,
  CENTER_SHAPES,
  type CenterAlgorithm,
  type CenterOptions,
  type Clustering,
  COMMON_SHAPES,
  describeCenters,
  findCenters,
  isUnrestricted,
  locationOf,
  openingCostOf,
  proveBound,
  solveCenters,
  statementOf,
  withoutIdle,
} from '@core/centers';
import { requireArguments, type SpaceInput, type SpaceOptions, toSpace } from '@core/metric';
import { NAMES, OptionError, type RunOptions, type Shapes, startRun } from '@core/runtime';
import {
  type AimOptions,
  clusterUnderRules,
  problemOf,
  meansOf,
  RULE_SHAPES,
  type RuleOptions,
  needsSearch,
  requireAttribute,
  requireExactable,
  type SearchOptions,
  type UnderRules,
} from '@search/engine';
import { checkClustering } from './checks';

export interface ClusterOptions
  extends
    RunOptions,
    SpaceOptions,
    CenterOptions,
    RuleOptions,
    SearchOptions,
    Pick<AimOptions, 'equity'> {
  /** By published name. Default: the best for the objective and the kind of centers. */
  readonly algorithm?: CenterAlgorithm;
}

/** Weighted distance plus what the sites cost to open. It needs no k. */
export interface FacilityOptions extends Omit<ClusterOptions, 'objective' | 'equity'> {
  readonly objective: 'facility';
  readonly openingCost: NonNullable<AimOptions['openingCost']>;
}

export type FacilityResult = Omit<Clustering, 'objective'> &
  UnderRules & { readonly objective: 'facility' };

const SHAPES: Shapes<ClusterOptions & AimOptions> = {
  equity: NAMES,
  openingCost: null,
  ...CENTER_SHAPES,
  algorithm: null,
  ...RULE_SHAPES,
  ...COMMON_SHAPES,
};

/** Facility location is the median with opening costs, and equity is by default of plain distances. */
export function aimOf(options: ClusterOptions | FacilityOptions): ClusterOptions & AimOptions {
  const { equity, openingCost }: AimOptions = options;
  if (options.objective === 'facility') {
    if ((openingCost ?? null) !== null) return { ...options, objective: 'median' };
    throw new OptionError(
      'openingCost',
      'is needed for the objective facility, to say what a site costs.',
    );
  }
  if (openingCost) {
    throw new OptionError(
      'openingCost',
      'is for the objective facility; name that, or leave it out.',
    );
  }
  const objective = options.objective ?? (equity ? 'median' : undefined);
  return { ...options, objective, openingCost: undefined };
}

/**
 * Means, median, center or supplier clustering, under a limit on the number of centers, a budget, a
 * matroid or no limit, and under any hard rules. `lowerBound` proves how good the cost is.
 *
 * With no hard rule every row is at a nearest center, and under the triangle inequality the radius is
 * promised to be within twice the optimum for k points, and three times otherwise.
 */
export function cluster(input: SpaceInput, options: FacilityOptions): Promise<FacilityResult>;
export function cluster(
  input: SpaceInput,
  options: ClusterOptions,
): Promise<Clustering & UnderRules>;
export async function cluster(
  input: SpaceInput,
  options: ClusterOptions | FacilityOptions,
): Promise<FacilityResult | (Clustering & UnderRules)> {
  requireArguments('cluster', input, options, SHAPES);
  const result = await solve(input, aimOf(options));
  return options.objective === 'facility' ? { ...result, objective: 'facility' } : result;
}

async function solve(
  input: SpaceInput,
  options: ClusterOptions & AimOptions,
): Promise<Clustering & UnderRules> {
  requireAttribute(options);
  const run = startRun(options);
  const space = toSpace(input, options);
  if (needsSearch(options)) {
    if (options.algorithm !== undefined) {
      throw new OptionError('algorithm', 'names a method that keeps no hard rule; leave it out.');
    }
    requireExactable(space, options);
    return (await clusterUnderRules(space, options, run)).result;
  }
  const problem = problemOf(space, options);
  // Only this needs the modelling language, which is slow to load beside a small run.
  const exact = options.exact ? await import('./exact/exact') : null;
  const solver = exact?.exactSolver(problem, options.solver);
  const searched = await (exact ? findCenters : solveCenters)(problem, run, {
    algorithm: options.algorithm,
    times: meansOf(options, run).effort,
  });
  const found =
    exact && solver ? await exact.solveExactly(problem, searched, solver, run) : searched;
  const chosen = isUnrestricted(problem.siting)
    ? withoutIdle(problem, found.locations as number[])
    : found.locations;
  const centers = describeCenters(problem, chosen);
  // Unscaling rounds a free center, and the labels and cost must hold for it as it is reported.
  const { labels, cost: travel } = assignNearest(
    problem,
    centers.map((center) => locationOf(problem, center)),
  );
  const cost = travel + openingCostOf(problem, chosen);
  const proven = exact
    ? await proveBound(problem, statementOf(problem), { ...found, proof: searched.proof }, run)
    : found;
  const { lowerBound, proof } = boundFields(proven, cost);
  const isUnproven = exact !== null && found.ratio !== 1;
  return {
    objective: problem.objective,
    centers,
    labels,
    cost,
    baselineCost: cost,
    lowerBound,
    proof,
    checks: checkClustering(problem, { centers, labels, lowerBound }, found.ratio),
    stopped: run.stopped ?? (isUnproven ? 'search-limit' : null),
  };
}
