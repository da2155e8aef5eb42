import {
  type Claim,
  claimedLocations,
  describeCenters,
  type Grounds,
  type Recomputed,
} from '@core/centers';
import type { SpaceInput } from '@core/metric';
import { groundsOfGivens } from './bound';
import { checkContinuous } from './checks';
import { factorOf } from './factors';
import { givensOf } from './instance';
import { solutionOf } from './solution';
import type { ContinuousOptions, ContinuousResult } from './types';

/** The labels, cost, stretch and checks of a result of `continuous`, from its centers. Its lower bound is trusted. */
export function recomputeContinuous(
  input: SpaceInput,
  options: Omit<ContinuousOptions, 'solver'>,
  claim: Pick<Claim, 'centers' | 'lowerBound'>,
): Recomputed & Pick<ContinuousResult, 'stretch' | 'radii'> {
  const givens = givensOf(input, options);
  const { problem, radii } = givens;
  const solution = solutionOf(
    givens,
    claimedLocations({ ...problem, placement: 'anywhere' }, claim.centers),
  );
  const { locations, labels, cost, stretch } = solution;
  const proof = { lowerBound: claim.lowerBound ?? 0, factor: factorOf(givens) };
  return {
    centers: describeCenters(problem, locations),
    labels,
    cost,
    stretch: radii ? stretch : null,
    radii,
    checks: checkContinuous(givens, solution, proof),
  };
}

export function groundsOfContinuous(
  input: SpaceInput,
  options: Omit<ContinuousOptions, 'solver'>,
): Grounds {
  return groundsOfGivens(givensOf(input, options));
}
