import { dot, largestOf } from '@core/centers';

const ROUNDS = 400;

/**
 * Stakes on the groups, adding up to 1, at which the least weighted sum that `respond` can find is
 * about greatest; and that sum. By multiplicative weights with a falling step.
 */
export function highestStakes(
  count: number,
  respond: (stakes: Float64Array) => Float64Array,
  rounds = ROUNDS,
): { stakes: Float64Array; value: number } {
  let stakes = new Float64Array(count).fill(1 / count);
  let best = { stakes, value: -Infinity };
  for (let round = 0; round < rounds; round++) {
    const means = respond(stakes);
    const [value, worst] = [dot(stakes, means), largestOf(means)];
    if (value > best.value) best = { stakes, value };
    if (worst <= value * (1 + 1e-12)) break;
    const spread = largestOf(means.map((mean) => Math.abs(mean - value)));
    const step = 1e-4 ** (round / rounds) / spread;
    const raised = stakes.map((stake, at) =>
      Math.max(1e-9, stake * Math.exp(step * (means[at] - value))),
    );
    const total = raised.reduce((sum, stake) => sum + stake);
    stakes = raised.map((stake) => stake / total);
  }
  return best;
}
