import { checkAtMost } from '@core/runtime';
import { sum } from '../expression';
import { Model } from '../model';
import {
  type Cases,
  expectAll,
  expectFeasible,
  expectOptimum,
  expectStatus,
  expectThat,
} from './expect';

export const integerCases: Cases = {
  async integers(solver) {
    const model = new Model();
    const whole = model.variable('whole', { lower: -5.5, upper: 9.5, integer: true });
    const real = model.variable('real');
    model.constraint('room', whole.times(2).plus(real).atMost(-2.5));
    model.maximize(whole.times(3).plus(real));
    if (!solver.capabilities.integers) {
      const isRefused = await solver.solve(model).then(
        () => false,
        () => true,
      );
      return expectThat(isRefused, 'a solver without integers to refuse them');
    }
    const { values } = expectOptimum(model, await solver.solve(model), -4.5);
    expectAll('values', values, [-2, 1.5]);
    expectThat(Number.isInteger(values[0]), `an exact whole number; got ${values[0]}`);
  },

  async 'infeasible and unbounded integers'(solver) {
    if (!solver.capabilities.integers) return;
    const model = new Model();
    const x = model.variables('x', 2, { upper: 5, integer: true });
    const parity = model.constraint('parity', x.at(0).plus(x.at(1)).times(2).equals(3));
    expectStatus(await solver.solve(model), 'infeasible');
    model.maximize(model.variable('loose'));
    expectStatus(await solver.solve(model), 'infeasible');
    model.setBounds(parity, 4, 4);
    expectStatus(await solver.solve(model), 'unbounded');
  },

  async 'gap and bound'(solver) {
    if (!solver.capabilities.integers) return;
    const weights = [23, 31, 29, 44, 53, 38, 63, 85, 89, 82];
    const worths = [92, 57, 49, 68, 60, 43, 67, 84, 87, 72];
    const [capacity, constant] = [200, -250];
    const optimum = bestKnapsack(weights, worths, capacity) + constant;
    const model = new Model();
    const take = model.variables('take', weights.length, { upper: 1, integer: true });
    model.constraint(
      'load',
      sum(weights, (weight, at) => take.at(at).times(weight)).atMost(capacity),
    );
    model.maximize(sum(worths, (worth, at) => take.at(at).times(worth)).plus(constant));
    expectOptimum(model, await solver.solve(model), optimum);

    const gap = 0.3;
    const outcome = await solver.solve(model, { gap });
    expectStatus(outcome, 'optimal');
    const { solution, bound } = outcome;
    expectFeasible(model, solution);
    expectThat(
      checkAtMost('bound', optimum, bound).holds,
      `a bound of ${optimum} or more; got ${bound}`,
    );
    const closed = checkAtMost(
      'gap',
      bound - solution.objective,
      gap * Math.abs(solution.objective),
    );
    expectThat(closed.holds, `${solution.objective} within the gap of ${bound}`);
  },
};

function bestKnapsack(weights: number[], worths: number[], room: number, from = 0): number {
  if (room < 0) return -Infinity;
  if (from === weights.length) return 0;
  return Math.max(
    bestKnapsack(weights, worths, room, from + 1),
    bestKnapsack(weights, worths, room - weights[from], from + 1) + worths[from],
  );
}
