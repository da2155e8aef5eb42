import { excess, totalsOf } from '../../population/population';
import { decomposition } from './decomposition';
import { directRelaxation } from './direct';
import { cheapestTotal } from './pricing';
import { type AssignmentLp, type Limits, place, type Relaxation, type Relaxed } from './relaxation';
import { tariffOf } from './tariff';
import { ignoreSolverFailure } from './totals-model';

/**
 * The LP by a strategy, with no solver's word taken for a proof. Limits on sizes alone can be met
 * exactly when they add up, so there null is a proof, and a solver that fails or is stopped gives
 * way to the decomposition and then to even shares. Under other limits, null is only "none found".
 */
export function dependableRelaxation(lp: AssignmentLp, isDirect: boolean): Relaxation {
  const direct = isDirect ? directRelaxation(lp) : undefined;
  let structured: Relaxation | undefined;
  return {
    async solve(limits, request) {
      const sizes = sizesWithin(lp, limits);
      if (!sizes) return null;
      const isCertain = limitsOnlySizes(lp, limits);
      let found = await direct?.solve(limits, request).catch(ignoreSolverFailure);
      if (found === undefined || (!found && isCertain)) {
        structured ??= decomposition(lp);
        found = await structured.solve(limits, request).catch(ignoreSolverFailure);
      }
      if (!found) return isCertain ? evenShares(lp, limits, sizes) : null;
      // A solver's tolerance can hide what light rows must pay, while the bound is proven.
      return found.objective < found.lowerBound ? { ...found, objective: found.lowerBound } : found;
    },
  };
}

function limitsOnlySizes({ population }: AssignmentLp, { lower, upper }: Limits): boolean {
  return lower.every(
    (least, at) => at % population.width === 0 || (least === 0 && upper[at] === Infinity),
  );
}

/** Sizes within the limits that hold the population, if there are any. */
function sizesWithin({ population }: AssignmentLp, limits: Limits): Float64Array | null {
  const { width, totalWeight } = population;
  const [lower, upper] = [limits.lower, limits.upper].map((all) =>
    all.filter((_, at) => at % width === 0),
  );
  const [least, most] = [lower, upper].map((all) => all.reduce((sum, size) => sum + size, 0));
  if (excess(totalWeight, least, most) > 0) return null;
  if (lower.some((size, center) => excess(size, 0, upper[center]) > 0)) return null;
  const fill = most > least ? Math.max(0, (totalWeight - least) / (most - least)) : 0;
  return lower.map((size, center) => size + fill * (upper[center] - size));
}

/** Every point is shared alike, so every cluster has the population's own figures. */
function evenShares(lp: AssignmentLp, limits: Limits, sizes: Float64Array): Relaxed {
  const { population, costs, centerCount } = lp;
  const { weights, width, totalWeight } = population;
  const shares = sizes.map((size) => size / totalWeight);
  const whole = totalsOf(population, new Int32Array(weights.length), 1);
  const prices = new Float64Array(centerCount * width);
  return {
    limits,
    objective: costs.reduce(
      (sum, cost, at) =>
        sum + cost * weights[Math.floor(at / centerCount)] * shares[at % centerCount],
      0,
    ),
    lowerBound: cheapestTotal(tariffOf(lp, prices)),
    totals: prices.map((_, at) => shares[Math.floor(at / width)] * whole[at % width]),
    prices,
    assignment() {
      const result = { labels: new Int32Array(weights.length), split: [] };
      weights.forEach((_, point) => place(result, point, shares));
      return result;
    },
  };
}
