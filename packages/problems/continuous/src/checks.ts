import { type Center, checkRatio, locationOf } from '@core/centers';
import { type Check, checkAtMost } from '@core/runtime';
import type { Instance } from './instance';
import { type Solution, solutionOf } from './solution';
import { FAIR_STRETCH } from './sums';

/** The solution that the reported centers give. Unscaling rounds a free center, so it may differ a little. */
export function asReported(instance: Instance, centers: readonly Center[]): Solution {
  return solutionOf(
    instance,
    centers.map((center) => locationOf(instance.problem, center)),
  );
}

export function checkContinuous(
  instance: Instance,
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
  ];
}
