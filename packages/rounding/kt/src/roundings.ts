import { requireChoice } from '@core/runtime';
import { independentSampling } from './independent';
import { kleinbergTardos } from './kleinberg-tardos';
import type { RoundingScheme } from './scheme';
import { sharedClocks } from './shared-clocks';

export const ROUNDINGS = ['clocks', 'kt', 'independent'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

const schemes: Record<Rounding, RoundingScheme> = {
  clocks: sharedClocks,
  kt: kleinbergTardos,
  independent: independentSampling,
};

/** The scheme that a result's `distribution.rounding` names. */
export function roundingScheme(rounding: Rounding): RoundingScheme {
  return schemes[requireChoice('rounding', rounding, ROUNDINGS)];
}
