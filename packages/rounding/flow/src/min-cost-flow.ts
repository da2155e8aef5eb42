import { NodeQueue } from './node-queue';

export interface Arc {
  readonly from: number;
  readonly to: number;
  /** A whole number. */
  readonly capacity: number;
  /** For each unit of flow: any real number from 0 up. */
  readonly cost: number;
}

/** Arc `a` is edge `2a`, and the edge that undoes an edge `e` is `e ^ 1`. */
interface Residual {
  readonly edgesFrom: readonly number[][];
  readonly heads: Int32Array;
  readonly room: Int32Array;
  readonly costs: Float64Array;
  readonly excess: Int32Array;
  /** With these added at its tail and taken off at its head, no edge with room costs below 0. */
  readonly potentials: Float64Array;
}

interface Search {
  readonly distances: Float64Array;
  /** The last edge of the shortest path to each node. */
  readonly arrivals: Int32Array;
  readonly queue: NodeQueue;
}

/**
 * The cheapest whole flow on each arc with which every node sends out its supply (a demand is a
 * negative supply), or null if there is none. Successive shortest paths with potentials: for n
 * nodes and m arcs, each unit of supply takes O(n + m log m) time at worst.
 */
export function minCostFlow(supplies: Int32Array, arcs: readonly Arc[]): Int32Array | null {
  const network = residualOf(supplies, arcs);
  const distances = new Float64Array(supplies.length);
  const arrivals = new Int32Array(supplies.length);
  for (let source = 0; source < supplies.length; source++) {
    while (network.excess[source] > 0) {
      const search = { distances, arrivals, queue: new NodeQueue() };
      const target = nearestDemand(network, search, source);
      if (target === null) return null;
      sendUnit(network, arrivals, source, target);
    }
  }
  if (network.excess.some((excess) => excess < 0)) return null;
  return Int32Array.from(arcs, (_, arc) => network.room[2 * arc + 1]);
}

function residualOf(supplies: Int32Array, arcs: readonly Arc[]): Residual {
  const edgesFrom = Array.from(supplies, (): number[] => []);
  const heads = new Int32Array(2 * arcs.length);
  const room = new Int32Array(heads.length);
  const costs = new Float64Array(heads.length);
  arcs.forEach(({ from, to, capacity, cost }, arc) => {
    edgesFrom[from].push(2 * arc);
    edgesFrom[to].push(2 * arc + 1);
    heads.set([to, from], 2 * arc);
    costs.set([cost, -cost], 2 * arc);
    room[2 * arc] = capacity;
  });
  const potentials = new Float64Array(supplies.length);
  return { edgesFrom, heads, room, costs, excess: supplies.slice(), potentials };
}

/** Dijkstra's search, which stops at the first unmet demand and updates the potentials. */
function nearestDemand(network: Residual, search: Search, source: number): number | null {
  const { distances, queue } = search;
  const settled: number[] = [];
  distances.fill(Infinity);
  distances[source] = 0;
  queue.push(source, 0);
  for (let entry = queue.pop(); entry; entry = queue.pop()) {
    const { node, distance } = entry;
    if (distance > distances[node]) continue;
    if (network.excess[node] < 0) {
      for (const nearer of settled) network.potentials[nearer] += distances[nearer] - distance;
      return node;
    }
    settled.push(node);
    relaxEdges(network, search, node);
  }
  return null;
}

function relaxEdges(network: Residual, search: Search, node: number): void {
  const { edgesFrom, heads, room, costs, potentials } = network;
  const { distances, arrivals, queue } = search;
  for (const edge of edgesFrom[node]) {
    if (room[edge] === 0) continue;
    const head = heads[edge];
    // Rounding can leave a reduced cost just below 0, and the search would then go in circles.
    const reducedCost = Math.max(0, costs[edge] + potentials[node] - potentials[head]);
    const distance = distances[node] + reducedCost;
    if (distance >= distances[head]) continue;
    distances[head] = distance;
    arrivals[head] = edge;
    queue.push(head, distance);
  }
}

function sendUnit(network: Residual, arrivals: Int32Array, source: number, target: number): void {
  const { heads, room, excess } = network;
  for (let node = target; node !== source; node = heads[arrivals[node] ^ 1]) {
    room[arrivals[node]]--;
    room[arrivals[node] ^ 1]++;
  }
  excess[source]--;
  excess[target]++;
}
