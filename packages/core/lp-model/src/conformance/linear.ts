import { sum } from '../expression';
import { Model } from '../model';
import type { Sense } from '../program';
import type { Solver } from '../solver';
import { type Cases, expectAll, expectOptimum, expectStatus, expectThat } from './expect';

const FREE = { lower: -Infinity };

export const linearCases: Cases = {
  async optimal(solver) {
    const model = new Model();
    const [x, y] = [model.variable('x', { upper: 4 }), model.variable('y')];
    model.constraint('wood', y.times(2).atMost(12));
    model.constraint('hours', x.times(3).plus(y.times(2)).atMost(18));
    model.maximize(x.times(3).plus(y.times(5)).plus(7));
    expectAll('values', expectOptimum(model, await solver.solve(model), 43).values, [2, 6]);
  },

  async 'optimum at a vertex'(solver) {
    const model = new Model();
    const share = model.variables('share', 3);
    const total = sum(3, (at) => share.at(at));
    model.constraint('whole', total.equals(1));
    model.minimize(total);
    const { values } = expectOptimum(model, await solver.solve(model), 1);
    expectAll('sorted values', values.toSorted(), [0, 0, 1]);
  },

  async infeasible(solver) {
    const model = new Model();
    const [x, y] = [model.variable('x'), model.variable('y')];
    model.constraint('much', x.plus(y).atLeast(3));
    const little = model.constraint('little', x.times(2).plus(y).atMost(2));
    expectStatus(await solver.solve(model), 'infeasible');
    // A direction that improves for ever does not make an infeasible model unbounded.
    model.maximize(model.variable('loose'));
    expectStatus(await solver.solve(model), 'infeasible');
    model.setBounds(little, -Infinity, Infinity);
    model.setBounds(x, 2, 1);
    expectStatus(await solver.solve(model), 'infeasible');
  },

  async unbounded(solver) {
    const model = new Model();
    const [x, y] = [model.variable('x'), model.variable('y', FREE)];
    model.constraint('close', x.minus(y).atLeast(1));
    model.maximize(x.plus(y));
    expectStatus(await solver.solve(model), 'unbounded');
    model.minimize(y);
    expectStatus(await solver.solve(model), 'unbounded');
  },

  async empty(solver) {
    const noColumns = new Model();
    noColumns.minimize(5);
    expectOptimum(noColumns, await solver.solve(noColumns), 5);
    noColumns.constraint('false', sum([]).atLeast(1));
    expectStatus(await solver.solve(noColumns), 'infeasible');

    const noRows = new Model();
    noRows.maximize(noRows.variable('x', { upper: 2 }));
    expectOptimum(noRows, await solver.solve(noRows), 2);
    const emptyRow = noRows.constraint('nothing', sum([]).atMost(1));
    expectAll('duals', expectOptimum(noRows, await solver.solve(noRows), 2).duals, [0]);
    noRows.setBounds(emptyRow, 1, 2);
    expectStatus(await solver.solve(noRows), 'infeasible');
  },

  async 'free and fixed variables'(solver) {
    const model = new Model();
    const free = model.variable('free', FREE);
    const fixed = model.variable('fixed', { lower: -3, upper: -3 });
    const capped = model.variable('capped', { ...FREE, upper: -1 });
    const negative = model.variable('negative', { lower: -7, upper: -2 });
    model.constraint('floor', free.atLeast(fixed.plus(negative)));
    model.minimize(free.minus(capped).minus(fixed.times(2)));
    const { values } = expectOptimum(model, await solver.solve(model), -3);
    expectAll('values', values, [-10, -3, -1, -7]);
  },

  async ranges(solver) {
    const model = new Model();
    const [x, y] = [model.variable('x', FREE), model.variable('y', FREE)];
    model.constraint('total', x.plus(y).plus(1).between(3, 7));
    model.constraint('difference', x.minus(y).between(-4, -2));
    model.constraint('idle', x.between(-Infinity, Infinity));
    model.maximize(x);
    expectAll('values', expectOptimum(model, await solver.solve(model), 2).values, [2, 4]);
    model.minimize(x);
    expectAll('values', expectOptimum(model, await solver.solve(model), -1).values, [-1, 3]);
  },

  'dual signs when minimising': (solver) => expectDuals(solver, 'minimize'),
  'dual signs when maximising': (solver) => expectDuals(solver, 'maximize'),

  async 'tiny and huge costs'(solver) {
    for (const scale of [1e-12, 1e22]) {
      const model = new Model();
      const [x, y] = [model.variable('x'), model.variable('y')];
      model.constraint('room', x.plus(y).atMost(1));
      model.maximize(x.plus(y.times(2)).times(scale));
      const { solution } = await solver.solve(model);
      expectThat(solution !== null, `a solution with costs near ${scale}`);
      expectAll('values', solution.values, [0, 1]);
      expectAll('scaled duals', solution.duals?.map((dual) => dual / scale) ?? null, [2]);
    }
  },
};

/** One row of every kind: active from below, from above, an equation, a range, and a slack one. */
async function expectDuals(solver: Solver, sense: Sense): Promise<void> {
  const sign = sense === 'minimize' ? 1 : -1;
  const model = new Model();
  const x = model.variables('x', 4);
  model.constraint('floor', x.at(0).times(2).atLeast(2));
  model.constraint('ceiling', x.at(1).atMost(x.at(0).plus(1)));
  model.constraint('equation', x.at(2).equals(3));
  model.constraint('range', x.at(3).between(1, 4));
  model.constraint('slack', x.at(0).plus(x.at(3)).atMost(100));
  model[sense](sum([5, -1, 7, -3], (cost, at) => x.at(at).times(sign * cost)));
  const { duals } = expectOptimum(model, await solver.solve(model), sign * 12);
  expectAll(
    'duals',
    duals,
    [2, -1, 7, -3, 0].map((dual) => sign * dual),
  );
}
