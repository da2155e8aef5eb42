import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { type PointsOptions, readDistances, readPairs, readPoints } from '../src';
import { parseWithMark } from '../src/numerals';
import { file } from './files';
import { inLocale } from './forms';

const read = (content: string | Uint8Array, options?: PointsOptions) =>
  readPoints(file(content), options);

describe('decimal marks', () => {
  it.each<[string, number[], RegExp, PointsOptions?]>([
    ['x, m;y, m\n1,5;2,5\n', [1.5, 2.5], /^$/],
    ['x;y\n1,234;0,5\n', [1.234, 0.5], /^$/],
    [
      'x;y\n1.234;0,5\n',
      [1234, 0.5],
      /line 2, column "x": "1.234" is read as 1234.*--decimal comma/,
    ],
    ['x\n"1,234"\n"1,234,567"\n', [1234, 1234567], /"1,234" is read as 1234/],
    ['x,y\n1.234,2\n', [1.234, 2], /^$/],
    ['x;y\n1.234;2\n', [1.234, 2], /read as a decimal point.*--decimal comma/],
    ['x;y\n1.5;2,5\n', [1.5, 2.5], /"y" is read with a decimal comma, but "x"/],
    ['x,n\n1.234,"1,5"\n2,a\n3,b\n', [1.234, 2, 3], /mostly text/],
    ['x;y\n1,234;1.234\n', [1.234, 1234], /^$/, { decimal: 'comma' }],
    ['x;y\n1,234;1.234\n', [1234, 1.234], /^$/, { decimal: 'point' }],
  ])('in %j give %j', async (text, values, warning, options) => {
    const points = await read(text, options);
    expect([...points.values]).toEqual(values);
    expect(points.warnings.join('\n')).toMatch(warning);
  });

  it.each<[string, RegExp, PointsOptions?]>([
    [
      'x;y\n7;1,234\n',
      /line 2, column "y".*--decimal comma for 1.234, or --decimal point for 1234/,
    ],
    ['x;y\n1,234;1.234\n', /--decimal sites=comma/, { flagPrefix: 'sites=' }],
    ['x;y\n1.5;1\n2,5;1\n', /line 3, column "x": "2,5" needs a decimal comma, but "1.5" on line 2/],
    ['x;y\n1.5;1\n', /"1.5" is not a plain number/, { decimal: 'comma' }],
    ['x\n1,5\n2,5\n', /line 2: the row has 2 cells.*--delimiter/],
  ])('in %j are refused', async (text, message, options) => {
    await expect(read(text, options)).rejects.toThrow(message);
  });

  it('are settled by the last row of a long file', async () => {
    const { values } = await read(`x;y\n${'1.234;1\n'.repeat(30_000)}2,5;1\n`);
    expect([values[0], values.at(-2)]).toEqual([1234, 2.5]);
  });

  it('are read as each locale writes them', () => {
    const marks = {
      en: 'point',
      'en-IN': 'point',
      'de-CH': 'point',
      de: 'comma',
      fr: 'comma',
      sv: 'comma',
    } as const;
    fc.assert(
      fc.property(
        fc.integer(),
        fc.nat(5),
        fc.constantFrom(...Object.entries(marks)),
        (digits, places, [locale, mark]) => {
          const value = digits / 10 ** places;
          expect(parseWithMark(inLocale(locale)(value), mark)).toBe(value);
        },
      ),
      { numRuns: 500 },
    );
  });
});

describe('the header', () => {
  const table = 'name,x,y\na,1,2\nb,3,4\n';

  it.each([
    ['Survey\n', 2],
    ['Exported,2024-01-02\nRows,2\n\n', 4],
    [',Position,\n', 2],
  ])('is found below %j, with a warning', async (title, line) => {
    const points = await read(title + table);
    expect([[...points.values], points.rows.lineOf(0)]).toEqual([[1, 2, 3, 4], line + 1]);
    expect(points.warnings).toEqual([expect.stringContaining(`--header-row ${line}`)]);
  });

  it('is not guessed among several full lines', async () => {
    const text = `who,east,north\n${table}`;
    await expect(read(text)).rejects.toThrow(/If line 2 is the header, give --header-row 2/);
    expect(await read(text, { headerRow: 2 })).toMatchObject({
      features: ['x', 'y'],
      warnings: [],
    });
    await expect(read('x,y\nkg,m\n1,2\n3,4\n')).rejects.toThrow(/"kg".*if it holds units/);
  });

  it('can be named below any text, but not where there is none', async () => {
    expect(
      (await read(`"Open\n${'note\n'.repeat(20_000)}${table}`, { headerRow: 20_002 })).count,
    ).toBe(2);
    await expect(read(table, { headerRow: 9 })).rejects.toThrow(/line 9: there is no header here/);
  });

  it('stays first above a column with no name', async () => {
    expect(await read('x,y,\n1,2,a\n3,4,b\n5,6,c\n')).toMatchObject({
      count: 3,
      features: ['x', 'y'],
    });
  });
});

it.each([
  ['x  "y z"\n 1   2\n', ' '],
  ['x:y\n1:2\n', ':'],
])('splits %j at a given delimiter', async (text, delimiter) => {
  expect([...(await read(text, { delimiter })).values]).toEqual([1, 2]);
});

describe('code pages', () => {
  const saved = (names: string[], encoding: string) =>
    iconv.encode(`id,x\n${names.map((name) => `${name},1\n`).join('')}`, encoding);
  const russian =
    'Москва Новосибирск Екатеринбург Казань Челябинск Самара Ростов Красноярск Воронеж Пермь Волгоград Краснодар Саратов Тюмень Тольятти';
  const japanese =
    'さいたま市 横浜市 名古屋市 京都市 大阪市 神戸市 ひたちなか市 つくば市 いわき市 広島市 北九州市 福岡市 熊本市';

  it.each([
    ['windows-1252', 'Müller’s €5 Œuvre'],
    ['windows-1251', russian],
    ['shift_jis', japanese],
  ])('%s is told from enough text, with a warning', async (encoding, text) => {
    const names = text.split(' ');
    const { rows, warnings } = await read(saved(names, encoding));
    expect(names.map((_, at) => rows.idOf(at))).toEqual(names);
    expect(warnings).toEqual([expect.stringMatching(`line 2.*read as ${encoding}.*--encoding`)]);
  });

  it.each([
    ['windows-1250', 'Łódź'],
    ['windows-1251', 'Омск'],
    ['macintosh', 'José'],
    ['gbk', '北京'],
    ['cp949', '비봇걷'],
  ])('%s is asked for where there is little', async (encoding, name) => {
    await expect(read(saved(['a', name], encoding))).rejects.toThrow(
      /line 3.*cannot be told.*--encoding/,
    );
    expect((await read(saved([name], encoding), { encoding })).rows.idOf(0)).toBe(name);
  });

  it('are told wherever the first accent falls', async () => {
    for (const encoding of ['utf-8', 'windows-1252']) {
      for (let length = 65_528; length < 65_534; length++) {
        const name = `${'a'.repeat(length)}éa`;
        expect((await read(saved([name], encoding))).rows.idOf(0)).toBe(name);
      }
    }
  });

  it('are refused if mixed or unknown', async () => {
    const mixed = Buffer.concat([Buffer.from('id,x\nZoë,1\n'), Buffer.from('José,2\n', 'latin1')]);
    await expect(read(mixed)).rejects.toThrow(/line 3.*may mix encodings/);
    await expect(read('x\n1\n', { encoding: 'klingon' })).rejects.toThrow(/no known encoding/);
  });
});

it('matches ids and sets whose accents are stored apart', async () => {
  const points = await read('id,x\nZoë,1\nb,2\n');
  const text = 'a,b,probability,set\nZoe\u0308,b,0,e\u0301\n';
  expect((await readPairs(file(text), points)).pairs).toEqual([
    { a: 0, b: 1, probability: 0, set: 'é' },
  ]);
  const long = 'client,site,distance\na,é,1\nb,e\u0301,2\n';
  expect((await readDistances(file(long))).sites.total).toBe(1);
});
