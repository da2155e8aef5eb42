// How far demands were relaxed, in words.
import { decimal, type Line } from '../text/format';

/** A stretch this near to 1 is the rounding error of a sum. */
const MET = 1 + 1e-9;

/** A stretch just above 1 gets the digits that show it. */
export function stretchText(stretch: number): string {
  if (stretch >= Number.MAX_VALUE) return 'unbounded';
  const zeros = stretch > MET ? Math.floor(-Math.log10(stretch - 1)) : 0;
  return decimal(stretch, Math.max(4, zeros + 2));
}

/** A promised factor, rounded up, so that the words claim no more than the check. */
export function factorText(factor: number): string {
  return decimal(Math.ceil((1000 * factor) / MET) / 1000, 12);
}

/** Why a result has no check on its distances. */
export const NO_FACTOR: Line = [
  'Promise',
  'no factor, as the distances are not known to keep the triangle inequality',
];

export function stretchWarning(stretch: number | null, remedy: string): string[] {
  if (stretch === null || stretch <= MET) return [];
  return [
    `The demands are met only with their distances stretched by a factor of ${stretchText(stretch)}. ${remedy}`,
  ];
}
