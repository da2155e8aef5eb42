import type { Proof } from '@core/proofs';
import { OptionError, type Run } from '@core/runtime';
import { algorithmFor, type CenterAlgorithm } from './algorithms';
import { costTable, tableSize } from './cost-table';
import { assignNearest, withoutIdle } from './costs';
import { plainKMeans } from './means/k-means';
import { polishedMeans, roughMeans } from './means/solve';
import { requireReach } from './missing';
import { type CenterProblem, isAnyKPoints, type Location, sitesOf } from './problem';
import { statementOf } from './proving/grounds';
import { MOST_FOR_BOUND, proveBound } from './proving/prove';
import type { BoundedRadius } from './radius/local-search';
import { solveRadius } from './radius/solve';
import { type Search, startSearch } from './search';
import { openingCostOf } from './siting/openings';
import { isUnrestricted } from './siting/rule';
import { fasterPam } from './sums/fasterpam';
import { kMedoids } from './sums/k-medoids';
import { type Effort, lagrangianSearch } from './sums/lagrangian';
import { sitedMedoids } from './sums/sited';
import { indices } from './vectors';

export interface CenterChoice {
  readonly algorithm?: CenterAlgorithm;
  /** `rough` spends little on a bound that the algorithm does not find by itself. */
  readonly effort?: Extract<Effort, 'bound' | 'rough'>;
  /** So many times the default search; a fraction asks for a quick start. Default 1. */
  readonly times?: number;
  /** For the center objective, an allowed solution and a proven bound to improve on. */
  readonly start?: BoundedRadius;
}

/** The centers of a problem with no fairness rule. */
export interface CenterSolution {
  readonly locations: Location[];
  readonly cost: number;
  /** No allowed centers cost less, whatever else is asked of the clustering. Null if too costly. */
  readonly lowerBound: number | null;
  readonly proof?: Proof | null;
  /** The factor between the two that a theorem promises for this run, if any does. */
  readonly ratio: number | null;
}

/** Clients × sites, up to which every site can be opened. */
const MOST_UNRESTRICTED = 1_000_000_000;

/**
 * The given centers, or good ones with no repeats that the rule allows: fewer than k when fewer
 * serve every row at no cost, and every site if `unrestricted`. A stopped run gets the best centers so far.
 */
export async function solveCenters(
  problem: CenterProblem,
  run: Run,
  choice: CenterChoice = {},
): Promise<CenterSolution> {
  const found = await findCenters(problem, run, choice);
  if (choice.effort === 'rough') return found;
  const { cheaper, ...proven } = await proveBound(
    problem,
    statementOf(problem),
    { ...found, effort: choice.times },
    run,
  );
  // A named algorithm's centers are what was asked for.
  if (!cheaper || choice.algorithm === 'lloyd') return { ...found, ...proven };
  return { ...found, ...proven, locations: cheaper, cost: assignNearest(problem, cheaper).cost };
}

/** The same, with only the bound that the search finds on its way. */
export async function findCenters(
  problem: CenterProblem,
  run: Run,
  choice: CenterChoice = {},
): Promise<CenterSolution> {
  const algorithm = algorithmFor(problem, choice.algorithm);
  const forced = forcedCenters(problem);
  if (forced) return withNoChoice(problem, forced);
  const search = startSearch(run, choice.times);
  const effort = choice.effort ?? 'bound';
  switch (algorithm) {
    case 'breathing':
    case 'lloyd': {
      const choose =
        algorithm === 'lloyd' ? plainKMeans : effort === 'rough' ? roughMeans : polishedMeans;
      const locations = await choose(problem, search);
      return {
        locations,
        cost: assignNearest(problem, locations).cost,
        lowerBound: null,
        ratio: null,
      };
    }
    case 'lagrangian':
    case 'fasterpam':
      return sums(problem, algorithm === 'lagrangian' ? 'guide' : effort, search);
    default: {
      const { centers, ...proven } = await solveRadius(problem, algorithm, search, choice.start);
      requireReach(problem, proven);
      return { ...proven, locations: withoutIdle(problem, centers) };
    }
  }
}

/** The centers, where the rule leaves nothing to choose. */
function forcedCenters(problem: CenterProblem): Location[] | null {
  const { given, siting, k } = problem;
  if (given) return [...given];
  if (siting.open.length === k) return [...siting.open];
  return isUnrestricted(siting) && !problem.opening ? everySite(problem) : null;
}

function withNoChoice(problem: CenterProblem, locations: Location[]): CenterSolution {
  if (problem.sites?.unreachable !== undefined) {
    const { cost: radius } = assignNearest({ ...problem, objective: 'center' }, locations);
    requireReach(problem, { cost: radius, lowerBound: radius });
  }
  const cost = assignNearest(problem, locations).cost + openingCostOf(problem, locations);
  return {
    locations,
    cost,
    lowerBound: cost,
    proof: { kind: 'nearest', bound: cost },
    ratio: null,
  };
}

function everySite(problem: CenterProblem): number[] {
  if (tableSize(problem) <= MOST_UNRESTRICTED) return [...indices(sitesOf(problem).size)];
  throw new OptionError(
    'unrestricted',
    `is for at most ${MOST_UNRESTRICTED} rows × sites; got ${tableSize(problem)}. Give fewer sites, or k.`,
  );
}

async function sums(
  problem: CenterProblem,
  effort: Effort,
  search: Search,
): Promise<CenterSolution> {
  const start = await (isAnyKPoints(problem) && !problem.opening ? kMedoids : sitedMedoids)(
    problem,
    search,
  );
  const { centers, lowerBound, proof } =
    tableSize(problem) <= MOST_FOR_BOUND
      ? await lagrangianSearch(costTable(problem), start, search, effort)
      : { centers: start, lowerBound: null, proof: undefined };
  const locations = withoutIdle(problem, await reachingEveryone(problem, centers, search));
  const cost = assignNearest(problem, locations).cost + openingCostOf(problem, locations);
  return { locations, cost, lowerBound, proof, ratio: null };
}

/** Where distances are missing and swaps left a client out, a set cover may still reach all. */
async function reachingEveryone(
  problem: CenterProblem,
  centers: number[],
  search: Search,
): Promise<number[]> {
  const unreachable = problem.sites?.unreachable;
  const cover = { ...problem, objective: 'center' } as const;
  const reachesAll = (sites: number[]): boolean =>
    unreachable === undefined || assignNearest(cover, sites).cost < unreachable;
  if (reachesAll(centers)) return centers;
  const found = await solveRadius(cover, 'set-cover', search);
  requireReach(problem, found);
  const swapped = await fasterPam(costTable(problem), found.centers, search);
  return reachesAll(swapped.centers) ? swapped.centers : found.centers;
}
