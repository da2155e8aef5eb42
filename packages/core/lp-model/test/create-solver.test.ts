import { expect, test } from 'vitest';
import { createSolver, Model } from '../src/index';

/** A solver whose back end gives these answers in turn, and then again, whatever it is asked. */
function scripted(capabilities, ...answers) {
  const requests = [];
  const solver = createSolver({
    name: 'scripted',
    capabilities: { integers: false, duals: true, warmStarts: false, ...capabilities },
    async solve(_, request) {
      requests.push(request);
      return answers[(requests.length - 1) % answers.length];
    },
  });
  return { ...solver, requests };
}
const optimal = (...values) => ({ status: 'optimal', values: new Float64Array(values) });
const withDual = (answer, dual) => ({ ...answer, duals: Float64Array.of(dual) });

/** The optimum is x = 1, with the dual 1. */
function atLeastOne(options = {}) {
  const model = new Model();
  model.constraint('floor', model.variable('x', { cost: 1, ...options }).atLeast(1));
  return model;
}

test.each([
  ['an infeasible point', withDual(optimal(0.5), 1)],
  ['NaN', withDual(optimal(NaN), 1)],
  ['too many values', withDual(optimal(1, 1), 1)],
  ['no duals', optimal(1)],
])('an answer with %s is not called optimal', async (_, answer) => {
  expect((await scripted({}, answer).solve(atLeastOne())).status).toBe('numerical-trouble');
});

test('duals come from the dual LP when the back end has none', async () => {
  const outcome = await scripted({ duals: false }, optimal(1), optimal(1)).solve(atLeastOne());
  expect(outcome).toMatchObject({ status: 'optimal', solution: { duals: Float64Array.of(1) } });
});

test.each([
  ['optimal, with true duals', optimal(2), optimal(1)],
  ['optimal, with duals made to match', optimal(2), optimal(2)],
  ['infeasible, with an empty certificate', { status: 'infeasible' }, optimal(0)],
  ['infeasible, with a false certificate', { status: 'infeasible' }, optimal(1)],
  ['unbounded, with a ray that gains nothing', { status: 'unbounded' }, optimal(1), optimal(1)],
  ['unbounded, with a ray that breaks a row', { status: 'unbounded' }, optimal(1), optimal(-1)],
])('a false claim is numerical trouble: %s', async (_, ...answers) => {
  const solver = scripted({ duals: false }, ...answers);
  expect((await solver.solve(atLeastOne({ lower: -Infinity }))).status).toBe('numerical-trouble');
});

test.each(['time-limit', 'aborted', 'out-of-memory', 'numerical-trouble'])(
  '%s while a claim is being settled is never infeasible',
  async (status) => {
    const proving = scripted({ duals: false }, { status: 'infeasible' }, { status });
    const tellingApart = scripted({}, { status: 'infeasible-or-unbounded' }, { status });
    for (const solver of [proving, tellingApart]) {
      expect(await solver.solve(atLeastOne())).toMatchObject({ status, solution: null });
    }
  },
);

test('a stopped solve keeps a feasible point and its bound, and drops any other point', async () => {
  const stopped = (x) => ({ ...optimal(x), status: 'time-limit', bound: 1 });
  const solver = scripted({ integers: true }, stopped(3 + 1e-7), stopped(2.5));
  const model = atLeastOne({ integer: true });
  expect(await solver.solve(model)).toMatchObject({ solution: { objective: 3 }, bound: 1 });
  expect(await solver.solve(model)).toMatchObject({ status: 'time-limit', solution: null });
});

test('a bound beyond the solution is settled if it is rounding, and otherwise a fault', async () => {
  const solve = (bound) =>
    scripted({ integers: true }, { ...optimal(1), bound }).solve(atLeastOne({ integer: true }));
  expect(await solve(1 + 1e-9)).toMatchObject({ status: 'optimal', bound: 1 });
  expect(await solve(1.01)).toMatchObject({ status: 'numerical-trouble', bound: -Infinity });
});

test('only a session hands the last basis back', async () => {
  const answer = { ...withDual(optimal(1), 1), basis: 'kept' };
  const solver = scripted({}, answer, { status: 'aborted' }, answer, answer);
  const session = solver.open(atLeastOne());
  for (let round = 0; round < 3; round++) await session.solve();
  await solver.solve(atLeastOne());
  expect(solver.requests.map(({ basis }) => basis)).toEqual([undefined, 'kept', 'kept', undefined]);
});

test('refuses bad options, and integers that the back end lacks', async () => {
  const solver = scripted({});
  await expect(solver.solve(atLeastOne(), { timeLimit: NaN })).rejects.toThrow('timeLimit');
  await expect(solver.solve(atLeastOne(), { gap: -1 })).rejects.toThrow('gap');
  await expect(solver.solve(atLeastOne({ integer: true }))).rejects.toThrow('no integer');
});
