import fc from 'fast-check';
import { expect, it } from 'vitest';
import { roundByFlow } from '../src';
import { minCostMatching } from '../src/min-cost-matching';

const total = (values) => values.reduce((one, other) => one + other, 0);
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });

const points = fc.integer({ min: 1, max: 5 }).chain((centerCount) =>
  fc.array(
    fc.record({
      parts: exactly(centerCount, fc.constantFrom(0, 0, 1, 1, 2, 7)).filter(total),
      costs: exactly(centerCount, fc.nat(20)),
      value: fc.nat(9),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  ),
);

it('keeps the cost, each count within 1 and each total within the largest value', () => {
  const keepsBounds = (given) => {
    const rows = given.map(({ parts }) => parts.map((part) => part / total(parts)));
    const values = given.map(({ value }) => value);
    const labels = roundByFlow({
      shares: Float64Array.from(rows.flat()),
      costs: Float64Array.from(given.flatMap(({ costs }) => costs)),
      centerCount: rows[0].length,
      values: Float64Array.from(values),
    });
    const shift = (center, figureOf) =>
      total(rows.map((row, at) => (+(labels[at] === center) - row[center]) * figureOf(at)));
    const centers = [...rows[0].keys()];
    rows.forEach((row, at) => expect(row[labels[at]]).toBeGreaterThan(0));
    const added = centers.map((center) => shift(center, (at) => given[at].costs[center]));
    expect(total(added)).toBeLessThan(1e-9);
    for (const center of centers) {
      expect(Math.abs(shift(center, () => 1))).toBeLessThan(1 - 1e-6);
      expect(Math.abs(shift(center, (at) => values[at]))).toBeLessThan(Math.max(...values) + 1e-9);
    }
  };
  fc.assert(fc.property(points, keepsBounds), { numRuns: 500 });
});

it('matches as cheaply as the best of all permutations', () => {
  const cheapest = ([row, ...rest], free) =>
    row
      ? Math.min(...free.map((slot, at) => row[slot] + cheapest(rest, free.toSpliced(at, 1))))
      : 0;
  const cost = fc.oneof(fc.nat(30), fc.nat(3), fc.constant(Infinity));
  const table = fc.integer({ min: 1, max: 6 }).chain((size) => exactly(size, exactly(size, cost)));
  const agrees = (rows) => {
    const arcs = rows.map((row) =>
      row.flatMap((cost, to) => (cost < Infinity ? { to, cost } : [])),
    );
    const best = cheapest(rows, [...rows.keys()]);
    if (best === Infinity) return void expect(() => minCostMatching(arcs)).toThrow('no rounding');
    const slots = minCostMatching(arcs);
    expect(new Set(slots).size).toBe(rows.length);
    expect(total(rows.map((row, source) => row[slots[source]]))).toBe(best);
  };
  fc.assert(fc.property(table, agrees), { numRuns: 400 });
});
