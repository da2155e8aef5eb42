// What a lottery does for the others once its worst client cannot gain, against LPs over every set.
import { Model, sum } from '@core/lp-model';
import { createRandom } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import { describe, expect, it } from 'vitest';
import { lottery } from '../src';
import {
  cloud,
  distancesTo,
  everySet,
  failures,
  listOf,
  meansOf,
  oblong,
  placed,
  range,
} from './inputs';

const solver = highs();
const TOWNS = 12;
const towns = cloud(createRandom(3), TOWNS);

/** The least worst ratio of the towns, in a lottery that gives the other clients these distances. */
async function bestForTowns(input, k, expected, target = expected.map(() => 1)) {
  const sets = everySet(input, k).map((sites) => distancesTo(input, sites));
  const model = new Model();
  const chance = model.variables('chance', sets.length);
  const worst = model.variable('worst', { cost: 1 });
  model.constraint('sure', sum(sets.length, (set) => chance.at(set)).equals(1));
  model.constraints('mean', expected.length, (client) =>
    client < TOWNS
      ? sum(sets, (set, at) => chance.at(at).times(set[client] / target[client])).atMost(worst)
      : sum(sets, (set, at) => chance.at(at).times(set[client] - expected[client])).atMost(1e-8),
  );
  return (await solver.solve(model)).solution.objective;
}

async function solved(input, options) {
  const result = await lottery(input.space, { solver, ...options });
  expect(failures(result)).toEqual([]);
  return meansOf(input, listOf(result));
}

describe.each([
  ['a farm', [[0.5, 4]]],
  ['a farm a million times as far', [[0.5, 4e6]]],
  [
    'two farms',
    [
      [0.5, 4],
      [-2, 0],
    ],
  ],
  ['a village', range(9).map((at) => [0.5 + at / 100, 4 + (at % 3) / 50])],
])('with %s and no site near', (_, remote) => {
  const input = placed([...towns, ...remote], towns);

  it.each([
    {},
    { solver: glpk() },
    { solver: jslp() },
    { target: 1e7 },
    { demand: 'cover' },
    { demand: 'chance', chance: 0.5 },
  ])(
    'gives each its nearest site, and the towns the best that is left, case %#',
    async (options) => {
      const expected = await solved(input, { k: 4, ...options });
      for (let client = TOWNS; client < expected.length; client++)
        expect(expected[client] / Math.min(...input.table[client])).toBeCloseTo(1, 9);
      expect(Math.max(...expected.slice(0, TOWNS))).toBeLessThan(
        1.01 * (await bestForTowns(input, 4, expected)),
      );
    },
  );
});

it('ranks the clients by their targets', async () => {
  const input = placed([...towns, [0.5, 4]], towns);
  const target = [...range(TOWNS).map((town) => 1 + (town % 3)), Math.min(...input.table[TOWNS])];
  const expected = await solved(input, { k: 3, target });
  expect(expected[TOWNS] / target[TOWNS]).toBeCloseTo(1, 9);
  expect(Math.max(...range(TOWNS).map((town) => expected[town] / target[town]))).toBeLessThan(
    1.01 * (await bestForTowns(input, 3, expected, target)),
  );
});

it('keeps a rotation that the worst clients need, while the next get theirs', async () => {
  // Three pairs of widths 8, 4 and 2, too far apart to lend each other a site.
  const input = placed([0, 8, 1e9, 1e9 + 4, 2e9, 2e9 + 2].map((x) => [x]));
  expect(await solved(input, { k: 3 })).toEqual(
    [4, 4, 2, 2, 1, 1].map((mean) => expect.closeTo(mean, 6)),
  );
});

it('keeps every chance while it lowers the distances', async () => {
  const input = placed([[0], [10], [1e9], [1e9 + 4]]);
  const demands = { demand: 'chance', radius: 0, chance: [0.8, 0.1, 0.1, 0.1] };
  expect(await solved(input, { k: 2, ...demands })).toEqual(
    [2, 8, 2, 2].map((mean) => expect.closeTo(mean, 6)),
  );
});

it.each([1e-12, 1, 1e12])('lowers the mean last, under weights of about %d', async (unit) => {
  // Sixty remote clients, tied in pairs, take more levels than there are. The last two clients disagree.
  const remote = range(60).map((at) => {
    const far = 100 + 2 * (at >> 1);
    return at % 2 ? [far, far + 1, far, far + 1] : [far + 1, far, far + 1, far];
  });
  const input = oblong([...remote, [1, 1, 2, 2], [2, 2, 1, 1]]);
  for (const last of [
    [3, 1],
    [1, 3],
  ]) {
    const weight = [...remote.map(() => 1), ...last].map((each) => each * unit);
    expect((await solved(input, { k: 1, weight })).slice(-2)).toEqual(
      last.map((each) => expect.closeTo(each === 3 ? 1 : 2, 6)),
    );
  }
});

it('serves many clients beside a remote one about as well as if its site were open already', async () => {
  const random = createRandom(0);
  const [homes, sites] = [cloud(random, 700), [...cloud(random, 25), [0.5, 50]]];
  const expected = await solved(placed([...homes, [0.5, 55]], sites), { k: 4 });
  const alone = await lottery(placed(homes, sites.slice(0, -1)).space, { k: 3, solver });
  expect(expected.pop()).toBeCloseTo(5, 9);
  expect(Math.max(...expected)).toBeLessThan(1.02 * alone.cost);
});
