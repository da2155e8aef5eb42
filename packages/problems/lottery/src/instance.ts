import {
  type CenterOptions,
  type CenterProblem,
  centerProblem,
  requireEveryDistance,
  sitesOf,
} from '@core/centers';
import { requireSolver, type Solver } from '@core/lp-model';
import { type SpaceInput, toSpace, triangleInequality } from '@core/metric';
import { LimitError, OptionError, type Run, startRun } from '@core/runtime';
import type { CommonOptions } from './types';

/** A problem with its whole table of distances. */
export interface Instance {
  readonly problem: CenterProblem;
  /** It counts the sites that are open already, which are in every set. */
  readonly k: number;
  readonly open: readonly number[];
  /** `rows[site][client]`. */
  readonly rows: readonly Float64Array[];
  /** For each client, all sites, nearest first. A client that is a site comes first in its own list. */
  readonly choices: readonly Int32Array[];
  readonly clientsAreSites: boolean;
  readonly isMetric: boolean;
  readonly solver: Solver;
  readonly run: Run;
}

/** Clients × sites: 120 MB. */
const LARGEST_TABLE = 10_000_000;

/**
 * A distance this many times a demand ties with it, so that the last bit, which changes with the
 * units, decides nothing. It is well inside the tolerance of a check.
 */
export const TIE = 1 + 2e-10;

export function instanceOf(input: SpaceInput, options: CommonOptions): Instance {
  const run = startRun(options);
  const problem = lotteryProblem(input, options);
  const { space, k } = problem;
  const solver = requireSolver(options.solver);
  const sites = sitesOf(problem);
  if (space.size * sites.size > LARGEST_TABLE) {
    throw new LimitError(
      `A lottery is for at most ${LARGEST_TABLE} clients × sites; got ${space.size} × ${sites.size}. Give a shorter list of candidate sites.`,
    );
  }
  const rows = Array.from({ length: sites.size }, (_, site) => {
    const row = new Float64Array(space.size);
    sites.distancesFrom(site, row);
    return row;
  });
  const clientsAreSites = !problem.sites;
  const choices = Array.from({ length: space.size }, (_, client) => {
    const distances = Float64Array.from(rows, (row) => row[client]);
    if (clientsAreSites) distances[client] = -1;
    return Int32Array.from(rows.keys()).sort((a, b) => distances[a] - distances[b]);
  });
  const isMetric = triangleInequality(space, problem.sites).status === 'holds';
  return {
    problem,
    k,
    open: problem.siting.open,
    rows,
    choices,
    clientsAreSites,
    isMetric,
    solver,
    run,
  };
}

export function lotteryProblem(
  input: SpaceInput,
  options: Omit<CommonOptions, 'solver'>,
): CenterProblem {
  const { budget, quota, independent, unrestricted, centers }: CenterOptions = options;
  if (budget !== undefined || quota || independent || unrestricted || centers) {
    throw new OptionError(
      'k',
      'is the only limit on the sites of a lottery; leave out budgets, quotas and given centers.',
    );
  }
  const problem = centerProblem(toSpace(input, options), { ...options, objective: 'center' });
  requireEveryDistance(problem, 'a lottery');
  return problem;
}

export function nearestDistance({ rows, choices }: Instance, client: number): number {
  return rows[choices[client][0]][client];
}

/** Each client's distance to the nearest of these sites. */
export function distancesTo({ rows, choices }: Instance, sites: readonly number[]): Float64Array {
  const least = new Float64Array(choices.length).fill(Infinity);
  for (const site of sites) lowerTo(least, rows[site]);
  return least;
}

export function lowerTo(least: Float64Array, row: Float64Array): void {
  for (let client = 0; client < row.length; client++) {
    if (row[client] < least[client]) least[client] = row[client];
  }
}

/** Openings that add up to k, and favour no site that is not open already. */
export function evenOpenings({ rows, k, open }: Instance): Float64Array {
  const openings = new Float64Array(rows.length).fill(
    (k - open.length) / (rows.length - open.length),
  );
  for (const site of open) openings[site] = 1;
  return openings;
}

export function forAll({ choices }: Instance, value: number): Float64Array {
  return new Float64Array(choices.length).fill(value);
}

export function isUniform(values: Float64Array): boolean {
  return values.every((value) => value === values[0]);
}
