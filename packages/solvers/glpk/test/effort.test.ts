import { Model, sum } from '@core/lp-model';
import { createRandom } from '@core/runtime';
import { inWorker } from '@solvers/worker-host';
import { expect, test } from 'vitest';
import { glpk } from '../src';
import { watcherOf } from '../src/effort';

/** A game with a few losses near 0. The seeds are ones on which GLPK cycles. */
function game(seed, tiny) {
  const random = createRandom(seed);
  const model = new Model();
  const chance = model.variables('chance', 11);
  const worst = model.variable('worst', { lower: -Infinity, cost: 1 });
  const loss = () => (random.below(20) ? random.below(3) * random.next() : tiny);
  model.constraint('sure', sum(11, (at) => chance.at(at)).equals(1));
  model.constraints('loss', 11, () => sum(11, (at) => chance.at(at).times(loss())).atMost(worst));
  return model;
}

test.each([
  [60, 1e-10],
  [19, 1e-14],
])('a cycle is ended, and is avoided by leaving dust out: seed %i', async (seed, tiny) => {
  const unscaled = inWorker(new URL('../dist/glpk-worker.js', import.meta.url));
  const solve = (model) => unscaled(model.compile(), { timeLimit: Infinity, gap: 0 });
  expect((await solve(game(seed, tiny))).detail).toMatch(/keeps pivoting/);
  const { bound } = await solve(game(seed, 0));
  expect((await glpk().solve(game(seed, tiny))).solution.objective).toBeCloseTo(bound, 8);
});

test.each([
  [false, Infinity, '*   900: obj =   1.0e+00 inf =   0.000e+00 (0)', undefined],
  [false, 60, '*  9000: obj =   1.0e+00 inf =   0.000e+00 (0)', 'numerical-trouble'],
  [true, Infinity, '+ 27601: mip =  not found yet >=   0.0e+00     (13801; 0)', undefined],
  [true, Infinity, '+ 87601: mip =  not found yet >=   0.0e+00     (43801; 0)', 'effort-limit'],
  [true, Infinity, '+2087601: mip =  not found yet >=   0.0e+00    (12; 90000)', 'effort-limit'],
  [true, 60, '+ 87601: mip =  not found yet >=   0.0e+00     (43801; 0)', undefined],
])('with integers: %s, and %d s left, reads "%s"', (integer, seconds, line, status) => {
  const model = game(0, 0);
  model.variable('extra', { integer });
  let answer;
  watcherOf(model.compile(), { secondsLeft: () => seconds, giveUp: (last) => (answer = last) })(
    line,
  );
  expect(answer?.status).toBe(status);
});
