/** In a longer list, a search and a block move beat moving the entries one by one. */
const SHORT_LIST = 256;
const BISECTIONS = 7;

/** Keeps the `capacity` nearest points offered to it in order, with ties going to the lowest index. */
export class NearestList {
  /** A point farther than this is refused. */
  reach = Infinity;
  private size = 0;
  private readonly distances: Float64Array;
  private readonly points: Int32Array;

  constructor(private readonly capacity: number) {
    this.distances = new Float64Array(capacity + 1);
    this.points = new Int32Array(capacity + 1);
  }

  /** Returns whether the point was kept. */
  offer(point: number, distance: number): boolean {
    if (distance > this.reach) return false;
    const { distances, points, capacity } = this;
    let slot = capacity > SHORT_LIST ? this.shiftFarther(distance) : this.size;
    for (; slot > 0; slot--) {
      const held = distances[slot - 1];
      if (held < distance || (held === distance && points[slot - 1] < point)) break;
      distances[slot] = held;
      points[slot] = points[slot - 1];
    }
    distances[slot] = distance;
    points[slot] = point;
    if (this.size < capacity) this.size++;
    if (this.size === capacity) this.reach = distances[capacity - 1];
    return slot < capacity;
  }

  /**
   * Narrows the reach of an empty list, given distances of which all but one will be offered. Most
   * of them are then refused at once, rather than put in and pushed out again.
   */
  expect(distances: Float64Array): void {
    let largest = 0;
    for (let at = 0; at < distances.length; at++)
      if (distances[at] > largest) largest = distances[at];
    for (let step = 0, low = 0, high = largest; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      let count = 0;
      for (let at = 0; at < distances.length; at++) count += +(distances[at] <= middle);
      if (count > this.capacity) this.reach = high = middle;
      else low = middle;
    }
  }

  /** Writes the entries from `at` on, nearest first, and empties the list. */
  drain(points: Int32Array, distances: Float64Array, at: number): void {
    for (let slot = 0; slot < this.capacity; slot++) {
      points[at + slot] = this.points[slot];
      distances[at + slot] = this.distances[slot];
    }
    this.size = 0;
    this.reach = Infinity;
  }

  /** Moves every farther entry up by one, and returns the slot that this frees. */
  private shiftFarther(distance: number): number {
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >> 1;
      if (this.distances[middle] > distance) high = middle;
      else low = middle + 1;
    }
    this.distances.copyWithin(low + 1, low, this.size);
    this.points.copyWithin(low + 1, low, this.size);
    return low;
  }
}
