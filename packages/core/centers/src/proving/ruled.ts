// Prices for centers at sites, where each site may take only a cluster that keeps the rules.
import {
  checkProof,
  costsAt,
  type Proof,
  type Range,
  rangesOf,
  roundsFor,
  type Statement,
  tighten,
  weightsOf,
} from '@core/proofs';
import type { CenterProblem } from '../problem';
import { proceed, type Search } from '../search';
import { netOpenings } from '../siting/openings';
import { Ascent, boundOf, type Relaxation } from '../sums/ascent';
import { dot } from '../vectors';

/** Nanoseconds of one thread, by default and with `prove`; and of one unit at one site, for each pass over them. */
const [WORK, PROVING_WORK, ENTRY_WORK] = [4e8, 4e10, 4];
const MOST_ENTRIES = 3e7;
const [FEWEST_STEPS, MOST_STEPS, PROVING_STEPS] = [40, 400, 4000];
const RADII = 8;

export interface Start {
  readonly cost: number;
  readonly proof?: Proof;
  readonly stakes?: readonly number[];
}

export async function ruledBound(
  problem: CenterProblem,
  statement: Statement,
  { cost, proof, stakes }: Start,
  search: Search,
): Promise<Proof | null> {
  const { sites, units, totals = [], objective } = statement;
  const weights = weightsOf(statement, stakes);
  const count = units?.count ?? weights.length;
  const [entries, rangesAt] = [count * sites.size, rangesOf(totals)];
  const each = entries * ENTRY_WORK * (1 + (roundsFor(rangesAt()) * (1 + totals.length)) / 2);
  const affordable = Math.floor(
    (search.run.prove ? PROVING_WORK : WORK * (search.times ?? 1)) /
      each /
      (objective === 'center' ? RADII : 1),
  );
  if (entries > MOST_ENTRIES || affordable < FEWEST_STEPS) return null;
  const steps = Math.min(
    affordable,
    search.run.prove ? PROVING_STEPS : Math.min(MOST_STEPS, MOST_STEPS / 2 + entries),
  );
  const distances = new Float64Array(weights.length);
  const table = Array.from({ length: sites.size }, (_, site) => ({
    costs: costsAt(statement, weights, site, distances),
    ranges: rangesAt(site),
  }));
  const unitOf = (row: number): number => units?.unitOf[row] ?? row;
  const siting = problem.given ? { ...problem.siting, open: statement.open ?? [] } : problem.siting;

  const ascend = async (
    offers: Offer[],
    sizes: Float64Array,
    start: Float64Array,
    target: number,
    enough: number,
  ): Promise<Ascent> => {
    const ascent = new Ascent(relaxationOf({ ...problem, siting }, offers, sizes), start);
    for (let step = 0; step < steps && ascent.bound < enough; step++) {
      if (
        !(await proceed({ ...search, progress: { ...search.progress, fraction: step / steps } })) ||
        !ascent.step(target)
      )
        break;
    }
    return ascent;
  };
  const asProof = async (byUnit: Float64Array, bound: number): Promise<Proof> => {
    const seen = new Set<number>();
    const prices = Array.from(weights, (_, row) =>
      seen.size < seen.add(unitOf(row)).size ? byUnit[unitOf(row)] : 0,
    );
    const own = {
      kind: 'prices',
      bound,
      prices,
      limits: true,
      whole: true,
      ...(stakes && { stakes }),
    } as const;
    return { ...own, bound: await checkProof(statement, own) };
  };

  if (objective !== 'center') {
    const [sizes, paid] = [new Float64Array(count), new Float64Array(count)];
    const mean = weights.reduce((sum, weight) => sum + weight) / weights.length;
    // A unit of no weight still takes up room, so it needs a price too.
    weights.forEach((weight, row) => (sizes[unitOf(row)] += Math.max(weight, mean / 10)));
    const known = proof?.kind === 'prices' && !proof.rows ? proof.prices : null;
    weights.forEach((_, row) => (paid[unitOf(row)] += known?.[row] ?? cost / weights.length));
    const { prices } = await ascend(
      table,
      sizes,
      paid.map((price, unit) => price / sizes[unit]),
      cost,
      cost * (1 - 1e-9),
    );
    return asProof(
      prices.map((price, unit) => price * sizes[unit]),
      cost,
    );
  }

  const floor = proof?.bound ?? 0;
  const radii = [
    ...new Set(
      table.flatMap(({ costs }) => [...costs.filter((radius) => radius > floor && radius <= cost)]),
    ),
  ].sort((a, b) => a - b);
  const ones = new Float64Array(count).fill(1);
  let best: Proof | null = null;
  for (let [low, high, tried] = [-1, radii.length - 1, 0]; low < high && tried < RADII; tried++) {
    const middle = tried === 0 ? high : (low + high + 1) >> 1;
    const offers = table.map(({ costs, ranges }) => ({
      ranges,
      costs: costs.map((radius) => (radius < radii[middle] ? 0 : Infinity)),
    }));
    const ascent = await ascend(offers, ones, ones, count / 20, count * 1e-6);
    const found = ascent.bound > 0 ? await asProof(ascent.prices, radii[middle]) : null;
    if (found?.bound) [best, low] = [found, middle];
    else high = middle - 1;
  }
  return best;
}

/** What each unit costs at a site, and the ranges of the site's totals. */
interface Offer {
  readonly costs: Float64Array;
  readonly ranges: readonly Range[];
}

function relaxationOf(
  { siting, opening }: CenterProblem,
  offers: readonly Offer[],
  sizes: Float64Array,
): Relaxation {
  const [terms, gains] = [sizes.slice(), new Float64Array(offers.length)];
  const take = (site: number, prices: Float64Array): ReturnType<typeof tighten> => {
    const { costs, ranges } = offers[site];
    for (let unit = 0; unit < terms.length; unit++)
      terms[unit] = costs[unit] - sizes[unit] * prices[unit];
    return tighten(terms, ranges, new Float64Array(ranges.length), roundsFor(ranges));
  };
  return {
    siteCount: offers.length,
    weights: sizes,
    caps: sizes.map(() => Infinity),
    floor: -Infinity,
    solve(prices, slope) {
      for (let site = 0; site < gains.length; site++) {
        let sum = take(site, prices).constant;
        for (let unit = 0; unit < terms.length; unit++) if (terms[unit] < 0) sum += terms[unit];
        gains[site] = Math.max(0, -sum);
      }
      const { sites, extents, gain } = netOpenings(siting, gains, opening);
      slope.fill(1);
      sites.forEach((site, place) => {
        if (gains[site] === 0) return;
        const { pivot, part } = take(site, prices);
        for (let unit = 0; unit < terms.length; unit++)
          slope[unit] -= extents[place] * (unit === pivot ? part : +(terms[unit] < 0));
      });
      return { sites, extents, bound: boundOf(dot(sizes, prices), gain) };
    },
  };
}
