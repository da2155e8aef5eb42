import { describeCenters, solveCenters } from '@core/centers';
import { toSpace } from '@core/metric';
import { InfeasibleError, startRun } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import { describe, expect, it } from 'vitest';
import { clusterUnderRules, rulesFor } from '../src';
import { search } from '../src/engine/search';
import { wholeChoice } from '../src/mip/choices';
import { solveChoice } from '../src/mip/model';
import { costOfResult, optimum, randomInput } from './inputs';

const COUNT = 336 * Number(process.env.FAIRCLUST_SEEDS ?? 1);
const seeds = (count) => Array.from({ length: count }, (_, at) => at + 1);

const optima = new Map();
const isSame = (a, b) => a === b || Math.abs(a - b) <= 1e-8 * Math.min(a, b) + 1e-12;

function caseOf(seed) {
  const input = randomInput(seed);
  if (!optima.has(seed)) optima.set(seed, optimum(input));
  const space = toSpace(input.rows, input.options);
  const rules = () => rulesFor(space, input.options, { k: 0, delta: null }).rules;
  const costOf = ({ locations, labels }) =>
    costOfResult(input, { centers: describeCenters(rules().problem, locations), labels });
  return { input, space, rules, costOf, least: optima.get(seed), run: startRun({ seed }) };
}

describe('random mixes of rules, against every partition', () => {
  it.each([false, true])(
    'finds the optimum, or proves that there is none (exact: %s)',
    async (exact) => {
      let feasible = 0;
      for (const seed of seeds(COUNT)) {
        const { input, space, least, run } = caseOf(seed);
        const solving = clusterUnderRules(space, { ...input.options, exact, solver: highs() }, run);
        if (least === Infinity) {
          await expect(solving, `seed ${seed}`).rejects.toThrow(InfeasibleError);
          continue;
        }
        const { result } = await solving;
        const costs = [result.cost, costOfResult(input, result), result.lowerBound];
        expect(
          costs.map((cost) => isSame(cost, least) || cost),
          `seed ${seed}: ${least}`,
        ).toEqual([true, true, true]);
        expect(
          result.checks.filter(({ holds }) => !holds),
          `seed ${seed}`,
        ).toEqual([]);
        feasible++;
      }
      expect(feasible).toBeGreaterThan(COUNT / 2);
    },
  );

  it('comes as near by local search alone, which larger inputs depend on', async () => {
    const misses = [];
    for (const seed of [...seeds(COUNT / 3), 267]) {
      const { rules, costOf, least, run } = caseOf(seed);
      if (least === Infinity) continue;
      const start = await solveCenters(rules().problem, run, { effort: 'rough' });
      const means = { run, solver: undefined, effort: 1 };
      const answer = await search(rules(), { locations: start.locations }, means, {
        wants: 'best',
        lowerBound: 0,
      });
      expect(answer.keepsRules, `seed ${seed}`).toBe(costOf(answer) < Infinity);
      if (!isSame(costOf(answer), least)) misses.push([seed, costOf(answer) / least]);
    }
    expect(misses.length, `${misses.join(' ')}`).toBeLessThanOrEqual(COUNT / 300);
    expect(misses.filter(([, ratio]) => ratio > 1.1)).toEqual([]);
  });

  it.each([
    ['highs', highs, COUNT / 2],
    ['glpk', glpk, COUNT / 2],
    ['jslp', jslp, COUNT / 2],
  ])('has the same optimum as a MIP, on %s', async (name, create, count) => {
    const solver = create();
    for (const seed of seeds(count)) {
      const { input, rules, costOf, least, run } = caseOf(seed);
      // The other two take a minute to prove some of the rest.
      if (
        rules().problem.placement === 'anywhere' ||
        (name !== 'highs' && !(input.options.sites && least < Infinity))
      )
        continue;
      const isRadius = input.options.objective === 'center';
      const solveBelow = (ceiling) =>
        solveChoice(rules(), wholeChoice(rules(), ceiling), { solver, run });
      const { answer, isProven } = await solveBelow(
        isRadius ? least * (1 + 1e-9) + 1e-12 : Infinity,
      );
      expect([isProven, isSame(answer ? costOf(answer) : Infinity, least)], `seed ${seed}`).toEqual(
        [true, true],
      );
      if (isRadius)
        expect((await solveBelow(least * (1 - 1e-9))).answer, `seed ${seed}`).toBeNull();
    }
  });
});
