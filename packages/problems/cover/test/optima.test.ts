import { Model, sum } from '@core/lp-model';
import { siteTable } from '@core/metric';
import { createRandom, InfeasibleError } from '@core/runtime';
import { glpk } from '@solvers/glpk';
import { highs } from '@solvers/highs';
import { jslp } from '@solvers/jslp';
import { describe, expect, it } from 'vitest';
import { cover, recomputeCover } from '../src';
import {
  allowedSets,
  bruteForce,
  drawn,
  judged,
  loadsOf,
  reachOf,
  TIMES,
  total,
  upTo,
} from './inputs';

const solver = highs();

/** Returns whether the input has an answer at all. */
async function compare(seed, { table, space, options }, [best, leastLost], more) {
  const solving = cover(space, { ...options, ...more });
  const label = `seed ${seed}`;
  if (best === Infinity) {
    const ended = await solving.catch((error) => error);
    expect(
      ended instanceof InfeasibleError || (!more.solver && ended.stopped === 'search-limit'),
      label,
    ).toBe(true);
    return false;
  }
  const result = await solving;
  const { centers, labels, cost, lowerBound, checks, coverage, shares = [] } = result;
  const unit = best || (options.equity ? 1 : Math.min(...options.weight.filter(Boolean)));
  const error = options.split ? 1e-6 : 1e-9;
  expect(
    checks.filter(({ holds }) => !holds),
    label,
  ).toEqual([]);
  expect(Math.abs(cost - best) / unit, label).toBeLessThan(error);
  expect(lowerBound, label).toBeLessThanOrEqual(best + error * unit);
  if (more.exact)
    expect([result.stopped, lowerBound >= cost - 1e-6 * unit], label).toEqual([null, true]);

  const set = centers.map(({ site }) => site);
  const parts = table.map((_, row) => {
    const own = shares.filter((part) => part.row === row);
    return own.length > 0 ? own : labels[row] < 0 ? [] : [{ center: labels[row], share: 1 }];
  });
  const reach = reachOf(table, set, options);
  parts.forEach((own, row) =>
    own.forEach(({ center }) => expect(reach[row], label).toContain(set[center])),
  );
  for (const { values, roomAt } of loadsOf(options)) {
    set.forEach((site, at) => {
      const load = total(
        parts.flatMap((own, row) =>
          own.map(({ center, share }) => (center === at ? share * values[row] : 0)),
        ),
      );
      expect(load, label).toBeLessThanOrEqual(roomAt(site) * (1 + 1e-9));
    });
  }
  expect([...allowedSets(table[0].length, options)], label).toContainEqual(set);
  const lacks = parts.map((own) => 1 - total(own.map(({ share }) => share)));
  const [own, lost] = judged(set, lacks, options);
  expect(Math.abs(own - cost) / unit, label).toBeLessThan(error);
  expect(coverage.covered / coverage.total, label).toBeCloseTo(
    1 - total(lacks.map((lack, row) => lack * options.weight[row])) / total(options.weight),
    9,
  );
  if (options.equity && !options.split)
    expect(lost, label).toBeLessThanOrEqual(leastLost * (1 + 1e-9));
  expect(recomputeCover(space, options, result).checks, label).toEqual(checks);
  return true;
}

describe('cover, against trying everything', () => {
  it.each([
    ['by default', 200, false, { solver }],
    ['with no solver', 100, false, {}],
    ['exactly, with no search', 60, false, { solver, exact: true, effort: 0 }],
    ['on glpk', 15, false, { solver: glpk(), exact: true, effort: 0 }],
    ['on jslp', 15, false, { solver: jslp(), exact: true, effort: 0 }],
    ['under capacities', 120, true, { solver }],
    ['under capacities, exactly', 40, true, { solver, exact: true, effort: 0 }],
  ])('%s', { timeout: 300_000 }, async (_, count, seated, more) => {
    let solved = 0;
    for (const seed of upTo(count * TIMES)) {
      const input = drawn(seed, { seated });
      solved += +(await compare(seed, input, bruteForce(input.table, input.options), more));
    }
    expect(solved).toBeGreaterThan((count * TIMES) / 3);
  });

  it('with rows split under equity, against two LPs for each set of sites', async () => {
    for (const seed of upTo(4 * TIMES)) {
      const random = createRandom(seed);
      const table = upTo(12).map((row) => upTo(4).map(() => random.below(row % 3 ? 10 : 25)));
      const weight = table.map((_, row) => (1 + 9 * random.next()) * [2, 1, 5][row % 3]);
      const equity = table.map((_, row) => 'xyz'[row % 3]);
      const values = table.map(() => 1 + 9 * random.next());
      const room = total(values) / (3 + random.next());
      const options = {
        seed,
        radius: 5,
        k: 2,
        weight,
        equity,
        capacity: [{ name: 'beds', values, upper: room }],
        split: true,
      };
      /** The least worst share left out, or with `most` the least weight that keeps to it. */
      const direct = async (set, most) => {
        const model = new Model();
        const isFirst = most === undefined;
        const worst = model.variable('worst', isFirst ? { cost: 1 } : { upper: most + 1e-11 });
        const lacks = weight.map((own) => model.variable('lack', { cost: isFirst ? 0 : own }));
        const seats = reachOf(table, set, options).flatMap((near, row) => {
          const own = near.map((site) => ({ row, site, part: model.variable('x') }));
          model.constraint('row', sum([lacks[row], ...own.map(({ part }) => part)]).equals(1));
          return own;
        });
        for (const site of set) {
          const own = seats.filter((seat) => seat.site === site);
          model.constraint(
            'room',
            sum(own, ({ row, part }) => part.times(values[row])).atMost(room),
          );
        }
        for (const name of 'xyz') {
          const rows = upTo(12).filter((row) => equity[row] === name);
          const lost = sum(rows, (row) => lacks[row].times(weight[row]));
          model.constraint(
            'group',
            lost.minus(worst.times(total(rows.map((row) => weight[row])))).atMost(0),
          );
        }
        return (await solver.solve(model)).solution?.objective ?? Infinity;
      };
      const { cost, coverage } = await cover(siteTable(table), {
        ...options,
        solver,
        ...(seed % 2 ? { effort: 0.05 } : { exact: true, effort: 0 }),
      });
      for (const set of allowedSets(4, options)) {
        expect(cost, `seed ${seed}`).toBeLessThanOrEqual((await direct(set)) + 1e-9);
        expect(coverage.total - coverage.covered, `seed ${seed}`).toBeLessThanOrEqual(
          (await direct(set, cost)) + 1e-6,
        );
      }
    }
  });

  it('with rows split, against an LP for each set of sites', { timeout: 300_000 }, async () => {
    for (const seed of upTo(40 * TIMES)) {
      const { table, space, options: whole } = drawn(seed, { seated: true });
      const options = { ...whole, split: true, equity: undefined };
      const isEveryone = (options.k ?? options.budget ?? options.share) === undefined;
      let best = Infinity;
      for (const set of allowedSets(table[0].length, options)) {
        const model = new Model();
        const worth = (row) =>
          isEveryone ? 1 : (1e4 * options.weight[row]) / total(options.weight);
        const seats = reachOf(table, set, options).map((near, row) =>
          near.map((site) => ({ row, site, part: model.variable('x', { cost: -worth(row) }) })),
        );
        model.variable('idle');
        for (const own of seats) model.constraint('row', sum(own, ({ part }) => part).atMost(1));
        const [{ values, roomAt }] = loadsOf(options);
        for (const site of set) {
          const own = seats.flat().filter((seat) => seat.site === site);
          model.constraint(
            'room',
            sum(own, ({ row, part }) => part.times(values[row] / roomAt(site))).atMost(1),
          );
        }
        const { solution } = await solver.solve(model);
        const lacks = seats.map((own) =>
          Math.max(0, 1 - total(own.map(({ part }) => solution.values[part.index]))),
        );
        best = Math.min(
          best,
          judged(
            set,
            lacks.map((lack) => (lack < 1e-10 ? 0 : lack)),
            options,
          )[0],
        );
      }
      await compare(seed, { table, space, options }, [best], { solver });
    }
  });
});
