import { Model, sum } from '@core/lp-model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jslp } from '../src/index';

const solver = jslp();

test('integer optima and infeasibility agree with enumeration', async () => {
  const vector = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 3, maxLength: 3 });
  const row = fc.tuple(vector, fc.integer({ min: -6, max: 6 }), fc.nat(6));
  const steps = [-2, -1, 0, 1, 2];
  const grid = steps.flatMap((a) => steps.flatMap((b) => steps.map((c) => [a, b, c])));
  const dot = (left, right) => left.reduce((total, value, at) => total + value * right[at], 0);
  await fc.assert(
    fc.asyncProperty(vector, fc.array(row, { maxLength: 3 }), async (costs, rows) => {
      const model = new Model();
      const x = model.variables('x', 3, { lower: -2, upper: 2, integer: true });
      const linear = (values) => sum(values, (value, at) => x.at(at).times(value));
      model.constraints('row', rows, ([values, low, width]) =>
        linear(values).between(low, low + width),
      );
      model.maximize(linear(costs));
      const feasible = grid.filter((point) =>
        rows.every(
          ([values, low, width]) => dot(values, point) >= low && dot(values, point) <= low + width,
        ),
      );
      const { status, solution } = await solver.solve(model);
      expect(status).toBe(feasible.length > 0 ? 'optimal' : 'infeasible');
      expect(solution?.objective ?? -Infinity).toBe(
        Math.max(...feasible.map((point) => dot(costs, point))),
      );
    }),
  );
});

test('a coefficient that the library takes for zero is scaled into its sight', async () => {
  const model = new Model();
  const x = model.variable('x');
  const row = model.constraint('tiny', x.times(1e-11).atLeast(1));
  expect((await solver.solve(model)).status).toBe('optimal');
  model.setBounds(row, -Infinity, 1);
  model.maximize(x);
  expect((await solver.solve(model)).solution.objective / 1e11).toBeCloseTo(1, 9);
});

test('a tableau too large for memory is refused', async () => {
  const model = new Model();
  const x = model.variables('x', 10_000);
  model.constraints('cap', 10_000, (at) => x.at(at).atMost(1));
  expect(await solver.solve(model)).toMatchObject({ status: 'out-of-memory', solution: null });
});
