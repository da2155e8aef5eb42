import { likenesses, type Partition, refined } from '../../population/classes';
import { Master, type MasterSolution } from './master';
import { cheapestCenters, greatestWorth, pricingPass } from './pricing';
import { type AssignmentLp, meanCost, type Relaxation } from './relaxation';
import { tariffOf } from './tariff';

const MOST_BLOCKS = 500;
const MOST_FIRST_COLUMNS = 6000;
/** Each pass returns block × center × total sums for a shard of rows, and they should be few. */
const MOST_SUMS = 200_000;
/** The share of the best prices so far in the next ones to try; the rest is the master's. */
const SMOOTHING = 0.7;
/** A cost, in units of a typical point's, that counts as nothing, so that 0 can be proven. */
const NEGLIGIBLE_COST = 1e-7;

/** So many passes in a row with no gain mean that the solver's tolerance is what is left. */
const MOST_IDLE_PASSES = 40;
const LEAST_GAIN = 1e-6;
/** Far more than any solve has needed: small gains alone must not keep one going. */
const MOST_PASSES = 5000;

/** Prices, with the sum of the points' cheapest priced costs under them. */
interface Priced {
  readonly prices: Float64Array;
  readonly sum: number;
}

/**
 * Dantzig-Wolfe decomposition with Wentges's smoothing. Only the bounds on the centers' totals tie
 * the points together. Under prices on those totals each point just takes its cheapest center, so
 * one O(nk) pass gives a lower bound and a column for each block of like points, and a small master
 * LP mixes the columns and sets the next prices.
 */
export function decomposition(lp: AssignmentLp): Relaxation {
  const { population, centerCount, run } = lp;
  const zero = new Float64Array(centerCount * population.width);
  const { blocks, costUnit } = survey(lp, zero);
  const master = new Master(lp, blocks, costUnit);
  const blockOf = run.share(blocks.partOf);
  const sums = new WeakMap<Float64Array, number>();

  async function pass(
    prices: Float64Array,
    against?: MasterSolution,
  ): Promise<Priced & { helped: boolean }> {
    const tariff = tariffOf(lp, prices);
    const input = { tariff, blockOf, blockCount: blocks.count };
    const [all, ...others] = await run.overRows(pricingPass, input, blocks.partOf.length);
    for (const { costs, totals } of others) {
      for (let at = 0; at < costs.length; at++) all.costs[at] += costs[at];
      for (let at = 0; at < totals.length; at++) all.totals[at] += totals[at];
    }
    const sum = all.totals.reduce(
      (worth, total, at) => worth + total * prices[at % prices.length],
      all.costs.reduce((cost, part) => cost + part, 0),
    );
    sums.set(prices, sum);
    return { prices, sum, helped: master.offer(tariff, all, against) };
  }

  return {
    async solve(limits, { gap, near = zero, enough = Infinity }) {
      const boundOf = ({ prices, sum }: Priced): number => sum - greatestWorth(lp, limits, prices);
      let best: Priced = { prices: near, sum: sums.get(near) ?? (await pass(near)).sum };
      let solution = await master.solve(limits);
      let narrowest = Infinity;
      for (let passes = 0, misses = 0, idle = 0; solution; passes++) {
        const { objective } = solution;
        const lowerBound = Math.max(0, boundOf(best));
        const shortfall = objective - lowerBound;
        idle = shortfall < narrowest * (1 - LEAST_GAIN) ? 0 : idle + 1;
        narrowest = Math.min(narrowest, shortfall);
        const goOn = await run.checkpoint({ phase: 'pricing', gap: shortfall / objective || 0 });
        // Once the master's own prices give no better column, it is optimal to its tolerance.
        const smoothing = 1 - (1 - SMOOTHING) * (1 + misses);
        const isExhausted =
          smoothing <= SMOOTHING - 1 || idle === MOST_IDLE_PASSES || passes === MOST_PASSES;
        const isClose = shortfall <= gap * lowerBound + NEGLIGIBLE_COST * costUnit;
        if (!goOn || isExhausted || isClose || lowerBound >= enough) {
          return { ...solution, limits, lowerBound, prices: best.prices };
        }
        const kept = Math.max(0, smoothing);
        const trial = await pass(
          solution.prices.map((price, at) => kept * best.prices[at] + (1 - kept) * price),
          solution,
        );
        if (boundOf(trial) > boundOf(best)) best = trial;
        misses = trial.helped ? 0 : misses + 1;
        if (trial.helped) solution = await master.solve(limits);
      }
      return null;
    },
  };
}

/** Points of one type with the same nearest center make a block, as far as the limits allow. */
function survey(lp: AssignmentLp, zero: Float64Array): { blocks: Partition; costUnit: number } {
  const { population, centerCount } = lp;
  const nearest = cheapestCenters(tariffOf(lp, zero), 0, population.typeOf.length);
  const [types, ...graded] = likenesses(population);
  const most = Math.min(MOST_BLOCKS, MOST_FIRST_COLUMNS / centerCount, MOST_SUMS / zero.length);
  const blocks = refined([types, { partOf: nearest, count: centerCount }, ...graded], most);
  return { blocks, costUnit: meanCost(lp, nearest) };
}
