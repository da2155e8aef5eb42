// Shares and sizes in passes, on samples far smaller than usual, against the textbook LP at the same centers.
import { Model, sum } from '@core/lp-model';
import { pointSet } from '@core/metric';
import { createRandom, startRun } from '@core/runtime';
import { highs } from '@solvers/highs';
import { expect, it } from 'vitest';
import { clusterInPasses, readPopulation, solveRules, withBounds } from '../src';
import { choicesOf } from '../src/passes/choices';
import { heldRows } from '../src/passes/rows';

const SEEDS = Number(process.env.FAIRCLUST_SEEDS ?? 1);
const ROWS = Number(process.env.FAIRCLUST_PASSED_ROWS ?? 30_000);
const K = 4;
const range = (count) => [...Array(count).keys()];
const solver = highs();

it('chooses by SIMD as the plain loop does, to the last bit', () => {
  for (const seed of range(30)) {
    const random = createRandom(seed);
    const [count, dimensions, k, gradedCount] = [50, 4, 6, 2].map(
      (most, at) => random.below(most) + +(at < 3),
    );
    const some = (length) => Float64Array.from(range(length), () => random.below(4) / 3);
    const block = {
      first: 7,
      coordinates: some(count * dimensions),
      typeOf: Int32Array.from(range(count), () => random.below(2)),
      graded: some(count * gradedCount),
    };
    const width = 3 + gradedCount;
    const offer = {
      ...{ dimensions, gradedCount, width, types: [[1], [2]], jitter: seed % 2 ? 0.01 : 0 },
      centers: some(k * dimensions),
      prices: some(k * width),
    };
    expect(structuredClone(choicesOf(block, offer))).toEqual(choicesOf(block, offer, false));
  }
});

/** The rows lie on few places, so that the LP can merge those that are alike. */
function generated(seed, { levels = 12, unit = 1, remote = 0, rare = 0, isWeighted = false }) {
  const random = createRandom(seed);
  const rows = range(ROWS).map((row) => {
    const [x, y] = [random.below(levels), random.below(levels)];
    const lean = (x + 0.5) / levels;
    return {
      place: [row < remote ? 3000 : x, y].map((value) => unit * value),
      group:
        row >= ROWS - rare
          ? 'rare'
          : random.next() < 0.1 + 0.7 * lean
            ? 'a'
            : random.next() < 0.7
              ? 'b'
              : 'c',
      sex: random.next() < 0.2 + (0.6 * y) / levels ? 'f' : 'm',
      chance: random.next() < lean ? 0.9 : 0.2,
      age: 20 + 10 * Math.round(2 * lean + random.next()),
      weight: isWeighted ? [0, 1, 2.5, 40][random.below(4)] : 1,
    };
  });
  return rows;
}

const column = (rows, name) => [{ name, values: rows.map((row) => row[name]) }];

const CASES = {
  'one group': [{}, { group: ['group'] }],
  'narrow bounds': [{}, { group: ['group'], delta: 0.01 }],
  'two attributes and a value': [
    { levels: 6 },
    { group: ['group', 'sex'], value: ['age'], delta: 0.1 },
  ],
  'a probability': [{}, { probability: ['chance'], delta: 0.05 }],
  'nothing but ties': [{ levels: 2 }, { group: ['group'] }],
  'tiny units': [{ unit: 1e-9 }, { group: ['group'] }],
  'huge units': [{ unit: 1e12 }, { group: ['group'] }],
  'remote rows': [{ remote: 3 }, { group: ['group'] }],
  'a rare group': [{ rare: 9 }, { group: ['group'] }],
  weights: [
    { isWeighted: true, levels: 8 },
    { group: ['group'], maxSize: 3 * ROWS },
  ],
  'equal sizes': [{}, { equalSizes: true }],
  'equal sizes and a group': [{}, { group: ['group'], equalSizes: true }],
  'given sizes': [{}, { group: ['sex'], sizes: [0.1, 0.4, 0.2, 0.3].map((share) => share * ROWS) }],
  'a most size': [{}, { maxSize: ROWS / 4 + 1 }],
  'a least size': [{ remote: 3 }, { group: ['sex'], minSize: ROWS / 5 }],
};

it.each(Object.keys(CASES))('keeps %s exactly, at about the cost of the LP', async (name) => {
  const [shape, { group = [], probability = [], value = [], delta = 0.2, ...sizes }] = CASES[name];
  for (const seed of range(SEEDS)) {
    const rows = generated(seed, shape);
    const attributes = Object.fromEntries(
      Object.entries({ group, probability, value }).map(([kind, names]) => [
        kind,
        names.flatMap((it) => column(rows, it)),
      ]),
    );
    const weights = Float64Array.from(rows, ({ weight }) => weight);
    const population = withBounds(readPopulation(attributes, weights), delta, []);
    const run = startRun({ seed });
    const held = heldRows(population, Float64Array.from(rows.flatMap(({ place }) => place)), run);
    const mean = Float64Array.from(
      [0, 1],
      (axis) => rows.reduce((all, it) => all + it.place[axis], 0) / ROWS,
    );
    const spread = rows.reduce((all, { place }) => all + squared(place, mean), 0);
    const found = await clusterInPasses(
      { rows: held, mean, spread, asStored: (centers) => centers },
      { k: K, ...sizes },
      { run, solver, effort: 0.2, sampleRows: 2000 },
    );
    const centers = range(found.rows.length).map((at) => found.centers.slice(2 * at, 2 * at + 2));
    const figures = [
      ...group.flatMap((own) =>
        [...new Set(rows.map((row) => row[own]))].map((it) => (row) => +(row[own] === it)),
      ),
      ...probability.flatMap((own) => [(row) => row[own], (row) => 1 - row[own]]),
      ...value.map((own) => (row) => (row[own] - 20) / 30),
    ];
    const total = (some, of) => some.reduce((all, row) => all + row.weight * of(row), 0);
    const bounds = figures
      .map((of) => total(rows, of) / total(rows, () => 1))
      .map((it) => [it * (1 - delta), it / (1 - delta)]);
    const limits = centers.map((_, at) => {
      const exact = sizes.sizes?.[at] ?? (sizes.equalSizes ? ROWS / K : undefined);
      return [exact ?? sizes.minSize ?? 0, exact ?? sizes.maxSize ?? Infinity];
    });
    let cost = 0;
    centers.forEach((center, label) => {
      const own = rows.filter((_, row) => held.labels[row] === label);
      const size = total(own, () => 1);
      cost += total(own, ({ place }) => squared(place, center));
      expect(size, `seed ${seed}`).toBeGreaterThanOrEqual(limits[label][0]);
      expect(size, `seed ${seed}`).toBeLessThanOrEqual(limits[label][1]);
      figures.forEach((of, at) => {
        expect(total(own, of) / size, `seed ${seed}`).toBeGreaterThanOrEqual(
          bounds[at][0] * (1 - 1e-11),
        );
        expect(total(own, of) / size, `seed ${seed}`).toBeLessThanOrEqual(
          bounds[at][1] * (1 + 1e-11),
        );
      });
    });
    expect(found.checks.filter(({ holds }) => !holds)).toEqual([]);
    expect(found.cost / cost).toBeCloseTo(1, 9);
    // The LP balances a cluster of a few remote rows with parts of rows, so there the search on all rows is the measure.
    const isTiny = shape.remote && !sizes.minSize;
    const space = isTiny && pointSet(rows.map(({ place }) => place));
    const least = isTiny
      ? (await solveRules(space, { k: K, ...attributes }, { run, solver, effort: 1 })).answer.cost
      : await lpCost(rows, centers, { figures, bounds, limits }, cost);
    expect(cost / least, `seed ${seed}`).toBeLessThan(shape.rare ? 1.03 : 1.004);
  }
});

function squared(place, center) {
  return (place[0] - center[0]) ** 2 + (place[1] - center[1]) ** 2;
}

async function lpCost(rows, centers, { figures, bounds, limits }, scale) {
  const alike = new Map();
  for (const row of rows) {
    const key = [...row.place, ...figures.map((of) => of(row))].join();
    alike.set(key, { ...row, weight: row.weight + (alike.get(key)?.weight ?? 0) });
  }
  const merged = [...alike.values()];
  const model = new Model();
  const sent = model.variables('sent', [merged.length, centers.length], (row, center) => ({
    cost: (ROWS * squared(merged[row].place, centers[center])) / scale,
  }));
  model.constraints('whole', merged, ({ weight }, row) =>
    sum(centers.map((_, at) => sent.at(row, at))).equals(weight),
  );
  centers.forEach((_, center) => {
    const total = (of) => sum(merged.map((row, at) => sent.at(at, center).times(of(row))));
    model.constraint('least', total(() => 1).atLeast(limits[center][0]));
    if (limits[center][1] < Infinity)
      model.constraint('most', total(() => 1).atMost(limits[center][1]));
    figures.forEach((of, at) => {
      model.constraint('lower', total((row) => of(row) - bounds[at][0]).atLeast(0));
      model.constraint('upper', total((row) => of(row) - bounds[at][1]).atMost(0));
    });
  });
  return ((await solver.solve(model)).solution.objective * scale) / ROWS;
}
