import { createRandom } from '@core/runtime';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { renderReport, type Report } from '../src';
import { fitted } from '../src/pictures/measure';

const BARE = { title: 'Title', introduction: 'Introduction.' };
const range = (length: number) => [...Array(length).keys()];
const textOf = (page: string) => parseHTML(page).document.body.textContent;
const render = (parts: Partial<Report>) => renderReport({ ...BARE, ...parts });

function clustersOf(rows: number, count: number, dimensions: number, name = 'name') {
  const random = createRandom(1);
  const values = Float64Array.from({ length: rows * dimensions }, () => random.next());
  return {
    labels: Int32Array.from({ length: rows }, (_, row) =>
      row % 1000 === 999 ? -1 : random.below(count),
    ),
    centers: range(count).map(() => ({
      name,
      coordinates: range(dimensions).map(() => random.next()),
    })),
    space:
      dimensions > 0
        ? { names: range(dimensions).map(() => name), values }
        : { distances: new Float64Array(rows).fill(1), unit: name },
    nameOf: () => name,
  };
}

function ownSections(rows: number, count: number, groups: number, name = 'name') {
  const random = createRandom(2);
  const draws = (length: number) => range(length).map(() => random.next());
  const measure = { name, kind: 'share', population: 0.5, lower: 0.4, upper: 0.6 } as const;
  return {
    separation: {
      pairs: draws(rows).map((bound) => ({ bound, achieved: 1.3 * bound * random.next() })),
      coverage: name,
    },
    balance: {
      measures: range(groups).map(() => ({
        ...measure,
        before: draws(count),
        after: draws(count),
      })),
    },
    lottery: range(groups).map(() => ({
      probability: 1 / groups,
      sites: range(count).map(() => name),
    })),
    service: {
      kind: 'distance',
      name: 'distance',
      unit: name,
      achieved: draws(rows),
      demand: { name: 'target', values: draws(rows) },
      nameOf: () => name,
    } as const,
  };
}

describe('a large result', () => {
  const clusters = clustersOf(1e6, 1000, 5);
  const { lottery, service, ...others } = ownSections(1e6, 1000, 500);

  it.each(
    Object.entries({
      separation: { separation: others.separation },
      balance: { balance: others.balance },
      lottery: { lottery, service },
    }),
  )('stays under 500 KB with its %s, and says what is left out', (_, own) => {
    const page = render({ clusters, ...own });
    expect(Buffer.byteLength(page)).toBeLessThan(500_000);
    expect(page).toContain('a sample of 1,700 of the 1,000,000 rows');
    expect(page).toContain('the 24 largest of the 1,000 clusters');
    expect(page).toMatch(/with the worst|Only the 12/);
  });

  it('gives the same bytes each time', () => {
    const parts = { clusters: clustersOf(5000, 3, 3), ...ownSections(5000, 3, 2) };
    expect(render(parts)).toBe(render(parts));
  });

  it('keeps a failed promise, a missed range and the worst client in sight', () => {
    const { balance, service } = ownSections(5000, 2, 100);
    const measures = balance.measures.map((measure, at) => ({
      ...measure,
      name: `group ${at}`,
      after: [at === 77 ? 0.61 : 0.5],
    }));
    const promises = range(100).map((at) => ({ holds: at !== 88, text: `Promise ${at}.` }));
    const achieved = service.achieved.with(4321, 1e9);
    const page = render({
      promises,
      balance: { measures },
      service: { ...service, achieved, nameOf: (client) => `client ${client}` },
    });
    for (const text of [
      '1 of 100 promises fails',
      'Promise 88.',
      'group 77',
      'keeps 99 of 100',
      'client 4321',
    ])
      expect(page).toContain(text);
  });
});

describe.each([0, 1, 2, 3])('with %d features', (dimensions) => {
  it.each([
    '<script>alert(1)</script>',
    '"><img src=x>',
    '&lt;',
    '__proto__',
    'red',
    '=1+1',
    '2024',
    ' x="1.23456"',
  ])('shows %s as text', (name) => {
    const make = (text: string) =>
      render({
        title: text,
        promises: [{ holds: true, text, details: [text] }],
        facts: [[text, text]],
        clusters: clustersOf(5, 2, dimensions, text),
        ...ownSections(5, 2, 2, text),
      });
    const tags = (page: string) => new Set(page.match(/<\w+/g));
    const page = make(name);
    expect(tags(page)).toEqual(tags(make('name')));
    expect(textOf(page)).toContain(`Share of ${name}`);
    expect(page).not.toContain('⚠');
    const drawn = [...parseHTML(page).document.querySelectorAll('#service text')].map(
      (text) => text.textContent,
    );
    expect(drawn).toContain(fitted(name, 124));
  });

  it('draws a single row', () => {
    const page = render({ clusters: clustersOf(1, 1, dimensions), ...ownSections(1, 1, 1) });
    expect(page).toContain('1 row in 1 cluster');
    expect(page).not.toMatch(/NaN|Infinity|undefined/);
  });
});

it('spells out control characters', () => {
  const page = render({ clusters: clustersOf(3, 1, 2, '\u001b[31m\u202e') });
  expect(page).toContain('\\u001b[31m\\u202e');
  expect(page).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
});

it.each([
  [10, 10, 'this is the least possible cost'],
  [11.00001, 10, 'at most 10.1% above'],
  [11, 10, 'at most 10% above'],
  [20.01, 10, 'at most 2.01 times'],
  [9, 10, 'below the bound'],
  [9, 0, 'did not prove'],
  [9, undefined, 'did not prove'],
])('claims no more than a cost of %d and a bound of %d prove', (value, lowerBound, words) => {
  expect(render({ cost: { value, lowerBound, meaning: 'a sum' } })).toContain(words);
});

it.each([
  [5, 4, '25% more than'],
  [3, 4, '25% less than'],
  [12, 4, '3 times as much as'],
  [0, 0, 'the same as'],
  [1, 0, 'costs more than'],
])('words the price of %d against %d', (value, other, words) => {
  const baseline = { kind: 'no-rule', value: other } as const;
  expect(render({ cost: { value, baseline, meaning: 'a sum' } })).toContain(words);
});
