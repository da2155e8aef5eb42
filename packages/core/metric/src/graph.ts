import {
  connectedComponents,
  InputError,
  isArrayLike,
  LimitError,
  requireInteger,
  shown,
} from '@core/runtime';
import { Dijkstra, type Graph } from './dijkstra';
import { NoPathError } from './errors';
import { clientsOf, storedSites } from './sites';
import { storedSpace } from './spaces';
import type { Sites, Space } from './types';
import { distanceProblem } from './validate';

/** 400 MB. */
const MOST_DISTANCES = 50_000_000;
/** Searches × (nodes + edges): a few minutes. */
const MOST_STEPS = 2_000_000_000;

/**
 * The shortest paths among some nodes, by default all, with one search from each. Throws a
 * NoPathError unless they are in one piece of the graph, and a LimitError if they are too many.
 */
export function graphSpace(graph: Graph, nodes?: ArrayLike<number>): Space {
  checkEdges(graph);
  const points = nodes ?? Int32Array.from({ length: graph.size }, (_, node) => node);
  checkNodes(graph, points, 'nodes');
  requireOnePiece(graph, points);
  const size = points.length;
  requireAffordable(graph, size, size);
  const values = pathLengths(graph, points, points);
  // A sum depends on the direction in which it is added, and a space is exactly symmetric.
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < a; b++) values[a * size + b] = values[b * size + a];
  }
  return { ...storedSpace(values, size), isMetric: true };
}

/**
 * The shortest paths from site nodes to client nodes, with one search from each of whichever are
 * fewer. Those among the clients are found when first asked for, or refused if they are too many.
 */
export function graphSites(
  graph: Graph,
  clientNodes: ArrayLike<number>,
  siteNodes: ArrayLike<number>,
): { readonly space: Space; readonly sites: Sites } {
  checkEdges(graph);
  checkNodes(graph, clientNodes, 'clients');
  checkNodes(graph, siteNodes, 'sites');
  requireOnePiece(graph, clientNodes, siteNodes);
  const size = clientNodes.length;
  requireAffordable(graph, size, siteNodes.length);
  const values = pathLengths(graph, siteNodes, clientNodes);
  const sites = { ...storedSites(values, siteNodes.length, size), isMetric: true };
  if (!isAffordable(graph, size, size)) {
    const reason = `among ${size} clients of this graph are too many to find, but this needs them; use fewer clients, or coordinates.`;
    return { space: clientsOf(sites, reason), sites };
  }
  let found: Space | undefined;
  const among = (): Space => (found ??= graphSpace(graph, clientNodes));
  const space: Space = {
    size,
    distance: (a, b) => among().distance(a, b),
    distancesFrom: (point, out) => among().distancesFrom(point, out),
    isMetric: true,
  };
  return { space, sites };
}

/** Row-major. */
function pathLengths(
  graph: Graph,
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
): Float64Array {
  const search = new Dijkstra(graph);
  const values = new Float64Array(rows.length * columns.length);
  const [sources, targets, sourceStep, targetStep] =
    rows.length <= columns.length
      ? [rows, columns, columns.length, 1]
      : [columns, rows, 1, columns.length];
  for (let source = 0; source < sources.length; source++) {
    const distances = search.from(sources[source]);
    for (let target = 0; target < targets.length; target++) {
      values[source * sourceStep + target * targetStep] = distances[targets[target]];
    }
  }
  return values;
}

function isAffordable({ size, from }: Graph, clients: number, sites: number): boolean {
  const steps = Math.min(clients, sites) * (size + from.length);
  return clients * sites <= MOST_DISTANCES && steps <= MOST_STEPS;
}

function requireAffordable(graph: Graph, clients: number, sites: number): void {
  if (isAffordable(graph, clients, sites)) return;
  throw new LimitError(
    `There are too many shortest paths to find between ${clients} clients and ${sites} sites, in a ` +
      `graph of ${graph.size} nodes and ${graph.from.length} edges. The limits are ${MOST_DISTANCES} ` +
      `distances, and ${MOST_STEPS} for searches × (nodes + edges). Name fewer nodes as the sites.`,
  );
}

function requireOnePiece({ size, from, to }: Graph, ...lists: ArrayLike<number>[]): void {
  const { componentOf, count } = connectedComponents(size, (join) => {
    for (let edge = 0; edge < from.length; edge++) join(from[edge], to[edge]);
  });
  const nodes = lists.flatMap((list) => Array.from(list));
  const apart = nodes.find((node) => componentOf[node] !== componentOf[nodes[0]]);
  if (apart !== undefined) throw new NoPathError(nodes[0], apart, count);
}

function checkEdges(graph: Graph): void {
  if (![graph?.from, graph?.to, graph?.lengths].every(isArrayLike)) {
    throw new InputError(
      `A graph must be like { size: 3, from: [0, 1], to: [1, 2], lengths: [5, 2] }; got ${shown(graph)}.`,
    );
  }
  const { size, from, to, lengths } = graph;
  requireInteger('size', size, { min: 1 });
  if (from.length !== lengths.length || to.length !== lengths.length) {
    throw new InputError('A graph needs one entry for each edge in from, to and lengths.');
  }
  if (lengths.length === 0) return;
  checkNodes(graph, from, 'from');
  checkNodes(graph, to, 'to');
  for (let edge = 0; edge < lengths.length; edge++) {
    const problem = distanceProblem(lengths[edge]);
    if (problem) throw new InputError(`lengths[${edge}] ${problem}`);
  }
}

function checkNodes({ size }: Graph, nodes: ArrayLike<number>, name: string): void {
  if (!isArrayLike(nodes)) {
    throw new InputError(`${name} must be an array of nodes, such as [0, 2]; got ${shown(nodes)}.`);
  }
  if (nodes.length === 0) throw new InputError(`There are no ${name}; give at least one.`);
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at];
    if (Number.isInteger(node) && node >= 0 && node < size) continue;
    throw new InputError(
      `${name}[${at}] must be a node from 0 to ${size - 1}; got ${shown(node)}.`,
    );
  }
}
