import { Model, sum } from '@core/lp-model';
import { functionSpace, siteTable } from '@core/metric';
import { createRandom, InfeasibleError } from '@core/runtime';
import { cluster } from '../../classic/src';
import { roundingScheme } from '@rounding/kt';
import { highs } from '@solvers/highs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  allowedSets,
  COMBINATIONS,
  combined,
  costAt,
  distance,
  failures,
  isAllowed,
  plainOptimum,
  range,
  sitedInput,
  sitesIn,
  total,
} from '../../../core/centers/test/sitings';
import { pairwise } from '../src';
import { separations, worstExcess } from './reference';

const solver = highs();

const withPairs = (goal, rule, options) =>
  sitedInput(goal, rule, { mostPoints: 5, mostSites: 4, ...options }).chain((input) => {
    const ends = fc.uniqueArray(fc.nat(input.points.length - 1), { minLength: 2, maxLength: 2 });
    const pair = fc.tuple(ends, fc.constantFrom(0, 0.1, 0.3, 0.45, 0.8));
    return fc.array(pair, { minLength: 1, maxLength: 5 }).map((pairs) => ({
      ...input,
      pairs: pairs.map(([[a, b], probability]) => ({ a, b, probability })),
    }));
  });

/** The best distribution over whole assignments to these sites: an LP with one variable for each. */
async function optimumAt(input, sites) {
  const { points, pairs, objective, centroid } = input;
  const draws = points
    .reduce((sofar) => sofar.flatMap((draw) => sites.map((site) => [...draw, site])), [[]])
    .filter((draw) => !centroid || sites.every((site) => draw[site] === site));
  // Only the cheapest draw that splits the pairs in a given way can be of use.
  const cheapest = new Map();
  for (const draw of draws) {
    const splits = pairs.map(({ a, b }) => +(draw[a] !== draw[b]));
    const cost = combined(
      input,
      draw.map((site, point) => costAt(input, point, site)),
    );
    if (!(cheapest.get(String(splits))?.cost <= cost))
      cheapest.set(String(splits), { splits, cost });
  }
  const mix = async (kinds) => {
    const model = new Model();
    const chance = model.variables('chance', kinds.length, (at) => ({ cost: kinds[at].cost }));
    model.constraint('sure', sum(kinds.length, (at) => chance.at(at)).equals(1));
    model.constraints('bound', pairs, ({ probability }, pair) =>
      sum(kinds.length, (at) => chance.at(at).times(kinds[at].splits[pair])).atMost(probability),
    );
    return (await solver.solve(model)).solution?.objective ?? Infinity;
  };
  const kinds = [...cheapest.values()].sort((one, other) => one.cost - other.cost);
  if (objective !== 'center') return mix(kinds);
  for (const [at, { cost }] of kinds.entries())
    if ((await mix(kinds.slice(0, at + 1))) < Infinity) return cost;
  return Infinity;
}

async function optimumOf(input) {
  const sets = allowedSets(input);
  const isWithin = (sites) => (other) =>
    other !== sites && sites.every((site) => other.includes(site));
  let best = Infinity;
  for (const sites of sets) {
    if (input.centroid || !sets.some(isWithin(sites)))
      best = Math.min(best, await optimumAt(input, sites));
  }
  return best;
}

function expectSound(input, result, slack) {
  const { rounding, probabilities, anchors = result.centers } = result.distribution;
  const sites = sitesIn(anchors);
  expect(failures(result)).toEqual([]);
  expect(isAllowed(input, sites) && isAllowed(input, sitesIn(result.centers))).toBe(true);
  expect(worstExcess(input.pairs, probabilities, separations[rounding], slack)).toBeLessThan(1e-11);
  if (result.distribution.anchors) return;
  const paid = (share, point, center) =>
    (input.objective === 'center' ? +(share > 0) : share) * costAt(input, point, sites[center]);
  expect(result.cost).toBeCloseTo(
    combined(
      input,
      probabilities.flatMap((row, point) => row.map((share, center) => paid(share, point, center))),
    ),
    8,
  );
}

const rooted = ({ objective }, cost) => (objective === 'means' ? Math.sqrt(cost) : cost);

describe.each(COMBINATIONS)('%s under %s', (goal, rule) => {
  it('keeps the rule and the bounds, and proves a ratio that brute force confirms', () =>
    fc.assert(
      fc.asyncProperty(
        withPairs(goal, rule),
        fc.constantFrom('direct', 'structured'),
        async (input, strategy) => {
          const optimum = await optimumOf(input);
          const strict = await pairwise(input.points, { ...input, strategy, solver });
          const paper = await pairwise(input.points, {
            ...input,
            strategy,
            solver,
            guarantee: 'paper',
          });
          expectSound(input, strict, 1);
          expectSound(input, paper, 2);
          expect(strict.cost).toBeGreaterThanOrEqual(optimum - 1e-7);
          for (const { cost, lowerBound } of [strict, paper]) {
            expect(lowerBound).toBeLessThanOrEqual(optimum + 1e-7);
            expect(lowerBound > 0 || cost < 1e-9).toBe(true);
          }
          const plainRatio = rooted(input, paper.baselineCost / plainOptimum(input)) || 1;
          const theorem = rule === 'unrestricted' ? 1 : plainRatio + (goal === 'center' ? 1 : 2);
          expect(rooted(input, paper.cost)).toBeLessThanOrEqual(
            1.005 * theorem * rooted(input, optimum) + 1e-6,
          );
        },
      ),
      { numRuns: 15 },
    ));
});

describe.each(
  ['center', 'median', 'means'].flatMap((goal) => [
    [goal, 'k'],
    [goal, 'unrestricted'],
  ]),
)('the centroid rule for %s under %s', (goal, rule) => {
  const inputs = withPairs(goal, rule, { opens: false }).map((input) => ({
    ...input,
    sites: undefined,
    centroid: true,
  }));

  it('puts each center in its own cluster, at no more than the stated cost', () =>
    fc.assert(
      fc.asyncProperty(inputs, fc.constantFrom('strict', 'paper'), async (input, guarantee) => {
        const result = await pairwise(input.points, { ...input, guarantee, solver });
        expectSound(input, result, guarantee === 'paper' ? 2 : 1);
        expect(sitesIn(result.centers).map((site) => result.labels[site])).toEqual(
          range(result.centers.length),
        );
        const optimum = await optimumOf(input);
        expect(result.lowerBound).toBeLessThanOrEqual(optimum + 1e-7);
        if (guarantee === 'paper' && goal === 'center' && rule === 'k') {
          expect(result.distribution.anchors).toBeUndefined();
          expect(result.cost).toBeLessThanOrEqual(3 * 1.005 * result.lowerBound + 1e-9);
        }
        const costs = drawCosts(input, result);
        if (goal === 'center') expect(Math.max(...costs)).toBeLessThanOrEqual(result.cost + 1e-9);
        else
          expect(total(costs) / costs.length).toBeLessThanOrEqual(
            result.cost + 0.06 * Math.max(...costs) + 1e-9,
          );
      }),
      { numRuns: 15 },
    ));
});

/** Algorithm 3 on many draws. */
function drawCosts(input, { distribution, centers }) {
  const { rounding, probabilities, anchors = centers } = distribution;
  const sites = sitesIn(anchors);
  const rows = { values: Float64Array.from(probabilities.flat()), centerCount: sites.length };
  const random = createRandom(0);
  return range(1000).map(() => {
    const labels = roundingScheme(rounding).draw(rows, random);
    const apart = (label, point) =>
      point === sites[label] ? -1 : distance(input.points[point], input.points[sites[label]]);
    const centerOf = (label) =>
      range(labels.length)
        .filter((point) => labels[point] === label)
        .sort((a, b) => apart(label, a) - apart(label, b))[0];
    return combined(
      input,
      Array.from(labels, (label, point) => costAt(input, point, centerOf(label))),
    );
  });
}

describe('the least radius', () => {
  const random = createRandom(3);
  const points = range(40).map(() => [random.exponential(), 3 * random.next()]);
  const options = { objective: 'center', k: 5, similarity: 'local', gap: 0, solver };

  it('is the same by both strategies', async () => {
    const direct = await pairwise(points, { ...options, guarantee: 'paper', strategy: 'direct' });
    const structured = await pairwise(points, {
      ...options,
      guarantee: 'paper',
      strategy: 'structured',
    });
    expect(direct.cost).toBeGreaterThan(direct.baselineCost);
    expect(structured.lp).toEqual({ objective: direct.cost, lowerBound: direct.cost });
  });

  it.each([{ rounding: 'independent' }, { timeLimit: 0 }, { centroid: true, timeLimit: 0 }])(
    'keeps every bound with %j',
    async (more) => {
      const pairs = range(39).map((a) => ({ a, b: a + 1, probability: 0.5 }));
      const result = await pairwise(points, { objective: 'center', k: 5, pairs, ...more });
      expectSound({ points, pairs, objective: 'center' }, result, 1);
    },
  );

  it('avoids missing distances, or proves that it cannot', async () => {
    const table = siteTable([
      [1, Infinity],
      [5, 7],
      [Infinity, 1],
    ]);
    const chain = (probability) => ({
      objective: 'center',
      k: 2,
      pairs: [0, 1].map((a) => ({ a, b: a + 1, probability })),
    });
    expect((await pairwise(table, chain(0.6))).cost).toBe(7);
    await expect(
      pairwise(table, { ...chain(0.4), k: undefined, unrestricted: true }),
    ).rejects.toThrow(InfeasibleError);
    await expect(pairwise(table, { ...chain(0.6), objective: 'median' })).rejects.toThrow(
      /distances are missing/,
    );
  });
});

it('bounds the pairs within a sixteenth of the radius that Scr finds', async () => {
  const points = range(90).map((at) => [at < 40 ? at / 100 : at ** 1.5]);
  const { cost: radius } = await cluster(points, { k: 4, objective: 'center', algorithm: 'scr' });
  const pairs = range(90)
    .flatMap((a) =>
      range(a).map((b) => ({ a, b, probability: (16 * distance(points[a], points[b])) / radius })),
    )
    .filter(({ probability }) => probability < 1);
  const result = await pairwise(points, {
    k: 4,
    objective: 'center',
    similarity: 'radius',
    centroid: true,
  });
  expect(result.separation.pairCount).toBe(pairs.length);
  expectSound({ points, pairs, objective: 'center' }, result, 1);
});

it('reads no bound from the theorem where the triangle inequality fails', async () => {
  const pairs = [{ a: 0, b: 1, probability: 0 }];
  const space = functionSpace([0, 2, 1, 10, 11], (a, b) => (a - b) ** 4);
  const result = await pairwise(space, {
    objective: 'center',
    k: 2,
    open: [0],
    pairs: [...pairs, { a: 1, b: 3, probability: 0 }],
  });
  const plain = await cluster(space, { objective: 'center', k: 2, open: [0] });
  expect(result.cost).toBeGreaterThan(100 * plain.cost);
  expect(result.lowerBound).toBe(plain.lowerBound);
});

it.each(['strict', 'paper'])(
  'looks past plain centers that share no site for a pair, in %s mode',
  async (guarantee) => {
    const table = siteTable([
      [1, Infinity, 3],
      [Infinity, 1, 3],
      [1, Infinity, Infinity],
    ]);
    const pairs = [{ a: 0, b: 1, probability: 0.5 }];
    expect((await pairwise(table, { objective: 'center', k: 2, pairs, guarantee })).cost).toBe(3);
  },
);
