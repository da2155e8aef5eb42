// What a result's bound and its baseline are about, for the run and for whoever checks it.
import { isPointSet, type Sites } from '@core/metric';
import type { Statement } from '@core/proofs';
import { claimedLocations } from '../claims';
import { type Center, describeCenters } from '../clustering';
import { assignNearest, distancesFrom } from '../costs';
import { type CenterProblem, type Location, requirePointSet, sitesOf } from '../problem';
import { openingCostOf } from '../siting/openings';
import { allows } from '../siting/rule';

export interface Grounds {
  readonly statement: Statement;
  /** The cost of these centers with no rule; Infinity if they are not allowed. */
  readonly baselineAt: (centers: readonly Center[]) => number;
}

export interface Baseline {
  readonly baselineCost: number;
  readonly baselineCenters: readonly Center[];
}

/** The problem with no fairness rule. A matroid that is only a function is left out. */
export function statementOf(problem: CenterProblem): Statement {
  const { space, objective, weights, k, given, siting, opening, placement } = problem;
  if (given)
    return { objective, weights, k, sites: sitesAtPlaces(problem, given), open: [...given.keys()] };
  const { budget, quotas, open } = siting;
  const isEuclidean = !problem.sites && isPointSet(space) && space.metric === 'euclidean';
  const places = {
    sites: sitesOf(problem),
    isFree: placement === 'anywhere',
    points: isEuclidean ? space : undefined,
  };
  return { objective, weights, k, budget, quotas, open, opening, ...places };
}

export function groundsOf(problem: CenterProblem, more: Partial<Statement> = {}): Grounds {
  return {
    statement: { ...statementOf(problem), ...more },
    baselineAt: (centers) => plainCost(problem, centers),
  };
}

/** The cheapest of these sets of centers, as it is stored. */
export function baselineOf(
  problem: CenterProblem,
  ...sets: readonly (readonly Location[])[]
): Baseline {
  return sets
    .map((locations) => describeCenters(problem, locations))
    .map((baselineCenters) => ({
      baselineCost: plainCost(problem, baselineCenters),
      baselineCenters,
    }))
    .reduce((best, own) => (own.baselineCost < best.baselineCost ? own : best));
}

/** Where stated centers are, or null if the problem does not allow them together. */
export function allowedLocations(
  problem: CenterProblem,
  centers: readonly Center[],
): readonly Location[] | null {
  const locations = claimedLocations(problem, centers);
  const distinct = [...new Set(locations)];
  const { given, placement, siting, k } = problem;
  if (given || placement === 'anywhere')
    return distinct.length > 0 && distinct.length <= k ? locations : null;
  const sites = distinct as number[];
  const { size } = sitesOf(problem);
  const isAllowed =
    sites.length > 0 &&
    sites.every((site) => site < size) &&
    siting.open.every((site) => sites.includes(site)) &&
    allows(siting, sites);
  return isAllowed ? sites : null;
}

function plainCost(problem: CenterProblem, centers: readonly Center[]): number {
  const locations = allowedLocations(problem, centers);
  return locations
    ? assignNearest(problem, locations).cost + openingCostOf(problem, locations)
    : Infinity;
}

/** Free centers, as sites. */
export function sitesAtPlaces(problem: CenterProblem, places: readonly Location[]): Sites {
  const { size } = problem.space;
  const columns: (Float64Array | undefined)[] = [];
  const distance = (site: number, row: number): number =>
    (columns[site] ??= distancesFrom(problem, places[site], new Float64Array(size)))[row];
  return {
    size: places.length,
    clientCount: size,
    isMetric: requirePointSet(problem.space).isMetric,
    distance,
    distancesFrom: (site, out) => void distancesFrom(problem, places[site], out),
    distancesTo: (row, out) => places.forEach((_, site) => (out[site] = distance(site, row))),
  };
}
