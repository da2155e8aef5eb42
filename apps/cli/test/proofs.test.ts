import { checkProof } from '@core/proofs';
import { createRandom } from '@core/runtime';
import { cluster, groundsOfCluster } from '@problems/classic';
import { continuous, groundsOfContinuous } from '@problems/continuous';
import { cover, groundsOfCover } from '@problems/cover';
import { determinize, groundsOfDeterminize, groundsOfLottery, lottery } from '@problems/lottery';
import { groundsOfMustLink, mustLink } from '@problems/must-link';
import { community, groundsOfCommunity } from '@problems/pairwise-fair';
import { balance, groundsOfBalance } from '@problems/probabilistic-fair';
import { groundsOfPairwise, pairwise } from '@problems/spc';
import { highs } from '@solvers/highs';
import { describe, expect, it } from 'vitest';

const SEEDS = Number(process.env.FAIRCLUST_SEEDS ?? 1);
const range = (count) => [...Array(count).keys()];
const solver = highs();

/** Rows in any units, and options of every kind to go with them. */
function generated(seed) {
  const random = createRandom(seed);
  const pick = (...choices) => choices[random.below(choices.length)];
  const [size, k, unit] = [pick(7, 16, 24), pick(2, 3, 4), 10 ** pick(0, 0, -12, -5, 6, 12)];
  const place = () => range(2).map(() => unit * (seed % 2 ? random.below(9) : 9 * random.next()));
  const rows = range(size).map(place);
  const sites = range(8).map(place);
  const siteCost = sites.map(() => 1 + random.below(3));
  const group = rows.map((_, row) => 'ab'[row % 2]);
  const siting = pick(
    { k },
    { k },
    { k, sites },
    { k, sites, open: [1] },
    { sites, siteCost, budget: 5 },
    { k, sites, siteGroup: sites.map((_, at) => 'xy'[at % 2]), quota: { x: 1 } },
    { centers: sites.slice(0, k) },
  );
  const weight = pick(
    undefined,
    rows.map(() => 1 + random.below(5)),
  );
  const plain = {
    ...siting,
    objective: pick('means', 'median', 'center'),
    weight,
    seed,
    scale: 'none',
  };
  const link = rows.map((_, row) => (row < 6 ? String(row >> 1) : null));
  return {
    rows,
    sites,
    siteCost,
    group,
    link,
    pick,
    k,
    unit,
    size,
    plain,
    bare: { k, seed, scale: 'none' },
  };
}

const COMMANDS = {
  cluster: [cluster, groundsOfCluster, ({ plain }) => plain],
  'cluster under rules': [
    cluster,
    groundsOfCluster,
    ({ plain, pick, size, link, unit }) => ({
      ...plain,
      weight: undefined,
      solver,
      effort: 0.1,
      ...pick(
        { maxSize: Math.ceil(0.6 * size) },
        { minSize: 3 },
        { link, maxSize: size - 2 },
        { maxDistance: 8 * unit },
      ),
    }),
  ],
  facility: [
    cluster,
    groundsOfCluster,
    ({ sites, siteCost, unit, pick, size }) => ({
      objective: 'facility',
      sites,
      openingCost: siteCost.map((cost) => 4 * unit * cost),
      scale: 'none',
      solver,
      effort: 0.1,
      ...pick({}, { maxSize: size / 3 }, { maxSize: size / 3, split: true }),
    }),
  ],
  equity: [
    cluster,
    groundsOfCluster,
    ({ plain, group, pick }) => ({
      ...plain,
      objective: pick('means', 'median'),
      equity: group,
      effort: 0.1,
    }),
  ],
  balance: [
    balance,
    groundsOfBalance,
    ({ bare, group, pick }) => ({
      ...bare,
      group: [{ name: 'g', values: group }],
      solver,
      effort: 0.1,
      objective: pick('means', 'median'),
      guarantee: pick('strict', 'paper'),
    }),
  ],
  mustLink: [
    mustLink,
    groundsOfMustLink,
    ({ plain, link, pick }) => ({
      ...plain,
      link,
      effort: 0.1,
      guarantee: pick('strict', 'paper'),
      centroid: !plain.sites && !plain.centers && pick(false, true),
    }),
  ],
  pairwise: [
    pairwise,
    groundsOfPairwise,
    ({ plain, pick }) => ({
      ...plain,
      similarity: 'local',
      solver,
      guarantee: pick('strict', 'paper'),
    }),
  ],
  community: [community, groundsOfCommunity, ({ bare }) => ({ ...bare, draws: 5 })],
  lottery: [
    lottery,
    groundsOfLottery,
    ({ bare, sites, pick }) => ({
      ...bare,
      solver,
      ...pick({}, { sites }, { sites, open: [2] }, { periods: 4 }),
    }),
  ],
  determinize: [determinize, groundsOfDeterminize, ({ bare }) => ({ ...bare, solver })],
  continuous: [
    continuous,
    groundsOfContinuous,
    ({ bare, pick, unit }) => ({
      ...bare,
      solver,
      ...pick(
        { objective: 'means' },
        { objective: 'median' },
        { objective: 'median', fairRadius: 7 * unit },
        { objective: 'center', outliers: 2 },
        { objective: 'facility', k: undefined, openingCost: 6 * unit },
      ),
    }),
  ],
  cover: [
    cover,
    groundsOfCover,
    ({ sites, siteCost, pick, k, unit, group, plain, size }) => ({
      sites,
      radius: 4 * unit,
      scale: 'none',
      effort: 0.1,
      weight: plain.weight,
      ...pick(
        { k },
        { k, times: 2 },
        { siteCost, share: 0.6 },
        { siteCost, budget: 4 },
        { k, equity: group },
        { k, maxSize: size / 3 },
        { share: 0.5, maxSize: size / 2 },
      ),
    }),
  ],
};

describe('every bound is what its proof shows, and every baseline what its centers cost', () => {
  it.each(Object.keys(COMMANDS))('%s', async (name) => {
    const [solve, groundsOf, optionsOf] = COMMANDS[name];
    const kinds = [];
    for (const seed of range(40 * SEEDS)) {
      const made = generated(seed);
      const options = optionsOf(made);
      const result = await solve(made.rows, options).catch((error) => {
        if (!/Infeasible|Conflict/.test(error.name)) throw error;
      });
      if (!result) continue;
      const { lowerBound, proof, baselineCenters, baselineCost } = JSON.parse(
        JSON.stringify(result),
      );
      const { statement, baselineAt } = groundsOf(made.rows, options, result);
      const part = proof?.kind === 'stated' ? proof.part : proof;
      expect(proof?.bound ?? null, `seed ${seed}`).toBe(lowerBound);
      if (part)
        expect(await checkProof(statement, part), `seed ${seed}`).toBeGreaterThanOrEqual(
          part.bound * (1 - 1e-9),
        );
      if (baselineCenters) expect(baselineAt(baselineCenters), `seed ${seed}`).toBe(baselineCost);
      expect(baselineCost, `seed ${seed}`).toBeTypeOf('number');
      expect(result.checks.filter((check) => check.name === 'lower-bound')).toEqual([]);
      kinds.push(proof?.kind);
    }
    // Enough must have been checked. Under capacities, a MIP often proves more for facility than prices can.
    const fewest = { continuous: 10, facility: 20 }[name] ?? 25;
    expect(kinds.filter((kind) => kind !== 'stated').length).toBeGreaterThan(fewest * SEEDS);
  });
});
