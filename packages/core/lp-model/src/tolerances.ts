/** By how much a solution may miss a bound, on top of rounding. */
export const FEASIBILITY_TOLERANCE = 1e-6;

/** How far from a whole number a back end may leave an integer variable. */
export const INTEGER_TOLERANCE = 1e-5;

/** The rounding error allowed in a sum, relative to the total of its absolute terms. */
export const ROUNDING_TOLERANCE = 1e-9;

/** How close an objective must come to its dual bound, relative to itself or to 1. */
export const OPTIMALITY_TOLERANCE = 1e-7;

/** Entries of a certificate below this share of its largest are taken for zeros. */
export const NOISE_TOLERANCE = 1e-12;
