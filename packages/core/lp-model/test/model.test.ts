import { InputError } from '@core/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findViolation, Model, sum, valueOf } from '../src/index';

test('compiles to the matrix that dense addition gives', () => {
  const term = fc.tuple(fc.nat(4), fc.integer({ min: -3, max: 3 }));
  fc.assert(
    fc.property(fc.array(fc.array(term)), (rows) => {
      const model = new Model();
      const x = model.variables('x', 5);
      model.constraints('row', rows, (terms) =>
        sum(terms, ([column, value]) => x.at(column).plus(1).times(value)).atMost(10),
      );
      const { matrix, rowUpper } = model.compile();
      rows.forEach((terms, row) => {
        const dense = [0, 0, 0, 0, 0];
        for (const [column, value] of terms) dense[column] += value;
        const stored = [...matrix.indices.keys()]
          .slice(matrix.starts[row], matrix.starts[row + 1])
          .map((at) => [matrix.indices[at], matrix.values[at]]);
        expect(stored.sort()).toEqual([...dense.entries()].filter(([, value]) => value !== 0));
        expect(rowUpper[row]).toBe(dense.reduce((rest, value) => rest - value, 10));
      });
    }),
  );
});

test('indexes and names a family with the last index fastest', () => {
  const model = new Model();
  model.variable('first');
  const x = model.variables('x', [2, 3], (row, column) => ({ cost: 10 * row + column }));
  expect([x.start, x.size, x.at(1, 0).index]).toEqual([1, 6, 4]);
  expect([...model.compile().costs]).toEqual([0, 0, 1, 2, 10, 11, 12]);
  expect(model.variableNames()[6]).toBe('x[1,2]');
  expect(() => x.at(0, 3)).toThrow('x[0,3] does not exist');
  expect(() => x.at(0)).toThrow(InputError);
  expect(() => model.variables('y', -1)).toThrow('sizes of y');
});

test('a long chain of plus does not overflow the stack', () => {
  const x = new Model().variable('x');
  let chain = sum([]);
  for (let step = 0; step < 100_000; step++) chain = chain.plus(x);
  expect(valueOf({ values: [2] }, chain.minus(1))).toBe(199_999);
});

test('a rejected change names the place and leaves the model as it was', () => {
  const model = new Model();
  const x = model.variable('x', { cost: 1 });
  const stranger = new Model().variable('y');
  const before = model.compile();
  expect(() => model.constraints('c', [1, NaN], (a) => x.times(a).atMost(1))).toThrow('c[1] holds');
  expect(() => model.constraint('c', x.plus(stranger).atMost(1))).toThrow('another model');
  expect(() => model.variables('z', [1, 2], (_, at) => ({ upper: at ? NaN : 1 }))).toThrow(
    'z[0,1]',
  );
  expect(() => model.maximize(x.times(Infinity))).toThrow('objective');
  expect(() => model.setBounds(x, Infinity, Infinity)).toThrow('x has the bounds');
  expect(model.compile()).toEqual(before);
  expect([model.variableNames(), model.constraintNames()]).toEqual([['x'], []]);
});

test('the feasibility check rejects each kind of wrong answer', () => {
  const model = new Model();
  const [x, y] = [model.variable('x', { upper: 2, integer: true }), model.variable('y')];
  model.constraint('room', x.plus(y).between(1, 3));
  expect(findViolation(model, [2, 1 + 1e-8])).toBeNull();
  expect(findViolation(model, [3, 0])).toEqual({ kind: 'bound', index: 0, amount: 1 });
  expect(findViolation(model, [1.5, 0])).toEqual({ kind: 'integrality', index: 0, amount: 0.5 });
  expect(findViolation(model, [2, 3])).toEqual({ kind: 'constraint', index: 0, amount: 2 });
  expect(findViolation(model, [0, 0.9999])?.kind).toBe('constraint');
  for (const value of [NaN, Infinity]) expect(findViolation(model, [1, value])?.kind).toBe('bound');
  expect(() => findViolation(model, [1])).toThrow('2 variables');
});
