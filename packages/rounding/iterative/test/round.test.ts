import { createRandom, InputError, LimitError } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { roundIteratively } from '../src';
import { instanceOf, measure } from './instances';

const shapes = fc.record({
  seed: fc.nat(),
  points: fc.nat(40),
  centers: fc.integer({ min: 1, max: 5 }),
  support: fc.constantFrom(1, 2, 3, 10),
  attributes: fc.array(fc.constantFrom('certain', 'uncertain', 'value'), { maxLength: 3 }),
  tied: fc.boolean(),
  weighted: fc.boolean(),
  scale: fc.constantFrom(0, 1e-14, 1, 1e14),
});
const plain = {
  seed: 1,
  points: 30,
  centers: 3,
  support: 2,
  attributes: ['certain'],
  tied: false,
  weighted: false,
  scale: 1,
};

async function expectGuarantees(input, solver) {
  const before = structuredClone(input);
  const found = measure(input, await roundIteratively(input, solver));
  expect(input).toEqual(before);
  expect(found.supported).toBe(input.shares.length / input.centerCount);
  expect(found.cost).toBeLessThanOrEqual(found.fractionalCost * (1 + 1e-6));
  expect(found.largestMove).toBeLessThan(2 * found.heaviest || Number.MIN_VALUE);
  return found;
}

describe.each([highs(), glpk(), jslp()])('on $name', (solver) => {
  it('keeps the support, the cost and the totals, with or without noise', async () => {
    const holds = async (shape, noise) => {
      const input = instanceOf(shape);
      const random = createRandom(shape.seed).fork('noise');
      const shares = input.shares.map((share) => share + noise * (2 * random.next() - 1));
      await expectGuarantees({ ...input, shares }, solver);
    };
    await fc.assert(fc.asyncProperty(shapes, fc.constantFrom(0, 1e-7), holds), { numRuns: 40 });
  });

  it('rounds thousands of points, and moves totals far less than the bound of 4', async () => {
    const found = await expectGuarantees(instanceOf({ ...plain, points: 2000 }), solver);
    expect(found.largestMove).toBeLessThan(2);
  });
});

it('needs far fewer solves than there are rows', async () => {
  const solver = highs();
  let solves = 0;
  const counting = { ...solver, solve: (model) => (solves++, solver.solve(model)) };
  const attributes = new Array(5).fill('certain');
  await expectGuarantees(instanceOf({ ...plain, points: 200, centers: 20, attributes }), counting);
  expect(solves).toBeLessThan((20 * 16) / 3);
});

it('holds the total of a center that every point prefers', async () => {
  // Each point has a tenth at the free center 0, and the rest at one of its own: a vertex already.
  const [size, centerCount] = [20, 21];
  const shares = new Float64Array(size * centerCount);
  for (let point = 0; point < size; point++) {
    shares[point * centerCount] = 0.1;
    shares[point * centerCount + 1 + point] = 0.9;
  }
  const costs = shares.map((_, at) => Math.sign(at % centerCount));
  const loads = new Float64Array(size).fill(1);
  await expectGuarantees({ shares, costs, centerCount, loads, loadCount: 1 }, highs());
});

const answering = (answer) => ({ name: 'mock', solve: async (model) => answer(model) });

it('needs no solver for whole rows', async () => {
  await expectGuarantees(instanceOf({ ...plain, support: 1 }), answering(expect.unreachable));
});

it.each(['infeasible', 'numerical-trouble', 'effort-limit'])(
  'keeps its promises when every solve ends as %s',
  async (status) => {
    const stuck = answering(() => ({ status, solution: null }));
    const holds = async (shape) => void (await expectGuarantees(instanceOf(shape), stuck));
    await fc.assert(fc.asyncProperty(shapes, holds), { numRuns: 40 });
  },
);

const halves = {
  shares: new Float64Array(20).fill(0.5),
  costs: new Float64Array(20),
  centerCount: 2,
  loads: new Float64Array(10).fill(1),
  loadCount: 1,
};

it.each([
  [{ status: 'aborted', solution: null, message: 'mock was stopped.' }, 'mock was stopped.'],
  [{ status: 'out-of-memory', solution: null, message: 'mock ran out.' }, 'mock ran out.'],
  [{ status: 'optimal', solution: { values: halves.shares } }, 'mock gave no vertex'],
])('ends with a LimitError when the solver fails %#', async (outcome, message) => {
  const rounding = roundIteratively(
    halves,
    answering(() => outcome),
  );
  await expect(rounding).rejects.toThrow(LimitError);
  await expect(rounding).rejects.toThrow(message);
});

it.each([
  [{ shares: new Float64Array(20).fill(0.4) }, 'point 0 sum to 0.8'],
  [{ loadCount: 2 }, '10 loads'],
  [{ costs: new Float64Array(20).fill(Infinity) }, 'finite cost'],
  [{ loads: new Float64Array(10).fill(-1) }, 'loads of point 0'],
])('refuses bad input %#', async (change, message) => {
  const rounding = roundIteratively({ ...halves, ...change }, answering(expect.unreachable));
  await expect(rounding).rejects.toThrow(InputError);
  await expect(rounding).rejects.toThrow(message);
});

it('shows the shape of loads, and of a solver', async () => {
  await expect(roundIteratively({ ...halves, loads: [1] })).rejects.toThrow(/^loads must be/);
  await expect(roundIteratively(halves, 'highs')).rejects.toThrow(/^solver .*highs\(\)/);
});
