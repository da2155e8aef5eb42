import { distancesFrom } from './costs';
import type { Fits } from './medoid';
import { type CenterProblem, type Location, sitesOf } from './problem';
import { argMax, gather, indices } from './vectors';

/** Distances to spend on one center, and the rounds that it gets even so. */
const WORK = 1_000_000;
const LEAST_ROUNDS = 50;

/**
 * The site whose farthest client is nearest, among the points with a positive share. Each
 * candidate's farthest client bounds all other sites from below and rules most of them out, so that
 * a few rounds usually prove the answer.
 */
export function minimaxSite(
  problem: CenterProblem,
  shares: Float64Array,
  current: Location,
  fits: Fits,
): Location {
  const sites = sitesOf(problem);
  const clients = indices(shares.length).filter((point) => shares[point] > 0);
  const distances = gather(
    distancesFrom(problem, current, new Float64Array(shares.length)),
    clients,
  );
  const bounds = new Float64Array(sites.size);
  let rivals = indices(sites.size);
  let best = { location: current, radius: Infinity };
  let location = current;
  for (let left = Math.max(LEAST_ROUNDS, WORK / clients.length); left >= 0; left--) {
    const farthest = argMax(distances);
    if (distances[farthest] < best.radius) best = { location, radius: distances[farthest] };
    let [next, kept] = [-1, 0];
    for (let at = 0; at < rivals.length; at++) {
      const site = rivals[at];
      bounds[site] = Math.max(bounds[site], sites.distance(site, clients[farthest]));
      if (bounds[site] >= best.radius) continue;
      if (next < 0 || bounds[site] < bounds[next]) {
        if (!fits(site)) continue;
        next = site;
      }
      rivals[kept++] = site;
    }
    if (next < 0) break;
    rivals = rivals.subarray(0, kept);
    location = next;
    for (let at = 0; at < clients.length; at++) distances[at] = sites.distance(next, clients[at]);
  }
  return best.location;
}
