import { createRandom, LimitError } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import { graphSites, graphSpace, NoPathError } from '../src';

/** A path through all nodes, and random edges: loops, parallel ones and some of length 0. */
function randomGraph(seed: number, size: number) {
  const random = createRandom(seed);
  const node = () => random.below(size);
  const from = Array.from({ length: 4 * size }, (_, edge) => (edge < size - 1 ? edge : node()));
  const to = from.map((_, edge) => (edge < size - 1 ? edge + 1 : node()));
  return { size, from, to, lengths: from.map(() => Math.max(0, random.next() - 0.1)) };
}

function floydWarshall({ size, from, to, lengths }: ReturnType<typeof randomGraph>) {
  const nodes = Array.from({ length: size }, (_, node) => node);
  const d = nodes.map((a) => nodes.map((b) => (a === b ? 0 : Infinity)));
  from.forEach(
    (a, edge) => (d[a][to[edge]] = d[to[edge]][a] = Math.min(d[a][to[edge]], lengths[edge])),
  );
  for (const via of nodes) {
    for (const a of nodes)
      for (const b of nodes) d[a][b] = Math.min(d[a][b], d[a][via] + d[via][b]);
  }
  return d;
}

function path(size: number) {
  const from = Int32Array.from({ length: size - 1 }, (_, node) => node);
  return {
    size,
    from,
    to: from.map((node) => node + 1),
    lengths: new Float64Array(size - 1).fill(2),
  };
}

describe('shortest paths', () => {
  it.each([1, 2, 7, 30, 45])('agree with Floyd-Warshall on %i nodes, and are symmetric', (size) => {
    const graph = randomGraph(size, size);
    const space = graphSpace(graph);
    expect(space.isMetric).toBe(true);
    floydWarshall(graph).forEach((row, a) =>
      row.forEach((distance, b) => {
        expect(space.distance(a, b)).toBeCloseTo(distance, 12);
        expect(space.distance(a, b)).toBe(space.distance(b, a));
      }),
    );
  });

  it.each([
    { clients: [9, 2, 17], nodes: [4, 2] },
    { clients: [9, 2], nodes: [4, 2, 11] },
  ])('go from the sites $nodes to the clients $clients', ({ clients, nodes }) => {
    const graph = randomGraph(3, 20);
    const all = floydWarshall(graph);
    const { space, sites } = graphSites(graph, clients, nodes);
    nodes.forEach((node, site) =>
      clients.forEach((client, at) =>
        expect(sites.distance(site, at)).toBeCloseTo(all[node][client], 12),
      ),
    );
    expect(space.distance(0, 1)).toBeCloseTo(all[9][2], 12);
    expect([space.sites, sites.isMetric]).toEqual([undefined, true]);
  });

  it('need only the sites in a large graph', () => {
    const graph = path(50_000);
    expect(() => graphSpace(graph)).toThrow(LimitError);
    const { space, sites } = graphSites(graph, graph.from, [49_999]);
    expect(sites.distance(0, 0)).toBe(99_998);
    expect(() => space.distance(0, 1)).toThrow(/among 49999 clients.*too many/);
  });

  it('need a path between the nodes in use, and no others', () => {
    const graph = { size: 5, from: [0, 2], to: [1, 3], lengths: [4, 6] };
    expect(() => graphSpace(graph)).toThrow(new NoPathError(0, 2, 3));
    expect(() => graphSites(graph, [2, 3], [1])).toThrow(new NoPathError(2, 1, 3));
    expect(graphSpace(graph, [3, 2]).distance(0, 1)).toBe(6);
  });

  it.each([
    [{ lengths: [-1] }, /lengths\[0\] must be a distance/],
    [{ to: [2] }, /to\[0\] must be a node from 0 to 1/],
    [{ from: [] }, /one entry for each edge/],
  ])('refuse %j', (change, message) => {
    expect(() => graphSpace({ ...path(2), ...change })).toThrow(message);
  });
});
