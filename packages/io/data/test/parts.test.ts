// The readers of typed parts, against the reader of rows.
import { createRandom } from '@core/runtime';
import { parquetReadObjects } from 'hyparquet';
import { describe, expect, it } from 'vitest';
import { labelledRows, labelPieces, memorySource, parquetLabels, readPoints } from '../src';
import { rowsByPiece } from '../src/table';
import { textOf } from './files';
import { parquet } from './forms';

const SEEDS = Number(process.env.FAIRCLUST_SEEDS ?? 1);
const range = (count) => [...Array(count).keys()];
const encoded = (text) => new TextEncoder().encode(text);

async function bytesOf(pieces) {
  const all = [];
  for await (const piece of pieces) all.push(Buffer.from(piece));
  return Buffer.concat(all);
}

/** All that a reading gives, and whether it was in parts. */
async function outcome(bytes, options, isInParts) {
  const source = await memorySource(bytes, 't', options);
  if (!isInParts) rowsByPiece.set(source, null);
  try {
    const points = await readPoints(source, options);
    const { values, features, categories, numbers, groups, warnings, rows, count } = points;
    const labels = Int32Array.from(range(count), (row) => (row * 7) % 120);
    const labelsAt = (start, length) =>
      Int32Array.from(range(length), (at) => labels[rows.pointOf(start + at)] ?? -1);
    const written = isInParts
      ? (await bytesOf(labelledRows(source, labelsAt, ','))).toString()
      : await textOf(labelPieces(points, labels));
    const places = range(count).map((row) => [rows.idOf(row), rows.lineOf(row)]);
    const others = points.others?.();
    return {
      read: { values, features, categories, numbers, groups, warnings, places, others, written },
      wasInParts: Boolean(rowsByPiece.get(source)),
    };
  } catch (error) {
    return { read: error.message, wasInParts: false };
  }
}

const NUMBERS = [
  ['1', '-2', '0', '-0', '007', '12.5', '-0.25', '1.234', '12.345', '0.123', '1234.567'],
  ['1,5', '-2,25', '1,234', '3', '12,345', '0,125'],
  ['0.30000000000000004', '9007199254740993', '1.7976931348623157', '123456789.123456789012345678'],
  ['1e3', '-1.5E-3', '+4', '.5', '5.', '1 000', '1,234.5', '−3', ' 8 ', '-.5', '-5.', '-1.2.3'],
];
const ODD = ['', 'NA', '-', 'x', '=1', '1e999', '5%', '--1'];
const WORDS = [
  'a',
  'b',
  ' b',
  'a b ',
  'Zoë',
  'Zoe\u0308',
  '=sum',
  '-x',
  '@a',
  'a;b',
  'a,b',
  'a"b',
  'a|b',
];

function generated(seed) {
  const random = createRandom(seed);
  const pick = (items) => items[random.below(items.length)];
  const rarely = (chance, value, usual) => (random.next() < chance ? value : usual);
  const delimiter = pick([',', ',', ';', '\t', '|']);
  const [oddness, quoting] = [pick([0, 0, 0.03]), pick([0, 0.1, 1])];
  const cell = (text) =>
    text.includes(delimiter) || text.includes('"') || random.next() < quoting
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const kinds = range(2).map(() => [...pick(NUMBERS), ...rarely(0.2, pick(NUMBERS), [])]);
  const lines = range(3 + random.below(70)).map((row) =>
    [
      `r${rarely(oddness / 9, 0, row)}`,
      ...kinds.map((kind) => rarely(oddness, pick(ODD), pick(kind))),
      rarely(oddness, pick(['', 'NA', 'two\nlines']), pick(WORDS)),
      pick(WORDS),
      `${random.below(9)}`,
    ]
      .map(cell)
      .join(delimiter),
  );
  const gapped = lines.flatMap((line) =>
    rarely(oddness, [pick(['', ' ', delimiter.repeat(5)]), line], line),
  );
  const header = ['id', 'x', 'y', 'g', 'note', 'w'].join(delimiter);
  const text = [...rarely(0.1, ['A title'], []), header, ...gapped].join(pick(['\n', '\r\n']));
  const options = {
    missing: pick(['drop', 'drop', 'error']),
    decimal: pick([undefined, undefined, 'point', 'comma']),
    ...pick([{}, { features: ['x', 'y'] }, { features: ['x', 'g', 'w'], categories: [] }]),
    groups: [{ column: 'g', option: 'group', required: pick([true, false]) }],
    numbers: [{ column: 'w', option: 'weight', range: { min: rarely(0.1, 1, 0) } }],
  };
  return { bytes: encoded(rarely(0.1, '\ufeff', '') + text + pick(['', '\n'])), options };
}

it('reads and labels CSV as the reader of rows does, errors and warnings too', async () => {
  let inParts = 0;
  for (const seed of range(600 * SEEDS)) {
    const { bytes, options } = generated(seed);
    const fast = await outcome(bytes, options, true);
    expect(fast.read, `seed ${seed}`).toEqual((await outcome(bytes, options, false)).read);
    inParts += +fast.wasInParts;
  }
  expect(inParts).toBeGreaterThan(150 * SEEDS);
});

describe('a file of many pieces', () => {
  const lines = range(60_000).map(
    (row) => `${row / 8},${(row * 37) % 1001},g${row % 7},n${row % 3}`,
  );
  const options = { groups: [{ column: 'g', option: 'group' }], missing: 'drop' };
  const fileWith = (line) => encoded(['x,y,g,n', ...lines.with(51_234, line)].join('\n'));

  it.each([
    ['a missing value', ',1,g0,n0', true],
    ['a blank line', '', true],
    ['a line end in a cell', '1,2,"g\n0",n0', false],
    ['a short row', '1,2', false],
    ['a word among numbers', '1,two,g0,n0', false],
  ])('with %s far down', async (_, line, isInParts) => {
    const fast = await outcome(fileWith(line), options, true);
    const slow = await outcome(fileWith(line), options, false);
    expect(JSON.stringify(fast.read) === JSON.stringify(slow.read)).toBe(true);
    expect(fast.wasInParts).toBe(isInParts);
  });
});

describe('Parquet', () => {
  const table = [
    ['id', 'x', 'g', 'zip', 'cluster', 'share'],
    ...range(9).map((row) => [
      `r${row}`,
      row === 4 ? null : row / 4,
      `=g${row % 2}`,
      `0${row}`,
      row,
      row / 10,
    ]),
  ];
  const options = { features: ['x'], groups: [{ column: 'g', option: 'group' }], missing: 'drop' };

  it('is read and labelled as the reader of rows does', async () => {
    const fast = await outcome(parquet(table), options, true);
    expect(fast).toEqual({ ...(await outcome(parquet(table), options, false)), wasInParts: true });
  });

  it.each([
    ['CSV', encoded(table.map((row) => row.join()).join('\n'))],
    ['Parquet', parquet(table)],
  ])('is written from %s, with numbers as numbers and ids as they are', async (_, bytes) => {
    const labelsAt = (start, count) =>
      Int32Array.from(range(count), (at) => (start + at === 4 ? -1 : (start + at) % 3));
    const source = await memorySource(bytes, 't');
    const { buffer } = new Uint8Array(
      await bytesOf(parquetLabels(source, { labelsAt, numeric: ['x'] })),
    );
    expect(await parquetReadObjects({ file: buffer })).toEqual(
      table.slice(1).map(([id, x, g, zip, earlier, share], row) => ({
        ...{ id, x, g, zip, share },
        cluster_1: BigInt(earlier),
        cluster: row === 4 ? null : row % 3,
      })),
    );
  });
});
