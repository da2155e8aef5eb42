import { createRandom, InfeasibleError } from '@core/runtime';
import { highs } from '@solvers/highs';
import { describe, expect, it } from 'vitest';
import { recomputeTeams, teams } from '../src';

const TIMES = Number(process.env.FAIRCLUST_SEEDS ?? 1);
const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const solver = highs();

/** Between the teams, of each standardised feature and its square. */
function costFunction(rows, k) {
  const columns = rows[0].flatMap((_, axis) => {
    const gaps = rows.map((row) => row[axis] - mean(rows.map((other) => other[axis])));
    const variance = mean(gaps.map((gap) => gap ** 2)) || 1;
    return [gaps.map((gap) => gap / Math.sqrt(variance)), gaps.map((gap) => gap ** 2 / variance)];
  });
  return (labels) =>
    sum(
      columns.flatMap((column) =>
        upTo(k).map((team) => {
          const own = column.filter((_, row) => labels[row] === team);
          return own.length * (mean(own) - mean(column)) ** 2;
        }),
      ),
    );
}

function* splits(size, k, labels = [], sizes = upTo(k).fill(0)) {
  if (labels.length === size) {
    if (Math.min(...sizes) >= Math.floor(size / k)) yield labels;
    return;
  }
  for (let team = 0; team < k && (team === 0 || sizes[team - 1] > 0); team++) {
    if (sizes[team] < Math.ceil(size / k))
      yield* splits(size, k, [...labels, team], sizes.with(team, sizes[team] + 1));
  }
}

const unevenness = (labels, groups, k) =>
  sum(
    [...new Set(groups)].flatMap((name) => {
      const own = labels.filter((_, row) => groups[row] === name);
      const counts = upTo(k).map((team) => own.filter((label) => label === team).length);
      return counts.map((count) =>
        Math.max(0, Math.floor(own.length / k) - count, count - Math.ceil(own.length / k)),
      );
    }),
  );

describe('teams', () => {
  it('reach the optimum of brute force on up to 12 rows, in any units and under rules', async () => {
    for (const seed of upTo(100 * TIMES)) {
      const random = createRandom(seed);
      const [size, k] = [6 + random.below(7), 2 + random.below(2)];
      const units = upTo(1 + random.below(2)).map(() => [1, 1e-9, 1e9][random.below(3)]);
      const rows = upTo(size).map(() =>
        units.map((unit) => unit * random.below(random.next() < 0.1 ? 500 : 20)),
      );
      const groups = upTo(size).map(() => 'abc'[random.below(1 + (seed % 3))]);
      const isRuled = seed % 2 === 1;
      const rules = isRuled && {
        links: [{ a: 0, b: 1 }],
        apart: [
          { a: 1, b: 2 },
          { a: 3, b: 4 },
        ],
      };
      const costOf = costFunction(rows, k);
      const [best] = [...splits(size, k)]
        .filter((it) => !isRuled || (it[0] === it[1] && it[1] !== it[2] && it[3] !== it[4]))
        .map((labels) => [unevenness(labels, groups, k), costOf(labels)])
        .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      const result = await teams(rows, {
        k,
        seed,
        group: [{ name: 'g', values: groups }],
        ...rules,
      });
      const labels = [...result.labels];
      expect(
        [unevenness(labels, groups, k), costOf(labels), result.cost, result.lowerBound],
        `seed ${seed}`,
      ).toEqual([best[0], ...upTo(3).map(() => expect.closeTo(best[1], 8))]);
      expect(result.checks.filter(({ holds }) => !holds)).toEqual([]);
    }
  });

  it('are found by search where a perfect answer is hidden among many rows', async () => {
    const random = createRandom(3);
    const one = upTo(20).map(() => [random.below(100), random.below(2), random.below(3)]);
    const rows = upTo(6).flatMap(() => one);
    const group = [1, 2].map((at) => ({
      name: `g${at}`,
      values: rows.map((row) => String(row[at])),
    }));
    const options = {
      k: 6,
      group,
      links: upTo(10).map((at) => ({ a: 2 * at, b: 2 * at + 1 })),
      apart: upTo(20).map((at) => ({ a: at, b: 20 + at })),
    };
    const scores = rows.map(([score]) => [score]);
    const result = await teams(scores, options);
    expect(result.likeness.rows).toEqual(upTo(6).fill(20));
    expect(result.likeness.categories.map((it) => it.unevenness)).toEqual([0, 0]);
    expect(result.cost).toBeLessThan(0.01);
    expect(result.cost).toBeCloseTo(costFunction(scores, 6)([...result.labels]), 10);
    expect(result.checks.every(({ holds }) => holds)).toBe(true);
    const moved = result.labels.with(0, (result.labels[0] + 1) % 6);
    const failed = recomputeTeams(scores, options, { labels: moved, k: 6 }).checks.filter(
      ({ holds }) => !holds,
    );
    expect(failed.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['equal-sizes', 'links']),
    );
  });

  it('take given sizes, or the fewest teams that a limit allows', async () => {
    const rows = upTo(50).map((at) => [(at * 7) % 23]);
    expect((await teams(rows, { sizes: [10, 15, 25] })).likeness.rows).toEqual([10, 15, 25]);
    expect((await teams(rows, { maxSize: 14 })).likeness.rows.toSorted()).toEqual([12, 12, 13, 13]);
  });

  it('name rules that conflict', async () => {
    const apart = [
      { a: 0, b: 1 },
      { a: 1, b: 2 },
      { a: 0, b: 2 },
    ];
    await expect(
      teams(
        upTo(6).map((at) => [at]),
        { k: 2, apart, solver },
      ),
    ).rejects.toThrow(InfeasibleError);
  });
});
