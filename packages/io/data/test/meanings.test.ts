// Cells and columns that mean something other than their bare value.
import { describe, expect, it } from 'vitest';
import { labelPieces, type PointsOptions, readCenters, readLinks, readPoints } from '../src';
import { withTable } from '../src/table';
import { file, textOf } from './files';
import { formatted, parquet, typedParquet, workbook } from './forms';

const read = (content, options?: PointsOptions) => readPoints(file(content, 'f'), options);
const idsOf = ({ rows, count }) => Array.from({ length: count }, (_, at) => rows.idOf(at));
const editSheet = (edit) => (parts) => ({
  ...parts,
  'xl/worksheets/0.xml': edit(parts['xl/worksheets/0.xml']),
});

/** The text of the column `c`, and whether it is a default feature. */
async function columnC(content) {
  const { source, columns, features } = await read(content);
  const cells = await withTable(source, async ({ batches }) => {
    const found: string[] = [];
    for await (const rows of batches)
      found.push(...rows.map((row) => row.cells[columns.indexOf('c')]));
    return found;
  });
  return [cells, features.includes('c')];
}

describe('a workbook', () => {
  const withCell = (cell, flags?, edit?) =>
    workbook(
      {
        A: [
          ['x', 'c'],
          [1, cell],
        ],
      },
      flags,
      edit,
    );

  it.each([
    [formatted(45_351, 'yyyymmdd'), '2024-02-29', false],
    [formatted(45_351 + 1 / 3, '[$-409]d-mmm-yy h:mm AM/PM;@'), '2024-02-29T08:00:00', false],
    [formatted(45_351.0416666666, 14), '2024-02-29T01:00:00', false],
    [formatted(45_351, 'mmmm'), '2024-02-29', false],
    [formatted(31, 14), '1900-01-31', false],
    [formatted(0.75, 20), '18:00:00', false],
    [formatted(0.75, 'hhmm'), '18:00:00', false],
    [formatted(1.5, '[hh]:mm:ss'), '1.5', true],
    [formatted(1.5, 46), '1.5', true],
    [formatted(0.002, 45), '0.002', true],
    [formatted(0.002, 'mm:ss.0'), '0.002', true],
    [formatted(4, '0.0 "days"'), '4', true],
    [formatted(4, '[Red]0.00E+00'), '4', true],
    [formatted(4, '0 \\m'), '4', true],
    [formatted(4, 'General" hours"'), '4', true],
    [{ xml: ' t="d"><v>2024-02-29T00:00:00Z</v>' }, '2024-02-29', false],
    [{ xml: ' t="d"><v>07:05:00</v>' }, '07:05:00', false],
    [{ xml: ' t="inlineStr"><is><t>a<![CDATA[<&>]]>&#128512;_x0041_</t></is>' }, 'a<&>😀A', false],
    [
      { xml: ' t="inlineStr"><is><r><t>a </t></r><r><t>b</t></r><rPh><t>z</t></rPh></is>' },
      'a b',
      false,
    ],
    [{ xml: '><v>12345678901234567891</v>' }, '12345678901234567891', true],
    [{ xml: '><f>A2*0</f><v>0</v>' }, '0', true],
    [{ xml: ' t="str"><f>""</f><v></v>' }, '', false],
  ])('reads %j as %j', async (cell, text, isFeature) => {
    expect(await columnC(withCell(cell))).toEqual([[text], isFeature]);
  });

  it.each(['1', 'true'])('counts from 1904 if the flag is %s', async (flag) => {
    const content = withCell(formatted(366, 14), `<workbookPr date1904="${flag}"/>`);
    expect(await columnC(content)).toEqual([['1905-01-01'], false]);
  });

  it('reads shared strings, prefixes, and cells with no reference', async () => {
    const content = withCell({ xml: ' t="s"><v>1</v>' }, '', (parts) => ({
      ...editSheet((xml) => xml.replace(/ r="\w+"/g, '').replace(/<\/?/g, '$&x:'))(parts),
      'xl/SharedStrings.xml':
        '<sst><si><t/></si><si><t><![CDATA[a&b]]></t><rPh><t>z</t></rPh></si></sst>',
    }));
    expect(await columnC(content)).toEqual([['a&b'], false]);
  });

  it('passes over a chart, but not over a sheet that is cut short', async () => {
    const rels = 'xl/_rels/workbook.xml.rels';
    const content = workbook({ Plot: [], A: [['x'], [4]] }, '', (parts) => ({
      ...parts,
      [rels]: parts[rels]
        .replace('/worksheet"', '/chartsheet"')
        .replace('worksheets/1', '/xl/worksheets/1'),
    }));
    expect([...(await read(content)).values]).toEqual([4]);
    await expect(read(content, { sheet: '1' })).rejects.toThrow(/only a chart/);
    const cut = withCell(
      2,
      '',
      editSheet((xml) => xml.slice(0, xml.indexOf('</row>') + 6)),
    );
    await expect(read(cut)).rejects.toThrow(/cut short/);
  });

  it.each([
    ['<v/>', ''],
    ['', ''],
    ['<v>0</v>', '<calcPr fullCalcOnLoad="1"/>'],
  ])('refuses a formula with the value %j wherever it is used', async (value, flags) => {
    const formula = { xml: `><f>A2*2</f>${value}` };
    const content = workbook(
      {
        A: [
          ['a', 'b'],
          [1, formula],
          [null, formula],
        ],
      },
      flags,
    );
    const message = /row 2, column "b": the formula "=A2\*2".*Open the workbook.*save/;
    await expect(read(content, { missing: 'drop' })).rejects.toThrow(message);
    await expect(read(content, { features: ['a'], id: 'b' })).rejects.toThrow(message);
    const points = await read(content, { features: ['a'] });
    expect(points.count).toBe(1);
    await expect(readLinks(file(content), points)).rejects.toThrow(message);
  });
});

describe('Parquet', () => {
  const decimal = (type, scale, more = {}) => ({
    type,
    converted_type: 'DECIMAL',
    precision: 18,
    scale,
    ...more,
  });
  const timed = (type, unit) => ({
    type: 'INT64',
    logical_type: { type, unit, isAdjustedToUTC: false },
  });
  const typed = (numpy_type) => ({ columns: [{ field_name: 'c', numpy_type }] });
  const interval = new Uint8Array(Uint32Array.of(1, 2, 3500).buffer);

  it.each([
    [decimal('INT64', 0), [2n ** 55n + 1n], ['36028797018963969'], true],
    [decimal('INT32', 2), [150n, -5n], ['1.5', '-0.05'], true],
    [decimal('BYTE_ARRAY', 3), [-123456789012345670n], ['-123456789012345.67'], true],
    [
      decimal('FIXED_LEN_BYTE_ARRAY', 18, { type_length: 16 }),
      [10n ** 16n + 1n],
      ['0.010000000000000001'],
      true,
    ],
    [
      { type: 'INT32', converted_type: 'TIME_MILLIS' },
      [3_723_004, null],
      ['01:02:03.004', ''],
      false,
    ],
    [timed('TIME', 'NANOS'), [60_000_000_001n], ['00:01:00.000000001'], false],
    [
      timed('TIMESTAMP', 'MICROS'),
      [-1n, 86_400_000_000n],
      ['1969-12-31T23:59:59.999999', '1970-01-02'],
      false,
    ],
    [
      { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 12, converted_type: 'INTERVAL' },
      [interval],
      ['P1M2DT3.5S'],
      false,
    ],
  ])('reads %j', async (element, data, cells, isFeature) => {
    expect(await columnC(typedParquet(element, data))).toEqual([cells, isFeature]);
  });

  it.each([
    ['period[M]', -1n, '1969-12'],
    ['period[Q-DEC]', 217n, '2024Q2'],
    ['period[Y-DEC]', 54n, '2024'],
    ['period[D]', 31n, '1970-02-01'],
    ['period[W-SUN]', 2n, '1970-01-05/1970-01-11'],
    ['period[B]', 2n, '1970-01-05'],
    ['period[H]', 25n, '1970-01-02T01:00:00'],
  ])('names a %s', async (type, count, text) => {
    const content = typedParquet({ type: 'INT64' }, [count], typed(type));
    expect(await columnC(content)).toEqual([[text], false]);
  });

  it('keeps a duration as a number, even if it is stored as a time', async () => {
    const content = typedParquet(timed('TIME', 'MICROS'), [5n], typed('timedelta64[us]'));
    expect(await columnC(content)).toEqual([['5'], true]);
  });

  const ranged = (name, start, stop, step) =>
    typedParquet({ type: 'DOUBLE' }, [5, 6, 9], {
      index_columns: [{ kind: 'range', name, start, stop, step }],
    });

  it("takes ids from pandas' range, across groups of rows", async () => {
    expect(idsOf(await read(ranged('id', 20, 5, -5)))).toEqual(['20', '15', '10']);
    expect((await read(ranged('person', 0, 3, 1))).features).toEqual(['x', 'c']);
    expect(idsOf(await read(ranged('person', 0, 3, 1), { id: 'person' }))).toEqual(['0', '1', '2']);
    expect(await textOf(labelPieces(await read(ranged(null, 7, 10, 1)), []))).toMatch(
      /^,x,c,cluster\n7,1,5,/,
    );
  });

  it('adds no range that says nothing, is a column already, or is of other rows', async () => {
    for (const content of [ranged(null, 0, 3, 1), ranged('c', 0, 3, 1), ranged('id', 0, 9, 1)]) {
      expect((await read(content)).columns).toEqual(['x', 'c']);
    }
  });

  it('does without notes that are no JSON', async () => {
    const content = parquet([['x'], [4]], { kvMetadata: [{ key: 'pandas', value: '{' }] });
    expect([...(await read(content)).values]).toEqual([4]);
  });
});

describe('default features', () => {
  const table = (name, values) =>
    `${name},p,q\n${values.map((value) => `${value},1,2\n`).join('')}`;

  it.each([
    ['Unnamed: 0', [4, 4, 9]],
    ['...1', [1, 2, 3]],
    ['index', [7, 0, 3]],
    ['X', [1, 2, 3]],
    ['No.', [1, 2, 3]],
    ['when', [20240131, 19991201, 20240229]],
    ['when', [1706659200000, 0.864e8, 944006400000]],
    ['createdAt', [1706659201, 1706659777, 1600000000]],
    ['Joined', [45351, 44687, 43890]],
    ['date', [45351, 45352, 45400]],
    ['date', [202311, 202312, 202401]],
  ])('leave out %s with %j, unless it is named', async (name, values) => {
    const { features, warnings } = await read(table(name, values));
    expect([features, warnings]).toEqual([
      ['p', 'q'],
      [expect.stringContaining(`"${name}" is taken for`)],
    ]);
    expect([...(await read(table(name, values), { features: [name] })).values]).toEqual(values);
  });

  it.each([
    ['index', [1.5, 2, 3]],
    ['index', [100, 104, 100]],
    ['X', [1, 2, 4]],
    ['x', [1, 2, 3]],
    ['row', [3, 1, 2]],
    ['year', [2020, 2021, 2024]],
    ['time', [12, 45, 30]],
    ['people', [20240131, 19991301, 20240229]],
    ['revenue', [1706659201, 1706659777, 1600000000]],
    ['sales_to_date', [45351, 45352, 45400]],
  ])('keep %s with %j', async (name, values) => {
    expect((await read(table(name, values))).features).toEqual([name, 'p', 'q']);
  });

  it.each(['X', 'V1', 'FID', 'OBJECTID'])(
    'leave out %s that counts the rows before x and y',
    async (name) => {
      expect((await read(`${name},x,y\n1,5,3\n2,7,1\n`)).features).toEqual(['x', 'y']);
    },
  );

  it('keep X beside Y', async () => {
    expect((await read('X,Y,g\n1,5,a\n2,7,b\n')).features).toEqual(['X', 'Y']);
  });

  it('leave out an index that the file marks', async () => {
    const schema = { fields: [{ name: 'c' }, { name: 'x' }], primaryKey: ['c'] };
    for (const content of [
      JSON.stringify({ schema, data: [{ c: 8, x: 1 }] }),
      typedParquet({ type: 'INT32' }, [8], { index_columns: ['c'] }),
    ]) {
      expect(await columnC(content)).toEqual([['8'], false]);
    }
  });
});

describe("R's row names", () => {
  it.each([
    ['"x"\t"y"\n"4"\t1\t2\n"9"\t3\t4\n', ['1', '2']],
    ['x\ty\nFord\t1\t2\nFiat\t3\t4', ['Ford', 'Fiat']],
    ['"x" "y"\n"Ford, T" 1 2\n"Fiat" 3 4\n', ['Ford, T', 'Fiat']],
    ['"x","y"\n"1",1,2\n"2",3,4\n', ['1', '2']],
    ['"x";"y"\n"1";1,0;2\n"2";3,0;4\n', ['1', '2']],
  ])('are read from %j', async (text, ids) => {
    const points = await read(text);
    expect([points.features, [...points.values], idsOf(points)]).toEqual([
      ['x', 'y'],
      [1, 2, 3, 4],
      ids,
    ]);
  });

  it('are not seen in a title or in decimal commas', async () => {
    expect((await read('Survey\nx\ty\n1\t2\n3\t4\n')).features).toEqual(['x', 'y']);
    expect((await read('"Survey","May"\n"g","x","y"\n"a",1,2\n')).features).toEqual(['x', 'y']);
    await expect(read('name,x\na,1,5\nb,2,5\n')).rejects.toThrow(/the row has 3 cells/);
  });
});

describe('a stray quote', () => {
  it.each([
    [['"Al', 'Bo', '5"']],
    [['"Al" Jones', 'Bo', '"Cy']],
    [['"', '"Bo', 'Cy']],
    [Array.from({ length: 20_000 }, (_, at) => (at % 3 ? `p${at}` : `"p${at}`))],
  ])('between tabs is text (%#)', async (ids) => {
    const points = await read(`id\tx\n${ids.map((id, at) => `${id}\t${at}`).join('\n')}`);
    expect(idsOf(points)).toEqual(ids);
    expect(points.warnings).toEqual([expect.stringMatching(/line 2: the quote.*read as text/)]);
  });

  it('is not seen in a cell of several lines', async () => {
    const points = await read('x\tid\ty\n1\t"a\nb"\t2\n3\t"c\td"\t4\n');
    expect([idsOf(points), points.warnings]).toEqual([['a\nb', 'c\td'], []]);
  });

  it('between commas gets a warning if it swallows rows', async () => {
    const { count, warnings } = await read('name,x\n"Al,1\nBo,2\nCy",3\nDi,4\n');
    expect([count, warnings]).toEqual([2, [expect.stringMatching(/line 2: .*runs on to line 4/)]]);
  });
});

describe('on the globe', () => {
  it.each([
    ['Longitude', 'LATITUDE'],
    ['lng', 'lat'],
    ['INTPTLON20', 'INTPTLAT20'],
    ['long', 'y'],
    ['x', 'Lat (°)'],
    ['pickupLon', 'pickup_lat'],
  ])('%s comes after %s', async (east, north) => {
    for (const features of [
      [east, north],
      [north, east],
    ]) {
      const points = await read(`${east},${north}\n120,30\n`, { features, isGlobe: true });
      expect([points.features, [...points.values]]).toEqual([
        [north, east],
        [30, 120],
      ]);
    }
  });

  it('other names keep their order', async () => {
    const points = await read('along,flat\n1,2\n', { isGlobe: true });
    expect(points.features).toEqual(['along', 'flat']);
  });

  it('the named columns are the default, and other files may spell them otherwise', async () => {
    const points = await read('long_term,lon,people,lat\n1,120,9,30\n', { isGlobe: true });
    expect([...points.values]).toEqual([30, 120]);
    const { centers } = await readCenters(file('Lng,Latitude\n100,20\n'), points, {
      isGlobe: true,
    });
    expect(centers).toEqual([[20, 100]]);
  });
});
