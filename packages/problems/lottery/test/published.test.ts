// Each published algorithm on openings chosen by hand, against what its steps give in closed form.
import { createRandom, startRun } from '@core/runtime';
import { highs } from '@solvers/highs';
import { describe, expect, it } from 'vitest';
import { determinize, lottery } from '../src';
import { listEvenly } from '../src/coverage';
import { byGreedyClusters, byScaledRounding, tightestFirst } from '../src/determinize';
import { instanceOf } from '../src/instance';
import { buildSampler } from '../src/samplers';
import { line, oblong, range, setCover, simplex, square } from './inputs';

const solver = highs();
const DRAWS = 100_000;

/** Asserts that each group of sites is open together with its chance, to 4.5 standard errors. */
function expectChances(draws, chances) {
  for (const [group, chance] of Object.entries(chances)) {
    const sites = group.split(' ').map(Number);
    const hits = draws.filter((draw) => sites.every((site) => draw.includes(site))).length;
    expect(Math.abs(hits / draws.length - chance), `sites ${group}`).toBeLessThanOrEqual(
      4.5 * Math.sqrt((chance * (1 - chance)) / draws.length),
    );
  }
}

describe('on a ring of 8 with a third of each site open', () => {
  const apart = (a, b) => Math.min(Math.abs(a - b), 8 - Math.abs(a - b));
  const instance = instanceOf(square(range(8).map((a) => range(8).map((b) => apart(a, b)))).space, {
    k: 3,
    solver,
  });
  const each = (usual, odd = {}) => Float64Array.from(range(8), (client) => odd[client] ?? usual);
  /** Every ball holds a client and its two neighbours, but that of client 1 is the smallest. */
  const unequal = each(1.5, { 1: 1 });

  function drawsOf(name, radii, chances = each(1), openings = each(1 / 3)) {
    const draw = buildSampler(instance, { radii, chances, openings }, name);
    const random = createRandom(0);
    const draws = range(DRAWS).map(() => draw(random));
    expect(draws.filter((sites) => sites.length > 3)).toEqual([]);
    return draws;
  }

  it('Theorem 4 opens each site by its opening', () => {
    const openings = each(1 / 3, { 2: 0.6, 5: 0.4 });
    expectChances(drawsOf('dep-round', each(1), each(1), openings), { ...openings });
  });

  it('Algorithm 2 keeps the smallest radii first, if the chances are equal', () =>
    expectChances(drawsOf('greedy-clusters', unequal, each(2 / 3)), {
      ...each(0, { 1: 2 / 3, 3: 2 / 3, 5: 2 / 3 }),
    }));

  it('Algorithm 2 keeps the largest chances first, if the radii are equal', () =>
    expectChances(drawsOf('greedy-clusters', each(1), each(2 / 3, { 2: 1 })), {
      ...each(0, { 2: 1, 5: 2 / 3, 7: 2 / 3 }),
    }));

  it('Algorithm 3 serves a sure client, but gives way to a much smaller radius by its chance', () =>
    expectChances(drawsOf('iterated-rounding', each(1, { 1: 0.4 }), each(0, { 0: 1, 1: 1 / 3 })), {
      ...each(0, { 0: 2 / 3, 1: 1 / 3 }),
      '0 1': 0,
    }));

  // The clusters are those of clients 7 and 2, and sites 4 and 5 are in neither.
  it.each([
    [4, 'cluster-rounding', 0],
    [5, 'center-rounding', 0.464587],
  ])('Algorithm %i opens one site of each cluster', (_, name, q) => {
    const own = q + (1 - q) / 3;
    expectChances(drawsOf(name, each(1.5, { 7: 1 })), {
      ...each((1 - q) / 3, { 7: own, 2: own, 4: 1 / 3, 5: 1 / 3 }),
      '2 7': own ** 2,
      '0 7': 0,
      '4 5': 0,
    });
  });

  it('Algorithm 7 draws one mode for its full clusters, 0 and 3, and its partial one, 5', () => {
    const overModes = (chance) => 0.773436 * chance(0.4525, 0) + 0.226564 * chance(0.048, 0.395);
    const full = (q) => q + (1 - q) / 3;
    const partial = (q) => (2 / 3) * (q + (1 - q) / 2);
    const [own, ownPartial] = [overModes(full), overModes((_, q) => partial(q))];
    expectChances(drawsOf('partial-clusters', each(1)), {
      ...each((1 - own) / 2, { 0: own, 3: own, 5: ownPartial, 6: 2 / 3 - ownPartial }),
      '0 3': overModes((q) => full(q) ** 2),
      '0 5': overModes((qFull, qPartial) => full(qFull) * partial(qPartial)),
      '1 2': overModes((q) => ((1 - q) / 3) ** 2),
      '5 6': 0,
    });
  });
});

describe('Proposition 11', () => {
  it('lists 6 ln n / (c·ε²) equally likely draws', async () => {
    const options = { k: 3, demand: 'cover', algorithm: 'listed-draws', epsilon: 0.1, solver };
    const count = Math.ceil((6 * Math.log(15 + 1)) / ((1 + 2 / Math.E) * 0.1 ** 2));
    const { lottery: list } = await lottery(setCover.space, options);
    expect(list).toHaveLength(8);
    for (const { probability } of list) {
      expect(probability * count).toBeCloseTo(Math.round(probability * count), 9);
      expect(probability).toBeCloseTo(1 / 8, 1);
    }
  });

  it('draws afresh until the list keeps its factor', async () => {
    const instance = instanceOf(line([0, 1, 2]).space, { k: 1, solver });
    const ones = new Float64Array(3).fill(1);
    let drawn = 0;
    const sampling = {
      instance,
      coverage: { radii: ones, chances: ones },
      draw: () => [drawn++ < 100 ? 0 : 1],
      factors: { expected: 1.5 },
    };
    expect((await listEvenly(sampling, 0.5)).map(({ sites }) => sites)).toEqual([[1]]);
  });
});

describe('Algorithm 8', () => {
  const options = { algorithm: 'multiplicative-weights', solver };

  it('shifts its weights until everyone has had a turn', async () => {
    const { cost } = await lottery(simplex(12).space, { ...options, k: 11, epsilon: 0.05 });
    expect(cost).toBeCloseTo(1 / 12, 9);
  });

  it('stops once the targets are met within 1 + ε', async () => {
    const result = await lottery(simplex(12).space, {
      ...options,
      k: 11,
      target: 0.3,
      epsilon: 0.2,
    });
    // A third is the first share within 1.2 × 0.3. The fixed set that it starts from may add a fourth.
    expect([3, 4]).toContain(result.lottery.length);
  });
});

const settingOf = ({ space }, k, targets, openings = []) => ({
  instance: instanceOf(space, { k, solver }),
  targets: Float64Array.from(targets),
  openings: Float64Array.from(openings),
});

describe('Algorithm 9', () => {
  it.each([
    [2, 6],
    [1.9, 3],
  ])('with α = %d opens %i of 6 half-open sites', async (alpha, count) => {
    const options = { k: 3, alpha, guarantee: 'paper', solver };
    expect((await determinize(simplex(6).space, options)).centers).toHaveLength(count);
  });

  it('keeps the cluster whose radius and nearest site add up to least', () => {
    // Both need the last site: the first client at 2 + 3, and the second at 0 + 4.
    const input = oblong([
      [2, 7, 3],
      [9, 0, 4],
    ]);
    expect(byGreedyClusters(settingOf(input, 1, [4, 5], [0.25, 0.25, 0.5]), 2).sites).toEqual([1]);
  });
});

describe('Proposition 28', () => {
  const drawsOf = (targets, count) => {
    const setting = settingOf(simplex(4), 1, targets, [0.92, 0.02, 0.06, 0]);
    return range(count).map((seed) => {
      const instance = { ...setting.instance, run: startRun({ seed }) };
      return byScaledRounding({ ...setting, instance }, 0.4).sites;
    });
  };

  it('magnifies the openings by 2 ln n / ε', () => {
    const scale = (2 * Math.log(4)) / 0.4;
    expectChances(drawsOf([1, 1, 1, 1], 4000), {
      0: 1,
      1: 0.02 * scale,
      2: 0.06 * scale,
      3: 0,
      '1 2': 0,
    });
  });

  it('draws again until everyone is within 1 + ε', () =>
    expectChances(drawsOf([1, 0.7, 1, 1], 50), { 1: 1 }));
});

it('Algorithm 10 starts at the least target, and adds whoever is beyond k + 2 targets', () => {
  const setting = settingOf(line([3.9, 0, -4.1]), 2, [1, 0.5, 1]);
  expect(tightestFirst(setting, true)).toEqual({ sites: [1, 2], factor: 4 });
});
