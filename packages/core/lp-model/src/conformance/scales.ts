import { createRandom } from '@core/runtime';
import { sum } from '../expression';
import { Model } from '../model';
import type { Outcome } from '../solver';
import { type Cases, expectStatus, expectThat } from './expect';

export const scaleCases: Cases = {
  async 'huge bounds'(solver) {
    for (const limit of [1e20, 1e25, 1e40]) {
      const model = new Model();
      const x = model.variable('x', { upper: limit });
      model.maximize(x);
      expectNear(await solver.solve(model), limit);
      model.setBounds(x, 0, Infinity);
      const cap = model.constraint('cap', x.atMost(limit));
      expectNear(await solver.solve(model), limit);
      model.setBounds(cap, limit, Infinity);
      model.minimize(x);
      expectNear(await solver.solve(model), limit);
    }
  },

  async 'tiny and huge coefficients'(solver) {
    for (const integer of new Set([false, solver.capabilities.integers])) {
      for (const size of [1e-30, 1e-13, 1e-10, 1e16, 1e30]) {
        const model = new Model();
        const x = model.variable('x');
        const spare = model.variable('spare', { upper: 1, integer });
        const row = model.constraint('row', x.times(size).plus(spare).atLeast(2));
        model.minimize(x);
        expectNear(await solver.solve(model), 1 / size);
        model.setBounds(x, 0, 0.5 / size);
        expectStatus(await solver.solve(model), 'infeasible');
        model.setBounds(x, 0, Infinity);
        model.setBounds(row, -Infinity, 2);
        model.maximize(x);
        expectNear(await solver.solve(model), 2 / size);
      }
    }
  },

  async 'rows and columns in any units'(solver) {
    const random = createRandom(1);
    const unit = (): number => 10 ** (random.below(25) - 12);
    for (let trial = 0; trial < 40; trial++) {
      const model = new Model();
      const [x, y] = ['x', 'y'].map((name) => model.variable(name).times(unit()));
      const [first, second, third] = [unit(), unit(), unit()];
      model.constraint(
        'first',
        x
          .times(2)
          .plus(y)
          .times(first)
          .atMost(7 * first),
      );
      model.constraint(
        'second',
        x
          .plus(y.times(3))
          .times(second)
          .atMost(11 * second),
      );
      model.maximize(x.plus(y));
      expectNear(await solver.solve(model), 5);
      model.constraint(
        'third',
        x
          .plus(y)
          .times(third)
          .atLeast(5.1 * third),
      );
      expectStatus(await solver.solve(model), 'infeasible');
    }
  },

  async 'a faint cost on a column that goes far'(solver) {
    for (const integer of new Set([false, solver.capabilities.integers])) {
      const model = new Model();
      const [near, far] = [model.variable('near', { upper: 3, integer }), model.variable('far')];
      model.maximize(near.plus(far.times(1e-12)));
      expectStatus(await solver.solve(model), 'unbounded');
      model.constraint('cap', far.atMost(2e12));
      expectNear(await solver.solve(model), 5);
      model.constraint('false', sum([]).atLeast(1e-12));
      expectStatus(await solver.solve(model), 'infeasible');
    }
  },

  /** Each player does best to mix evenly, since the rows of the game are rotations of one another. */
  async 'rounding noise in place of zeros'(solver) {
    const random = createRandom(2);
    for (let size = 4; size < 24; size++) {
      const losses = Array.from({ length: size }, () => random.below(2) * random.below(9));
      const model = new Model();
      const chance = model.variables('chance', size);
      const worst = model.variable('worst', { lower: -Infinity, cost: 1 });
      model.constraint('sure', sum(size, (at) => chance.at(at)).equals(1));
      model.constraints('loss', size, (row) =>
        sum(size, (at) =>
          chance.at(at).times(losses[(row + at) % size] || (random.below(5) - 2) * 1e-16),
        )
          .plus(1)
          .atMost(worst),
      );
      expectNear(await solver.solve(model), 1 + losses.reduce((a, b) => a + b) / size);
    }
  },

  /** No choice of units brings all four coefficients near 1. */
  async 'no false claim where scaling cannot help'(solver) {
    const model = new Model();
    const [x, y] = [model.variable('x'), model.variable('y', { upper: 0.5 })];
    model.constraint('far', x.times(1e-60).plus(y).atLeast(1));
    model.constraint('near', x.plus(y.times(1e-60)).atLeast(1));
    model.minimize(x);
    const outcome = await solver.solve(model);
    if (outcome.status !== 'numerical-trouble') expectNear(outcome, 0.5e60);
  },
};

function expectNear(outcome: Outcome, optimum: number): void {
  expectStatus(outcome, 'optimal');
  for (const value of [outcome.solution.objective, outcome.bound]) {
    expectThat(Math.abs(value / optimum - 1) <= 1e-6, `the optimum ${optimum}; got ${value}`);
  }
}
