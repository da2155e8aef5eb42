import { GEOMETRIES } from './geometry';
import { buildTree, cornerDistance, leastDistance } from './kd-tree';
import { toScaledUnits } from './point-set';
import { isPointSet, type Sites, type Space } from './types';

/** The clients near each site, found with no table of all distances. */
export interface Vicinity {
  /** The client at each position. With coordinates, near clients have near positions. */
  readonly order: Int32Array;
  /** Visits, in rising order, ranges of positions that together hold the clients within the radius. */
  visit(site: number, radius: number, take: (from: number, to: number) => void): void;
}

/** A box counts as inside or outside only by this margin. Nearer the edge, each client is measured. */
const MARGIN = 1e-6;

export function vicinityOf(space: Space, sites: Sites): Vicinity {
  if (!isPointSet(space) || !sites.inputRow) return byScanning(space.size, sites);
  const tree = buildTree(space);
  const { order, starts, ends, rights } = tree;
  return {
    order,
    visit(site, radius, take) {
      const place = toScaledUnits(space, sites.inputRow?.(site) ?? []);
      const query = GEOMETRIES[space.metric].embed(place, space.dimensions);
      for (const nodes = [0]; nodes.length > 0;) {
        const node = nodes.pop() as number;
        if (leastDistance(tree, node, query, 0) > radius * (1 + MARGIN)) continue;
        if (cornerDistance(tree, node, query) < radius * (1 - MARGIN))
          take(starts[node], ends[node]);
        else if (rights[node] > 0) nodes.push(rights[node], node + 1);
        else {
          for (let at = starts[node]; at < ends[node]; at++)
            if (sites.distance(site, order[at]) <= radius) take(at, at + 1);
        }
      }
    },
  };
}

function byScanning(size: number, sites: Sites): Vicinity {
  const distances = new Float64Array(size);
  const unreachable = sites.unreachable ?? Infinity;
  return {
    order: new Int32Array(size).map((_, client) => client),
    visit(site, radius, take) {
      sites.distancesFrom(site, distances);
      for (let at = 0; at < size; at++)
        if (distances[at] <= radius && distances[at] < unreachable) take(at, at + 1);
    },
  };
}
