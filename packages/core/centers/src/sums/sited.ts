import { bestLocations } from '../best-location';
import { candidateSites } from '../candidates';
import { costTable, partialTable, TABLE_LIMIT, tableSize } from '../cost-table';
import { addCenter, assignNearest, type Cover, coverOf, unitCostsFrom } from '../costs';
import { type CenterProblem, sitesOf } from '../problem';
import { drawRows } from '../sampling';
import { affordable, bestOf, inPhase, proceed, scaled, type Search } from '../search';
import { allows } from '../siting/rule';
import { accumulate, entryAt } from '../vectors';
import { fasterPam } from './fasterpam';
import { MATRIX_BUDGET, SWAP_BUDGET } from './k-medoids';
import { lagrangianSearch } from './lagrangian';

const SAMPLE_SITES = 1500;
const RECENTER_ROUNDS = 5;
/** Seeding ends once so many sites in a row save less than they cost to open. */
const MOST_MISSES = 5;

/**
 * Centers for median and means among separate sites, or under a rule other than k. A large input
 * is solved on samples of both clients and sites, and refined on all. No ratio is proven.
 */
export async function sitedMedoids(problem: CenterProblem, search: Search): Promise<number[]> {
  const table = costTable(problem);
  const size = tableSize(problem);
  if (size <= TABLE_LIMIT) {
    const starts = scaled(search, affordable(MATRIX_BUDGET, size, 5, 30));
    const best = await bestOf(starts, search, async (start) =>
      fasterPam(table, (await seedSites(problem, start)).centers, start),
    );
    return best.centers;
  }
  const refining = inPhase(search, 'refining centers');
  const first = await recenter(problem, await solveSample(problem, search), refining);
  const mostTrials = scaled(search, 4 * SWAP_BUDGET) / problem.space.size;
  return (await fasterPam(table, first, refining, { mostTrials })).centers;
}

/** After k-means++: draws clients by what they pay, and opens the nearest site that still fits. */
async function seedSites(problem: CenterProblem, search: Search): Promise<Cover<number>> {
  const { weights, siting, k, opening } = problem;
  const sites = sitesOf(problem);
  const cover = coverOf(problem, siting.open);
  const [sums, column] = [new Float64Array(weights.length), new Float64Array(weights.length)];
  const distances = new Float64Array(sites.size);
  for (let misses = 0; cover.centers.length < k && misses < MOST_MISSES;) {
    const isFirst = cover.centers.length === 0;
    if (accumulate(sums, weights, isFirst ? undefined : cover.costs) === 0) break;
    if (!(await proceed(search)) && !isFirst) break;
    sites.distancesTo(entryAt(sums, search.random.next()), distances);
    for (const site of cover.centers) distances[site] = Infinity;
    let [nearest, least] = [-1, Infinity];
    for (let site = 0; site < sites.size; site++) {
      if (distances[site] >= least || !allows(siting, [...cover.centers, site])) continue;
      [nearest, least] = [site, distances[site]];
    }
    if (nearest < 0) break;
    unitCostsFrom(problem, nearest, column);
    const saving = (): number =>
      column.reduce((sum, cost, at) => sum + weights[at] * Math.max(0, cover.costs[at] - cost), 0);
    misses = opening && !isFirst && saving() <= opening[nearest] ? misses + 1 : 0;
    if (misses === 0) addCenter(cover, nearest, column);
  }
  return cover;
}

async function solveSample(problem: CenterProblem, search: Search): Promise<number[]> {
  const { random, run } = search;
  const rough = await seedSites(problem, search);
  if (run.stopped) return rough.centers;
  const k = problem.opening ? rough.centers.length : problem.k;
  const sites = candidateSites(problem, Math.max(SAMPLE_SITES, 3 * k), rough.centers, random);
  const rows = Math.max(TABLE_LIMIT / sites.length, 3 * k);
  const { points, weights } = drawRows(problem, rough, rows, random);
  const table = partialTable(problem, sites, points, weights);
  const start = rough.centers.map((site) => sites.indexOf(site));
  const swapped = await fasterPam(table, start, search);
  const { centers } = await lagrangianSearch(table, swapped.centers, search, 'guide');
  return centers.map((at) => sites[at]);
}

async function recenter(
  problem: CenterProblem,
  start: number[],
  search: Search,
): Promise<number[]> {
  let centers = start;
  // A cluster's best site is found with no regard to what it costs to open.
  if (problem.opening?.some((cost, _, all) => cost !== all[0])) return centers;
  for (let round = 0; round < RECENTER_ROUNDS && (await proceed(search)); round++) {
    const { labels } = assignNearest(problem, centers);
    const moved = bestLocations(problem, centers, (point, center) => +(labels[point] === center));
    if (moved.every((site, at) => site === centers[at])) break;
    centers = moved as number[];
  }
  return centers;
}
