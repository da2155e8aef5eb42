import { CHECK_TOLERANCE } from '@core/runtime';

/** Allowed sites, their cost, and a proven bound on any others'. */
export interface Incumbent {
  readonly locations: number[];
  readonly cost: number;
  readonly lowerBound: number;
}

export function isProven({ cost, lowerBound }: Incumbent): boolean {
  return cost <= lowerBound * (1 + CHECK_TOLERANCE);
}
