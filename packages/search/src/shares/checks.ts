import { type Check, checkAtMost } from '@core/runtime';
import type { Instance } from './instance';
import { excess, type Population, type ScaledMeasure, totalsOf } from '../population/population';
import { violationsOf } from '../population/violations';

type Promised = Pick<Instance, 'population' | 'modelled' | 'sizes' | 'settings'>;

/** Recomputes the paper's promises about balance and size from the attributes and the labels alone. */
export function checkBalance(promised: Promised, labels: Int32Array, centerCount: number): Check[] {
  const { settings, sizes } = promised;
  const isSampled = settings.algorithm === 'sampled-groups';
  const population = isSampled ? promised.modelled : promised.population;
  const { measures, width, weightUnit } = population;
  const totals = totalsOf(population, labels, centerCount);
  const slack = slackOf(population, settings);
  const violations = violationsOf(population, labels, centerCount, totals);
  const checks = measures.map((measure, at) =>
    checkAtMost(
      `${isSampled ? 'sampled-' : ''}balance:${measure.name}`,
      violations[at],
      slack.balance(measure) * measure.range * weightUnit,
    ),
  );
  const checkSize = (name: string, least: number, most: number): void => {
    let worst = 0;
    for (const center of new Set(labels)) {
      worst = Math.max(worst, excess(totals[center * width], least, most));
    }
    checks.push(checkAtMost(name, worst * weightUnit, slack.size * weightUnit));
  };
  if (settings.minSize !== null) checkSize('min-size', sizes.least, Infinity);
  if (settings.maxSize !== null) checkSize('max-size', 0, sizes.most);
  return checks;
}

/** What the rounding that ran is proven to keep, in scaled units. */
function slackOf(
  { measures, weights }: Population,
  { algorithm }: Instance['settings'],
): { size: number; balance: (measure: ScaledMeasure) => number } {
  if (algorithm === 'flow') {
    // Sizes go to a neighbouring whole number, and the first measure's total moves by at most 1.
    // The second of two groups is the size less the first, so its bounds are bounds on the first.
    return {
      size: 0,
      balance: (measure) => 1 + (measure === measures[0] ? measure.upper : 1 - measure.lower),
    };
  }
  const attributeCount = new Set(measures.map(({ attribute }) => attribute)).size;
  const heaviest = weights.reduce((largest, weight) => Math.max(largest, weight), 0);
  const deviation = 2 * (attributeCount + 1) * heaviest;
  return { size: deviation, balance: ({ upper }) => (1 + upper) * deviation };
}
