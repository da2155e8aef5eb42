import { bestLocations, type Location } from '@core/centers';
import { settledBound } from '@core/runtime';
import { type Marginals, type RoundingScheme, totalVariation } from '@rounding/kt';
import { fittingCap, SAFE_ROUND, safeCap, tighten } from './caps';
import type { Constraints } from './constraints/constraints';
import { expandRows } from './constraints/merge';
import { type Assignment, mergedCosts, type SumInstance } from './instance';
import { type Load, totalOver } from './lp/loads';
import { isWithinGap, type LpSolution } from './lp/relaxation';
import { repaired } from './lp/repair';
import { expectedCost } from './lp/rows';

/** While the centers still move, a rough solution shows well enough where they should go. */
const ROUGH_GAP = 0.02;
const MOST_MOVES = 30;
/** Centers stay once a move wins less than this share of the cost. */
const WORTHWHILE_MOVE = 0.0005;
/** The share of the gap that the LP may use; the rest is for repairing its solution. */
const LP_SHARE = 0.6;

/**
 * Keeps every bound itself, not twice it. The LP caps total variation, which rounding exceeds by a
 * factor that depends on the two rows. So each cap is lowered by the factor that its rows show, and
 * the LP is solved again. Each round's rows are repaired to keep every bound, and the cheapest wins.
 */
export async function strictAssignment(
  instance: SumInstance,
  start: readonly Location[],
  scheme: RoundingScheme,
): Promise<Assignment> {
  const { merged, relaxation, gap } = instance;
  const { constraints } = merged;
  const { locations, caps, plainBound } = await moveCenters(instance, start, scheme);
  const costs = mergedCosts(instance, locations);
  const repair = { constraints, costs, gap, load: strictLoad(constraints, caps, scheme) };
  const safe = caps.map((_, at) => safeCap(constraints, at));
  let best: { rows: Marginals; cost: number } | undefined;
  for (let round = 0; ; round++) {
    const phase = `tightening bounds, round ${round + 1}`;
    const solution = await relaxation.solve({ costs, caps, gap: LP_SHARE * gap, phase });
    const rows = repaired(solution.rows, { ...repair, safe });
    const cost = expectedCost(costs, rows);
    if (!best || cost < best.cost) best = { rows, cost };
    // Caps only fall from here, so no later round can beat this round's lower bound.
    const isSettled = isWithinGap(best.cost, solution.lowerBound, gap) || round > SAFE_ROUND;
    if (isSettled || solution.stopped) {
      const lp = await asGiven(instance, costs, best.cost);
      return { ...lp, rows: expandRows(merged, best.rows), locations, plainBound };
    }
    tighten(caps, round, { constraints, scheme, rows: solution.rows, load: repair.load });
  }
}

/** Lowered caps shut out rows that keep the bounds, so only the LP with the caps as given proves anything. */
async function asGiven(
  { merged, relaxation, gap }: SumInstance,
  costs: Float64Array,
  cost: number,
): Promise<LpSolution> {
  const caps = merged.constraints.budgets;
  const solution = await relaxation.solve({ costs, caps, gap, phase: 'proving the bound' });
  // The strict rows solve this LP too.
  const objective = Math.min(solution.objective, cost);
  return { ...solution, objective, lowerBound: settledBound(solution.lowerBound, objective) };
}

/** Alternates rough solves with moving each center to the best place for its probabilities. */
async function moveCenters(
  instance: SumInstance,
  start: readonly Location[],
  scheme: RoundingScheme,
): Promise<{ locations: readonly Location[]; caps: Float64Array; plainBound: number }> {
  const { constraints, mergedOf } = instance.merged;
  const gap = Math.max(instance.gap, ROUGH_GAP);
  let caps = constraints.budgets.slice();
  let locations = start;
  let plainBound = 0;
  let costs = mergedCosts(instance, locations);
  for (let move = 0; move < MOST_MOVES; move++) {
    const request = { costs, caps, gap, phase: `moving centers, round ${move + 1}` };
    const { rows, objective, lowerBound, stopped } = await instance.relaxation.solve(request);
    if (move === 0) plainBound = lowerBound;
    caps = caps.map((_, at) => fittingCap(constraints, scheme, rows, at));
    locations = bestLocations(
      instance.problem,
      locations,
      (point, center) => rows.values[mergedOf[point] * rows.centerCount + center],
    );
    costs = mergedCosts(instance, locations);
    if (stopped || expectedCost(costs, rows) >= (1 - WORTHWHILE_MOVE) * objective) break;
  }
  return { locations, caps, plainBound };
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
