import { checkRatio } from '@core/centers';
import { boundFaults, type Check, checkAtMost } from '@core/runtime';
import { FAIR_STRETCH } from './factors';
import type { Givens } from './instance';
import type { Solution } from './solution';

export function checkContinuous(
  instance: Givens,
  solution: Solution,
  { lowerBound, factor }: { lowerBound: number; factor: number },
): Check[] {
  const { problem, objective, outliers, radii } = instance;
  const { locations, labels, cost, stretch } = solution;
  return [
    ...(objective === 'facility' ? [] : [checkAtMost('center-count', locations.length, problem.k)]),
    ...(objective === 'center'
      ? [checkAtMost('outliers', labels.filter((label) => label < 0).length, outliers)]
      : []),
    ...(radii ? [checkAtMost('fair-radius', stretch, FAIR_STRETCH)] : []),
    ...checkRatio(cost, lowerBound, factor),
    // The bound is for centers that keep the radii, so others may cost less.
    ...(stretch <= 1 || lowerBound < 0 ? boundFaults(lowerBound, cost) : []),
  ];
}
