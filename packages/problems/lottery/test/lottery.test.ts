import { Model, sum } from '@core/lp-model';
import { ConflictError } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { determinize, lottery, recomputeDeterminize, recomputeLottery } from '../src';
import { checkList, checkService } from '../src/service';
import {
  distancesTo,
  failures,
  forClient,
  knownDemands,
  line,
  listOf,
  meansOf,
  oblong,
  range,
  scattered,
  setCover,
  setCoverPoints,
  simplex,
  square,
  total,
} from './inputs';

const solver = highs();

/** Runs it, and recomputes what it reports from its list. */
async function audited(input, options) {
  const result = await lottery(input.space, { solver, ...options });
  const list = listOf(result);
  const expected = meansOf(input, list);
  expect(failures(result)).toEqual([]);
  expect(total(list.map(({ probability }) => probability))).toBeCloseTo(1, 12);
  expect(list.length).toBeLessThanOrEqual(input.table.length + 1);
  expect(list.every(({ probability, sites }) => probability > 0 && sites.length <= options.k)).toBe(
    true,
  );
  expect(result.cost).toBeCloseTo(Math.max(...expected), 10);
  expect(
    result.lottery.some((set) => result.labels.every((label) => set.centers.includes(label))),
  ).toBe(true);
  const { stretch } = result;
  const radius = options.radius ?? result.settings.foundRadius;
  if (options.target)
    expected.forEach((mean, client) =>
      expect(mean).toBeLessThanOrEqual(stretch * forClient(options.target, client) + 1e-9),
    );
  if (radius === null) return result;
  meansOf(
    input,
    list,
    (distance, client) =>
      +(distance <= stretch * forClient(radius, client) + 1e-12 || stretch > 1e300),
  ).forEach((chance, client) =>
    expect(chance).toBeGreaterThan(forClient(options.chance ?? 1, client) - 1e-8),
  );
  return result;
}

/** The best lottery, by an LP over every pair of sites. */
async function bestOfPairs(input) {
  const count = input.table[0].length;
  const sets = range(count).flatMap((a) => range(a).map((b) => distancesTo(input, [a, b])));
  const model = new Model();
  const [chance, worst] = [
    model.variables('chance', sets.length),
    model.variable('worst', { cost: 1 }),
  ];
  model.constraint('sure', sum(sets.length, (set) => chance.at(set)).equals(1));
  model.constraints('mean', input.table.length, (client) =>
    sum(sets, (set, at) => chance.at(at).times(set[client])).atMost(worst),
  );
  return (await solver.solve(model)).solution.objective;
}

/** The paper's expectation LP, written out. */
async function denseExpectation({ table }, k) {
  const [size, count] = [table.length, table[0].length];
  const model = new Model();
  const [open, share] = [
    model.variables('open', count, { upper: 1 }),
    model.variables('share', [size, count]),
  ];
  const worst = model.variable('worst', { cost: 1 });
  model.constraint('count', sum(count, (site) => open.at(site)).atMost(k));
  for (const client of range(size)) {
    model.constraint(`whole${client}`, sum(count, (site) => share.at(client, site)).equals(1));
    model.constraint(
      `mean${client}`,
      sum(count, (site) => share.at(client, site).times(table[client][site])).atMost(worst),
    );
    model.constraints(`open${client}`, count, (site) =>
      share.at(client, site).atMost(open.at(site)),
    );
  }
  return (await solver.solve(model)).solution.objective;
}

describe.each([highs(), glpk(), jslp()])('on $name', (each) => {
  it.each([0, 1, 2, 3])(
    'finds the best lottery, and the bound of the dense LP, for seed %i',
    async (seed) => {
      const input = scattered(seed, 9, seed % 2 ? 6 : undefined);
      const result = await audited(input, { k: 2, gap: 0, solver: each });
      expect(result.cost / (await bestOfPairs(input))).toBeCloseTo(1, 2);
      expect(result.lowerBound).toBeCloseTo(await denseExpectation(input, 2), 5);
      expect([result.stretch, result.cost <= result.baselineCost + 1e-12]).toEqual([null, true]);
    },
  );

  it.each(['expected', 'cover', 'chance'])('meets the demand %s', async (demand) => {
    const input = scattered(4, 10);
    const { stretch } = await audited(input, {
      k: 2,
      ...knownDemands(input, 2, 4, 0)[demand],
      solver: each,
    });
    expect(stretch).toBeLessThan(1.01);
  });
});

it.each([1, 2, 7])(
  'leaves out each of %i + 1 points at mutual distance 1 equally often',
  async (k) => {
    const { cost, lowerBound, baselineCost } = await audited(simplex(k + 1), { k });
    expect([cost, lowerBound, baselineCost]).toEqual([
      expect.closeTo(1 / (k + 1), 9),
      expect.closeTo(1 / (k + 1), 9),
      1,
    ]);
  },
);

describe.each([
  ['points', scattered(5, 100)],
  ['separate sites', scattered(6, 100, 40)],
])('with demands from a known lottery on %s', (kind, input) => {
  const demands = knownDemands(input, 5, 6, 1);

  it.each(Object.keys(demands))(
    'the default has a stretch of at most 1.25 for %s',
    async (demand) => {
      expect((await audited(input, { k: 5, ...demands[demand] })).stretch).toBeLessThanOrEqual(
        1.25,
      );
    },
  );

  const own = kind === 'points';
  it.each([
    ['multiplicative-weights', 'expected', 'expected-distance', 5.1],
    ['dep-round', 'chance', 'chance-shortfall', 1 / Math.E],
    ['greedy-clusters', 'oneChance', 'chance-distance', own ? 2 : 3],
    ['iterated-rounding', 'chance', 'chance-distance', 9],
    ['cluster-rounding', 'cover', 'expected-distance', 1 + 2 / Math.E],
    ['listed-draws', 'cover', 'expected-distance', 1.1 * (own ? 1.60793 : 1 + 2 / Math.E)],
    ...(own
      ? [
          ['center-rounding', 'cover', 'expected-distance', 1.60793],
          ['partial-clusters', null, 'expected-distance', 1.592],
        ]
      : []),
  ])('%s keeps the factor of its theorem', async (algorithm, demand, name, bound) => {
    const { checks } = await audited(input, {
      k: 5,
      algorithm,
      ...(demands[demand] ?? { demand: 'cover' }),
    });
    expect(checks.find((check) => check.name === name).bound).toBeCloseTo(bound, 12);
  });

  it.each([
    [{}, 5, 7],
    [{ alpha: 1.5 }, 7, 6],
    [{ alpha: 4 }, 20, own ? 8 / 3 : 3],
    [{ epsilon: 0.3 }, (15 * Math.log(own ? 100 : 140)) / 0.3, 1.3],
  ])('determinizing with %j keeps its (α, β)', async (trade, most, factor) => {
    const { target } = demands.expected;
    const [paper, strict] = await Promise.all(
      ['paper', 'strict'].map((guarantee) =>
        determinize(input.space, { k: 5, target, solver, guarantee, ...trade }),
      ),
    );
    for (const result of [paper, strict]) {
      const sites = result.centers.map(({ site, point }) => site ?? point);
      const ratios = distancesTo(input, sites).map(
        (distance, client) => distance && distance / target[client],
      );
      expect([failures(result), result.checks[1].bound]).toEqual([[], expect.closeTo(factor, 12)]);
      expect(sites.length).toBeLessThanOrEqual(most);
      expect(result.stretch).toBe(Math.max(...ratios));
    }
    expect(strict.stretch).toBeLessThanOrEqual(paper.stretch);
  });
});

it.each([
  [setCover, 3, 1 + 2 / Math.E],
  [setCoverPoints, 2, 1.592],
])('covers the set-cover input %# better than any fixed set', async (input, stretch, factor) => {
  const result = await audited(input, { k: 3, demand: 'cover' });
  expect([result.settings.foundRadius, result.stretch, result.fixedStretch]).toEqual([
    1,
    stretch,
    stretch,
  ]);
  expect(result.cost).toBeLessThan(factor);
});

it('keeps every promise on coarse points, with ties, duplicates and demands of 0', () => {
  const lines = fc.array(fc.nat(5), { minLength: 2, maxLength: 7 });
  const kinds = fc.constantFrom('expected', 'cover', 'chance', 'oneChance');
  return fc.assert(
    fc.asyncProperty(
      lines,
      fc.integer({ min: 1, max: 2 }),
      fc.nat(99),
      kinds,
      fc.constantFrom('strict', 'paper'),
      fc.constantFrom(1e-9, 1, 1e9),
      async (places, k, seed, kind, guarantee, unit) => {
        const input = square(places.map((a) => places.map((b) => unit * Math.abs(a - b))));
        const demands = knownDemands(input, k, 2, seed);
        const options = { k, ...demands[kind], guarantee, solver };
        expect(failures(await lottery(input.space, options))).toEqual([]);
        for (const trade of [{}, { alpha: 2 }, { epsilon: 0.4 }]) {
          expect(
            failures(
              await determinize(input.space, {
                k,
                ...demands.expected,
                guarantee,
                solver,
                ...trade,
              }),
            ),
          ).toEqual([]);
        }
      },
    ),
    { numRuns: 80 },
  );
});

it.each([
  { target: 0.3 },
  { demand: 'cover', radius: 0.5 },
  { demand: 'chance', radius: 0, chance: 0.7 },
])('proves that %j needs more sites', async (demands) => {
  const error = await lottery(simplex(5).space, { k: 2, ...demands, solver }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ConflictError);
  expect([error.leastK, error.clients.toSorted()]).toEqual([
    demands.demand === 'cover' ? 5 : 4,
    range(5),
  ]);
});

it('names a client that no site is near enough to', () =>
  expect(lottery(oblong([[1], [4]]).space, { k: 1, target: 2, solver })).rejects.toThrow(
    /rows\[1\] cannot be met with any k/,
  ));

it('claims no factor where the triangle inequality fails', async () => {
  const { checks } = await audited(
    square([
      [0, 1, 9],
      [1, 0, 1],
      [9, 1, 0],
    ]),
    { k: 1, demand: 'cover' },
  );
  expect(checks.map(({ name }) => name)).toEqual(['center-count', 'probabilities']);
});

it('gives the best fixed set when it is stopped at once', async () => {
  const {
    stopped,
    lottery: list,
    checks,
  } = await audited(scattered(0, 30), { k: 3, timeLimit: 0 });
  expect([stopped, list.length, checks.at(-1).name]).toEqual([
    'time-limit',
    1,
    'expected-distance',
  ]);
});

it.each([
  [{ radius: 1 }, /radius is for the demand cover or chance/],
  [{ demand: 'chance', radius: 1 }, /chance is needed/],
  [{ demand: 'chance', radius: 1, chance: [1, 2, 1] }, /rows\[1\] has a chance that must be/],
  [{ algorithm: 'dep-round' }, /dep-round is not for the demand expected/],
  [
    { demand: 'cover', radius: [1, 2, 1], algorithm: 'partial-clusters' },
    /needs one radius for all/,
  ],
  [{ budget: 1, siteCost: [1, 1, 1] }, /k is the only limit/],
  [{ periods: 0 }, /periods must be/],
  [{ periods: 2, guarantee: 'paper' }, /periods asks for what the paper lacks/],
])('refuses %j', (options, message) =>
  expect(lottery(simplex(3).space, { k: 1, solver, ...options })).rejects.toThrow(message),
);

describe('checks', () => {
  const list = [
    [0.75, 1],
    [0.25, 4],
  ].map(([probability, distance]) => ({
    probability,
    sites: [0, 1],
    distances: Float64Array.of(distance),
  }));
  const demands = (chance) => ({ reach: Float64Array.of(1), chances: Float64Array.of(chance) });

  it.each([
    [{ sure: 4, expected: 1.75, chance: 1, shortfall: 0 }, 0.75, []],
    [{ sure: 3.9, expected: 1.7 }, 0.75, ['sure-distance', 'expected-distance']],
    [{ chance: 3.9, shortfall: 0.06 }, 0.8, ['chance-distance', 'chance-shortfall']],
  ])('under %j and the chance %d reject %j', (factors, chance, names) => {
    expect(failures({ checks: checkService(list, demands(chance), factors) })).toEqual(names);
  });

  it('reject a large set, and probabilities that are no distribution', () => {
    expect(failures({ checks: checkList(list, 2) })).toEqual([]);
    expect(failures({ checks: checkList(list.slice(1), 1) })).toEqual([
      'center-count',
      'probabilities',
    ]);
  });
});

describe.each([undefined, 'dep-round', 'iterated-rounding'])(
  'small chances, by %s',
  (algorithm) => {
    it.each([
      [range(40), 1 / 40],
      [
        [0, 100],
        [1 - 1e-5, 1e-5],
      ],
      [range(21).map((at) => 100 * at), [0.98, ...range(20).map(() => 0.001)]],
    ])('are kept, case %#', async (places, chance) => {
      const { checks } = await audited(line(places), {
        k: 1,
        demand: 'chance',
        radius: 0.25,
        chance,
        algorithm,
      });
      expect(checks).toHaveLength(3);
    });
  },
);

it('keeps a chance just below 1, where the others need what it leaves', async () => {
  const options = { k: 2, demand: 'chance', radius: 1, chance: [1 - 1e-8, 0.5 + 1e-8, 0.5] };
  expect((await audited(line([0, 100, 200]), options)).stretch).toBe(0);
});

it('proves that a chance just above 2/3 is too much for 2 of 3', async () => {
  const options = { k: 2, demand: 'chance', radius: 1, solver };
  expect((await audited(line([0, 100, 200]), { ...options, chance: 2 / 3 })).stretch).toBe(0);
  await expect(
    lottery(line([0, 100, 200]).space, { ...options, chance: 0.666667 }),
  ).rejects.toThrow(/needs 2.000001 sites/);
});

it.each([highs(), glpk()])(
  'keeps a target of 0 beside others of very unequal size, on $name',
  async (each) => {
    const target = [0, 1e-6, 1000];
    expect(
      failures(await determinize(line(target).space, { k: 1, target, epsilon: 0.1, solver: each })),
    ).toEqual([]);
  },
);

describe.each([4, 6])('a hub at 1 from %i + 1 clients that have sites of their own', (k) => {
  // The LP opens 1/k of the hub, for a target of 1/k. The best lottery reaches only 2/(k + 1).
  const { space } = oblong(range(k + 1).map((a) => [...range(k + 1).map((b) => 2 * (a !== b)), 1]));

  it.each([
    ['paper', 2 * k],
    ['strict', k],
  ])(
    'keeps its check in %s mode, at the factor for a target of the LP',
    async (guarantee, stretch) => {
      const { checks, isTargetRefuted } = await determinize(space, { k, guarantee, solver });
      expect([isTargetRefuted, checks[1]]).toEqual([
        true,
        {
          name: 'sure-distance',
          bound: 2 * k + 3,
          achieved: expect.closeTo(stretch, 6),
          holds: true,
        },
      ]);
    },
  );

  it('is a conflict if that target is given', () =>
    expect(determinize(space, { k, target: 1 / k, solver })).rejects.toThrow(/too far apart/));
});

it('fails a bound above the cost', async () => {
  const [{ space }, options] = [line([0, 4]), { k: 1, target: 2 }];
  const mixed = await lottery(space, { ...options, solver });
  const lp = { objective: 3, lowerBound: 3 };
  expect(failures(recomputeLottery(space, options, { ...mixed, lp }))).toEqual(['lower-bound']);
  const fixed = await determinize(space, { ...options, solver });
  expect(failures(recomputeDeterminize(space, options, { ...fixed, lowerBound: 5 }))).toEqual([
    'lower-bound',
  ]);
});

it('recomputes a shortfall that counts a tie with the radius as a miss', async () => {
  const { space } = oblong([[0.1, 0.8 - 0.7]]);
  const options = { k: 1, demand: 'chance', radius: 0.1, chance: 1 };
  const shortfallOf = (achieved) =>
    recomputeLottery(space, options, {
      centers: [{ site: 0 }, { site: 1 }],
      lottery: [0.75, 0.25].map((probability, at) => ({ probability, centers: [at] })),
      lp: { objective: 0.1, lowerBound: 0.1 },
      checks: [{ name: 'chance-shortfall', bound: 1 / Math.E, achieved }],
    }).checks[2].achieved;
  expect([0, 0.25, 0.3].map(shortfallOf)).toEqual([0, 0.25, 0.25]);
});
