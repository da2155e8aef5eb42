import {
  type Graph,
  graphSites,
  graphSpace,
  NoPathError,
  siteTable,
  sitesWhere,
  type Space,
  subspace,
} from '@core/metric';
import { InputError } from '@core/runtime';
import { type Origin, place, quote } from '../messages';
import type { Rows } from '../rows';
import type { DistanceFile } from './types';

type Select = DistanceFile['select'];

export function selectFrom(all: Space): Select {
  return (clients, sites) => {
    const space = isEvery(clients, all.size) ? all : subspace(all, clients);
    if (!sites) return { space, sites };
    const distance = (site: number, client: number): number =>
      all.distance(sites[site], clients[client]);
    const { isMetric } = all;
    return { space, sites: { ...sitesWhere(sites.length, clients.length, distance), isMetric } };
  };
}

export function selectFromGraph(name: string, graph: Graph, nodes: Rows): Select {
  return (clients, sites) => {
    try {
      if (sites) return graphSites(graph, clients, sites);
      return { space: graphSpace(graph, clients), sites };
    } catch (error) {
      if (!(error instanceof NoPathError)) throw error;
      const [from, to] = [error.from, error.to].map((node) => quote(nodes.idOf(node)));
      throw new InputError(
        `${name}: the graph is disconnected. It has ${error.pieces} pieces, and no path joins the ` +
          `nodes ${from} and ${to}. Add the missing edges, or keep the clients and sites to one piece.`,
      );
    }
  };
}

/** `table` has a row for each of `clientRows`, with Infinity for a missing distance. */
export function selectFromTable(
  origin: Origin,
  table: readonly Float64Array[],
  clientRows: Rows,
): Select {
  return (clients, sites) => {
    const columns = sites ?? clients;
    const isWhole = isEvery(columns, table[0].length);
    const rows = Array.from(clients, (client) => {
      const row = isWhole ? table[client] : pick(table[client], columns);
      if (row.some(Number.isFinite)) return row;
      throw new InputError(
        `${place(origin, clientRows.lineOf(client))}: the client ${quote(clientRows.idOf(client))} has ` +
          `no distance to any site${row.length < table[0].length ? ' that is in use' : ''}. ` +
          'Add one, or remove the client.',
      );
    });
    const space = siteTable(rows);
    return { space, sites: space.sites };
  };
}

export function pick(row: Float64Array, columns: Int32Array): Float64Array {
  const picked = new Float64Array(columns.length);
  for (let at = 0; at < columns.length; at++) picked[at] = row[columns[at]];
  return picked;
}

function isEvery(chosen: Int32Array, size: number): boolean {
  return chosen.length === size && chosen.every((index, at) => index === at);
}
