import { InputError } from '@core/runtime';

export interface Arc {
  readonly to: number;
  readonly cost: number;
}

interface Matching {
  readonly arcs: readonly (readonly Arc[])[];
  readonly slotOf: Int32Array;
  readonly holderOf: Int32Array;
  /** With these added, every arc costs at least what the holder of its slot pays. */
  readonly slotPrices: Float64Array;
  /** The cost of each source's arc in the matching. */
  readonly paid: Float64Array;
}

/**
 * A min-cost flow of one unit from every source to as many slots, each of which takes one: by
 * successive shortest paths with prices. `arcs` lists each source's arcs. Returns its slot.
 */
export function minCostMatching(arcs: readonly (readonly Arc[])[]): Int32Array {
  const matching = {
    arcs,
    slotOf: new Int32Array(arcs.length).fill(-1),
    holderOf: new Int32Array(arcs.length).fill(-1),
    slotPrices: new Float64Array(arcs.length),
    paid: new Float64Array(arcs.length),
  };
  for (let source = 0; source < arcs.length; source++) augment(matching, source);
  return matching.slotOf;
}

/** How a search reached a slot. */
interface Step {
  readonly distance: number;
  readonly source: number;
  readonly arc: Arc;
}

/** Dijkstra's search from a source to the nearest free slot, and the exchanges along that path. */
function augment({ arcs, slotOf, holderOf, slotPrices, paid }: Matching, start: number): void {
  const frontier = new Map<number, Step>();
  const settled = new Map<number, Step>();
  let last: Step | undefined;
  for (let source = start, base = 0; source >= 0;) {
    for (const arc of arcs[source]) {
      const distance = base + arc.cost + slotPrices[arc.to];
      const known = frontier.get(arc.to)?.distance ?? Infinity;
      if (distance < known && !settled.has(arc.to)) frontier.set(arc.to, { distance, source, arc });
    }
    last = nearest(frontier);
    const slot = last.arc.to;
    frontier.delete(slot);
    settled.set(slot, last);
    source = holderOf[slot];
    if (source >= 0) base = last.distance - paid[source] - slotPrices[slot];
  }
  for (const [slot, { distance }] of settled) slotPrices[slot] += (last?.distance ?? 0) - distance;
  for (let step = last; step;) {
    const { source, arc } = step;
    step = settled.get(slotOf[source]);
    slotOf[source] = arc.to;
    holderOf[arc.to] = source;
    paid[source] = arc.cost;
  }
}

function nearest(frontier: ReadonlyMap<number, Step>): Step {
  let best: Step | undefined;
  for (const step of frontier.values()) if (!best || step.distance < best.distance) best = step;
  if (best) return best;
  throw new InputError("The shares admit no rounding; make each point's shares sum to 1.");
}
