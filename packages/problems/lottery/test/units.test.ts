// Both problems in extreme units, with duplicates and near-ties, against brute force.
import { Model, sum } from '@core/lp-model';
import { ConflictError } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import { describe, expect, it } from 'vitest';
import {
  awkwardPoints,
  awkwardWeights,
  pick,
  streams,
  times,
  unitOf,
} from '../../../core/centers/test/awkward';
import { determinize, lottery, recomputeDeterminize, recomputeLottery } from '../src';
import {
  distancesTo,
  everySet,
  failures,
  knownDemands,
  listOf,
  meansOf,
  oblong,
  placed,
  range,
  square,
} from './inputs';

const SOLVERS = [highs(), glpk(), jslp()];

function awkwardCase(random) {
  const size = 3 + random.below(6);
  const points = awkwardPoints(random, size + 5, 1 + random.below(2));
  const input = placed(points.slice(0, size), random.below(2) ? points.slice(-6) : undefined);
  const k = 1 + random.below(Math.min(3, size - 1));
  const known = knownDemands(input, k, pick(random, [2, 4, 6]), random.below(1000));
  return { input, k, known, weight: awkwardWeights(random, size) };
}

/** Demands that a lottery meets; the same with some far looser; or tighter, and so perhaps impossible. */
function varied(random, demands) {
  const name = 'target' in demands ? 'target' : 'radius';
  const kind = pick(random, ['exact', 'exact', 'loose', 'tight', 'found']);
  const factor = () => {
    const unit = unitOf(random);
    if (kind === 'exact' || random.below(2)) return 1;
    return kind === 'loose'
      ? Math.max(unit, 1 / unit)
      : pick(random, [0.9, Math.min(unit, 1 / unit)]);
  };
  const values = kind === 'found' ? undefined : demands[name].map((value) => value * factor());
  const chance = demands.chance?.map(
    (each) => each * (1 - pick(random, [0, 0, 1e-15, 1e-12, 1e-8, 1e-6])),
  );
  return { demands: { ...demands, chance, [name]: values }, isPossible: kind !== 'tight' };
}

function inUnits({ input, weight }, options, unit, weightUnit) {
  const build = input.space.sites ? oblong : square;
  const { target, radius } = options;
  return [
    build(times(input.table, unit)),
    {
      ...options,
      target: target && times(target, unit),
      radius: radius && times(radius, unit),
      weight: times(weight, weightUnit),
    },
  ];
}

/** The result, or null for a proven conflict. Any other error fails the test. */
const orConflict = (promise) =>
  promise.catch((error) => {
    if (error instanceof ConflictError) return null;
    throw error;
  });

const verdictOf = (result) =>
  result && {
    stopped: result.stopped,
    checks: result.checks.map(({ name, bound, holds }) => [name, bound, holds]),
  };

/** The cost of the lottery that an LP over every set finds. It is summed here, so the optimum is no higher. */
async function bestLottery(input, k) {
  const sets = everySet(input, k).map((sites) => ({ sites, to: distancesTo(input, sites) }));
  const radius = Math.min(...sets.map(({ to }) => Math.max(...to)));
  if (radius === 0) return 0;
  const useful = sets.filter(({ to }) => Math.max(...to) < 1e4 * radius);
  const model = new Model();
  const chance = model.variables('chance', useful.length);
  const worst = model.variable('worst', { cost: 1 });
  model.constraint('sure', sum(useful.length, (set) => chance.at(set)).equals(1));
  model.constraints('mean', input.table.length, (client) =>
    sum(useful, ({ to }, at) =>
      chance.at(at).times(Math.round((1e8 * to[client]) / radius) / 1e8),
    ).atMost(worst),
  );
  const { values } = (await SOLVERS[0].solve(model)).solution;
  const list = useful.map(({ sites }, at) => ({ sites, probability: Math.max(0, values[at]) }));
  const whole = list.reduce((all, { probability }) => all + probability, 0);
  return Math.min(radius, Math.max(...meansOf(input, list)) / whole);
}

/** Solves in plain units on one solver, and in extreme ones on each. Gives every run that had a result. */
async function runsOf(solve, drawn, options, isPossible, random) {
  const runs = [];
  for (const [at, solver] of [pick(random, SOLVERS), ...SOLVERS].entries()) {
    const [unit, weightUnit] = at === 0 ? [1, 1] : [unitOf(random), unitOf(random)];
    const [input, scaled] = inUnits(drawn, options, unit, weightUnit);
    const result = await orConflict(solve(input.space, { ...scaled, solver }));
    runs.push({ input, options: scaled, unit, result });
    expect(verdictOf(result), `${solver.name} at ${unit}`).toEqual(verdictOf(runs[0].result));
    if (result || isPossible) expect(failures(result)).toEqual([]);
  }
  return runs.filter(({ result }) => result);
}

describe.each([
  ['expected', [undefined, undefined, 'multiplicative-weights']],
  ['cover', [undefined, undefined, 'cluster-rounding', 'listed-draws']],
  ['chance', [undefined, undefined, 'iterated-rounding', 'dep-round']],
])('lottery for %s', (demand, algorithms) => {
  it.each(streams(6))('has one verdict and a true bound in any units, case %#', async (random) => {
    const drawn = awkwardCase(random.fork(demand));
    const { k, known } = drawn;
    const { demands, isPossible } = varied(random, known[demand]);
    const asked = { k, ...demands, algorithm: pick(random, algorithms) };
    const optimum = await bestLottery(drawn.input, k);
    for (const run of await runsOf(lottery, drawn, asked, isPossible, random)) {
      const { input, options, unit, result } = run;
      const { cost, lowerBound, lp, settings } = result;
      expect(Math.max(lowerBound, lp.lowerBound)).toBeLessThanOrEqual(optimum * unit * (1 + 1e-9));
      expect(Math.abs(cost - Math.max(...meansOf(input, listOf(result))))).toBeLessThanOrEqual(
        1e-12 * cost,
      );
      if (demand === 'expected' && !options.target && !options.algorithm)
        expect(cost).toBeLessThanOrEqual(1.05 * optimum * unit);
      const radius = options.radius ?? settings.foundRadius ?? undefined;
      expect(recomputeLottery(input.space, { ...options, radius }, result).checks).toEqual(
        result.checks,
      );
    }
  });
});

describe.each([{}, { alpha: 1.5 }, { epsilon: 0.1 }])('determinize with %j', (trade) => {
  it.each(streams(6))('has one verdict and a true bound in any units, case %#', async (random) => {
    const drawn = awkwardCase(random.fork(Object.keys(trade).join()));
    const { k, known } = drawn;
    const { demands, isPossible } = varied(random, known.expected);
    const asked = { k, ...demands, ...trade, guarantee: pick(random, ['strict', 'paper']) };
    const radius = Math.min(
      ...everySet(drawn.input, k).map((sites) => Math.max(...distancesTo(drawn.input, sites))),
    );
    const optimum = await bestLottery(drawn.input, k);
    for (const run of await runsOf(determinize, drawn, asked, isPossible, random)) {
      const { input, options, unit, result } = run;
      const { foundTarget } = result.settings;
      expect(result.checks.map(({ name }) => name)).toEqual(['center-count', 'sure-distance']);
      expect(result.lowerBound ?? 0).toBeLessThanOrEqual(radius * unit * (1 + 1e-9));
      expect(foundTarget ?? 0).toBeLessThanOrEqual(optimum * unit * (1 + 1e-4));
      const target = options.target ?? foundTarget;
      expect(recomputeDeterminize(input.space, { ...options, target }, result).checks).toEqual(
        result.checks,
      );
    }
  });
});

it.each(SOLVERS)(
  'ends on points with one decimal, whose distances nearly tie, on $name',
  async (solver) => {
    for (const random of streams(4)) {
      const input = placed(range(11).map(() => [random.below(12) / 10, random.below(12) / 10]));
      const { cost, lowerBound } = await lottery(input.space, { k: 3, solver });
      const optimum = await bestLottery(input, 3);
      expect(lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-9));
      expect(cost).toBeLessThan(1.02 * optimum);
    }
  },
);

it('hands a solver no coefficient near 0 for such points', async () => {
  const sizes = [];
  const [inner] = SOLVERS;
  const open = (model) => {
    const session = inner.open(model);
    return {
      solve(options) {
        sizes.push(
          ...model
            .compile()
            .matrix.values.filter((value) => value !== 0)
            .map(Math.abs),
        );
        return session.solve(options);
      },
    };
  };
  for (const random of streams(3)) {
    const input = placed(range(11).map(() => [random.below(12) / 10, random.below(12) / 10]));
    await lottery(input.space, { k: 3, solver: { ...inner, open } });
  }
  expect(sizes.length).toBeGreaterThan(0);
  expect(sizes.filter((size) => size < 1e-7 || size > 1e5)).toEqual([]);
});

it.each([1e-12, 1, 3, 1e12])(
  'takes a demand that ties with a distance as met, at %d',
  async (unit) => {
    // 0.8 − 0.7 is above 0.1 in floating point, and 0.7 − 0.6 below it.
    const { space } = placed(times([[0.6], [0.7], [0.8]], unit));
    const options = { k: 1, solver: SOLVERS[0] };
    const covered = await lottery(space, { ...options, demand: 'cover', radius: 0.1 * unit });
    expect([...covered.service.chance]).toEqual([1, 1, 1]);
    const sited = placed(times([[0.6], [0.8]], unit), [[0.7 * unit]]);
    expect(
      (await determinize(sited.space, { ...options, target: 0.1 * unit })).stretch,
    ).toBeCloseTo(1, 12);
  },
);

it('rounds the coefficients for a solver that fails on near-ties', async () => {
  const [inner] = SOLVERS;
  const open = (model) => ({
    async solve() {
      const values = model.compile().matrix.values.toSorted();
      const isNear = (value, at) => value !== values[at - 1] && value - values[at - 1] < 1e-8;
      return values.some(isNear) ? { status: 'numerical-trouble' } : inner.solve(model);
    },
  });
  const { space } = placed([[0], [1e-9], [4]]);
  const { cost, lowerBound } = await lottery(space, { k: 1, solver: { ...inner, open } });
  expect([cost, lowerBound]).toEqual([expect.closeTo(2, 4), expect.closeTo(2, 4)]);
  expect(lowerBound).toBeLessThanOrEqual(2);
});
