import { InputError, isList, OptionError } from '@core/runtime';
import { PointError } from './errors';
import { GEOMETRIES } from './geometry';
import { pointSetScaledBy } from './point-set';
import { isPointSet, type PointSet, type Rows, type Sites, type Space } from './types';
import { distanceProblem } from './validate';

/** A missing distance is stored as this many times the largest one. */
const UNREACHABLE_FACTOR = 1e6;

const ONLY_TO_SITES =
  'go only from clients to sites, but this needs distances between the clients; give a symmetric matrix of them, or coordinates.';

/** Every point as a site. */
export function ownSites(space: Space): Sites {
  return {
    size: space.size,
    clientCount: space.size,
    distance: (site, client) => space.distance(site, client),
    distancesFrom: (site, out) => space.distancesFrom(site, out),
    distancesTo: (client, out) => space.distancesFrom(client, out),
    isMetric: space.isMetric,
    inputRow: isPointSet(space) ? (site) => space.inputRow(site) : undefined,
  };
}

/** Sites at coordinates in input units, scaled as the clients were. A PointError names a site. */
export function sitesAt(clients: PointSet, rows: Rows): Sites {
  const { metric, scaling, dimensions } = clients;
  const places = pointSetScaledBy(rows, metric, scaling, dimensions);
  const { embed, distance } = GEOMETRIES[metric];
  const [ofSites, ofClients] = [places, clients].map((own) => embed(own.coordinates, dimensions));
  const width = ofSites.length / places.size;
  const rowOf = ({ coordinates }: PointSet, point: number): Float64Array =>
    coordinates.subarray(point * dimensions, (point + 1) * dimensions);
  return {
    size: places.size,
    clientCount: clients.size,
    distance: (site, client) => distance(ofSites, site * width, ofClients, client * width, width),
    distancesFrom: (site, out) => clients.distancesTo(rowOf(places, site), out),
    distancesTo: (client, out) => places.distancesTo(rowOf(clients, client), out),
    isMetric: true,
    inputRow: (site) => places.inputRow(site),
  };
}

/** Sites under any function of a site and a client. It is called on demand, and not validated. */
export function sitesWhere(size: number, clientCount: number, distance: Sites['distance']): Sites {
  return {
    size,
    clientCount,
    distance,
    distancesFrom(site, out) {
      for (let client = 0; client < clientCount; client++) out[client] = distance(site, client);
    },
    distancesTo(client, out) {
      for (let site = 0; site < size; site++) out[site] = distance(site, client);
    },
  };
}

/**
 * Copies a table with a row for each client and a column for each site. Infinity means that the
 * site cannot serve the client. The triangle inequality is not assumed.
 */
export function siteTable(table: readonly ArrayLike<number>[]): Space & { readonly sites: Sites } {
  const clientCount = isList(table) ? table.length : 0;
  const size = clientCount > 0 && isList(table[0]) ? table[0].length : 0;
  if (size === 0)
    throw new InputError(
      'The table needs at least one client and one site: [[1, 4], [3, 2], [5, 1]] has three clients and two sites.',
    );
  const values = new Float64Array(size * clientCount);
  let largest = 0;
  Array.from(table).forEach((row, client) => {
    largest = Math.max(largest, largestKnown(row, client, size));
    for (let site = 0; site < size; site++) values[site * clientCount + client] = row[site];
  });
  const unreachable = values.includes(Infinity) ? UNREACHABLE_FACTOR * (largest || 1) : undefined;
  if (unreachable) values.forEach((value, at) => (values[at] = Math.min(value, unreachable)));
  return clientsOf({ ...storedSites(values, size, clientCount), unreachable });
}

/** Sites over a table with a row for each, which is neither copied nor validated. */
export function storedSites(values: Float64Array, size: number, clientCount: number): Sites {
  return {
    ...sitesWhere(size, clientCount, (site, client) => values[site * clientCount + client]),
    distancesFrom: (site, out) =>
      out.set(values.subarray(site * clientCount, (site + 1) * clientCount)),
  };
}

/** The clients of these sites, with no distances among themselves. `reason` says why not. */
export function clientsOf(sites: Sites, reason = ONLY_TO_SITES): Space & { readonly sites: Sites } {
  const refuse = (): never => {
    throw new OptionError('distances', reason);
  };
  return { size: sites.clientCount, distance: refuse, distancesFrom: refuse, sites };
}

function largestKnown(row: ArrayLike<number>, client: number, size: number): number {
  if (!isList(row) || row.length !== size) {
    throw new PointError(client, null, `must have ${size} distances, one for each site.`);
  }
  let largest = -1;
  for (let site = 0; site < size; site++) {
    if (row[site] === Infinity) continue;
    const problem = distanceProblem(row[site]);
    if (problem) throw new PointError(client, site, problem);
    largest = Math.max(largest, row[site]);
  }
  if (largest >= 0) return largest;
  throw new PointError(client, null, 'has no distance to any site; add one, or remove the row.');
}
