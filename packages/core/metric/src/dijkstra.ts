/** Undirected edges among the nodes 0 to size − 1. Of parallel edges the shortest counts. */
export interface Graph {
  readonly size: number;
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly lengths: ArrayLike<number>;
}

/** Dijkstra's algorithm with an indexed binary heap: O((nodes + edges) log nodes) a search. */
export class Dijkstra {
  /** The edges at a node are at `starts[node]` up to `starts[node + 1]` of `ends` and `lengths`. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly lengths: Float64Array;
  private readonly distances: Float64Array;
  private readonly heap: Int32Array;
  private readonly slots: Int32Array;

  constructor({ size, from, to, lengths }: Graph) {
    const starts = new Int32Array(size + 1);
    for (let edge = 0; edge < from.length; edge++) {
      starts[from[edge]]++;
      starts[to[edge]]++;
    }
    for (let node = 1; node <= size; node++) starts[node] += starts[node - 1];
    this.ends = new Int32Array(2 * from.length);
    this.lengths = new Float64Array(2 * from.length);
    const link = (node: number, end: number, length: number): void => {
      this.ends[--starts[node]] = end;
      this.lengths[starts[node]] = length;
    };
    for (let edge = 0; edge < from.length; edge++) {
      link(from[edge], to[edge], lengths[edge]);
      link(to[edge], from[edge], lengths[edge]);
    }
    this.starts = starts;
    this.distances = new Float64Array(size);
    this.heap = new Int32Array(size);
    this.slots = new Int32Array(size);
  }

  /** The distance to each node, or Infinity with no path. The next search overwrites it. */
  from(source: number): Float64Array {
    const { starts, ends, lengths, distances, heap, slots } = this;
    distances.fill(Infinity)[source] = 0;
    heap[0] = source;
    for (let waiting = 1; waiting > 0;) {
      const node = heap[0];
      const reached = distances[node];
      this.sink(heap[--waiting], waiting);
      for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
        const end = ends[edge];
        const distance = reached + lengths[edge];
        if (distance >= distances[end]) continue;
        const slot = distances[end] === Infinity ? waiting++ : slots[end];
        distances[end] = distance;
        this.raise(end, slot);
      }
    }
    return distances;
  }

  private raise(node: number, slot: number): void {
    const { distances, heap } = this;
    while (slot > 0 && distances[heap[(slot - 1) >> 1]] > distances[node]) {
      this.put(heap[(slot - 1) >> 1], slot);
      slot = (slot - 1) >> 1;
    }
    this.put(node, slot);
  }

  /** Puts `node` in place of the top of a heap of this size. */
  private sink(node: number, size: number): void {
    const { distances, heap } = this;
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && distances[heap[child + 1]] < distances[heap[child]]) child++;
      if (distances[heap[child]] >= distances[node]) break;
      this.put(heap[child], slot);
      slot = child;
    }
    this.put(node, slot);
  }

  private put(node: number, slot: number): void {
    this.heap[slot] = node;
    this.slots[node] = slot;
  }
}
