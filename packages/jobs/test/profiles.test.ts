import { createRandom } from '@core/runtime';
import { expect, it } from 'vitest';
import { traitsOf } from '../src/profiles/traits';

const upTo = (count) => Array.from({ length: count }, (_, at) => at);

function generated(seed, planted) {
  const random = createRandom(seed);
  const labels = Int32Array.from(upTo(600), (row) => (row < 40 ? 3 : row % 3));
  const numbers = (column, shiftOf, unit = 1, origin = 0) => ({
    column,
    isFeature: false,
    values: Float64Array.from(
      labels,
      (label) => origin + unit * (random.next() + planted * shiftOf(label)),
    ),
  });
  const groups = (column, count, favourite) => ({
    column,
    isFeature: false,
    names: upTo(count).map((code) => `${column}${code}`),
    codes: labels.map((label) =>
      planted && label === favourite && random.next() < 0.8 ? 1 : random.below(count),
    ),
  });
  const columns = [
    numbers('noise', () => 0, 1e9),
    groups('town', 60, -1),
    numbers('dose', (label) => (label === 0 ? 1 : 0), 1e-9),
    numbers('stamp', (label) => (label === 1 ? -1 : 0), 1, 1e12),
    groups('job', 8, 2),
    groups('rare', 40, 3),
  ];
  return traitsOf(columns, labels, upTo(4), undefined);
}

it('names the planted trait of each segment first, in any units', () => {
  for (const seed of upTo(20)) {
    const firsts = generated(seed, 1).map(([{ column, category, own, whole }]) => [
      category ?? column,
      own > whole,
    ]);
    expect(firsts).toEqual([
      ['dose', true],
      ['stamp', false],
      ['job1', true],
      ['rare1', true],
    ]);
  }
});

it('seldom names what is only chance', () => {
  expect(
    upTo(100).filter((seed) => generated(seed, 0).flat().length > 0).length,
  ).toBeLessThanOrEqual(5);
});

it('counts rows by their weight, and passes over missing values', () => {
  const column = { column: 'x', isFeature: true, values: Float64Array.of(0, 4, NaN, 10, 10) };
  const [[low], [high]] = traitsOf(
    [column],
    Int32Array.of(0, 0, 0, 1, 1),
    [0, 1],
    Float64Array.of(3, 1, 9, 2, 2),
  );
  expect([low.own, high.own, low.whole]).toEqual([1, 10, 5.5]);
});
