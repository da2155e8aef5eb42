import {
  checkCenters,
  claimedLocations,
  costOfLabels,
  describeCenters,
  type Grounds,
  groundsOf,
  type Recomputed,
} from '@core/centers';
import { type SpaceInput, toSpace } from '@core/metric';
import { boundFaults, modesOf } from '@core/runtime';
import {
  type BalanceOptions,
  type BalanceResult,
  checkBalance,
  describeShares,
  groundsUnderRules,
  type MeasureFigures,
  type Rechecked,
  recomputeUnderRules,
  type RuledClaim,
  rulesFor,
} from '@search/engine';
import { givensOf, strictRequest } from './givens';
import { settingsOf } from './settings';

/** The cost, sizes, shares and checks of a result of `balance`, from its centers and labels. */
export function recomputeBalance(
  input: SpaceInput,
  options: Omit<BalanceOptions, 'solver'>,
  claim: RuledClaim,
): Recomputed &
  Rechecked &
  Pick<BalanceResult, 'settings' | 'sizes'> & { measures: MeasureFigures[] } {
  if (modesOf(options).guarantee === 'strict') {
    const space = toSpace(input, options);
    const request = strictRequest(space, options);
    const result = recomputeUnderRules(space, request, claim);
    const { sizes, measures, delta } = result.rules;
    const { problem, population } = rulesFor(space, request, result.rules).rules;
    const settings = settingsOf(problem, population, { ...request, delta: delta ?? undefined });
    return { ...result, settings, sizes, measures: [...measures] };
  }
  const { labels, lowerBound = null } = claim;
  const givens = givensOf(input, options);
  const { problem, population, settings } = givens;
  const locations = claimedLocations(problem, claim.centers);
  const centers = describeCenters(problem, locations);
  const cost = costOfLabels(problem, locations, labels);
  return {
    settings,
    centers,
    labels,
    cost,
    ...describeShares(population, { locations, labels }),
    checks: [
      ...checkCenters(problem, centers),
      ...checkBalance(givens, labels, centers.length),
      ...boundFaults(lowerBound, cost),
    ],
  };
}

export function groundsOfBalance(
  input: SpaceInput,
  options: Omit<BalanceOptions, 'solver'>,
  claim: RuledClaim,
): Grounds {
  if (modesOf(options).guarantee !== 'strict') return groundsOf(givensOf(input, options).problem);
  const space = toSpace(input, options);
  return groundsUnderRules(space, strictRequest(space, options), claim);
}
