import { type CenterProblem, sitesOf } from '@core/centers';
import { clientsOf, type Sites } from '@core/metric';
import { connectedComponents, OptionError, requireInteger } from '@core/runtime';
import type { MustLinkOptions } from './types';

/** Distances from cliques to all sites that are kept: 80 MB. */
const MOST_KEPT = 10_000_000;

/** A problem whose points are split into cliques, each of which goes to one center whole. */
export interface Instance {
  readonly problem: CenterProblem;
  readonly cliqueOf: Int32Array;
  readonly cliques: readonly (readonly number[])[];
  /** Each clique's total weight. */
  readonly weights: Float64Array;
  /** Each point's share of its clique's weight; equal shares in a clique that has none. */
  readonly shares: Float64Array;
  readonly centroid: boolean;
}

export function instanceOf(problem: CenterProblem, options: MustLinkOptions): Instance {
  const { size } = problem.space;
  const { pairs = [], link = [], centroid = false } = options;
  if (options.pairs === undefined && options.link === undefined) {
    throw new OptionError('pairs', 'or link must say which points belong together.');
  }
  if (options.link !== undefined && link?.length !== size) {
    throw new OptionError(
      'link',
      `must have a name for each of the ${size} points; got ${link?.length}.`,
    );
  }
  const { componentOf: cliqueOf, count } = connectedComponents(size, (join) => {
    const range = { min: 0, max: size - 1 };
    pairs.forEach(({ a, b }, at) => {
      join(requireInteger(`pairs[${at}].a`, a, range), requireInteger(`pairs[${at}].b`, b, range));
    });
    const latest = new Map<string, number>();
    Array.from(link).forEach((name, point) => {
      if ((name ?? '') === '') return;
      join(latest.get(name as string) ?? point, point);
      latest.set(name as string, point);
    });
  });
  const cliques = Array.from({ length: count }, (): number[] => []);
  const weights = new Float64Array(count);
  cliqueOf.forEach((clique, point) => {
    cliques[clique].push(point);
    weights[clique] += problem.weights[point];
  });
  const shares = problem.weights.map((weight, point) => {
    const clique = cliqueOf[point];
    return weights[clique] > 0 ? weight / weights[clique] : 1 / cliques[clique].length;
  });
  return { problem, cliqueOf, cliques, weights, shares, centroid };
}

/**
 * The distance at which one client of the clique's weight costs what its members do: their largest,
 * their mean, or their root mean square. A site that cannot serve one member cannot serve the clique.
 */
export function cliqueDistance(
  { problem, cliques, shares }: Instance,
  clique: number,
  distanceOf: (point: number) => number,
): number {
  const members = cliques[clique];
  if (members.length === 1) return distanceOf(members[0]);
  const isSquared = problem.objective === 'means';
  let largest = 0;
  let mean = 0;
  for (const point of members) {
    const distance = distanceOf(point);
    if (distance > largest) largest = distance;
    mean += shares[point] * (isSquared ? distance * distance : distance);
  }
  if (problem.objective === 'center' || largest === problem.sites?.unreachable) return largest;
  return isSquared ? Math.sqrt(mean) : mean;
}

/**
 * The plain problem whose clients are the cliques; its bounds hold for must-link. Under the centroid
 * rule a site must serve its own clique too, so for `center` it is no nearer than that to any other.
 */
export function cliqueProblem(instance: Instance): CenterProblem & { readonly sites: Sites } {
  const { problem, cliques, cliqueOf, weights, centroid } = instance;
  const plain = sitesOf(problem);
  const apart = (site: number, clique: number): number =>
    cliqueDistance(instance, clique, (point) => plain.distance(site, point));
  const ownRadii: number[] = [];
  const floorOf = (site: number): number =>
    centroid && problem.objective === 'center'
      ? (ownRadii[site] ??= apart(site, cliqueOf[site]))
      : 0;
  const distance = (site: number, clique: number): number =>
    Math.max(floorOf(site), apart(site, clique));
  const column = new Float64Array(plain.clientCount);
  const inColumn = (point: number): number => column[point];
  const sites = remembering({
    size: plain.size,
    clientCount: cliques.length,
    distance,
    distancesFrom(site, out) {
      plain.distancesFrom(site, column);
      const floor = floorOf(site);
      for (let clique = 0; clique < cliques.length; clique++) {
        out[clique] = Math.max(floor, cliqueDistance(instance, clique, inColumn));
      }
    },
    distancesTo(clique, out) {
      for (let site = 0; site < plain.size; site++) out[site] = distance(site, clique);
    },
    isMetric: plain.isMetric,
    unreachable: plain.unreachable,
  });
  return { ...problem, space: clientsOf(sites), weights, sites, placement: 'sites' };
}

/** A search asks for the same few cliques again and again, and a large one is costly. */
export function remembering(sites: Sites): Sites {
  const known = new Map<number, Float64Array>();
  return {
    ...sites,
    distancesTo(clique, out) {
      if (known.has(clique)) return out.set(known.get(clique) ?? []);
      sites.distancesTo(clique, out);
      if (known.size * sites.size < MOST_KEPT) known.set(clique, out.slice());
    },
  };
}
