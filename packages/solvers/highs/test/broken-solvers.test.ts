import { relaxationOf } from '@core/lp-model';
import { conformanceCases } from '@core/lp-model/conformance';
import { expect, test, vi } from 'vitest';
import { highs } from '../src/index';

const sound = highs();
const caseNamed = (name) => conformanceCases.find((each) => each.name === name);

/** A solver whose every solve, in a session or not, goes through `solve`. */
const broken = (solve) => ({
  ...sound,
  solve: (model, options) => solve(model.compile(), options),
  open: (model) => ({ solve: (options) => solve(model.compile(), options) }),
});
const misreading = (change) =>
  broken((program, options) => sound.solve({ ...program, ...change(program) }, options));
const misreporting = (change) =>
  broken(async (program, options) => {
    const outcome = await sound.solve(program, options);
    return { ...outcome, ...change(outcome, program) };
  });
const renaming = (from, to) => misreporting(({ status }) => status === from && { status: to });
const flippingDuals = (when) =>
  misreporting(
    ({ solution }, { sense }) =>
      sense === when && {
        solution: { ...solution, duals: solution.duals.map((dual) => -dual) },
      },
  );
const stale = {
  ...sound,
  open(model) {
    const program = model.compile();
    return { solve: (options) => sound.solve(program, options) };
  },
};
function sharingOneModel() {
  let latest;
  return broken(async (program) => {
    latest = program;
    await Promise.resolve();
    return sound.solve(latest);
  });
}
function wearingOut() {
  let solves = 0;
  return misreporting(() => ++solves > 100 && { status: 'out-of-memory' });
}

test.each([
  ['optimal', 'drops the constant', misreading(() => ({ constant: 0 }))],
  [
    'optimum at a vertex',
    'gives an inner point',
    misreporting(({ solution }) => ({
      solution: { ...solution, values: solution.values.map(() => 1 / 3) },
    })),
  ],
  ['infeasible', 'calls it trouble', renaming('infeasible', 'numerical-trouble')],
  ['unbounded', 'calls it infeasible', renaming('unbounded', 'infeasible')],
  [
    'empty',
    'ignores empty rows',
    misreading(({ rowLower }) => ({ rowLower: rowLower.map(() => 0) })),
  ],
  [
    'free and fixed variables',
    'keeps them above 0',
    misreading(({ lower }) => ({ lower: lower.map((bound) => (bound === -Infinity ? 0 : bound)) })),
  ],
  [
    'ranges',
    'sees one side',
    misreading(({ rowLower }) => ({ rowLower: rowLower.map(() => -Infinity) })),
  ],
  ['dual signs when minimising', 'flips them', flippingDuals('minimize')],
  ['dual signs when maximising', 'flips them', flippingDuals('maximize')],
  ['integers', 'relaxes them', misreading(relaxationOf)],
  ['gap and bound', 'knows no bound', misreporting(() => ({ bound: Infinity }))],
  ['added rows', 'misses them', stale],
  ['added columns', 'misses them', stale],
  ['changed bounds and costs', 'misses them', stale],
  ['sessions side by side', 'mixes them up', sharingOneModel()],
  ['5,000 solves in a row', 'leaks', wearingOut()],
  ['time limit', 'calls it infeasible', renaming('time-limit', 'infeasible')],
  ['time limit', 'ignores it', broken((program) => sound.solve(program))],
  ['abort', 'ignores it', broken((program) => sound.solve(program))],
])('the case "%s" rejects a solver that %s', async (name, _, solver) => {
  await expect(caseNamed(name).run(solver)).rejects.toThrow(/^Expected /);
});

test('the suite rejects a solver that hangs', async () => {
  vi.useFakeTimers();
  const running = caseNamed('time limit').run(broken(() => new Promise(() => {})));
  await Promise.all([expect(running).rejects.toThrow('did not stop'), vi.runAllTimersAsync()]);
  vi.useRealTimers();
});
