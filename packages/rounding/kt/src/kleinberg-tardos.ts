import { InputError, type Random } from '@core/runtime';
import type { Marginals } from './marginals';
import type { RoundingScheme } from './scheme';

/**
 * The rounding of Kleinberg and Tardos, "Approximation Algorithms for Classification Problems with
 * Pairwise Relationships": pick a center and a threshold, give the center every waiting point
 * whose probability exceeds the threshold, and repeat. Rows at total variation z are separated
 * with probability at most 2z/(1 + z). A draw takes O(nk) expected time.
 */
export const kleinbergTardos: RoundingScheme = { draw, separation };

function draw(marginals: Marginals, random: Random): Int32Array {
  const { values, centerCount } = marginals;
  const labels = new Int32Array(values.length / centerCount);
  const waiting = labels.map((_, point) => point);
  for (const point of waiting) requireMass(marginals, point);
  let waitingCount = waiting.length;
  while (waitingCount > 0) {
    const center = random.below(centerCount);
    const threshold = random.next();
    let kept = 0;
    for (let at = 0; at < waitingCount; at++) {
      const point = waiting[at];
      if (values[point * centerCount + center] > threshold) labels[point] = center;
      else waiting[kept++] = point;
    }
    waitingCount = kept;
  }
  return labels;
}

/** A row of zeros would wait for ever. */
function requireMass({ values, centerCount }: Marginals, point: number): void {
  let sum = 0;
  for (let center = 0; center < centerCount; center++) sum += values[point * centerCount + center];
  if (!(sum > 0.5)) {
    throw new InputError(`The probabilities of point ${point} sum to ${sum}; make them sum to 1.`);
  }
}

/**
 * The first round that takes either point takes only one of them with probability 2z/(1 + z), and
 * the other point may still reach the same center in a later round.
 */
function separation({ values, centerCount }: Marginals, a: number, b: number): number {
  let distance = 0;
  let reunited = 0;
  for (let center = 0; center < centerCount; center++) {
    const first = values[a * centerCount + center];
    const second = values[b * centerCount + center];
    const difference = Math.abs(first - second);
    distance += difference;
    reunited += difference * Math.min(first, second);
  }
  return (distance - reunited) / (1 + distance / 2);
}
