/** The most that parts of some items are worth within a limit on their size. Linear time. */
export class Knapsack {
  readonly #items: Int32Array;
  readonly #values: Float64Array;
  readonly #sizes: Float64Array;
  #count = 0;
  /** After `fill`, so many items are taken whole, and this share of the next. */
  #whole = 0;
  #share = 0;

  constructor(most: number) {
    this.#items = new Int32Array(most);
    this.#values = new Float64Array(most);
    this.#sizes = new Float64Array(most);
  }

  clear(): void {
    this.#count = 0;
  }

  /** Its value is positive. */
  add(item: number, value: number, size: number): void {
    this.#items[this.#count] = item;
    this.#values[this.#count] = value;
    this.#sizes[this.#count++] = size;
  }

  /** Returns the worth of the best load. */
  fill(room: number): number {
    const [values, sizes] = [this.#values, this.#sizes];
    let [from, to, left, worth] = [0, this.#count, room, 0];
    /** Takes the items up to `end`, if they all fit. */
    const takes = (end: number): boolean => {
      let [size, value] = [0, 0];
      for (let at = from; at < end; at++) {
        size += sizes[at];
        value += values[at];
      }
      if (size > left) return false;
      [from, left, worth] = [end, left - size, worth + value];
      return true;
    };
    for (takes(to); from < to;) {
      const middle = (from + to) >> 1;
      const rate = values[middle] / sizes[middle];
      const better = this.#toFront(from, to, rate, false);
      if (!takes(better)) to = better;
      else {
        const equal = this.#toFront(from, to, rate, true);
        while (from < equal && sizes[from] <= left) takes(from + 1);
        if (from < equal) break;
      }
    }
    this.#whole = from;
    this.#share = from < this.#count ? Math.min(1, left / sizes[from]) : 0;
    return worth + (this.#share > 0 ? this.#share * values[from] : 0);
  }

  /** Takes from `amounts` the share of each item in the last load, so many times. */
  subtractFrom(amounts: Float64Array, times: number): void {
    for (let at = 0; at < this.#whole; at++) amounts[this.#items[at]] -= times;
    if (this.#share > 0) amounts[this.#items[this.#whole]] -= times * this.#share;
  }

  /** Moves the items that are worth more for their size, or as much, to the front of a range. */
  #toFront(from: number, to: number, rate: number, takesEqual: boolean): number {
    const [items, values, sizes] = [this.#items, this.#values, this.#sizes];
    let front = from;
    for (let at = from; at < to; at++) {
      const item = items[at];
      const value = values[at];
      const size = sizes[at];
      if (takesEqual ? value / size < rate : value / size <= rate) continue;
      items[at] = items[front];
      values[at] = values[front];
      sizes[at] = sizes[front];
      items[front] = item;
      values[front] = value;
      sizes[front++] = size;
    }
    return front;
  }
}
