import { createHash } from 'node:crypto';
import { InputError } from '@core/runtime';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseNumber, type Points, type PointsOptions, readPoints } from '../src';
import { Dictionary } from '../src/dictionary';
import { file, folder } from './files';

const read = (content: string | Uint8Array, options?: PointsOptions) =>
  readPoints(file(content), options);
const idsOf = ({ count, rows }: Points) => Array.from({ length: count }, (_, at) => rows.idOf(at));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('forms of the same table', () => {
  const clean = 'id,x,name,y\n01,1.5,Zoë,-2\n02,3,"b, c",4e1\n';
  it.each([
    ['clean', clean],
    ['no last line end', clean.trim()],
    ['byte-order mark', `\ufeff${clean.replace('id', '"id"')}`],
    ['UTF-16LE', utf16(`\ufeff${clean}`)],
    ['UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16 with no mark', utf16(clean)],
    ['mixed line ends', clean.replace('\n', '\r\n').replace('-2\n', '-2\r')],
    ['semicolons', 'id;x;name, given;y\n01;1.5;Zoë, A;-2\n02;3;b, c;40\n'],
    ['tabs', 'id\tx\tname\ty\n01\t1.5\t\t-2\n02\t3\tb, c\t40\n'],
    ['sep line', 'sep=:\nid:x:name:y\n01:1.5:a:-2\n02:3:b:40\n'],
    ['padding', ' id , x , name , y\n01 , 1.5 , Zoë , −2 \n02,\t3, "b, c" , "40" '],
    ['tabs as padding', clean.replace(/,(?! )/g, ',\t')],
    ['blank rows', `\n,,,\n${clean.replace('-2\n', '-2\n \n')},,,\n`],
    ['a delimiter after every line', clean.replaceAll('\n', ',\n')],
    ['a delimiter after data rows', clean.replace(/(\d)\n/g, '$1,\n')],
    ['an unnamed index', ',ID,x,y\n0,01,1.5,-2\n1,02,3,40\n'],
  ])('%s', async (_, content) => {
    const points = await read(content);
    expect(points.features).toEqual(['x', 'y']);
    expect([...points.values]).toEqual([1.5, -2, 3, 40]);
    expect(idsOf(points)).toEqual(['01', '02']);
  });

  it('reads back any table in any dialect', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...'aé😀,;|\t" \n') })
      .map((inner) => `g${inner}g`);
    const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(number, text, number), { minLength: 1, maxLength: 8 }),
        fc.constantFrom(',', ';', '\t', '|'),
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.constantFrom('', ' '),
        fc.boolean(),
        async (rows, delimiter, lineEnd, padding, wide) => {
          const cells = rows.map(([x, group, y]) => [x, `"${group.replaceAll('"', '""')}"`, y]);
          const content = [['x', 'group', 'y'], ...cells]
            .map((row) => row.join(padding + delimiter + padding))
            .join(lineEnd);
          const { values, groups } = await read(wide ? utf16(`\ufeff${content}`) : content, {
            groups: [{ column: 'group', option: 'together' }],
          });
          expect([...values]).toEqual(rows.flatMap(([x, , y]) => [x, y]));
          expect([...groups[0].codes].map((code) => groups[0].names[code])).toEqual(
            rows.map((row) => row[1]),
          );
        },
      ),
    );
  });

  it('keeps values and line numbers wherever a chunk ends', async () => {
    const row = '7, "é\r\n""b"", c"\r\n';
    const count = 8000;
    for (let shift = 0; shift <= row.length; shift++) {
      const points = await read(`x,g${' '.repeat(shift)}\r\n${row.repeat(count)}`, {
        groups: [{ column: 'g', option: 'together' }],
      });
      expect(points.count).toBe(count);
      expect(points.groups[0].names).toEqual(['é\n"b", c']);
      expect(points.rows.lineOf(count - 1)).toBe(2 * count);
    }
  });

  it('answers arbitrary text with finite points or an InputError', async () => {
    const content = fc.string({ unit: fc.constantFrom(...'ab1.,,;"\n\n\r -'), maxLength: 30 });
    await fc.assert(
      fc.asyncProperty(content, (text) =>
        read(`x,y\n${text}`, { missing: 'drop' }).then(
          ({ values }) => values.length > 0 && values.every(Number.isFinite),
          (error) => error instanceof InputError,
        ),
      ),
      { numRuns: 300 },
    );
  });
});

describe('refusals', () => {
  it.each([
    [
      'stray text',
      'x,y\n1,2\n3,oops\n5,6\n',
      /line 3, column "y": "oops" is not a number.*--features/,
    ],
    ['stray text first', 'x,y\n1,oops\n3,4\n', /line 2, column "y": "oops"/],
    ['currency', 'x,y\n1,$5\n', /"\$5".*currency/],
    ['hex', 'x,y\n1,0x1f\n', /"0x1f" is not a finite decimal/],
    ['Infinity', 'x,y\n1,Infinity\n', /"Infinity" is not a finite decimal/],
    ['overflow', 'x,y\n1,1e999\n', /"1e999" is not a finite decimal/],
    ['a gap', 'x,y\n1,2\n\n3,NA\n', /line 4, column "y".*missing.*--missing drop/],
    ['a short row', 'x,y\n1,2\n3\n', /line 3: the row has 1 cell, but the header on line 1 has 2/],
    ['a long row', 'x,y\n1,2\n3,4,\n', /line 3: the row has 3 cells/],
    ['the same name twice', 'x,y,x\n1,2,3\n', /columns 1 and 3 are both named "x"/],
    [
      'the same id twice',
      'id,x\na,1\nb,2\na,3\n',
      /line 4, column "id": the id "a" is also on line 2/,
    ],
    ['an empty id', 'id,x\n,1\n', /line 2, column "id": the id is empty/],
    ['an unclosed quote', 'x,y\n1,a\n2,"b\n3,c\n', /line 3: a quote.*never closed/],
    [
      'an unclosed quote in a long file',
      `x,y\n2,"b\n${'3,c\n'.repeat(1.1e6)}`,
      /line 2:.*never closed/,
    ],
    ['text after a quote', 'x,y\n1,"a\n2,"b"\n', /line 2: a quoted cell/],
    ['a cut character', Buffer.from('x,y\n1,é\n2,ü').subarray(0, -1), /line 3.*not valid UTF-8/],
    ['zero bytes', 'xx,y\n1,2\n\0\0', /line 3: a zero byte/],
    ['nothing', '', /is empty/],
    ['only a header', 'x,y\n', /no data rows/],
    ['no header', 'a,1.5,2\nb,3,4\n', /line 1: there seems to be no header/],
    ['no numbers', 'x y\n1 2\n', /no numeric column.*--delimiter space/],
    ['xlsx', 'PK\x03\x04rest', /xlsx/],
  ])('%s', async (_, content, message) => {
    const error = await read(content).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    expect(error.message).toContain('points.csv');
  });

  it('names a missing file and a folder', async () => {
    await expect(readPoints(`${folder()}/none.csv`)).rejects.toThrow(/none.csv: there is no such/);
    await expect(readPoints(folder())).rejects.toThrow(/is a folder/);
  });

  it('does not take text for a gap under the rule drop', async () => {
    await expect(read('x\n1\nabc\n', { features: ['x'], missing: 'drop' })).rejects.toThrow(
      /line 3/,
    );
  });

  it('refuses unknown, repeated and ambiguous columns', async () => {
    const named = (...features: string[]) => read('ab,AB,c\n1,2,3\n', { features });
    await expect(named('z')).rejects.toThrow(/no column "z".*--features.*"ab", "AB", "c"/);
    await expect(named('c', 'C')).rejects.toThrow(/twice/);
    await expect(named('Ab')).rejects.toThrow(/could mean any/);
    expect([...(await named('C', 'AB')).values]).toEqual([3, 2]);
  });
});

describe('the rule fill', () => {
  const missing = 'fill';
  const groups = [{ column: 'g', option: 'group', required: true, isFillable: true }];

  it('gives numbers their mean, and groups and categories a name of their own', async () => {
    const points = await read(
      'x,same,c,g\n1,0.1,yes,Y\n,0.1,Y,\n2,0.1,,Missing\n6,NA,no,(blank)\n',
      {
        features: ['x', 'same', 'c'],
        categories: [],
        groups,
        missing,
      },
    );
    expect([...points.values]).toEqual([1, 0.1, 1, 3, 0.1, 1, 2, 0.1, 2, 6, 0.1, 0]);
    expect(points.categories?.[2]).toEqual(['no', 'yes', 'missing']);
    const [{ codes, names }] = points.groups;
    expect([...codes].map((code) => names[code])).toEqual(['Y', 'missing', 'missing', '(blank)']);
    expect(points.warnings[0]).toMatch(
      /1 cell of "x" with its mean, 3; 2 cells of "g" with "missing"/,
    );
  });

  it.each<[string, PointsOptions]>([
    ['lat,lon\n1,2\n3,\n', { isGlobe: true }],
    ['x,w\n,2\n3,\n', { numbers: [{ column: 'w', option: 'weight' }] }],
    ['x,g\n1,a\n3,\n', { groups: [{ column: 'g', option: 'clusters', required: true }] }],
    ['x,y\n1,2\n3,\n', { features: ['y'], featurePurpose: 'a feature of the result' }],
    ['x,y\n1,\n3,\n', { features: ['y'] }],
  ])('makes up nothing in %j', async (content, options) => {
    await expect(read(content, { ...options, missing })).rejects.toThrow(/fill makes up no values/);
  });

  it('is offered beside what drop would lose', async () => {
    await expect(read('x,g\n1,\n,Y\n3,Y\n', { groups })).rejects.toThrow(
      /column "g".*drop, which loses 2 of 3 rows. --missing fill keeps every row/,
    );
  });
});

describe('a feature by default', () => {
  it('is called that where it has a gap', async () => {
    const content = 'x,y\n1,2\n3,\n';
    await expect(read(content)).rejects.toThrow(/feature by default.*--features chooses/);
    await expect(read(content, { features: ['y'] })).rejects.not.toThrow(/by default/);
  });

  it('gets a warning if it is named like an identifier', async () => {
    const ids = ['Customer No.', 'Household ID', 'userId', 'order_number'];
    const names = [...ids, 'No of rooms', 'paid', 'yes_no', 'casino'];
    const { features, warnings } = await read(`${names.join()}\n${names.map(() => 5).join()}\n`);
    expect(features).toEqual(names);
    expect(warnings).toEqual(ids.map((name) => expect.stringContaining(`"${name}" is among`)));
  });
});

describe('roles', () => {
  const content = 'x,W,home,note\n1,2,7,\n?,1,8,\n3,,7,\n4,5,,\n6,1,NA,\n';
  const roles = {
    numbers: [{ column: 'w', option: 'weight', range: { min: 0 } }],
    groups: [{ column: 'home', option: 'together' }],
  };

  it('numbers rows before dropping, and keeps roles out of the features', async () => {
    const points = await read(content, { ...roles, missing: 'drop' });
    expect(points.features).toEqual(['x']);
    expect(idsOf(points)).toEqual(['1', '4', '5']);
    expect(points.numbers).toEqual([{ column: 'W', values: Float64Array.of(2, 5, 1) }]);
    expect([...points.groups[0].codes]).toEqual([0, -1, -1]);
    expect(points.warnings.join('\n')).toMatch(/Dropped 2 of 5 rows[^]*"NA" is read as a missing/);
    expect(points.source.digest().sha256).toBe(createHash('sha256').update(content).digest('hex'));
  });

  it('warns of group names that look alike', async () => {
    const { warnings } = await read('x,w,home\n1,1,New York\n2,1,new  york.\n', roles);
    expect(warnings).toEqual([
      expect.stringMatching(/"New York" and "new {2}york." count as different/),
    ]);
  });

  describe('a required group', () => {
    const groups = [{ column: 'g', option: 'group', required: true }];
    const gaps = 'x,g\n1,None\n2,\n3,nil\n4,NA\n5,2\n';

    it('is refused where it is missing', async () => {
      await expect(read(gaps, { groups })).rejects.toThrow(
        /line 3, column "g": the group is missing.*--missing drop/,
      );
      await expect(read('x,g\n1,EU\n2,NA\n', { groups })).rejects.toThrow(
        /line 3, column "g": "NA" is read as a missing group.*rename/,
      );
    });

    it('drops those rows on request, and keeps None and nil', async () => {
      const points = await read(gaps, { groups, missing: 'drop' });
      const [{ codes, names }] = points.groups;
      expect([...points.values]).toEqual([1, 3, 5]);
      expect([...codes].map((code) => names[code])).toEqual(['None', 'nil', '2']);
      expect(points.warnings).toEqual([expect.stringMatching(/Dropped 2 of 5 rows.*line 3/)]);
    });

    it('warns of one number in two spellings', async () => {
      const { warnings } = await read('x,g\n1,2\n2,20\n3,2.0\n', { groups });
      expect(warnings).toEqual([expect.stringMatching(/"2" and "2.0" count as different/)]);
    });
  });

  it('checks the range of a numeric role', async () => {
    await expect(read('x,w,home\n1,-1,a\n', roles)).rejects.toThrow(
      /line 2, column "w".*at least 0/,
    );
  });

  it('takes numbers as names once they are confirmed', async () => {
    expect((await read('2019,2020\n1,2\n', { features: ['2019', '2020'] })).count).toBe(1);
  });

  it.each([
    ['x,code\n1,a\n2,b\n3,7\n', /"code".*mostly text/],
    ['x,n\n1,a\n2,b\n3,c\n4,d\n10,Total\n', /line 6: this row is the sum/],
    [',x\n0,1\n', /column 1 has no name/],
    ['x;y\n1.234;a\n987;b\n', /"1.234" is read as a decimal point/],
    ['x,y\n1,a\n,\n2,b\n', /line 3: rows with only empty cells/],
  ])('warns of what it had to decide in %j', async (text, warning) => {
    const points = await read(text);
    expect(points.features).toEqual(['x']);
    expect(points.warnings).toEqual([expect.stringMatching(warning)]);
  });
});

it('numbers texts as a Set orders them', () => {
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: 'binary', maxLength: 2 }), { size: 'large' }),
      (drawn) => {
        // The first two have the same hash.
        const texts = ['costarring', 'liquid', ...drawn];
        const distinct = [...new Set(texts)];
        const dictionary = new Dictionary();
        const expected = texts.map((text) => distinct.indexOf(text));
        expect(texts.map((text) => dictionary.add(text))).toEqual(expected);
        expect(texts.map((text) => dictionary.codeOf(text))).toEqual(expected);
        expect(distinct.map((_, code) => dictionary.textOf(code))).toEqual(distinct);
        expect(dictionary.codeOf('never added')).toBe(-1);
      },
    ),
    { numRuns: 30 },
  );
});

it('reads a short decimal as the language does', () =>
  fc.assert(
    fc.property(fc.stringMatching(/^-?\d{0,9}\.?\d{0,9}$/), (cell) => {
      expect(parseNumber(cell)).toBe(/\d/.test(cell) ? Number(cell) : NaN);
    }),
    { numRuns: 2000 },
  ));
