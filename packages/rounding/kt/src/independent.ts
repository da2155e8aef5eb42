import type { Random } from '@core/runtime';
import type { Marginals } from './marginals';
import type { RoundingScheme } from './scheme';

/** Every point draws its own center, so even points with equal rows can be separated. */
export const independentSampling: RoundingScheme = { draw, separation };

function draw({ values, centerCount }: Marginals, random: Random): Int32Array {
  const labels = new Int32Array(values.length / centerCount);
  for (let point = 0; point < labels.length; point++) {
    let left = random.next();
    for (let center = 0; center < centerCount && left >= 0; center++) {
      const probability = values[point * centerCount + center];
      if (probability > 0) labels[point] = center;
      left -= probability;
    }
  }
  return labels;
}

function separation({ values, centerCount }: Marginals, a: number, b: number): number {
  let apart = 0;
  for (let center = 0; center < centerCount; center++) {
    apart += values[a * centerCount + center] * (1 - values[b * centerCount + center]);
  }
  return apart;
}
