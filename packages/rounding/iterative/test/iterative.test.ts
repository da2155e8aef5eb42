import { createRandom } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { roundIteratively } from '../src';

const listOf = (length, item) => Array.from({ length }, (_, at) => item(at));
const normalised = (parts) => parts.map((part) => part / parts.reduce((sum, one) => sum + one));

/** Points with a weight, a certain attribute and an uncertain one, all of whose rows are split. */
function inputOf(seed, size, centerCount, isWeighted) {
  const random = createRandom(seed);
  const rowOf = (home) => listOf(centerCount, (at) => random.below(3) + +(at === home));
  const loadsOf = (group, weight) =>
    [
      1,
      ...listOf(3, (at) => +(at === group)),
      ...normalised(listOf(2, () => 1 + random.below(9))),
    ].map((load) => weight * load);
  const loads = listOf(size, () => loadsOf(random.below(3), isWeighted ? 0.5 + random.next() : 1));
  return {
    shares: Float64Array.from(
      listOf(size, () => normalised(rowOf(random.below(centerCount)))).flat(),
    ),
    // Costs that follow the loads pull every total away from where it must stay.
    costs: Float64Array.from(
      loads.flatMap((own) => listOf(centerCount, (at) => 9 * own[1 + at] + random.below(3))),
    ),
    centerCount,
    loads: Float64Array.from(loads.flat()),
    loadCount: 6,
  };
}

it.each([
  [highs(), 60, 120],
  [glpk(), 15, 60],
  [jslp(), 15, 25],
])('keeps the cost, and each total within 2L: $name %#', (solver, numRuns, most) => {
  const keepsBounds = async (seed, size, centerCount, isWeighted) => {
    const input = inputOf(seed, size, centerCount, isWeighted);
    const { shares, costs, loads, loadCount } = input;
    const labels = await roundIteratively(input, solver);
    const shifts = new Float64Array(centerCount * loadCount);
    let added = 0;
    shares.forEach((share, at) => {
      const [point, center] = [Math.floor(at / centerCount), at % centerCount];
      const change = +(labels[point] === center) - share;
      expect(change).toBeLessThan(1);
      added += change * costs[at];
      for (let load = 0; load < loadCount; load++) {
        shifts[center * loadCount + load] += change * loads[point * loadCount + load];
      }
    });
    const heaviest = 3 * Math.max(...loads);
    expect(added).toBeLessThan(1e-6);
    expect(Math.max(...shifts.map(Math.abs))).toBeLessThan(2 * heaviest);
  };
  const sizes = [fc.integer({ min: 1, max: most }), fc.integer({ min: 2, max: 5 })];
  return fc.assert(fc.asyncProperty(fc.nat(), ...sizes, fc.boolean(), keepsBounds), { numRuns });
});
