import { type Arc, minCostMatching } from './min-cost-matching';

/** A count this near to a whole number is that number, but for a solver's rounding error. */
const COUNT_NOISE = 1e-5;

export interface FlowInput {
  /** Row-major: point × center. Each row sums to 1. */
  readonly shares: Float64Array;
  /** In the same layout, and not negative. */
  readonly costs: Float64Array;
  readonly centerCount: number;
  /** One for each point, and not negative. */
  readonly values: Float64Array;
}

/**
 * The rounding of Esmaeili et al., "Probabilistic Fair Clustering". Each point gets a center where it
 * has a share, at no more than the fractional cost. A center's count goes to a neighbouring whole
 * number, and its total of the values moves by at most the largest value.
 */
export function roundByFlow(input: FlowInput): Int32Array {
  const arcs = Array.from(input.values, (): Arc[] => []);
  const centerOfSlot: number[] = [];
  const optional: Arc[] = [];
  for (let center = 0; center < input.centerCount; center++) {
    const { slotCount, isLastFull } = pour(input, center, centerOfSlot.length, arcs);
    for (let slot = 0; slot < slotCount; slot++) centerOfSlot.push(center);
    if (!isLastFull) optional.push({ to: centerOfSlot.length - 1, cost: 0 });
  }
  // Stand-ins take the part-filled slots that stay empty, which forces the full ones to be used.
  const standIns = Array.from({ length: centerOfSlot.length - arcs.length }, () => optional);
  const slots = minCostMatching([...arcs, ...standIns]);
  return slots.slice(0, arcs.length).map((slot) => centerOfSlot[slot]);
}

/**
 * Pours a center's shares, by falling value, into slots of size 1 from `firstSlot` on, and gives
 * each point an arc to the slots that it wets.
 */
function pour(
  { shares, costs, centerCount, values }: FlowInput,
  center: number,
  firstSlot: number,
  arcs: readonly Arc[][],
): { slotCount: number; isLastFull: boolean } {
  const shareOf = (point: number): number => shares[point * centerCount + center];
  const members = [...values.keys()].filter((point) => shareOf(point) > 0);
  const count = members.reduce((sum, point) => sum + shareOf(point), 0);
  const slotCount = Math.max(0, Math.ceil(count - COUNT_NOISE));
  let level = 0;
  for (const point of members.sort((one, other) => values[other] - values[one])) {
    const cost = costs[point * centerCount + center];
    const first = Math.floor(level);
    level += shareOf(point);
    for (let slot = first; slot < Math.min(level, slotCount); slot++) {
      arcs[point].push({ to: firstSlot + slot, cost });
    }
  }
  return { slotCount, isLastFull: count >= slotCount - COUNT_NOISE };
}
