/** Keeps the `capacity` nearest points offered to it, with ties going to the lowest index. */
export class NearestHeap {
  /** A max-heap: the entry that would leave first is at 0. */
  private readonly distances: Float64Array;
  private readonly points: Int32Array;

  constructor(private readonly capacity: number) {
    this.distances = new Float64Array(capacity).fill(Infinity);
    this.points = new Int32Array(capacity);
  }

  /** A point farther than this is refused. */
  get reach(): number {
    return this.distances[0];
  }

  /** Returns whether the point was kept. */
  offer(point: number, distance: number): boolean {
    if (!this.follows(0, point, distance)) return false;
    this.replaceTop(point, distance, this.capacity);
    return true;
  }

  /** Writes the entries from `at` on, nearest first, and empties the heap. */
  drain(points: Int32Array, distances: Float64Array, at: number): void {
    for (let last = this.capacity - 1; last >= 0; last--) {
      points[at + last] = this.points[0];
      distances[at + last] = this.distances[0];
      this.replaceTop(this.points[last], this.distances[last], last);
    }
    this.distances.fill(Infinity);
  }

  private follows(slot: number, point: number, distance: number): boolean {
    const held = this.distances[slot];
    return held > distance || (held === distance && this.points[slot] > point);
  }

  private replaceTop(point: number, distance: number, size: number): void {
    const { points, distances } = this;
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && this.follows(child + 1, points[child], distances[child])) child++;
      if (!this.follows(child, point, distance)) break;
      points[slot] = points[child];
      distances[slot] = distances[child];
      slot = child;
    }
    points[slot] = point;
    distances[slot] = distance;
  }
}
