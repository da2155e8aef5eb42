// The functions on arrays of numbers, called as someone with no compiler might call them.
import { Model, readMps, writeMps } from '@core/lp-model';
import { functionSpace, graphSpace, matrixSpace, pointSet, siteTable } from '@core/metric';
import { createRandom, InfeasibleError, InputError, LimitError, OptionError } from '@core/runtime';
import { threadExecutor } from '@io/workers';
import { cluster } from '@problems/classic';
import { continuous } from '@problems/continuous';
import { determinize, lottery, lotterySampler } from '@problems/lottery';
import { mustLink } from '@problems/must-link';
import { community } from '@problems/pairwise-fair';
import { balance } from '@problems/probabilistic-fair';
import { pairwise } from '@problems/spc';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import { describe, expect, test } from 'vitest';

const solver = highs();
const rows = [[0], [1], [8], [9]];
const names = ['a', 'b', 'a', 'b'];
const ones = [1, 1, 1, 1];

/** Each function, with options that it accepts. */
const PROBLEMS = {
  cluster: [cluster, { k: 2 }],
  pairwise: [pairwise, { k: 2, pairs: [{ a: 1, b: 2, probability: 0.5 }], solver }],
  mustLink: [mustLink, { k: 2, pairs: [{ a: 1, b: 2 }] }],
  community: [community, { k: 2, draws: 2 }],
  balance: [balance, { k: 2, group: [{ name: 'g', values: names }], solver }],
  lottery: [lottery, { k: 2, solver }],
  lotterySampler: [lotterySampler, { k: 2, demand: 'cover', solver }],
  determinize: [determinize, { k: 2, solver }],
  continuous: [continuous, { k: 2, solver }],
};
const NAMES = Object.keys(PROBLEMS);
const call = (name, more, input = rows) =>
  PROBLEMS[name][0](input, { ...PROBLEMS[name][1], ...more });

/** What a call throws, at once or later, or null. */
async function failureOf(action) {
  try {
    await action();
    return null;
  } catch (error) {
    return error;
  }
}

/** The options that a function lists when it meets one that is like none of them. */
async function optionsOf(action) {
  const { message } = await failureOf(() => action({ qqqqqqqq: 1 }));
  return /Its options are (.*)\.$/.exec(message)[1].split(', ');
}

describe('names', () => {
  test.each(NAMES)('%s suggests the nearest', async (name) => {
    for (const [slip, meant] of Object.entries({
      sed: 'seed',
      time_limit: 'timeLimit',
      nClusters: 'k',
    })) {
      await expect(call(name, { [slip]: 1 })).rejects.toThrow(
        `${slip} is no option of ${name}. Did you mean ${meant}?`,
      );
    }
  });

  test.each(NAMES)(
    '%s takes options that state no rule, and rules that ask nothing',
    async (name) => {
      const idle = {
        solver,
        gap: 0.005,
        strategy: 'auto',
        guarantee: 'strict',
        exact: false,
        threads: 2,
        rounding: 'clocks',
        draws: 2,
        centroid: false,
        open: [],
        bounds: [],
        unrestricted: false,
        independent: null,
        stray: undefined,
      };
      const comparable = ({ draw, ...rest }) => ({ ...rest, drawn: draw?.(createRandom(1)) });
      expect(comparable(await call(name, idle))).toEqual(comparable(await call(name)));
    },
  );

  test('a space takes the options of its problem', () =>
    expect(pointSet(rows, { metric: 'manhattan', k: 2, objective: 'median', seed: 1 }).metric).toBe(
      'manhattan',
    ));

  test('the other functions refuse a name too', async () => {
    const model = new Model();
    const calls = [
      [() => pointSet(rows, { metrics: 'manhattan' }), 'metric'],
      [() => readMps('', { markedInteger: 'binary' }), 'markedIntegers'],
      [() => writeMps(model, { form: 'fixed' }), 'format'],
      [() => threadExecutor({ thread: 2 }), 'threads'],
      [() => model.variable('x', { max: 2 }), 'upper'],
      [() => model.variables('x', 2, () => ({ int: true, integers: true })), 'integer'],
      [() => solver.solve(model, { timeout: 2 }), 'timeLimit'],
      ...[highs, glpk, jslp].map((make) => [() => make({ workerURL: 'w.js' }), 'workerUrl']),
    ];
    for (const [action, meant] of calls) {
      const error = await failureOf(action);
      expect(error).toBeInstanceOf(OptionError);
      expect(error.message).toContain(meant);
    }
  });
});

describe('a rule is kept or refused', () => {
  const places = ({ centers }) => centers.map(({ coordinates }) => coordinates[0]);
  const isAmong = (allowed) => (result) => places(result).every((at) => allowed.includes(at));
  const SITED = ['cluster', 'pairwise', 'mustLink', 'community', 'balance'];
  const RULED = ['cluster', 'mustLink', 'balance'];
  const LOTTERIES = ['lottery', 'determinize'];
  const checked =
    (check) =>
    ({ checks }) =>
      checks.some(({ name, holds }) => check.test(name) && holds);
  const sizes = ({ labels }) =>
    [...new Set(labels)].map((own) => labels.filter((label) => label === own).length);

  // Each rule, the functions that keep it, and how to tell. The rows alone would break it.
  test.each([
    [{ sites: [[3], [20]] }, [...SITED, ...LOTTERIES], isAmong([3, 20])],
    [{ centers: [[3], [20]] }, SITED, isAmong([3, 20])],
    [{ centersAt: 'points' }, [...SITED, ...LOTTERIES], isAmong([0, 1, 8, 9])],
    [{ open: [0, 1] }, [...SITED, 'lottery'], isAmong([0, 1])],
    [{ open: new Set([0, 1]) }, [...SITED, 'lottery'], isAmong([0, 1])],
    [{ budget: 2, siteCost: [1, 1, 5, 5] }, SITED, isAmong([0, 1])],
    [{ quota: { far: 0 }, siteGroup: [null, null, 'far', 'far'] }, SITED, isAmong([0, 1])],
    [{ independent: (sites) => sites.every((site) => site < 2) }, SITED, isAmong([0, 1])],
    [{ k: undefined, unrestricted: true }, SITED, ({ baselineCost }) => baselineCost === 0],
    [
      { objective: 'median' },
      ['cluster', 'pairwise', 'mustLink', 'balance', 'continuous', ...LOTTERIES],
      // It is no rule, and a lottery's result says that the worst served came first.
      ({ objective, stretch, rounds }) =>
        objective === (stretch !== undefined && rounds === undefined ? 'center' : 'median'),
    ],
    [
      { objective: 'center' },
      [...SITED, ...LOTTERIES, 'continuous'],
      ({ objective }) => objective === 'center',
    ],
    [
      { pairs: [{ a: 0, b: 3, probability: 0 }] },
      ['pairwise', 'mustLink'],
      ({ labels }) => labels[0] === labels[3],
    ],
    [{ link: ['x', null, null, 'x'] }, RULED, ({ labels }) => labels[0] === labels[3]],
    [{ links: [{ a: 0, b: 3 }] }, RULED, ({ labels }) => labels[0] === labels[3]],
    [{ apartBy: ['x', null, 'x', null] }, RULED, ({ labels }) => labels[0] !== labels[2]],
    [{ capacity: [{ name: 'c', values: [1, 0, 1, 0], upper: 1 }] }, RULED, checked(/capacity:c/)],
    [{ equalSizes: true }, RULED, checked(/equal-sizes/)],
    [{ maxDistance: 20 }, RULED, checked(/max-distance/)],
    [
      { together: ['x', null, null, 'x'], tolerance: 0 },
      ['pairwise'],
      ({ labels }) => labels[0] === labels[3],
    ],
    [{ tolerance: 0.1 }, []],
    [{ neighbors: 2 }, []],
    [{ similarity: 'local' }, ['pairwise'], ({ settings }) => settings.similarity === 'local'],
    [{ centroid: true }, ['pairwise', 'mustLink'], checked(/own-center/)],
    [{ distance: 4 }, ['community'], ({ distribution }) => distribution.distance === 4],
    [
      { group: [{ name: 's', values: ['f', 'f', 'm', 'm'] }] },
      RULED,
      ({ labels }) => labels.slice(0, 2).every((label) => labels.slice(2).includes(label)),
    ],
    [{ minSize: 3 }, RULED, (result) => Math.min(...sizes(result)) >= 3],
    [{ target: 2 }, LOTTERIES, ({ stretch }) => stretch !== null && stretch <= 1],
    [{ chance: 0.5 }, []],
    [{ radius: 2 }, []],
    [{ outliers: 1 }, ['continuous'], checked(/outliers/)],
    [{ outliers: 1, objective: 'median' }, []],
    [{ fairRadius: 2 }, ['continuous'], checked(/fair-radius/)],
    [{ pairs: [{ a: 0, b: 3, type: 'cannot-link' }] }, []],
  ])('%j', async (rule, keepers, isKept) => {
    for (const name of NAMES.filter((each) => each !== 'lotterySampler')) {
      if (keepers.includes(name)) expect(isKept(await call(name, rule)), name).toBe(true);
      else await expect(call(name, rule), name).rejects.toThrow(OptionError);
    }
  });

  test('a refusal says who keeps the rule', async () => {
    await expect(call('continuous', { open: [1] })).rejects.toThrow(
      'Use cluster, or leave it out.',
    );
    await expect(call('balance', { pairs: [{ a: 0, b: 1 }] })).rejects.toThrow(
      'pairs is a rule of pairwise and must-link, which balance would not keep. Use pairwise or must-link, or leave it out.',
    );
  });

  test('one that holds anyway is accepted', async () => {
    const facility = { k: undefined, openingCost: 1 };
    const matrix = matrixSpace(rows.map(([a]) => rows.map(([b]) => Math.abs(a - b))));
    for (const [name, rule, more, input] of [
      ['continuous', { centersAt: 'anywhere' }],
      ['continuous', { centersAt: 'points' }, {}, matrix],
      ['continuous', { unrestricted: true }, facility],
      ['lottery', { alpha: 2 }],
      ['determinize', { demand: 'expected', weight: [1, 2, 3, 4] }],
      ['cluster', { outliers: 0, minSize: 0, pairs: [] }],
      ['balance', { delta: 0 }, { group: undefined, minSize: 2 }],
    ]) {
      const [{ centers }, plain] = [
        await call(name, { ...more, ...rule }, input),
        await call(name, more, input),
      ];
      expect(centers).toEqual(plain.centers);
    }
  });

  test.each(NAMES)('%s does not change a space that is built', async (name) => {
    await expect(call(name, { metric: 'manhattan' }, pointSet(rows))).rejects.toThrow(/^metric/);
    await expect(call(name, { scale: 'standard' }, pointSet(rows))).rejects.toThrow(/^scale/);
  });
});

describe('shapes', () => {
  /** No option takes any of these. */
  const NEVER = [
    'sex',
    Symbol('x'),
    7n,
    new Map([['a', 1]]),
    new Date(0),
    Promise.resolve(1),
    [Symbol('x'), 1, 1, 1],
    [[[]], [[]], [[]], [[]]],
  ];
  const ZOO = [
    ...NEVER,
    NaN,
    null,
    true,
    false,
    0,
    -1,
    2.5,
    Infinity,
    '',
    '2',
    [],
    {},
    Object.create(null),
    [null],
    new Array(4),
    [{}],
    ['f', 'm'],
    names,
    [[0, 1]],
    [0, 1],
    new Set([1]),
    new Uint8Array(4),
    { length: 4 },
    { name: 'sex', values: names },
    { sex: [0.4, 0.6] },
    () => 1,
  ];

  /** A good value of each option that has parts, or that is read only beside others. */
  const GOOD = {
    weight: { weight: ones },
    sites: { sites: [[0], [9]] },
    centers: { centers: [[0], [9]] },
    open: { open: [0] },
    budget: { budget: 2, siteCost: ones },
    siteCost: { budget: 2, siteCost: ones },
    quota: { quota: { a: 1 }, siteGroup: names },
    siteGroup: { quota: { a: 1 }, siteGroup: names },
    together: { together: names, tolerance: 0.5 },
    tolerance: { together: names, tolerance: 0.5 },
    neighbors: { similarity: 'local' },
    link: { link: names },
    probability: { probability: [{ name: 'p', values: [0.5, 0.4, 0.5, 0.6] }] },
    value: { value: [{ name: 'v', values: [1, 2, 1, 2] }] },
    bounds: { bounds: [{ name: 'g:a', lower: 0.2, upper: 0.8 }] },
    target: { target: [5, 5, 5, 5] },
    radius: { demand: 'cover', radius: [5, 5, 5, 5] },
    chance: { demand: 'chance', chance: [0.5, 0.5, 0.5, 0.5] },
    fairRadius: { fairRadius: [5, 5, 5, 5] },
    openingCost: { k: undefined },
    solver: { exact: true, centersAt: undefined, objective: 'center' },
  };

  /** A copy with one part, at any depth, replaced. */
  function spoiled(value, random) {
    const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
    if (keys.length === 0 || random.below(4) === 0) return ZOO[random.below(ZOO.length)];
    const key = keys[random.below(keys.length)];
    return Object.assign(Array.isArray(value) ? [] : {}, value, {
      [key]: spoiled(value[key], random),
    });
  }

  const isClear = (error) =>
    [InputError, InfeasibleError, LimitError].some((kind) => error instanceof kind);

  test.each(NAMES)(
    '%s meets any value of any option with a result or a clear error',
    async (name) => {
      const random = createRandom(13).fork(name);
      const faults = [];
      for (const option of await optionsOf((more) => call(name, more))) {
        // The sampler is always the paper's, so it reads no guarantee.
        if (name === 'lotterySampler' && option === 'guarantee') continue;
        const good = { ...PROBLEMS[name][1], ...GOOD[option] };
        const isPlain = option !== 'solver' && typeof good[option] === 'object';
        const parts = Array.from({ length: isPlain ? 60 : 0 }, () => spoiled(good[option], random));
        for (const value of [...ZOO, ...parts]) {
          let result;
          const error = await failureOf(
            async () => (result = await call(name, { ...good, [option]: value })),
          );
          const isNamed = error?.message.includes(option) || /^rows\[\d\] has/.test(error?.message);
          const isFine = NEVER.includes(value)
            ? error instanceof InputError && isNamed
            : error
              ? isClear(error)
              : !Number.isNaN(result.cost);
          if (!isFine) faults.push([option, value, error?.stack.split('\n', 2).join()]);
        }
      }
      expect(faults).toEqual([]);
    },
  );

  test.each(NAMES)('%s refuses any points or options that are none', async (name) => {
    for (const value of [undefined, ...ZOO]) {
      const [solve, options] = PROBLEMS[name];
      if (!Number.isFinite(value?.[0]?.[0]))
        await expect(solve(value, options)).rejects.toThrow(InputError);
      await expect(solve(rows, value)).rejects.toThrow(InputError);
    }
  });

  test('the other functions meet any argument with a result or an InputError', async () => {
    const random = createRandom(13);
    const model = new Model();
    const row = model.constraint('row', model.variable('x').atLeast(1));
    const graph = { size: 3, from: [0, 1], to: [1, 2], lengths: [5, 2] };
    const faults = [];
    for (const [action, ...good] of [
      [pointSet, rows, { metric: 'manhattan', scale: 'standard', executor: undefined }],
      [pointSet, { values: new Float64Array(4), dimensions: 2 }],
      [
        matrixSpace,
        [
          [0, 1],
          [1, 0],
        ],
      ],
      [
        siteTable,
        [
          [0, 1],
          [1, 2],
        ],
      ],
      [graphSpace, graph, [0, 2]],
      [(items, distance) => functionSpace(items, distance).distance(0, 0), [1, 2], () => 1],
      [readMps, writeMps(model), { markedIntegers: 'binary' }],
      [writeMps, model, { format: 'fixed' }],
      [(options) => solver.solve(model, options), { gap: 0, timeLimit: 60, signal: undefined }],
      [
        (options) => model.variable('y', options),
        { lower: 0, upper: 1, integer: false, cost: 1, column: [[row, 1]] },
      ],
      [threadExecutor, { threads: 1 }],
      ...[highs, glpk, jslp].map((make) => [make, { workerUrl: 'w.js' }]),
    ]) {
      expect(await failureOf(() => action(...good))).toBeNull();
      for (const [at, argument] of good.entries()) {
        for (const value of [
          undefined,
          ...ZOO,
          ...Array.from({ length: 150 }, () => spoiled(argument, random)),
        ]) {
          const error = await failureOf(() => action(...good.with(at, value)));
          if (error && !(error instanceof InputError))
            faults.push([value, error.stack.split('\n', 2).join()]);
        }
      }
    }
    expect(faults).toEqual([]);
  });

  test.each([
    ['balance', { group: ['f', 'm'] }, /^group must be .* \[\{ name: 'sex', values: \[/],
    ['balance', { group: 'sex' }, /^group .* got "sex"\. Only run\(/],
    ['balance', { group: { name: 'sex', values: names } }, /^group must be an array of columns/],
    ['balance', { bounds: { 'g:a': [0.4, 0.6] } }, /^bounds .* lower: 0.4, upper: 0.6/],
    ['balance', { solver: 'highs' }, /^solver must be a solver, such as highs\(\); got "highs"/],
    [
      'pairwise',
      { pairs: [[0, 1, 0.5]] },
      /^pairs .*\{ a: 0, b: 1, probability: 0.2 \}.* entry 0 is \[0, 1, 0.5\]/,
    ],
    ['mustLink', { pairs: [{ a: 'ann', b: 'bo' }] }, /^pairs .* row indices .*\{ a: 0, b: 1 \}/],
    ['mustLink', { link: 'team' }, /^link .* such as \['a', 'a', 'b', null\]/],
    ['cluster', { weight: 'size' }, /^weight .* such as \[1, 2.5, 1\]/],
    ['cluster', { open: 2 }, /^open .* such as \[0, 4\]/],
    ['cluster', { sites: [0, 2] }, /^sites .* such as \[\[0, 1\], \[2, 3\]\]/],
    ['lottery', { target: 'reach' }, /^target .* such as 0.5 or \[/],
    ['cluster', { signal: new AbortController() }, /^signal .* new AbortController\(\).signal/],
  ])('%s shows an example for %j', async (name, more, message) => {
    await expect(call(name, more)).rejects.toThrow(message);
  });

  test.each([[[{ x: 1, sex: 'f' }]], ['people.csv']])(
    'a table %j is sent to run',
    async (table) => {
      await expect(balance(table, { k: 2, group: ['sex'] })).rejects.toThrow(
        "run('balance', table, options)",
      );
      await expect(call('mustLink', {}, table)).rejects.toThrow("run('must-link', table, options)");
    },
  );
});
