import type { Constraints } from '../constraints/constraints';
import { cheapestTotal } from './rows';

const ROUNDING_ROOM = 16 * Number.EPSILON;

/** The constraints that the iteration works on, packed together with their pairs and duals. */
export interface WorkingSet {
  /** Indices of constraints, ascending. */
  readonly members: Int32Array;
  /** Member m owns the pairs from `starts[m]` up to `starts[m + 1]`. */
  readonly starts: Int32Array;
  readonly first: Int32Array;
  readonly second: Int32Array;
  /** Row-major: pair × center. */
  readonly duals: Float64Array;
  /** For each point, the number of these pairs that it is in. */
  readonly degrees: Int32Array;
}

/** Packs the given constraints. Those that were in `previous` keep their duals. */
export function workingSetOf(
  constraints: Constraints,
  centerCount: number,
  members: Int32Array,
  previous?: WorkingSet,
): WorkingSet {
  const starts = new Int32Array(members.length + 1);
  for (let member = 0; member < members.length; member++) {
    const constraint = members[member];
    const size = constraints.starts[constraint + 1] - constraints.starts[constraint];
    starts[member + 1] = starts[member] + size;
  }
  const first = new Int32Array(starts[members.length]);
  const second = new Int32Array(first.length);
  const degrees = new Int32Array(constraints.pointCount);
  for (let member = 0; member < members.length; member++) {
    const shift = constraints.starts[members[member]] - starts[member];
    for (let pair = starts[member]; pair < starts[member + 1]; pair++) {
      degrees[(first[pair] = constraints.first[pair + shift])]++;
      degrees[(second[pair] = constraints.second[pair + shift])]++;
    }
  }
  const duals = new Float64Array(first.length * centerCount);
  const next = { members, starts, first, second, duals, degrees };
  if (previous) carryDuals(previous, next, centerCount);
  return next;
}

function carryDuals(from: WorkingSet, to: WorkingSet, centerCount: number): void {
  for (let member = 0, old = 0; member < to.members.length; member++) {
    while (old < from.members.length && from.members[old] < to.members[member]) old++;
    if (old === from.members.length) return;
    if (from.members[old] !== to.members[member]) continue;
    const shift = (from.starts[old] - to.starts[member]) * centerCount;
    const end = to.starts[member + 1] * centerCount;
    for (let at = to.starts[member] * centerCount; at < end; at++) {
      to.duals[at] = from.duals[at + shift];
    }
  }
}

/** Each cost plus the duals of the pairs that its point starts, minus those that it ends. */
export function pricedCosts(
  { first, second, duals }: WorkingSet,
  costs: Float64Array,
  centerCount: number,
): Float64Array {
  const priced = costs.slice();
  for (let pair = 0; pair < first.length; pair++) {
    const [one, other, own] = [
      first[pair] * centerCount,
      second[pair] * centerCount,
      pair * centerCount,
    ];
    for (let center = 0; center < centerCount; center++) {
      const dual = duals[own + center];
      priced[one + center] += dual;
      priced[other + center] -= dual;
    }
  }
  return priced;
}

/** What a unit of total variation costs each member: the widest spread of one pair's duals. */
export function variationPrices({ starts, duals }: WorkingSet, centerCount: number): Float64Array {
  const prices = new Float64Array(starts.length - 1);
  for (let member = 0; member < prices.length; member++) {
    for (let pair = starts[member]; pair < starts[member + 1]; pair++) {
      let lowest = Infinity;
      let highest = -Infinity;
      for (let at = pair * centerCount; at < (pair + 1) * centerCount; at++) {
        const dual = duals[at];
        lowest = dual < lowest ? dual : lowest;
        highest = dual > highest ? dual : highest;
      }
      prices[member] = Math.max(prices[member], highest - lowest);
    }
  }
  return prices;
}

/** The bound that any duals prove: the cheapest rows at their prices, less what the caps are worth. */
export function dualBound(
  working: WorkingSet,
  costs: Float64Array,
  centerCount: number,
  capValue: number,
): number {
  const priced = cheapestTotal(pricedCosts(working, costs, centerCount), centerCount);
  // Duals can dwarf the costs, and their rounding error with them.
  const { duals } = working;
  let size = capValue;
  for (let at = 0; at < duals.length; at++) size += Math.abs(duals[at]);
  return priced - capValue - ROUNDING_ROOM * size;
}
