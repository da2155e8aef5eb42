import type { CostTable } from './cost-table';
import { proceed, type Search } from './search';

/** The part of a cost table that matters: site s has entries from `starts[s]` up to `starts[s + 1]`. */
export interface Reach {
  readonly clientCount: number;
  readonly starts: Int32Array;
  readonly clients: Int32Array;
  readonly costs: Float64Array;
}

/** 200 MB. */
const MOST_ENTRIES = 16_000_000;

/** The entries that cost less than their client's cap; null if they are too many, or on a stop. */
export async function reachBelow(
  table: CostTable,
  caps: Float64Array,
  search: Search,
): Promise<Reach | null> {
  const clientCount = caps.length;
  const starts = new Int32Array(table.siteCount + 1);
  // Memory that is never written to is never really allocated.
  const room = Math.min(MOST_ENTRIES, table.siteCount * clientCount) + clientCount;
  const clients = new Int32Array(room);
  const costs = new Float64Array(room);
  let count = 0;
  for (let site = 0; site < table.siteCount; site++) {
    if (site % 32 === 0 && !(await proceed(search))) return null;
    count = appendBelow(table.row(site), caps, clients, costs, count);
    if (count > MOST_ENTRIES) return null;
    starts[site + 1] = count;
  }
  return {
    clientCount,
    starts,
    clients: clients.subarray(0, count),
    costs: costs.subarray(0, count),
  };
}

/** The entries that cost less than `limit`. */
export function narrowed(reach: Reach, limit: number): Reach {
  const starts = new Int32Array(reach.starts.length);
  const clients = new Int32Array(reach.clients.length);
  const costs = new Float64Array(clients.length);
  let count = 0;
  for (let site = 1, at = 0; site < starts.length; site++) {
    for (; at < reach.starts[site]; at++) {
      if (reach.costs[at] >= limit) continue;
      clients[count] = reach.clients[at];
      costs[count++] = reach.costs[at];
    }
    starts[site] = count;
  }
  return { ...reach, starts, clients: clients.subarray(0, count), costs: costs.subarray(0, count) };
}

/** For each client, the sites that reach it: those from `starts[c]` up to `starts[c + 1]`. */
export function byClient(reach: Reach): { starts: Int32Array; sites: Int32Array } {
  const starts = new Int32Array(reach.clientCount + 1);
  for (let at = 0; at < reach.clients.length; at++) starts[reach.clients[at] + 1]++;
  for (let client = 0; client < reach.clientCount; client++) starts[client + 1] += starts[client];
  const next = starts.slice();
  const sites = new Int32Array(reach.clients.length);
  for (let site = 0, at = 0; at < sites.length; site++) {
    for (; at < reach.starts[site + 1]; at++) sites[next[reach.clients[at]]++] = site;
  }
  return { starts, sites };
}

function appendBelow(
  row: Float64Array,
  caps: Float64Array,
  clients: Int32Array,
  costs: Float64Array,
  from: number,
): number {
  let count = from;
  for (let client = 0; client < row.length; client++) {
    // Each entry is written, and kept by counting it: a branch here would often be mispredicted.
    clients[count] = client;
    costs[count] = row[client];
    count += +(row[client] < caps[client]);
  }
  return count;
}
