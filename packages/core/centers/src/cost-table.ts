import { openingCostOf } from './siting/openings';
import { isPointSet } from '@core/metric';
import { unitCost, unitCostsFrom, visitUnitCosts } from './costs';
import { type CenterProblem, sitesOf } from './problem';
import { sitingAmong } from './siting/rule';
import type { Siting } from './siting/types';
import { dot, gather } from './vectors';

/** Unit costs from sites to clients: all that a search needs of a problem. */
export interface CostTable {
  /** One for each client. */
  readonly weights: Float64Array;
  readonly siteCount: number;
  readonly siting: Siting;
  readonly opening?: Float64Array;
  /** From one site to all clients. It may be overwritten by the next call. */
  row(site: number): Float64Array;
  between(site: number, client: number): number;
}

/** Up to this many costs, every row is kept once it has been computed: 32 MB. */
export const TABLE_LIMIT = 4_000_000;
const BATCH_SITES = 32;

/** Clients × sites. */
export function tableSize(problem: CenterProblem): number {
  return problem.space.size * sitesOf(problem).size;
}

export function costTable(problem: CenterProblem): CostTable {
  const { space, objective, weights, siting } = problem;
  const sites = sitesOf(problem);
  const rows: Float64Array[] = [];
  const scratch = tableSize(problem) > TABLE_LIMIT ? new Float64Array(space.size) : null;
  /** Coordinates are read once for a whole batch of sites. */
  function keep(site: number): Float64Array {
    const count = isPointSet(space) && !problem.sites ? BATCH_SITES : 1;
    const first = site - (site % count);
    const batch = Array.from(
      { length: Math.min(count, sites.size - first) },
      (_, at) => first + at,
    );
    const costs = new Float64Array(batch.length * space.size);
    visitUnitCosts(problem, batch, (at, start, column) =>
      costs.set(column, at * space.size + start),
    );
    batch.forEach(
      (own, at) => (rows[own] = costs.subarray(at * space.size, (at + 1) * space.size)),
    );
    return rows[site];
  }
  return {
    weights,
    siteCount: sites.size,
    siting,
    opening: problem.opening,
    row: (site) => (scratch ? unitCostsFrom(problem, site, scratch) : (rows[site] ?? keep(site))),
    between: (site, client) =>
      rows[site]?.[client] ?? unitCost(objective, sites.distance(site, client)),
  };
}

/** The table of some sites, the open ones among them, and some clients, numbered as listed. */
export function partialTable(
  problem: CenterProblem,
  sites: readonly number[],
  clients: readonly number[],
  weights = gather(problem.weights, clients),
): CostTable {
  const all = sitesOf(problem);
  const rows: Float64Array[] = [];
  const compute = (site: number): Float64Array =>
    new Float64Array(clients.length).map((_, at) =>
      unitCost(problem.objective, all.distance(sites[site], clients[at])),
    );
  const row = (site: number): Float64Array => (rows[site] ??= compute(site));
  const siting = sitingAmong(problem.siting, sites);
  const opening = problem.opening && gather(problem.opening, sites);
  return {
    weights,
    siteCount: sites.length,
    siting,
    opening,
    row,
    between: (site, at) => row(site)[at],
  };
}

/** What each client pays at its nearest center. */
export function leastCosts(table: CostTable, centers: readonly number[]): Float64Array {
  const least = new Float64Array(table.weights.length).fill(Infinity);
  for (const center of centers) {
    const row = table.row(center);
    for (let client = 0; client < row.length; client++) {
      if (row[client] < least[client]) least[client] = row[client];
    }
  }
  return least;
}

export function costAt(table: CostTable, centers: readonly number[]): number {
  return dot(table.weights, leastCosts(table, centers)) + openingCostOf(table, centers);
}
