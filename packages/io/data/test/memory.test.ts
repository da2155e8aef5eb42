import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { InputError, LimitError } from '@core/runtime';
import { afterEach, describe, expect, it } from 'vitest';
import { LIMITS } from '../src/limits';
import {
  labelPieces,
  matchDistances,
  memorySource,
  type PointsOptions,
  readDistances,
  type ReadOptions,
  readPairs,
  readPoints,
  readResult,
  readRows,
  readText,
  type Source,
} from '../src/portable';
import { textOf } from './files';
import { type Cells, FORMS, typedParquet } from './forms';

const stated = { ...LIMITS };
afterEach(() => void Object.assign(LIMITS, stated));

const open = (table: unknown, options?: ReadOptions) =>
  memorySource((typeof table === 'string' ? Buffer.from(table) : table) as [], 't', options);
const rowsOf = async (table: unknown, options?: ReadOptions) =>
  readRows(await open(table, options));
const digestOf = async (table: unknown) => (await open(table)).digest();

async function pointsOf(table: unknown, options: PointsOptions = {}) {
  const { rows, count, features, values, groups } = await readPoints(
    await open(table, options),
    options,
  );
  const ids = Array.from({ length: count }, (_, point) => rows.idOf(point));
  return { ids, features, values: [...values], groups };
}

async function distancesOf(source: Source) {
  const file = await readDistances(source);
  const { space } = matchDistances(file);
  const ids = [file.clients, file.sites].map((rows) =>
    Array.from({ length: rows.total }, (_, at) => rows.idOf(at)),
  );
  return { kind: file.kind, ids, distance: space.distance(0, space.size - 1) };
}

describe('readRows', () => {
  const TABLE: Cells = [
    ['id', 'x', '__proto__', 'income'],
    ['007', 1.5, 'Zoë', 1234],
    ['8', -2.125, null, 1250000.5],
    ['9', 1.234, 'b', null],
  ];

  it.each(Object.keys(FORMS))('reads the bytes of %s', async (form) => {
    const rows = await rowsOf(FORMS[form](TABLE));
    expect(rows.map(Object.keys)).toEqual(Array(3).fill(TABLE[0]));
    expect(rows.map(Object.values)).toEqual(TABLE.slice(1));
    expect(Object.getPrototypeOf(rows[1])).toBe(Object.prototype);
  });

  it.each<[string, string[], unknown[]]>([
    ['x', ['1.0', 'NA', '1e3', ''], [1, null, 1000, null]],
    ['x', ['0.5', '0', '0.12345678901234567891'], [0.5, 0, 0.12345678901234568]],
    ['zip', ['01234', '98765'], ['01234', '98765']],
    ['card', ['9007199254740993', '1'], ['9007199254740993', '1']],
    ['id', ['1', '2'], [1, 2]],
    ['ID', ['1.0', '2'], ['1.0', '2']],
    ['storeId', ['1e3', '2'], ['1e3', '2']],
    ['country', ['NA', 'ZA'], ['NA', 'ZA']],
    ['party', ['a', 'a', 'NA', 'None', ''], ['a', 'a', null, 'None', null]],
    ['x', ['1', 'two', 'inf'], ['1', 'two', 'inf']],
    ['note', ['1,5', '2.5'], ['1,5', '2.5']],
  ])('reads the column %s of %j', async (name, cells, values) => {
    const rows = await rowsOf(`${name}\tother\n${cells.map((cell) => `${cell}\t1\n`).join('')}`);
    expect(rows.map((row) => row[name])).toEqual(values);
  });

  it.each<[string, string | Uint8Array, PointsOptions?]>([
    ['unnamed columns', ',x,,y,\n0,5,1,6,\n1,7,3,9,\n'],
    ['an index and dates', 'index,day,x\n0,20240101,5\n1,20240102,7\n2,20240105,1\n'],
    ['names that are numbers', 'x,2021,2020\n1,2,3\n4,5,7\n'],
    ['a stored index', typedParquet({ type: 'DOUBLE' }, [7, 3], { index_columns: ['c'] })],
    ['a row of missing words', 'x,y\n1,2\nNA,NA\n3,4\n', { missing: 'drop' }],
    ['ids that look missing', 'c,x\nNA,1\nZA,2\n', { id: 'c' }],
    [
      'the group None',
      'g,x\nNone,1\na,2\na,3\nNA,4\n',
      { missing: 'drop', groups: [{ column: 'g', option: 'group', required: true }] },
    ],
  ])('gives the same points as a file with %s', async (_, content, options) => {
    const rows = (await rowsOf(content)).filter(() => true);
    expect(await pointsOf(rows, options)).toEqual(await pointsOf(content, options));
  });

  it.each([',3,1,2\n3,0,4,5\n1,4,0,6\n2,5,6,0\n', 'from,to,length\na,b,1\nb,c,2.5\n'])(
    'gives the same distances as %j',
    async (text) => {
      const expected = await distancesOf(await open(text));
      expect(await distancesOf(await open(await rowsOf(text)))).toEqual(expected);
    },
  );

  it('warns once, though it reads twice', async () => {
    const warnings: string[] = [];
    const rows = await readRows(await open('x;y\n1.234;1\n2,5;2\n'), (text) => warnings.push(text));
    expect(rows.map(({ x }) => x)).toEqual([1234, 2.5]);
    expect(warnings).toEqual([expect.stringMatching(/"1.234" is read as 1234/)]);
  });

  it('has a limit', async () => {
    LIMITS.objectCells = 3;
    await expect(rowsOf('x,y\n1,2\n3,4\n')).rejects.toThrow(LimitError);
  });
});

it('reads text, unpacked and within a limit', async () => {
  const source = await open(gzipSync('\ufeffNAME é\r\nENDATA\r\n'));
  expect(await readText(source)).toBe('NAME é\nENDATA\n');
  LIMITS.textCharacters = 5;
  await expect(readText(source)).rejects.toThrow(/more than 5 characters/);
});

describe('rows in memory', () => {
  it('takes the values that programs have', async () => {
    LIMITS.jsonBytes = 1;
    const row = {
      id: 2n ** 64n,
      n: 5n,
      on: new Date('2024-03-01'),
      ok: true,
      home: { x: 1 },
      v: Float32Array.of(2, 3),
      price: { toJSON: () => '1.5' },
    };
    expect(await textOf(labelPieces(await readPoints(await open([row])), [0]))).toBe(
      'id,n,on,ok,home.x,v.0,v.1,price,cluster\n18446744073709551616,5,2024-03-01,true,1,2,3,1.5,0\n',
    );
  });

  it.each([NaN, null, undefined, new Date(NaN)])('takes %s for missing', async (x) => {
    const rows = [{ x: 1 }, { x }, { x: 3 }];
    await expect(pointsOf(rows)).rejects.toThrow('t, record 2, column "x": the value is missing');
    expect((await pointsOf(rows, { missing: 'drop' })).ids).toEqual(['1', '3']);
  });

  const circular: Record<string, unknown> = { x: 1 };
  circular.self = [circular];
  it.each<[unknown, RegExp]>([
    [[{ x: 1 }, { x: -Infinity }], /record 2, column "x": "-Infinity" is not a finite/],
    [[{ v: [1, 2] }, { v: [1, Infinity] }], /record 2, column "v.1": "Infinity" is not a finite/],
    [[circular], /record 1, column "self": the value holds itself/],
    [[{ x: 1, f: () => 1 }], /record 1, column "f": a Function cannot be read/],
    [[new Map([['x', 1]])], /record 1: a Map cannot be read. Give a plain object/],
    [[{ x: 1 }, undefined], /record 2: "null" is no row/],
    [[1, 2], /record 1: "1" is no row/],
    [[], /t has no rows/],
    [[{}], /rows with no keys/],
    [{ x: [1, 2] }, /t is no table/],
    [Float64Array.of(1), /t is no table/],
  ])('refuses bad table %#', async (table, message) => {
    const error = await pointsOf(table, { missing: 'drop' }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  it('refuses rows where a file is needed', async () => {
    const source = await open([{ x: 1 }]);
    await expect(readText(source)).rejects.toThrow(/a file is needed/);
    await expect(readResult(source)).rejects.toThrow(/a file is needed/);
  });

  it('takes lists under a header, a bare square, and a matrix with numbered sites', async () => {
    expect(
      await rowsOf([
        ['x', 'y'],
        [1, 2],
      ]),
    ).toEqual([{ x: 1, y: 2 }]);
    const square = { kind: 'symmetric', ids: Array(2).fill(['1', '2']), distance: 3 };
    for (const table of [
      [
        [0, 3],
        [3, 0],
      ],
      [Float64Array.of(0, 3), Float64Array.of(3, 0)],
      [
        { id: 1, 1: 0, 2: 3 },
        { id: 2, 1: 3, 2: 0 },
      ],
    ]) {
      expect(await distancesOf(await open(table))).toEqual(square);
    }
  });

  it('serves as a side file', async () => {
    const points = await readPoints(await open([{ x: 1 }, { x: 2 }]));
    const { pairs } = await readPairs(await open([{ a: 2, b: 1, probability: 0.5 }]), points);
    expect(pairs).toEqual([{ a: 1, b: 0, probability: 0.5 }]);
  });

  it('keeps the settings that rows can have, and ignores the others', async () => {
    const shares: number[] = [];
    const { values } = await pointsOf([{ x: '1,234' }, { x: 1.5 }], {
      decimal: 'comma',
      onProgress: (share) => shares.push(share),
      ...{ sheet: 'A', encoding: 'gbk', delimiter: ';', headerRow: 2, format: 'xlsx' },
    });
    expect([values, shares]).toEqual([[1.234, 1.5], [1]]);
    await expect(pointsOf([{ x: '1,234' }], { flagPrefix: 'sites=' })).rejects.toThrow(
      '--decimal sites=comma',
    );
    const reasons: string[] = [];
    const onMisreading = (reason: string) => reasons.push(reason);
    await pointsOf([{ lon: 1, lat: 2 }], { isGlobe: true, features: ['lon', 'lat'], onMisreading });
    expect(reasons).toHaveLength(1);
  });

  it('has one digest for equal rows, and another for others', async () => {
    const digest = await digestOf([
      { x: 1, y: 2 },
      { x: 3, y: null },
    ]);
    expect(digest).toMatchObject({ path: '', fromRows: true });
    expect(await digestOf([{ y: 2, x: 1n }, { x: 3 }])).toEqual(digest);
    for (const other of [
      [{ x: 2, y: 1 }, { x: 3 }],
      [{ x: 1, z: 2 }, { x: 3 }],
      [{ x: 3 }, { x: 1, y: 2 }],
      [
        { x: 1, y: 2 },
        { x: 3, y: Infinity },
      ],
    ]) {
      expect(await digestOf(other)).not.toEqual(digest);
    }
  });
});

it('reads bytes in pieces, from any view, and has the digest of the file', async () => {
  const text = `é\n${'1.5\n'.repeat(50_000)}`;
  const bytes = new TextEncoder().encode(text);
  const foreign = runInNewContext('Uint8Array').from(bytes);
  const sha256 = createHash('sha256').update(text).digest('hex');
  const inner = Buffer.from(`ab${text}cd`).subarray(2, -2);
  for (const table of [bytes.buffer, inner, foreign, foreign.buffer]) {
    const shares = new Set<number>();
    const points = await readPoints(await open(table, { onProgress: (at) => shares.add(at) }));
    expect([points.features, points.count, shares.size]).toEqual([['é'], 50_000, 4]);
    expect(points.source.digest()).toEqual({ path: '', sha256 });
  }
});
