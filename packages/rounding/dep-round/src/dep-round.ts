import { NUMBERS, type Random, RANDOM, requireNumber, requireShape } from '@core/runtime';

/** A last remainder this small is the sum's rounding error, and never adds an item. */
const REMAINDER_TOLERANCE = 1e-9;

/**
 * A random set that holds each item with its own probability, has the floor or the ceiling of their
 * sum as its size, and misses any group of items no more often than independent draws would.
 * Probabilities that sum to more than `most` are first scaled down to it. O(n).
 * Srinivasan, "Distributions on level-sets with applications to approximation algorithms".
 */
export function depRound(
  probabilities: ArrayLike<number>,
  random: Random,
  most = Infinity,
): number[] {
  requireShape('probabilities', probabilities, NUMBERS);
  requireShape('random', random, RANDOM);
  if (most !== Infinity) requireNumber('most', most);
  let total = 0;
  for (let item = 0; item < probabilities.length; item++) total += probabilities[item];
  const scale = total > most ? most / total : 1;
  const chosen: number[] = [];
  // One item holds what is left of all before it. It meets each next item, and one of them is settled.
  let [holder, held] = [-1, 0];
  for (let item = 0; item < probabilities.length; item++) {
    const own = scale * probabilities[item];
    if (own <= 0) continue;
    const sum = held + own;
    if (sum < 1) {
      if (random.next() * sum < own) holder = item;
      held = sum;
    } else if (own >= 1 || random.next() * (2 - sum) >= 1 - own) {
      chosen.push(item);
      held = sum - 1;
    } else {
      chosen.push(holder);
      [holder, held] = [item, sum - 1];
    }
  }
  const isCertain = held > 1 - REMAINDER_TOLERANCE;
  if (isCertain || (held > REMAINDER_TOLERANCE && random.next() < held)) chosen.push(holder);
  return chosen;
}
