import type { Variable } from '../expression';
import { type Constraint, Model } from '../model';
import { type Cases, expectAll, expectOptimum, expectStatus } from './expect';

const SOLVES_IN_A_ROW = 5000;

export const sessionCases: Cases = {
  async 'added rows'(solver) {
    const { model, cheap, dear } = supply(10);
    const session = solver.open(model);
    expectOptimum(model, await session.solve(), 20);
    model.constraint('scarce', cheap.atMost(4));
    expectAll('duals', expectOptimum(model, await session.solve(), 26).duals, [3, -1]);
    model.constraint('too scarce', dear.atMost(5));
    expectStatus(await session.solve(), 'infeasible');
  },

  async 'added columns'(solver) {
    const { model, demand } = supply(10);
    const session = solver.open(model);
    expectOptimum(model, await session.solve(), 20);
    const bulk = model.variable('bulk', { cost: 3, column: [[demand, 2]] });
    expectAll('duals', expectOptimum(model, await session.solve(), 15).duals, [1.5]);
    const fee = model.variable('fee', { lower: -Infinity, cost: 0.5 });
    model.constraint('charged', fee.atLeast(bulk));
    expectAll('values', expectOptimum(model, await session.solve(), 17.5).values, [0, 0, 5, 5]);
  },

  async 'changed bounds and costs'(solver) {
    const { model, cheap, dear, demand } = supply(10);
    const session = solver.open(model);
    expectOptimum(model, await session.solve(), 20);
    model.setBounds(cheap, 1, 1);
    expectOptimum(model, await session.solve(), 29);
    model.setBounds(demand, -Infinity, Infinity);
    expectOptimum(model, await session.solve(), 2);
    model.setCost(dear, -1);
    expectStatus(await session.solve(), 'unbounded');
    model.setBounds(demand, 0, 6);
    expectOptimum(model, await session.solve(), -3);
    model.maximize(dear);
    expectOptimum(model, await session.solve(), 5);
  },

  async 'sessions side by side'(solver) {
    const work = async (amount: number): Promise<void> => {
      const { model, cheap } = supply(amount);
      const session = solver.open(model);
      expectOptimum(model, await session.solve(), 2 * amount);
      model.constraint('scarce', cheap.atMost(1));
      for (const outcome of await Promise.all([session.solve(), solver.solve(model)])) {
        expectOptimum(model, outcome, 3 * amount - 1);
      }
    };
    await Promise.all([2, 3, 4, 5].map(work));
  },

  async '5,000 solves in a row'(solver) {
    for (let amount = 1; amount <= SOLVES_IN_A_ROW; amount++) {
      const { model } = supply(amount);
      expectOptimum(model, await solver.solve(model), 2 * amount);
    }
  },
};

/** Meets a demand from two sources. The optimum is twice the amount. */
export function supply(amount: number): {
  model: Model;
  cheap: Variable;
  dear: Variable;
  demand: Constraint;
} {
  const model = new Model();
  const [cheap, dear] = [model.variable('cheap', { cost: 2 }), model.variable('dear', { cost: 3 })];
  const demand = model.constraint('demand', cheap.plus(dear).atLeast(amount));
  return { model, cheap, dear, demand };
}
