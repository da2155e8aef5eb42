import { costOfLabels, distancesFrom, type Location } from '@core/centers';
import { InfeasibleError } from '@core/runtime';
import { cliqueDistance, type Instance } from './cliques';

export interface Assignment {
  readonly locations: readonly Location[];
  /** One for each point. */
  readonly labels: Int32Array;
  /** Each clique's distance from its center. */
  readonly distances: Float64Array;
  readonly cost: number;
}

/**
 * Sends each clique to the center that serves it best. Under the centroid rule a clique keeps only
 * one of its centers, and goes to that one. O(n·k).
 */
export function assignCliques(instance: Instance, centers: readonly Location[]): Assignment {
  const { problem, cliques, cliqueOf, centroid } = instance;
  const owners = centroid ? ownCenters(instance, centers as number[]) : new Map<number, number>();
  const locations = centers.filter(
    (site) => !centroid || owners.get(cliqueOf[site as number]) === site,
  );
  const distances = new Float64Array(cliques.length).fill(Infinity);
  const cliqueLabels = new Int32Array(cliques.length);
  const column = new Float64Array(cliqueOf.length);
  const inColumn = (point: number): number => column[point];
  locations.forEach((location, label) => {
    distancesFrom(problem, location, column);
    for (let clique = 0; clique < cliques.length; clique++) {
      const distance = cliqueDistance(instance, clique, inColumn);
      if (distance >= distances[clique] || (owners.get(clique) ?? location) !== location) continue;
      distances[clique] = distance;
      cliqueLabels[clique] = label;
    }
  });
  const labels = cliqueOf.map((clique) => cliqueLabels[clique]);
  return { locations, labels, distances, cost: costOfLabels(problem, locations, labels) };
}

export function cheapest(...assignments: readonly Assignment[]): Assignment {
  return assignments.reduce((best, other) => (other.cost < best.cost ? other : best));
}

/** For each clique that holds centers, the open one, or else the one that serves it best. */
function ownCenters(instance: Instance, centers: readonly number[]): Map<number, number> {
  const { problem, cliqueOf } = instance;
  const owners = new Map<number, number>();
  for (const site of problem.siting.open) {
    if (owners.has(cliqueOf[site])) {
      throw new InfeasibleError(
        'Two open sites are linked, so they cannot each be in a cluster of their own, as the centroid rule asks. Open only one of them.',
      );
    }
    owners.set(cliqueOf[site], site);
  }
  const isSettled = new Set(owners.keys());
  const reach = (site: number): number =>
    cliqueDistance(instance, cliqueOf[site], (point) => problem.space.distance(site, point));
  for (const site of centers) {
    const rival = owners.get(cliqueOf[site]);
    if (isSettled.has(cliqueOf[site]) || (rival !== undefined && reach(rival) <= reach(site)))
      continue;
    owners.set(cliqueOf[site], site);
  }
  return owners;
}
