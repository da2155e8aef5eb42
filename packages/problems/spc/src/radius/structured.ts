import type { Run } from '@core/runtime';
import { totalVariation } from '@rounding/kt';
import type { Constraints } from '../constraints/constraints';
import { runEpoch } from '../lp/halpern';
import { isBroken, totalOver } from '../lp/loads';
import { cheapestRows, cheapestTotal, tidyRows } from '../lp/rows';
import { pricedCosts, variationPrices, workingSetOf } from '../lp/working-set';
import { type Feasibility, RADIUS_PROGRESS } from './feasibility';

/** The cost of going beyond the radius. No dual comes near it, so such a probability stays exactly 0. */
const FORBIDDEN = 1e30;
/** A constraint is worked on from this share of its cap. */
const NEARLY_TIGHT = 0.9;
/** The iteration aims this far inside the caps, so that it gets within them in finite time. */
const FIRST_SHADE = 0.05;
const FIRST_EPOCH = 16;
/** One radius gets this many updates of a dual, within these limits on its iterations. */
const WORK = 1.5e8;
const LEAST_ITERATIONS = 500;
const MOST_ITERATIONS = 6000;
/** A proof must hold by this share of the sums that it compares. */
const PROOF_MARGIN = 1e-9;

/**
 * The primal-dual iteration with no costs, from each point's nearest center. It ends with rows that
 * keep every cap exactly, or with duals under which the cheapest rows cost more than the caps are
 * worth, which proves that there are none.
 */
export function structuredFeasibility(constraints: Constraints, run: Run): Feasibility {
  return (distances, centerCount, radius) => {
    const costs = distances.map((distance) => (distance > radius ? FORBIDDEN : 0));
    let rows = cheapestRows(distances, centerCount);
    let working = workingSetOf(constraints, centerCount, new Int32Array(0));
    const isNeeded = new Uint8Array(constraints.budgets.length);
    let shade = FIRST_SHADE;
    let effortLeft = 1;

    return async (caps) => {
      for (let iterations = 0; ;) {
        rows = tidyRows(rows);
        let isKept = true;
        const members: number[] = [];
        for (let at = 0; at < caps.length; at++) {
          const load = totalOver(constraints, totalVariation, rows, at) / caps[at];
          isKept &&= !isBroken(load);
          if (load > NEARLY_TIGHT) isNeeded[at] = 1;
          if (isNeeded[at]) members.push(at);
        }
        if (isKept) return rows;
        if (effortLeft <= 0 || !(await run.checkpoint(RADIUS_PROGRESS))) return 'undecided';

        working = workingSetOf(constraints, centerCount, Int32Array.from(members), working);
        const aims = Float64Array.from(members, (at) => caps[at] * (1 - shade));
        const length = Math.round(FIRST_EPOCH + iterations / 5);
        await runEpoch(
          { rows, working, costs, caps: aims, weight: 1, length },
          run,
          RADIUS_PROGRESS,
        );
        iterations += length;
        effortLeft -=
          length *
          Math.min(
            1 / LEAST_ITERATIONS,
            Math.max(1 / MOST_ITERATIONS, working.duals.length / WORK),
          );

        const priced = cheapestTotal(pricedCosts(working, costs, centerCount), centerCount);
        const prices = variationPrices(working, centerCount);
        const worth = prices.reduce((sum, price, member) => sum + price * caps[members[member]], 0);
        if (priced > worth + PROOF_MARGIN * (1 + worth)) return 'infeasible';
        // The duals show how much room there is at most; aiming beyond it would never settle.
        if (priced > 0) shade = Math.min(shade, Math.max(0, 1 - priced / worth) / 3);
      }
    };
  };
}
