import type { Graph } from '@core/metric';
import { withRoom } from '../growing';

/** Collects the edges of a graph in typed arrays. */
export class EdgeList {
  count = 0;
  private from = new Int32Array(0);
  private to = new Int32Array(0);
  private lengths = new Float64Array(0);

  /** Replaces an edge, or adds one if `edge` is `count`. */
  set(edge: number, from: number, to: number, length: number): void {
    this.count = Math.max(this.count, edge + 1);
    (this.from = withRoom(this.from, this.count))[edge] = from;
    (this.to = withRoom(this.to, this.count))[edge] = to;
    (this.lengths = withRoom(this.lengths, this.count))[edge] = length;
  }

  graph(size: number): Graph {
    const [from, to, lengths] = [this.from, this.to, this.lengths].map((values) =>
      values.subarray(0, this.count),
    );
    return { size, from, to, lengths };
  }
}
