import type { Givens } from './instance';
import { FACILITY_FACTOR } from './rounding/facility';

/** The factor within which each radius is kept. */
export const FAIR_STRETCH = 8;

const FACTORS = { facility: FACILITY_FACTOR, fair: 8, median: 20 / 3, means: 32, center: 2 };

type Kind = keyof typeof FACTORS;

export function kindOf({ objective, radii }: Givens): Kind {
  return radii ? 'fair' : objective;
}

/** The theorem's bound on the cost over the lower bound. */
export function factorOf(givens: Givens): number {
  return FACTORS[kindOf(givens)];
}
