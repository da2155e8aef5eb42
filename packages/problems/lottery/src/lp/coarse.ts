import { LimitError } from '@core/runtime';

/** What becomes of a coefficient on its way into a model. */
export type Rounding = (coefficient: number) => number;

const COARSE_BITS = 18;

/**
 * Solves with the coefficients as they are and, if the solver fails, with each rounded up to about
 * five digits. Places that nearly coincide give pivots near 0, and rounding makes them coincide.
 */
export async function exactOrCoarse<Result>(
  solve: (rounded: Rounding) => Promise<Result>,
): Promise<Result> {
  try {
    return await solve((coefficient) => coefficient);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return solve(coarse);
  }
}

function coarse(coefficient: number): number {
  const step = 2 ** (Math.floor(Math.log2(Math.abs(coefficient))) - COARSE_BITS);
  return step > 0 ? Math.ceil(coefficient / step) * step : 0;
}
