import type { MeasureFigures } from '@search/engine';
import type { Inputs } from '../instance/inputs';
import { decimal, toldApart } from '../text/format';

/** A size, or a miss of a share's bound: in rows, or in weight. */
export function amountOf(amount: number, { weight }: Inputs, digits?: number): string {
  const shown = decimal(amount, digits);
  return `${shown} ${weight ? 'in weight' : shown === '1' ? 'row' : 'rows'}`;
}

/** The mean that is farthest outside its range, with as many digits as show that it is. */
export function meanText(
  { name, lower, upper, clusters, violation }: MeasureFigures,
  means = clusters,
  isMissed = violation > 0,
): string {
  const miss = (mean: number): number => Math.max(lower - mean, mean - upper);
  const worst = means.filter((mean) => mean !== null).reduce((a, b) => (miss(b) > miss(a) ? b : a));
  const [mean, least, most] = toldApart(isMissed ? [worst, lower, upper] : [NaN, lower, upper]);
  return `${isMissed ? `a mean ${name} of ${mean},` : `no mean ${name}`} outside ${least} to ${most}`;
}
