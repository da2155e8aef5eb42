import {
  checkCenters,
  type Claim,
  claimedLocations,
  costOfLabels,
  describeCenters,
  type Recomputed,
} from '@core/centers';
import type { SpaceInput } from '@core/metric';
import { boundFaults } from '@core/runtime';
import { type BalanceOptions, type BalanceResult, checkBalance } from '@search/engine';
import { describeClusters, type MeasureFigures } from './describe';
import { givensOf } from './givens';

/** The cost, sizes, shares and checks of a result of `balance`, from its centers and labels. */
export function recomputeBalance(
  input: SpaceInput,
  options: Omit<BalanceOptions, 'solver'>,
  {
    centers: stated,
    labels,
    lowerBound = null,
  }: Pick<Claim, 'centers' | 'labels'> & Partial<Pick<Claim, 'lowerBound'>>,
): Recomputed & Pick<BalanceResult, 'settings' | 'sizes'> & { measures: MeasureFigures[] } {
  const givens = givensOf(input, options);
  const { problem, population, settings } = givens;
  const locations = claimedLocations(problem, stated);
  const centers = describeCenters(problem, locations);
  const cost = costOfLabels(problem, locations, labels);
  return {
    settings,
    centers,
    labels,
    cost,
    ...describeClusters(population, labels, [...centers.keys()]),
    checks: [
      ...checkCenters(problem, centers),
      ...checkBalance(givens, labels, centers.length),
      ...boundFaults(lowerBound, cost),
    ],
  };
}
