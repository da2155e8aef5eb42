interface Entry {
  readonly node: number;
  readonly distance: number;
}

/** A binary heap that gives back the nearest node first. A node may be in it more than once. */
export class NodeQueue {
  readonly #entries: Entry[] = [];

  get nearest(): Entry | undefined {
    return this.#entries[0];
  }

  push(node: number, distance: number): void {
    const entries = this.#entries;
    let at = entries.length;
    while (at > 0 && entries[(at - 1) >> 1].distance > distance) {
      entries[at] = entries[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    entries[at] = { node, distance };
  }

  pop(): Entry | undefined {
    const entries = this.#entries;
    const last = entries.pop();
    if (!last || entries.length === 0) return last;
    const nearest = entries[0];
    let at = 0;
    for (let child = 1; child < entries.length; child = 2 * at + 1) {
      const hasSibling = child + 1 < entries.length;
      if (hasSibling && entries[child + 1].distance < entries[child].distance) child++;
      if (entries[child].distance >= last.distance) break;
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = last;
    return nearest;
  }
}
