// The Lagrangian bound: each row has a price in place of the rule that it be reached.
import { Ascent, boundOf, dot, Knapsack, netOpenings, type Relaxation } from '@core/centers';
import type { Proof } from '@core/proofs';
import type { Run } from '@core/runtime';
import { limitAt, type Rules } from '@search/engine';
import type { Area } from './area';
import type { Instance } from './instance';

const WORK = 1.2e9;
const [FEWEST_STEPS, MOST_STEPS] = [30, 2000];
const STAKE_ROUNDS = 16;
const PROVING_TIMES = 10;

export interface Bounded {
  readonly lowerBound: number;
  readonly proof?: Proof;
  /** About how far the LP opens each site. */
  readonly openings: Float64Array;
  /** What each site gains at the best prices, for its cost. */
  readonly merits?: Float64Array;
  /** For the cheapest sites: no plan with a site costs less than its figure here. */
  readonly floors?: Float64Array;
}

interface Terms {
  readonly instance: Instance;
  readonly area: Area;
  /** What leaving out each position loses. */
  readonly needs: Float64Array;
  /** With a capacity to respect, backups are not. */
  readonly load?: Rules['loads'][number];
  readonly stakes?: readonly number[];
}

/** `known` is the cost of a plan, or Infinity. A bound above all the sites' costs proves that there is none. */
export async function lagrangianBound(
  instance: Instance,
  area: Area,
  known: number,
  { run, effort }: { run: Run; effort: number },
): Promise<Bounded> {
  const { problem, rules, equity, needs } = instance;
  const target =
    known < Infinity ? known : 1.1 * (problem.opening?.reduce((sum, cost) => sum + cost) || 1);
  const times = run.prove ? PROVING_TIMES : 1;
  const proven = (bound: number): number => roundedUp(instance, bound);
  let best: Bounded = { lowerBound: 0, openings: new Float64Array(area.siteCount) };

  async function ascend(terms: Terms, share: number, start?: Float64Array): Promise<Ascent> {
    const relaxation = relaxationOf(terms);
    const work =
      12 * area.size + area.runs.length + (terms.load ? 12 * area.pairs : 0) + 20 * area.siteCount;
    const steps = Math.max(
      FEWEST_STEPS,
      share * Math.min(MOST_STEPS * times, (effort * WORK * times) / work),
    );
    const first = start ?? bestMultiple(relaxation, firstPrices(terms, relaxation, target));
    // With few steps, none can be spent waiting for the step to shrink.
    const ascent = new Ascent(
      relaxation,
      first,
      Math.max(2, Math.min(10, Math.round(steps / 100))),
    );
    for (let step = 0; step < steps && proven(ascent.bound) < target * (1 - 1e-9); step++) {
      const goesOn = await run.checkpoint({
        phase: 'proving a lower bound',
        fraction: step / steps,
      });
      if (!goesOn || !ascent.step(target)) break;
    }
    if (proven(ascent.bound) < best.lowerBound) return ascent;
    const gains = relaxation.gainsAt(ascent.prices);
    // The bound has paid already for a site that is open.
    const floors = problem.opening?.map((cost, site) =>
      proven(
        ascent.bound +
          (problem.siting.open.includes(site) ? 0 : Math.max(0, cost * (1 - 1e-9) - gains[site])),
      ),
    );
    const costs = problem.opening ?? problem.siting.budget?.costs;
    const merits = gains.map((gain, site) => gain / (costs?.[site] ?? 1) || 0);
    const lowerBound = proven(ascent.bound);
    const paid = ascent.prices.map((price, at) => price * relaxation.weights[at]);
    best = {
      lowerBound,
      proof: proofOf(terms, paid, lowerBound),
      openings: ascent.openings,
      merits,
      floors,
    };
    return ascent;
  }

  for (const load of [undefined, ...rules.loads]) {
    if (!equity) {
      await ascend({ instance, area, needs: area.arranged(needs), load }, 1);
      continue;
    }
    // A weighted mean of the groups' shares is at most the worst. The stakes follow the LP's shares.
    const groups = area.rows.map((row) => equity.groupOf[row]);
    const shares = area.arranged(equity.shares);
    let stakes = equity.names.map(() => 1 / equity.names.length);
    let prices: Float64Array | undefined;
    for (let round = 0; round < STAKE_ROUNDS && !run.stopped; round++) {
      const staked = shares.map((share, at) => share * (stakes[groups[at]] ?? 0));
      const ascent = await ascend(
        { instance, area, needs: staked, load, stakes },
        2 / STAKE_ROUNDS,
        prices,
      );
      const needed = load ? 1 : instance.times;
      const lost = stakes.map(() => 0);
      ascent.direction.forEach((lack, at) => {
        const left = area.degrees[at] < instance.times ? 1 : Math.max(0, lack / needed);
        if (groups[at] >= 0) lost[groups[at]] += shares[at] * left;
      });
      const [least, most] = [Math.min(...lost), Math.max(...lost)];
      const raised = stakes.map(
        (stake, at) =>
          stake * Math.exp((2 * 0.8 ** round * (lost[at] - most)) / (most - least || 1)),
      );
      const total = raised.reduce((sum, stake) => sum + stake);
      stakes = raised.map((stake) => stake / total);
      prices = ascent.prices;
    }
  }
  return best;
}

function proofOf(
  { instance, area, load, stakes }: Terms,
  paid: Float64Array,
  bound: number,
): Proof {
  const prices = Array.from(instance.needs, () => 0);
  area.rows.forEach((row, at) => (prices[row] = paid[at]));
  const hopeless = [...area.rows.filter((_, at) => area.degrees[at] < instance.times)];
  return {
    kind: 'cover',
    bound,
    prices,
    hopeless,
    whole: instance.isWhole,
    ...(load && { load: instance.rules.loads.indexOf(load) }),
    ...(stakes && { stakes }),
  };
}

/** Where every cost is a whole number, so is the least. */
export function roundedUp({ isWhole }: Instance, bound: number): number {
  return Math.max(0, isWhole ? Math.ceil(bound) : bound);
}

/** The bound is concave along these prices, so they are scaled while that raises it. */
function bestMultiple(relaxation: Relaxation, prices: Float64Array): Float64Array {
  const slope = new Float64Array(prices.length);
  let best = { prices, bound: relaxation.solve(prices, slope).bound };
  for (const factor of [1.5, 1 / 1.5]) {
    for (let tries = 0; tries < 12; tries++) {
      const scaled = best.prices.map((price, at) => Math.min(relaxation.caps[at], factor * price));
      const { bound } = relaxation.solve(scaled, slope);
      if (bound <= best.bound) break;
      best = { prices: scaled, bound };
    }
  }
  return best.prices;
}

function relaxationOf({
  instance,
  area,
  needs,
  load,
}: Terms): Relaxation & { gainsAt(prices: Float64Array): Float64Array } {
  const { opening, siting } = instance.problem;
  const { starts, runs, size, siteCount } = area;
  const times = load ? 1 : instance.times;
  // A row that too few sites reach is lost whatever opens.
  const weights = needs.map((need, at) => (area.degrees[at] < instance.times ? 0 : need));
  const hopeless = needs.reduce((sum, need, at) => sum + (need - weights[at]), 0);
  const values = load && area.arranged(load.values);
  const knapsack = new Knapsack(size);
  const [paid, sums] = [new Float64Array(size), new Float64Array(size + 1)];
  const widest = area.extents.reduce((most, extent) => Math.max(most, extent));
  function gainAt(site: number): number {
    if (load && values) {
      knapsack.clear();
      const room = limitAt(load.upper, 0, site);
      const largest = instance.rules.split ? Infinity : room * (1 + 1e-9);
      area.forEachIn(
        site,
        (at) => paid[at] > 0 && values[at] <= largest && knapsack.add(at, paid[at], values[at]),
      );
      return knapsack.fill(room);
    }
    let gain = 0;
    for (let at = starts[site]; at < starts[site + 1]; at += 2)
      gain += sums[runs[at + 1]] - sums[runs[at]];
    return gain;
  }
  function gainsAt(prices: Float64Array): Float64Array {
    for (let at = 0; at < size; at++)
      sums[at + 1] = sums[at] + (paid[at] = prices[at] * weights[at]);
    return new Float64Array(siteCount).map((_, site) => gainAt(site));
  }
  return {
    gainsAt,
    siteCount,
    weights,
    caps: weights.map((weight) => (weight === 0 ? 0 : opening ? Infinity : 1 / times)),
    solve(prices, slope) {
      const gains = gainsAt(prices);
      const { sites, extents, gain } = netOpenings(siting, gains, opening);
      const served = area.countsOf(load ? [] : sites, extents);
      for (let at = 0; at < size; at++) slope[at] = times - served[at];
      sites.forEach(
        (site, place) => load && gainAt(site) > 0 && knapsack.subtractFrom(slope, extents[place]),
      );
      let excused = 0;
      if (opening && instance.allowed > 0) {
        knapsack.clear();
        paid.forEach((price, at) => price > 0 && knapsack.add(at, times * price, weights[at]));
        excused = knapsack.fill(Math.max(0, instance.allowed - hopeless));
        knapsack.subtractFrom(slope, times);
      }
      // A difference of running sums is as rough as the whole sum.
      const error = Number.EPSILON * sums[size] * widest * (sites.length + 1);
      const owed = times * sums[size] + (opening ? 0 : hopeless);
      return { sites, extents, bound: boundOf(owed, gain + excused + error) };
    },
  };
}

/** For the cheapest sites, each row's part of its cheapest one; otherwise, a level part of its need. */
function firstPrices(
  { instance, area, load }: Terms,
  { weights, caps }: Relaxation,
  target: number,
): Float64Array {
  const { opening } = instance.problem;
  if (!opening) {
    const level = Math.min(0.5, (2 * target) / (dot(weights, caps) || 1));
    return caps.map((cap) => level * cap);
  }
  const prices = caps.slice();
  const sizes = load ? area.arranged(load.values) : weights;
  opening.forEach((cost, site) => {
    let total = 0;
    area.forEachIn(site, (at) => (total += sizes[at]));
    const rate = cost / (Math.min(total, load ? limitAt(load.upper, 0, site) : total) || 1);
    area.forEachIn(
      site,
      (at) => (prices[at] = Math.min(prices[at], (rate * sizes[at]) / weights[at] || 0)),
    );
  });
  return prices;
}
