import type { Random } from '@core/runtime';
import type { Marginals } from './marginals';
import type { RoundingScheme } from './scheme';

/**
 * Exponential clocks: each center draws one exponential time, and each point takes the center
 * whose time, divided by the point's probability, is least. Rows at total variation z are
 * separated with probability at most 2z/(1 + z), and exactly z when they use two centers between
 * them. A draw takes O(nk) time, and a separation probability O(k²).
 */
export const sharedClocks: RoundingScheme = { draw, separation };

function draw({ values, centerCount }: Marginals, random: Random): Int32Array {
  const times = Float64Array.from({ length: centerCount }, () => random.exponential());
  const labels = new Int32Array(values.length / centerCount);
  for (let point = 0; point < labels.length; point++) {
    let fastest = 0;
    for (let center = 0; center < centerCount; center++) {
      const speed = values[point * centerCount + center] / times[center];
      if (speed > fastest) {
        fastest = speed;
        labels[point] = center;
      }
    }
  }
  return labels;
}

/**
 * Both points take center l with probability 1 / Σ_m max(a_m / a_l, b_m / b_l). Taking that from
 * a_l term by term, rather than the total from 1, makes equal rows give exactly 0.
 */
function separation({ values, centerCount }: Marginals, a: number, b: number): number {
  const first = a * centerCount;
  const second = b * centerCount;
  let apart = 0;
  for (let center = 0; center < centerCount; center++) {
    const ofFirst = values[first + center];
    if (ofFirst === 0) continue;
    const ofSecond = values[second + center];
    let lead = 0;
    for (let rival = 0; rival < centerCount; rival++) {
      const excess = values[second + rival] * ofFirst - values[first + rival] * ofSecond;
      lead += excess + Math.abs(excess);
    }
    apart += ofSecond === 0 ? ofFirst : (ofFirst * lead) / (2 * ofSecond + lead);
  }
  return apart;
}
