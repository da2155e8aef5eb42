import type { Marginals, RoundingScheme } from '@rounding/kt';
import { SAFE_ROUND, tighten } from '../caps';
import type { Constraints } from '../constraints/constraints';
import { keepsAll, loadOf, variationLoad } from '../lp/loads';
import type { Failure, FitCaps } from './feasibility';

/** What a solver's tolerance can let through is cut off by caps this much lower. */
const SOLVER_SHADE = 1e-5;
/** Feasibility has no cost to protect, so the caps fall faster than in the other objectives. */
const ROUND_STRIDE = 2;

/** Rows within the caps as given, exactly. */
export async function fitAsPublished(
  constraints: Constraints,
  fit: FitCaps,
): Promise<Marginals | Failure> {
  const { budgets } = constraints;
  const load = variationLoad(constraints, budgets);
  const rows = await fit(budgets);
  if (typeof rows === 'string' || keepsAll(constraints, load, rows)) return rows;
  const inside = await fit(budgets.map((budget) => budget * (1 - SOLVER_SHADE)));
  return typeof inside !== 'string' && keepsAll(constraints, load, inside) ? inside : 'undecided';
}

/** Rows whose exact separation probabilities keep every bound. Only the first round can prove that none do. */
export async function fitStrictly(
  constraints: Constraints,
  fit: FitCaps,
  scheme: RoundingScheme,
): Promise<Marginals | Failure> {
  const caps = constraints.budgets.slice();
  const load = loadOf(constraints, scheme.separation, constraints.budgets);
  for (let round = 0; round <= SAFE_ROUND; round += ROUND_STRIDE) {
    const rows = await fit(caps);
    if (typeof rows === 'string') return round === 0 ? rows : 'undecided';
    if (keepsAll(constraints, load, rows)) return rows;
    tighten(caps, round + ROUND_STRIDE, { constraints, scheme, rows, load });
  }
  return 'undecided';
}
