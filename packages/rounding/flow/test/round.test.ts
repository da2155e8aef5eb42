import { createRandom, InputError } from '@core/runtime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { roundByFlow } from '../src';

/** Each row is a mix of `parts` centers. Even mixes make ties, duplicates and whole counts. */
function inputOf({ seed, pointCount, centerCount, parts, isEven, scale }) {
  const random = createRandom(seed);
  const draw = () => (isEven ? 1 + random.below(2) : random.exponential());
  const shares = new Float64Array(pointCount * centerCount);
  for (let point = 0; point < pointCount; point++) {
    const sizes = Array.from({ length: parts }, () => (isEven ? 1 : draw()));
    const whole = sizes.reduce((sum, size) => sum + size);
    for (const size of sizes)
      shares[point * centerCount + random.below(centerCount)] += size / whole;
  }
  const values = Float64Array.from({ length: pointCount }, () => (isEven ? draw() - 1 : draw()));
  return { shares, costs: shares.map(() => scale * draw()), centerCount, values };
}

function expectGuarantees(exact, labels, noise = 1e-9) {
  const { shares, costs, centerCount, values } = exact;
  const cells = Array.from(labels, (center, point) => point * centerCount + center);
  expect(cells.filter((cell) => shares[cell] > 0)).toHaveLength(values.length);
  const fractionalCost = shares.reduce((sum, share, cell) => sum + share * costs[cell], 0);
  const cost = cells.reduce((sum, cell) => sum + costs[cell], 0);
  expect(cost).toBeLessThanOrEqual(fractionalCost * (1 + noise));
  for (let center = 0; center < centerCount; center++) {
    const change = (point) =>
      Number(labels[point] === center) - shares[point * centerCount + center];
    const countChange = values.reduce((sum, _, point) => sum + change(point), 0);
    const valueChange = values.reduce((sum, value, point) => sum + value * change(point), 0);
    expect(Math.abs(countChange)).toBeLessThan(1 - 1e-9);
    expect(Math.abs(valueChange)).toBeLessThanOrEqual(Math.max(0, ...values) * (1 + noise));
  }
}

const shapes = fc.record({
  seed: fc.nat(),
  pointCount: fc.nat(80),
  centerCount: fc.integer({ min: 1, max: 8 }),
  parts: fc.constantFrom(1, 2, 3, 12),
  isEven: fc.boolean(),
  scale: fc.constantFrom(0, 1e-14, 1, 1e14),
});

it('keeps the support, the cost, the counts and the totals', () => {
  const holds = (shape) => expectGuarantees(inputOf(shape), roundByFlow(inputOf(shape)));
  fc.assert(fc.property(shapes, holds), { numRuns: 500 });
});

it('keeps whole counts exactly when the shares are noisy', () => {
  const holds = (shape) => {
    const exact = inputOf({ ...shape, isEven: true });
    const random = createRandom(shape.seed).fork('noise');
    const shares = exact.shares.map(
      (share) => share + 1e-7 * ((share > 0 ? 1 : 0) - 2 * random.next()),
    );
    expectGuarantees(exact, roundByFlow({ ...exact, shares }), 1e-5);
  };
  fc.assert(fc.property(shapes, holds), { numRuns: 300 });
});

it.each([2, 20])('rounds thousands of points of %i parts', (parts) => {
  const input = inputOf({
    seed: 1,
    pointCount: 3000,
    centerCount: 10,
    parts,
    isEven: false,
    scale: 1,
  });
  expectGuarantees(input, roundByFlow(input));
});

const halves = {
  shares: new Float64Array(8).fill(0.5),
  costs: Float64Array.of(0, 9, 0, 8, 2, 0, 1, 0),
  centerCount: 2,
  values: Float64Array.of(1, 1, 0, 0),
};

it('parts the points of high value although both prefer one center', () => {
  expect([...roundByFlow(halves)]).toEqual([0, 1, 1, 0]);
});

it.each([
  [{ shares: new Float64Array(8) }, 'point 0 sum to 0'],
  [{ costs: new Float64Array(7) }, '7 costs'],
  [{ costs: new Float64Array(8).fill(NaN) }, 'cost NaN'],
  [{ values: Float64Array.of(1, -1, 0, 0) }, 'Point 1 has the value -1'],
  [{ centerCount: 0 }, 'centerCount'],
])('refuses bad input %#', (change, message) => {
  const round = () => roundByFlow({ ...halves, ...change });
  expect(round).toThrow(InputError);
  expect(round).toThrow(message);
});

it('shows the shape of shares', () => {
  const input = { shares: [[0.5, 0.5]], costs: [0, 0], centerCount: 2, values: [1] };
  expect(() => roundByFlow(input)).toThrow(/^shares must be .*Float64Array.of/);
  expect(() => roundByFlow()).toThrow(/^shares must be/);
});
