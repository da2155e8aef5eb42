import type { MeasureFigures } from '@search/engine';
import { decimal, toldApart } from '../text/format';

/** What the words for a rule need to know of the input. */
export interface Naming {
  /** Whatever stands for the column of weights, if there is one. */
  readonly weight: unknown;
  /** What a cluster is called, if not that. */
  readonly noun?: string;
  readonly points: { readonly groups: readonly { readonly column: string }[] };
}

export function nounOf({ noun = 'cluster' }: Pick<Naming, 'noun'>): string {
  return noun;
}

/** A size, or a miss of a share's bound: in rows, or in weight. */
export function amountOf(amount: number, { weight }: Naming, digits?: number): string {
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
