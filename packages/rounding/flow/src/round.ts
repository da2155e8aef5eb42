import { InputError, NUMBERS, requireInteger, requireShape, TYPED_NUMBERS } from '@core/runtime';
import { type Arc, minCostFlow } from './min-cost-flow';

export interface FlowInput {
  /** Row-major: point × center. Every row sums to 1, up to a solver's noise. */
  readonly shares: Float64Array;
  /** Row-major: point × center. At least 0, and read only where the share is positive. */
  readonly costs: Float64Array;
  readonly centerCount: number;
  /** One for each point, at least 0. */
  readonly values: Float64Array;
}

/** A count is whole if it is this near to a whole number: a base, and more for each split point. */
const COUNT_NOISE = { base: 1e-6, perShare: 2e-7 };
/** A row that misses 1 by more than this is a mistake rather than noise. */
const ROW_SUM_TOLERANCE = 1e-4;

/** The part of a point that one center holds. */
interface Portion {
  readonly point: number;
  readonly share: number;
}

/** Room for one point at a center. A full slot must be taken. */
interface Slot {
  readonly center: number;
  readonly isFull: boolean;
  readonly points: number[];
}

/**
 * Gives each point one of the centers that hold a share of it, as in Esmaeili, Brubach, Tsepenekas
 * and Dickerson, "Probabilistic Fair Clustering". Each center's count is the floor or ceiling of
 * its fractional count, and a count within noise of a whole number becomes that number. Up to that
 * noise, the cost does not rise and each center's total of `values` moves by at most the largest
 * value. For n points and m positive shares, it takes O(nm log m) time at worst.
 */
export function roundByFlow(input: FlowInput): Int32Array {
  requireShape('shares', input?.shares, TYPED_NUMBERS);
  for (const name of ['costs', 'values'] as const) requireShape(name, input[name], NUMBERS);
  const slots = portionsByCenter(input).flatMap((portions, center) => {
    portions.sort((a, b) => input.values[b.point] - input.values[a.point]);
    return pourIntoSlots(portions, center);
  });
  return matchToSlots(input, slots);
}

function portionsByCenter({ shares, costs, centerCount, values }: FlowInput): Portion[][] {
  const size = values.length * requireInteger('centerCount', centerCount, { min: 1 });
  if (shares.length !== size || costs.length !== size) {
    throw new InputError(
      `There are ${shares.length} shares and ${costs.length} costs; give ${size} of each, one for each point and center.`,
    );
  }
  const portions = Array.from({ length: centerCount }, (): Portion[] => []);
  values.forEach((value, point) => {
    const row = shares.subarray(point * centerCount, (point + 1) * centerCount);
    const total = row.reduce((sum, share) => sum + Math.max(0, share), 0);
    if (!(Math.abs(total - 1) <= ROW_SUM_TOLERANCE)) {
      throw new InputError(`The shares of point ${point} sum to ${total}; make them sum to 1.`);
    }
    requireAmount(value, 'value', point);
    row.forEach((share, center) => {
      if (share <= 0) return;
      requireAmount(costs[point * centerCount + center], 'cost', point);
      portions[center].push({ point, share: share / total });
    });
  });
  return portions;
}

function requireAmount(amount: number, name: string, point: number): void {
  if (amount >= 0 && amount < Infinity) return;
  throw new InputError(`Point ${point} has the ${name} ${amount}; make it finite and at least 0.`);
}

/** A point may take any slot that its share reaches when the shares are laid end to end. */
function pourIntoSlots(portions: readonly Portion[], center: number): Slot[] {
  const count = countOf(portions);
  const slots = Array.from({ length: Math.ceil(count) }, (_, at): Slot => {
    return { center, isFull: at + 1 <= count, points: [] };
  });
  let level = 0;
  for (const { point, share } of portions) {
    const first = Math.floor(level);
    level += share;
    for (const slot of slots.slice(first, Math.ceil(level))) slot.points.push(point);
  }
  return slots;
}

/** Moving counts by less than 1 in all keeps the flow feasible, since its cuts are whole. */
function countOf(portions: readonly Portion[]): number {
  const count = portions.reduce((sum, { share }) => sum + share, 0);
  const splitCount = portions.filter(({ share }) => share < 1).length;
  const noise = COUNT_NOISE.base + COUNT_NOISE.perShare * splitCount;
  return Math.abs(count - Math.round(count)) <= noise ? Math.round(count) : count;
}

/** The nodes are the points, the slots, and a sink for the points that no full slot takes. */
function matchToSlots({ costs, centerCount, values }: FlowInput, slots: Slot[]): Int32Array {
  const pointCount = values.length;
  const sink = pointCount + slots.length;
  const supplies = new Int32Array(sink + 1).fill(1, 0, pointCount);
  supplies[sink] = slots.filter(({ isFull }) => isFull).length - pointCount;
  const arcs: Arc[] = [];
  slots.forEach(({ center, isFull, points }, at) => {
    const node = pointCount + at;
    if (isFull) supplies[node] = -1;
    else arcs.push({ from: node, to: sink, capacity: 1, cost: 0 });
    for (const point of points) {
      arcs.push({ from: point, to: node, capacity: 1, cost: costs[point * centerCount + center] });
    }
  });

  const flows = minCostFlow(supplies, arcs);
  if (!flows) throw new Error('The points do not fit the slots that their own shares made.');
  const labels = new Int32Array(pointCount);
  arcs.forEach(({ from, to }, arc) => {
    if (flows[arc] > 0 && to !== sink) labels[from] = slots[to - pointCount].center;
  });
  return labels;
}
