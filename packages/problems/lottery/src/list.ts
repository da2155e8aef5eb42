import { distancesTo, type Instance, lowerTo } from './instance';

/** A set of sites in ascending order, and each client's distance to it. */
export interface Entry {
  readonly sites: readonly number[];
  readonly distances: Float64Array;
}

export type List = readonly (Entry & { readonly probability: number })[];

/** The open sites and these, and then those nearest to the clients who would gain most, up to k. Nobody loses by them. */
export function entryOf(instance: Instance, given: readonly number[], k = instance.k): Entry {
  const { rows, choices } = instance;
  const sites = [...new Set([...instance.open, ...given])];
  const distances = distancesTo(instance, sites);
  while (sites.length < k) {
    let [neediest, most] = [-1, 0];
    for (let client = 0; client < distances.length; client++) {
      const gain = distances[client] - rows[choices[client][0]][client];
      if (gain > most) [neediest, most] = [client, gain];
    }
    if (neediest < 0) break;
    sites.push(choices[neediest][0]);
    lowerTo(distances, rows[choices[neediest][0]]);
  }
  return { sites: sites.sort((a, b) => a - b), distances };
}

/** Each of the entries is as likely as any other; equal ones stand once. */
export function evenly(entries: readonly Entry[]): List {
  const counts = new Map<string, { entry: Entry; count: number }>();
  for (const entry of entries) {
    const key = entry.sites.join();
    counts.set(key, { entry, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return Array.from(counts.values(), ({ entry, count }) => ({
    ...entry,
    probability: count / entries.length,
  }));
}

/** Each client's mean of a figure over the list. */
export function meanOver(
  list: List,
  figure: (distance: number, client: number) => number,
): Float64Array {
  return meanOf(list, ({ distances }) => distances.map(figure));
}

/** The means of a set's figures over the list. */
export function meanOf(list: List, figuresOf: (entry: Entry) => Float64Array): Float64Array {
  let means = new Float64Array();
  for (const entry of list) {
    const figures = figuresOf(entry);
    if (means.length === 0) means = new Float64Array(figures.length);
    for (let at = 0; at < means.length; at++) means[at] += entry.probability * figures[at];
  }
  return means;
}
