import { findViolation, Model, sum } from '@core/lp-model';
import { createRandom } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import { describe, expect, it } from 'vitest';
import { balance } from '../src';
import { range } from './reference';

/** Halve several lists of sizes at once, as nearly as possible. Solutions are easy, and proofs are not. */
function split(lists, items) {
  const random = createRandom(2);
  const model = new Model();
  const take = model.variables('take', items, { upper: 1, integer: true });
  const miss = model.variable('miss', { cost: 1 });
  for (let list = 0; list < lists; list++) {
    const sizes = range(items).map(() => random.below(1000));
    const half = sizes.reduce((total, size) => total + size) / 2;
    const taken = sum(sizes, (size, item) => take.at(item).times(size));
    model.constraint('below', taken.minus(miss).atMost(half));
    model.constraint('above', taken.plus(miss).atLeast(half));
  }
  return model;
}

describe.each([highs(), glpk(), jslp()])('a node limit on $name', (solver) => {
  const hard = split(6, 50);

  it('ends a search with its best solution, the same each time, whatever the time limit', async () => {
    const outcome = await solver.solve(hard, { nodeLimit: 150 });
    expect(outcome.status).toBe('effort-limit');
    expect(findViolation(hard, outcome.solution.values)).toBeFalsy();
    expect(outcome.bound).toBeLessThan(outcome.solution.objective);
    expect(await solver.solve(hard, { nodeLimit: 150, timeLimit: 1000 })).toEqual(outcome);
  });

  it('leaves a time limit in force', async () => {
    const { status } = await solver.solve(hard, { nodeLimit: 1e9, timeLimit: 0.3 });
    expect(status).toBe('time-limit');
  });

  it('does not touch a search that needs fewer', async () => {
    const easy = split(1, 6);
    const outcome = await solver.solve(easy, { nodeLimit: 1000 });
    expect(outcome.status).toBe('optimal');
    expect(outcome).toEqual(await solver.solve(easy));
  });
});

it('gives the last resort of balance a node limit, and no clock of its own', async () => {
  const solver = highs();
  const searches = [];
  const solve = (model, options) => {
    if (model.compile().integer.includes(1)) searches.push(options);
    return solver.solve(model, options);
  };
  const weight = range(19).map((row) => (row === 0 ? 0.5 : 2));
  const options = {
    weight,
    centers: [[0], [6], [12], [18]],
    maxSize: 9.5,
    solver: { ...solver, solve },
  };
  await expect(
    balance(
      range(19).map((row) => [row]),
      options,
    ),
  ).rejects.toThrow('No clustering keeps');
  expect(searches.length).toBeGreaterThan(0);
  for (const each of searches)
    expect(each).toMatchObject({ nodeLimit: expect.any(Number), timeLimit: Infinity });
});
