import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { InputError } from '@core/runtime';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import {
  guessFormat,
  labelPieces,
  matchDistances,
  openSource,
  type PointsOptions,
  readCenters,
  readDistances,
  readLinks,
  readPairs,
  readPoints,
  readSpace,
} from '../src';
import { file, textOf } from './files';
import { type Cells, csv, FORMS, parquet, records, workbook } from './forms';

type Content = string | Uint8Array;
const read = (content: Content, options?: PointsOptions) => readPoints(file(content, 'f'), options);
const labelsOf = async (content: Content, options?: PointsOptions) =>
  (await textOf(labelPieces(await read(content, options), []))).replace('\ufeff', '');

const POINTS: Cells = [
  ['id', 'x', '__proto__', 'income'],
  ['007', 1.5, '<script>', 1234],
  ['Zoë', -2.125, '=1+1', 1250000.5],
  ['__proto__', 1.234, '\u001b[31m', 17],
];
const PAIRS: Cells = [
  ['A', 'B', 'Probability', 'set'],
  ['007', 'Zoë', 0.125, null],
  ['Zoë', '__proto__', 0.5, 's'],
];
const LINKS: Cells = [
  ['a', 'b', 'probability'],
  ['007', 'Zoë', 0],
  ['Zoë', '__proto__', 0],
];
const MATRIX: Cells = [
  ['town', '20', '10'],
  ['Zoë', 1234, null],
  ['b', 2.5, 3],
];
const EDGES: Cells = [
  ['from', 'to', 'length'],
  ['Zoë', 's', 1234],
  ['b', 's', 2.5],
];
const LONG: Cells = [['client', 'site', 'distance'], ...EDGES.slice(1)];

const points = await read(csv(POINTS));

async function distancesIn(content: Content) {
  const { space, sites, points, sitePoints } = matchDistances(
    await readDistances(file(content, 'f')),
  );
  return Array.from({ length: points.count }, (_, client) =>
    Array.from({ length: sitePoints.count }, (_, site) => [
      points.rows.idOf(client),
      sitePoints.rows.idOf(site),
      (sites ?? space).distance(site, client),
    ]),
  );
}

describe.each(Object.entries(FORMS))('%s', (_, save) => {
  it('gives the points of the clean file, its digest, and labels that read the same', async () => {
    const content = save(POINTS);
    const saved = await read(content, { groups: [{ column: '__proto__', option: 'group' }] });
    expect(saved.features).toEqual(['x', 'income']);
    expect([...saved.values]).toEqual([1.5, 1234, -2.125, 1250000.5, 1.234, 17]);
    expect([0, 1, 2].map(saved.rows.idOf)).toEqual(['007', 'Zoë', '__proto__']);
    expect(saved.groups[0].names).toEqual(['<script>', '=1+1', '\u001b[31m']);
    expect(saved.source.digest().sha256).toBe(createHash('sha256').update(content).digest('hex'));
    const labels = await labelsOf(content);
    expect(labels).toContain(",'=1+1,");
    expect(await read(labels)).toMatchObject({
      values: saved.values,
      columns: [...POINTS[0], 'cluster'],
    });
  });

  it('gives the same side files', async () => {
    expect((await readPairs(file(save(PAIRS)), points)).pairs).toEqual([
      { a: 0, b: 1, probability: 0.125 },
      { a: 1, b: 2, probability: 0.5, set: 's' },
    ]);
    expect((await readLinks(file(save(LINKS)), points)).pairs).toEqual([
      { a: 0, b: 1 },
      { a: 1, b: 2 },
    ]);
    expect((await readCenters(file(save(POINTS)), points)).centers.flat()).toEqual([
      ...points.values,
    ]);
    for (const table of [MATRIX, LONG, EDGES]) {
      expect(await distancesIn(save(table))).toEqual(await distancesIn(csv(table)));
    }
  });

  it('reads the same under the format that was guessed', async () => {
    const format = await guessFormat(await openSource(file(save(POINTS), 'f')));
    expect((await read(save(POINTS), { format })).values).toEqual(points.values);
  });
});

it('reads back any table in any form', async () => {
  const text = fc
    .string({ unit: fc.constantFrom(...'ab,;|" \n<&\\:{[1') })
    .map((inner) => `g${inner}g`);
  const number = fc.integer({ min: -1e9, max: 1e9 }).map((value) => value / 1000);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(number, text, number), { maxLength: 6 }),
      fc.constantFrom(...Object.keys(FORMS)),
      async (drawn, form) => {
        // The last row shows the decimal mark.
        const rows = [...drawn, [0.5, 'g', 0.25]];
        const { values, groups } = await read(FORMS[form]([['x', 'g', 'y'], ...rows]), {
          groups: [{ column: 'g', option: 'group' }],
        });
        expect([...values]).toEqual(rows.flatMap(([x, , y]) => [x, y]));
        expect([...groups[0].codes].map((code) => groups[0].names[code])).toEqual(
          rows.map((row) => row[1]),
        );
      },
    ),
    { numRuns: 300 },
  );
});

it('answers any JSON value with finite points or an InputError', async () => {
  await fc.assert(
    fc.asyncProperty(fc.json({ maxDepth: 3 }), (text) =>
      read(text, { format: 'json' }).then(
        ({ values }) => values.every(Number.isFinite),
        (error) => error instanceof InputError,
      ),
    ),
    { numRuns: 300 },
  );
});

it('unpacks and decodes pmed and TSPLIB', async () => {
  const pmed = gzipSync(Buffer.from('\ufeff2 1 1\n1 2 7\n', 'utf16le'));
  expect((await readSpace(file(pmed, 'g.gz'))).space.distance(0, 1)).toBe(7);
  const tsp = 'COMMENT: Grötschel\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n';
  const { space } = await readSpace(file(gzipSync(Buffer.from(tsp, 'latin1')), 'g.tsp.gz'));
  expect(space.distance(0, 1)).toBe(5);
});

it('reads a long sheet with its row numbers, gaps and late columns', async () => {
  const rows: Cells = Array.from({ length: 30_000 }, (_, at) =>
    at % 7 === 3 ? [] : [`é${at}`, at],
  );
  const content = workbook({
    Notes: [['Read me']],
    A: [['id', 'x'], ...rows, ['last', -1, 'note']],
  });
  const { values, rows: found, columns, origin } = await read(content);
  const expected = [...rows.flatMap((row) => row[1] ?? []), -1];
  expect([...values]).toEqual(expected);
  expect([found.lineOf(expected.length - 1), found.rowOf('é29999')]).toEqual([
    30_002,
    expected.length - 2,
  ]);
  expect([columns, origin.name]).toEqual([['id', 'x', ''], expect.stringContaining('sheet "A"')]);
});

describe('stored values', () => {
  it('keep their point as a decimal one beside text with commas', async () => {
    const content = workbook({ A: [['x'], [1.234], ['2,5'], ['1.234']] });
    expect([...(await read(content)).values]).toEqual([1.234, 2.5, 1234]);
  });

  it('lose no date, truth value or error of a sheet', async () => {
    const row = [
      1,
      { xml: ' s="1"><v>45292</v>' },
      { xml: ' t="b"><v>1</v>' },
      { xml: ' t="e"><v>#N/A</v>' },
    ];
    expect(await labelsOf(workbook({ A: [['x', 'day', 'ok', 'e'], row] }))).toContain(
      '1,2024-01-01,true,#N/A,',
    );
  });

  it('lose no long id, late key or nested value of JSON', async () => {
    const text =
      '{"id": 12345678901234567891, "at": {"x": 1}, "v": [2, 3], "tags": [{"7": "a"}]}\n' +
      '{"id": 12345678901234567892, "at": {"x": NaN}, "v": [4, 5], "note": "a\\r\\nb"}';
    expect(await labelsOf(text, { missing: 'drop' })).toBe(
      'id,at.x,v.0,v.1,tags,note,cluster\n12345678901234567891,1,2,3,"[{""7"":""a""}]",,\n' +
        '12345678901234567892,NaN,4,5,,"a\nb",\n',
    );
  });

  it('that are all null are left out with a warning', async () => {
    const { warnings } = await read(parquet([['x'], [1], [null], [2]]));
    expect(warnings).toEqual([expect.stringMatching(/record 2: rows with only empty cells/)]);
  });

  it('in single precision are the numbers that were saved', async () => {
    expect([...(await read(parquet([['x'], [1.1], [39.1]], {}, 'FLOAT'))).values]).toEqual([
      1.1, 39.1,
    ]);
  });

  it("make no feature of pandas' index", async () => {
    const kvMetadata = [{ key: 'pandas', value: '{"index_columns": ["__index_level_0__"]}' }];
    const content = parquet(
      [
        ['x', '__index_level_0__'],
        [1, 7],
      ],
      { kvMetadata },
    );
    expect(await read(content)).toMatchObject({ columns: ['', 'x'], features: ['x'] });
  });
});

describe('several tables in a file', () => {
  const book = workbook({ Towns: POINTS, Pairs: PAIRS });
  const json = `{"towns": [${records(POINTS).join()}], "pairs": [${records(PAIRS).join()}]}`;

  it.each([book, json])('are chosen by name, and never guessed', async (content) => {
    await expect(read(content)).rejects.toThrow(/several.*"towns", "pairs".*--sheet/i);
    expect((await read(content, { sheet: 'towns' })).values).toEqual(points.values);
    await expect(
      readPairs(file(content), points, { sheet: 'z', flagPrefix: 'pairs=' }),
    ).rejects.toThrow(/has no \w+ "z".*--sheet pairs=/);
  });

  it('are chosen by number in a workbook', async () => {
    expect((await readPairs(file(book), points, { sheet: '2' })).pairs).toHaveLength(2);
  });
});

it.each<[string, Content, RegExp, PointsOptions?]>([
  [
    'a stray cell in a sheet',
    workbook({ A: [['x'], [1], ['oops'], [3]] }),
    /f, sheet "A", row 3, column "x": "oops"/,
  ],
  [
    'an error in a sheet',
    workbook({ A: [['x'], [1], [{ xml: ' t="e"><v>#DIV/0!</v>' }]] }),
    /row 3.*"#DIV\/0!"/,
    { missing: 'drop' },
  ],
  ['an empty workbook', workbook({ A: [] }), /is empty/],
  ['a cut workbook', workbook({ A: POINTS }).subarray(0, 200), /cannot be read as xlsx/],
  ['another zip archive', zipSync({ 'a.csv': new Uint8Array(1) }), /zip archive, but no xlsx/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /xls workbook/],
  ['a wrong format', workbook({ A: POINTS }), /xlsx.*Leave out --format/, { format: 'csv' }],
  ['a sheet of CSV', 'x\n1\n', /--sheet has no use/, { sheet: 'A' }],
  ['cut gzip', gzipSync(csv(POINTS)).subarray(0, 50), /cannot be read as gzip/],
  ['cut Parquet', parquet(POINTS).subarray(0, 90), /cannot be read as Parquet/],
  [
    'a gap in Parquet',
    parquet([
      ['x', 'y'],
      [1, 1],
      [2, 1],
      [null, 1],
    ]),
    /record 3, column "x".*missing/,
  ],
  ['a missing key', '[{"x": 1, "y": 2}, {"x": 3}]', /record 2, column "y".*missing/],
  ['broken JSON', '[\n{"x": 1},\n{"x" 2}]', /line 3: this is not valid JSON/],
  ['a broken line', '{"x": 1}\n{"x": 2}\n{"x": oops}\n', /line 3: this is not valid JSON/],
  ['mixed records', '[{"x": 1}, [2]]', /record 2.*no row like the others/],
  ['two keys with one name', '[{"a": {"x": 1}, "a.x": 2}]', /column "a.x": two keys/],
  ['uneven columns', '{"x": [1, 2], "y": [3]}', /"y" has 1 values, but "x" has 2/],
  [
    'rows or columns',
    '{"a": {"x": 1, "y": 2}, "b": {"x": 3, "y": 4}}',
    /"a" could be a column or a row/,
  ],
])('refuses %s', async (_, content, message, options) => {
  const error = await read(content, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
