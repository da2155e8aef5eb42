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
import { balance, recomputeBalance } from '../src';
import { allLabellings, costAtBestPoints, costOf, measuresOf, range, total } from './reference';

const solver = highs();
const run = (input, options) => balance(input.points, { solver, ...input, ...options });
const failing = ({ checks }) => checks.filter(({ holds }) => !holds).map(({ name }) => name);

function awkwardInput(random, size = 4 + random.below(3)) {
  const each = (draw) => range(size).map(draw);
  const points = awkwardPoints(random, size);
  if (random.below(4) === 0) points[0] = times(points[0], unitOf(random));
  const weight = awkwardWeights(random, size);
  const group = [{ name: 'g', values: each(() => pick(random, ['a', 'b'])) }];
  const values = awkwardWeights(random, size).map((scale) => scale * (random.below(9) - 2));
  const value = [{ name: 'v', values }];
  const probability = [{ name: 'p', values: each(() => pick(random, [0, 1e-12, 0.3, 0.7, 1])) }];
  const whole = total(weight);
  const mean = total(values.map((own, row) => own * weight[row])) / whole;
  const end = pick(random, values);
  const bounds = [
    {
      name: 'v',
      ...(end > mean ? { lower: -Infinity, upper: end } : { lower: end, upper: Infinity }),
    },
  ];
  const someWeight = () => pick(random, [pick(random, weight), whole / 3, whole / 2, 0.7 * whole]);
  const k = 2 + random.below(2);
  return {
    points,
    weight,
    objective: pick(random, ['means', 'median', 'center']),
    delta: pick(random, [0, 0.2, 0.5]),
    ...pick(random, [{ group }, { value }, { value, bounds }, { probability }, { group, value }]),
    ...pick(random, [{}, {}, { minSize: someWeight() }, { maxSize: 1.01 * someWeight() }]),
    ...pick(random, [{ k }, { k, centersAt: 'points' }, { centers: points.slice(0, k) }]),
  };
}

function inOtherUnits(input, random) {
  const [length, mass, amount] = range(3).map(() => unitOf(random));
  return {
    ...input,
    points: times(input.points, length),
    centers: input.centers && times(input.centers, length),
    weight: times(input.weight, mass),
    minSize: input.minSize && input.minSize * mass,
    maxSize: input.maxSize && input.maxSize * mass,
    value: input.value?.map(({ name, values }) => ({ name, values: times(values, amount) })),
    bounds: input.bounds?.map(({ name, lower, upper }) => ({
      name,
      lower: lower * amount,
      upper: upper * amount,
    })),
  };
}

/** Judges labels: true or false, or undefined where rounding error could decide. */
function judgeOf(input) {
  const { weight, minSize = 0, maxSize = Infinity, value = [], bounds } = input;
  const least = Math.abs(Math.min(...(value[0]?.values ?? [0])));
  const rules = bounds
    ? [{ ...value[0], ...bounds[0], blur: 0 }]
    : measuresOf(input).map((rule) => ({
        ...rule,
        blur: { v: least, 'not p': 1 }[rule.name] ?? 0,
      }));
  return (labels) => {
    const misses = [...new Set(labels)].flatMap((center) => {
      const sum = (figureOf) =>
        total(weight.map((own, row) => (labels[row] === center ? own * figureOf(row) : 0)));
      const size = sum(() => 1);
      return [
        { miss: Math.max(minSize - size, size - maxSize), terms: size, noise: 0 },
        ...rules.map(({ values, lower, upper, blur }) => {
          const held = sum((row) => values[row]);
          const terms = sum((row) => Math.abs(values[row]));
          return {
            miss: Math.max(lower * size - held, held - upper * size),
            terms,
            noise: blur * size,
          };
        }),
      ];
    });
    if (misses.some(({ miss, terms, noise }) => miss > 1e-11 * terms + 1e-14 * noise)) return false;
    return misses.every(({ miss }) => miss <= 0) || undefined;
  };
}

function costAtCentroids(input, labels) {
  const { points, weight } = input;
  const centroids = range(3).map((center) => {
    const masses = weight.map((own, row) => own * (labels[row] === center));
    const anchor = points[masses.indexOf(Math.max(...masses))];
    return anchor.map(
      (x, axis) =>
        x + total(masses.map((mass, row) => mass * (points[row][axis] - x))) / total(masses),
    );
  });
  return costOf(input, centroids, labels);
}

function leastCost(input, labellings) {
  const isFree = input.objective === 'means' && !input.centersAt;
  const costFor = (labels) =>
    input.centers
      ? costOf(input, input.centers, labels)
      : (isFree ? costAtCentroids : costAtBestPoints)(input, labels);
  return Math.min(...labellings.map(costFor));
}

/** Returns whether there was a result. */
async function expectSound(input, options) {
  const judge = judgeOf(input);
  const all = allLabellings(input.points.length, input.k ?? input.centers.length);
  const fair = all.filter(judge);
  const result = await run(input, options).catch((error) => error);
  if (result instanceof Error) {
    if (result.name !== 'InfeasibleError') throw result;
    expect(fair).toEqual([]);
    return false;
  }
  const { labels, cost, lowerBound, lp } = result;
  const centers = result.centers.map(({ coordinates }) => coordinates);
  expect([result.stopped, failing(result)]).toEqual([null, []]);
  expect(recomputeBalance(input.points, { ...input, ...options }, result).checks).toEqual(
    result.checks,
  );
  expect(Math.abs(cost - costOf(input, centers, labels))).toBeLessThanOrEqual(1e-9 * cost);
  if (options.guarantee === 'strict') expect(judge(labels)).not.toBe(false);
  expect(lowerBound).toBeLessThanOrEqual(leastCost(input, fair) * (1 + 1e-9));
  const atCenters = fair.filter((other) => Math.max(...other) < centers.length);
  // As published, sampled-groups solves the LP of the groups that it drew.
  if (options.guarantee === 'strict' || options.algorithm !== 'sampled-groups')
    expect(lp.lowerBound).toBeLessThanOrEqual(
      leastCost({ ...input, centers }, atCenters) * (1 + 1e-9),
    );
  expect(lp.lowerBound).toBeLessThanOrEqual(lp.objective);
  return true;
}

async function expectOneVerdict(seed, versions, options) {
  const verdicts = [];
  for (const version of versions) {
    const explain = (error) =>
      expect.fail(`Seed ${seed}, ${JSON.stringify(version)}: ${error.stack}`);
    verdicts.push(await expectSound(version, options).catch(explain));
  }
  expect(verdicts[1], `Seed ${seed}`).toBe(verdicts[0]);
}

describe.each([solver, glpk(), jslp()])('in extreme units on $name', (backEnd) => {
  it.each(
    ['strict', 'paper'].flatMap((guarantee) =>
      ['direct', 'structured'].map((strategy) => [guarantee, strategy]),
    ),
  )(
    '%s by %s keeps its rules and bounds, with one verdict',
    async (guarantee, strategy) => {
      for (const [seed, stream] of streams(8).entries()) {
        const random = stream.fork(`${backEnd.name} ${guarantee} ${strategy}`);
        const input = awkwardInput(random);
        const options = { solver: backEnd, guarantee, strategy, gap: pick(random, [0, 0.005]) };
        await expectOneVerdict(seed, [input, inOtherUnits(input, random)], options);
      }
    },
    600_000,
  );

  it.each(['strict', 'paper'])(
    '%s sampled-groups does the same',
    async (guarantee) => {
      for (const [seed, stream] of streams(8).entries()) {
        const random = stream.fork(`${backEnd.name} ${guarantee} sampled`);
        const { points, minSize = 0, ...rest } = awkwardInput(random);
        const values = points.map(() => pick(random, [0, 1e-12, 0.3, 0.7, 1]));
        const probability = [{ name: 'p', values }];
        const input = { ...rest, points, minSize, probability, bounds: undefined };
        const options = {
          solver: backEnd,
          guarantee,
          algorithm: 'sampled-groups',
          strategy: pick(random, ['direct', 'structured']),
          epsilon: pick(random, [0, 0.05, 0.5]),
          seed,
        };
        await expectOneVerdict(seed, [input, inOtherUnits(input, random)], options);
      }
    },
    600_000,
  );
});

it.each([solver, glpk(), jslp()])(
  'keeps the rules on $name with too many rows to try them all',
  async (backEnd) => {
    for (const [seed, stream] of streams(4).entries()) {
      const random = stream.fork(backEnd.name);
      // One cluster is then always an answer.
      const input = {
        ...inOtherUnits(awkwardInput(random, 18 + random.below(20)), random),
        maxSize: undefined,
      };
      const options = {
        solver: backEnd,
        guarantee: pick(random, ['strict', 'strict', 'paper']),
        strategy: pick(random, ['direct', 'structured']),
      };
      const result = await run(input, options);
      expect([result.stopped, failing(result)], `Seed ${seed}`).toEqual([null, []]);
      if (options.guarantee === 'strict')
        expect(judgeOf(input)(result.labels), `Seed ${seed}`).not.toBe(false);
    }
  },
  600_000,
);

it('judges any labels by the terms of their own clusters, in any units', () => {
  const seen = new Set();
  for (const random of streams(300)) {
    const input = { ...awkwardInput(random), k: 3, centers: undefined, maxSize: undefined };
    const labels = Int32Array.from(input.points, () => random.below(2));
    const verdict = judgeOf(input)(labels);
    seen.add(verdict);
    if (verdict === undefined) continue;
    for (const version of [input, inOtherUnits(input, random)]) {
      const claim = { labels, centers: [{ point: 0 }, { point: 1 }] };
      expect(failing(recomputeBalance(version.points, version, claim)).length === 0).toBe(verdict);
    }
  }
  expect([seen.has(true), seen.has(false)]).toEqual([true, true]);
});
