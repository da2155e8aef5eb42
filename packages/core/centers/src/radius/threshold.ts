import type { Run } from '@core/runtime';
import { addCenter, coverOf, distancesFrom, totalCost } from '../costs';
import { type CenterProblem, sitesOf } from '../problem';
import { proceed, type Search, type Solution, startSearch } from '../search';
import { largestSet } from '../siting/read';
import { isCountOnly } from '../siting/rule';
import { extendTransversal, worthTrying } from '../siting/transversal';
import { type Bisection, bisectRadius, type Guaranteed, type Guess } from './bisect';

/**
 * Guesses the optimal radius, and picks clients that are too far from the centers so far. The sites
 * within the guess of each form disjoint balls, so an optimal set has one in each; if no allowed
 * set does, the guess is too small. That bound needs no triangle inequality. With it, the radius is
 * within twice the optimum for k points, and three times for suppliers, a budget or a matroid.
 * O(k·(n + m)) a guess. Hochbaum and Shmoys, "A unified approach to approximation algorithms for
 * bottleneck problems"; Chen, Li, Liang and Wang, "Matroid and knapsack center problems".
 */
export function threshold(
  problem: CenterProblem,
  search: Search,
  { ratio = thresholdRatio(problem), ...bisection }: Partial<Bisection> = {},
): Promise<Guaranteed<Solution<number>>> {
  const centers = fewestSites(problem);
  const start = { centers, cost: totalCost(problem, coverOf(problem, centers).costs) };
  const guess = (radius: number): ReturnType<typeof tryRadius> =>
    tryRadius(problem, radius, ratio * radius, search);
  return bisectRadius(start, guess, { ...bisection, ratio });
}

/** `threshold` as a step of another problem, which may call for a larger ratio. */
export function thresholdCenters(
  problem: CenterProblem,
  run: Run,
  options?: Partial<Bisection>,
): Promise<Guaranteed<Solution<number>>> {
  return threshold(problem, startSearch(run), options);
}

/** The open sites, or else any one that is allowed. */
export function fewestSites(problem: CenterProblem): number[] {
  const { siting } = problem;
  return largestSet(siting, sitesOf(problem).size).slice(0, siting.open.length || 1);
}

function thresholdRatio({ sites, siting }: CenterProblem): number {
  return !sites && isCountOnly(siting) ? 2 : 3;
}

async function tryRadius(
  problem: CenterProblem,
  radius: number,
  tooFar: number,
  search: Search,
): Promise<Guess<Solution<number>> | null> {
  const { siting, space } = problem;
  const sites = sitesOf(problem);
  const distances = new Float64Array(sites.size);
  const column = new Float64Array(space.size);
  const isTaken = new Uint8Array(sites.size);
  const isPicked = new Uint8Array(space.size);
  const balls: (readonly number[])[] = [];
  const rows: number[] = [];
  let chosen: readonly number[] = [];
  let cover = coverOf(problem, siting.open);
  let next = Infinity;
  for (let client = 0; client < space.size; client++) {
    if (cover.costs[client] <= tooFar || isPicked[client]) continue;
    if (!(await proceed(search))) return null;
    isPicked[client] = 1;
    sites.distancesTo(client, distances);
    const { ball, beyond } = ballOf(distances, radius);
    // Only distances that break the triangle inequality can make two balls meet.
    if (ball.some((site) => isTaken[site])) continue;
    if (ball.length === 0) return tooSmall(beyond, [client]);
    next = Math.min(next, beyond);
    for (const site of ball) isTaken[site] = 1;
    rows.push(client);
    balls.push(worthTrying(siting, ball));
    const extended = extendTransversal(siting, balls, chosen);
    if (!extended) return tooSmall(next, rows);
    if (chosen.every((site, slot) => site === extended[slot])) {
      const site = extended[chosen.length];
      addCenter(cover, site, distancesFrom(problem, site, column));
    } else {
      cover = coverOf(problem, [...siting.open, ...extended]);
      client = -1;
    }
    chosen = extended;
  }
  return { answer: { centers: cover.centers, cost: totalCost(problem, cover.costs) } };
}

function tooSmall(next: number, rows: number[]): Guess<never> {
  return { next, proof: { kind: 'balls', bound: next, rows } };
}

/** The sites within the radius, nearest first, and the distance to the next one. */
function ballOf(distances: Float64Array, radius: number): { ball: number[]; beyond: number } {
  const ball: number[] = [];
  let beyond = Infinity;
  for (let site = 0; site < distances.length; site++) {
    if (distances[site] <= radius) ball.push(site);
    else if (distances[site] < beyond) beyond = distances[site];
  }
  return { ball: ball.sort((a, b) => distances[a] - distances[b]), beyond };
}
