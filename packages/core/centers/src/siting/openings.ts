import { fillInOrder, isCountOnly, ROUGH_TOLERANCE, spending } from './rule';
import type { Budget, Siting } from './types';

/** Sites, each open to an extent from 0 to 1, and their total gain. */
export interface Openings {
  readonly sites: readonly number[];
  readonly extents: readonly number[];
  readonly gain: number;
}

/**
 * Openings that gain at least as much as any allowed set, given what each site gains, none of which
 * is negative. Greedy is exact for a matroid, and under a budget it may open one site in part.
 */
export function bestOpenings(siting: Siting, gains: Float64Array): Openings {
  const { k, budget } = siting;
  const whole = (): Openings => {
    const sites = fillInOrder({ ...siting, budget: null }, descending(gains));
    return openingsOf(sites, new Array<number>(sites.length).fill(1), gains);
  };
  if (!budget) return whole();
  const bought = withinBudget(budget, siting.open, gains);
  if (bought.sites.length <= k) return bought;
  const counted = whole();
  return counted.gain < bought.gain ? counted : bought;
}

/**
 * The same where sites cost something to open, so that the gain may be negative. If only their number
 * is limited, at least `fewest` open.
 */
export function netOpenings(
  siting: Siting,
  gains: Float64Array,
  opening: Float64Array | undefined,
  fewest = 0,
): Openings {
  if (!opening) return bestOpenings(siting, gains);
  const net = gains.map((gain, site) => gain - opening[site]);
  const best = bestOpenings(
    siting,
    net.map((gain) => Math.max(0, gain)),
  );
  const [sites, extents] = [[...best.sites], [...best.extents]];
  if (isCountOnly(siting) && sites.length < fewest) {
    const nearness = net.map((gain) => 1 / Math.abs(gain));
    for (const site of sites) nearness[site] = 0;
    for (const site of descending(nearness)) {
      extents.push(1);
      if (sites.push(site) >= fewest) break;
    }
  }
  return openingsOf(sites, extents, net);
}

/** What these sites cost to open. */
export function openingCostOf(
  { opening }: { readonly opening?: Float64Array },
  sites: readonly (number | Float64Array)[],
): number {
  return opening ? sites.reduce<number>((sum, site) => sum + opening[site as number], 0) : 0;
}

/** The positions of the positive values, largest first. It sorts only as far as it is read. */
export function* descending(values: Float64Array): Generator<number> {
  const heap = new Int32Array(values.length);
  let size = 0;
  for (let at = 0; at < values.length; at++) if (values[at] > 0) heap[size++] = at;
  for (let node = (size >> 1) - 1; node >= 0; node--) sink(heap, size, node, values);
  while (size > 0) {
    yield heap[0];
    heap[0] = heap[--size];
    sink(heap, size, 0, values);
  }
}

function sink(heap: Int32Array, size: number, from: number, values: Float64Array): void {
  const item = heap[from];
  let node = from;
  for (let child = 2 * node + 1; child < size; node = child, child = 2 * node + 1) {
    if (child + 1 < size && values[heap[child + 1]] > values[heap[child]]) child++;
    if (values[heap[child]] <= values[item]) break;
    heap[node] = heap[child];
  }
  heap[node] = item;
}

function withinBudget(budget: Budget, open: readonly number[], gains: Float64Array): Openings {
  const { costs } = budget;
  // Rounding must not leave out a site that the rule allows.
  let left = budget.limit * (1 + ROUGH_TOLERANCE) - spending(budget, open);
  const rates = gains.map((gain, site) => (costs[site] <= left ? gain / costs[site] : 0));
  for (const site of open) rates[site] = 0;
  const sites = [...open];
  const extents = open.map(() => 1);
  for (const site of descending(rates)) {
    sites.push(site);
    extents.push(costs[site] <= left ? 1 : left / costs[site]);
    left -= costs[site];
    if (left < 0) break;
  }
  return openingsOf(sites, extents, gains);
}

function openingsOf(sites: number[], extents: number[], gains: Float64Array): Openings {
  const gain = sites.reduce((sum, site, at) => sum + extents[at] * gains[site], 0);
  return { sites, extents, gain };
}
