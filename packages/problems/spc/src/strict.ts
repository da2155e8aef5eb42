import { bestLocations, type Location } from '@core/centers';
import { type Marginals, type RoundingScheme, totalVariation } from '@rounding/kt';
import type { Constraints } from './constraints/constraints';
import { expandRows } from './constraints/merge';
import { type Assignment, type Instance, mergedCosts } from './instance';
import { isBroken, type Load, totalOver } from './lp/loads';
import { isWithinGap } from './lp/relaxation';
import { repaired } from './lp/repair';
import { expectedCost } from './lp/rows';

/** While the centers still move, a rough solution shows well enough where they should go. */
const ROUGH_GAP = 0.02;
const MOST_MOVES = 30;
/** Centers stay once a move wins less than this share of the cost. */
const WORTHWHILE_MOVE = 0.0005;
/** The share of the gap that the LP may use; the rest is for repairing its solution. */
const LP_SHARE = 0.6;
/** A bound that is still broken is undercut by this share, doubled in each round. */
const FIRST_MARGIN = 0.002;
/** By this round the margin has passed 1, and every cap falls to its safe value. */
const SAFE_ROUND = 10;

/**
 * Keeps every bound itself, not twice it. The LP caps total variation, which rounding exceeds by a
 * factor that depends on the two rows. So each cap is lowered by the factor that its rows show, and
 * the LP is solved again. Each round's rows are repaired to keep every bound, and the cheapest wins.
 */
export async function strictAssignment(
  instance: Instance,
  start: readonly Location[],
  scheme: RoundingScheme,
): Promise<Assignment> {
  const { merged, relaxation, gap } = instance;
  const { constraints } = merged;
  const { locations, caps } = await moveCenters(instance, start, scheme);
  const costs = mergedCosts(instance, locations);
  const repair = { constraints, costs, gap, load: strictLoad(constraints, caps, scheme) };
  let best: (Assignment & { cost: number }) | undefined;
  for (let round = 0; ; round++) {
    const phase = `tightening bounds, round ${round + 1}`;
    const solution = await relaxation.solve({ costs, caps, gap: LP_SHARE * gap, phase });
    const rows = repaired(solution.rows, repair);
    const cost = expectedCost(costs, rows);
    if (!best || cost < best.cost) best = { ...solution, locations, rows, cost };
    // Caps only fall from here, so no later round can beat this round's lower bound.
    const isSettled = isWithinGap(best.cost, solution.lowerBound, gap) || round > SAFE_ROUND;
    if (isSettled || solution.stopped) {
      return { ...best, rows: expandRows(merged, best.rows), stopped: solution.stopped };
    }
    caps.forEach((cap, at) => {
      const margin = isBroken(repair.load(solution.rows, at)) ? FIRST_MARGIN * 2 ** round : 0;
      const fitting = fittingCap(constraints, scheme, solution.rows, at) * (1 - margin);
      const wanted = round < SAFE_ROUND ? Math.min(cap, fitting) : 0;
      caps[at] = Math.max(safeCap(constraints, at), wanted);
    });
  }
}

/** Alternates rough solves with moving each center to the best place for its probabilities. */
async function moveCenters(
  instance: Instance,
  start: readonly Location[],
  scheme: RoundingScheme,
): Promise<{ locations: readonly Location[]; caps: Float64Array }> {
  const { constraints, mergedOf } = instance.merged;
  const gap = Math.max(instance.gap, ROUGH_GAP);
  let caps = constraints.budgets.slice();
  let locations = start;
  let costs = mergedCosts(instance, locations);
  for (let move = 0; move < MOST_MOVES; move++) {
    const request = { costs, caps, gap, phase: `moving centers, round ${move + 1}` };
    const { rows, objective, stopped } = await instance.relaxation.solve(request);
    caps = caps.map((_, at) => fittingCap(constraints, scheme, rows, at));
    locations = bestLocations(
      instance.problem,
      locations,
      (point, center) => rows.values[mergedOf[point] * rows.centerCount + center],
    );
    costs = mergedCosts(instance, locations);
    if (stopped || expectedCost(costs, rows) >= (1 - WORTHWHILE_MOVE) * objective) break;
  }
  return { locations, caps };
}

/** The cap at which the constraint would just be kept, if its rows differed in the same way. */
function fittingCap(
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
function safeCap({ starts, budgets }: Constraints, constraint: number): number {
  const size = starts[constraint + 1] - starts[constraint];
  return budgets[constraint] / (2 - budgets[constraint] / size);
}

/** The larger of the loads on the LP's cap and on the promise itself. */
function strictLoad(
  constraints: Constraints,
  caps: Float64Array,
  { separation }: RoundingScheme,
): Load {
  return (rows, constraint) => {
    const budget = constraints.budgets[constraint];
    const variation = totalOver(constraints, totalVariation, rows, constraint);
    const onCap = variation / caps[constraint];
    if (2 * variation <= budget) return onCap;
    return Math.max(onCap, totalOver(constraints, separation, rows, constraint) / budget);
  };
}
