import { type Marginals, type RoundingScheme, totalVariation } from '@rounding/kt';
import type { Constraints } from './constraints/constraints';
import { isBroken, type Load, totalOver } from './lp/loads';

/** A bound that is still broken is undercut by this share, doubled in each round. */
const FIRST_MARGIN = 0.002;
/** By this round the margin has passed 1, and every cap falls to its safe value. */
export const SAFE_ROUND = 10;

/** Rows that an LP gave, and the load on the promise that they must keep. */
interface Attempt {
  readonly constraints: Constraints;
  readonly scheme: RoundingScheme;
  readonly rows: Marginals;
  readonly load: Load;
}

/** Lowers each cap on total variation by the factor by which the rounding exceeds it for these rows. */
export function tighten(
  caps: Float64Array,
  round: number,
  { constraints, scheme, rows, load }: Attempt,
): void {
  caps.forEach((cap, at) => {
    const margin = isBroken(load(rows, at)) ? FIRST_MARGIN * 2 ** round : 0;
    const fitting = fittingCap(constraints, scheme, rows, at) * (1 - margin);
    const wanted = round < SAFE_ROUND ? Math.min(cap, fitting) : 0;
    caps[at] = Math.max(safeCap(constraints, at), wanted);
  });
}

/** The cap at which the constraint would just be kept, if its rows differed in the same way. */
export function fittingCap(
  constraints: Constraints,
  { separation }: RoundingScheme,
  rows: Marginals,
  constraint: number,
): number {
  const budget = constraints.budgets[constraint];
  const variation = totalOver(constraints, totalVariation, rows, constraint);
  if (2 * variation <= budget) return budget;
  const ratio = variation / totalOver(constraints, separation, rows, constraint);
  return Math.max(safeCap(constraints, constraint), budget * Math.min(1, ratio));
}

/**
 * Separation is at most 2z/(1 + z) at total variation z, so z ≤ ψ/(2 − ψ) keeps the bound ψ under
 * any rows. That function is concave, so the same holds for the averages over a set.
 */
export function safeCap({ starts, budgets }: Constraints, constraint: number): number {
  const size = starts[constraint + 1] - starts[constraint];
  return budgets[constraint] / (2 - budgets[constraint] / size);
}
