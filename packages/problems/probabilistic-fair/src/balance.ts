import { requireSolver } from '@core/lp-model';
import { requireArguments, type SpaceInput } from '@core/metric';
import { modesOf } from '@core/runtime';
import type { BalanceOptions, BalanceResult } from '@search/engine';
import { givensOf } from './givens';
import { balanceAsPublished } from './published';
import { SHAPES } from './shapes';
import { balanceStrictly } from './strict';

/**
 * A clustering in which every cluster mirrors the population, after Esmaeili et al., "Probabilistic
 * Fair Clustering". The paper's colours and metric memberships are our measures, and its γ is a
 * measure's violation.
 *
 * By default nothing is violated, and any hard rule may be added. Under the paper's guarantee the cost
 * is at most the LP's, and the violation at most what the rounding is proven to keep. Throws an
 * InfeasibleError if it is proven that no clustering keeps the rules.
 */
export async function balance(input: SpaceInput, options: BalanceOptions): Promise<BalanceResult> {
  requireArguments('balance', input, options, SHAPES);
  if (modesOf(options).guarantee === 'strict') return balanceStrictly(input, options);
  return balanceAsPublished({ ...givensOf(input, options), solver: requireSolver(options.solver) });
}
