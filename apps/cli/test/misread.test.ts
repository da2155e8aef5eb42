// Results of release 0.1, which misread some files.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { formatted, typedParquet, workbook } from '../../../packages/io/data/test/forms';
import { workspace } from './cli';

const { folder, run, json } = workspace({ 'links.csv': 'a,b\n1,2\n' });
const save = (name, content) => writeFileSync(join(folder, name), content);
const table = (...cells) => `x,c\n${cells.map((cell, row) => `${row + 1},${cell}\n`).join('')}`;
const sheet = (cells, flags?) =>
  workbook({ A: [['x', 'c'], ...cells.map((cell, row) => [row + 1, cell])] }, flags);
const dates = (format, ...days) => sheet(days.map((day) => formatted(day, format)));
const TIME = { type: 'INT32', converted_type: 'TIME_MILLIS' };
const LONG = { type: 'INT64', converted_type: 'DECIMAL', precision: 18, scale: 0 };
const MICROS = { type: 'INT64', converted_type: 'TIMESTAMP_MICROS' };

/** What that release stored for `content`: the result for the table that it saw, with an absolute path. */
async function earlier(command, content, seen, options = {}) {
  save('seen.csv', seen);
  save('input', content);
  const result = await json(command.replace('FILE', 'seen.csv'));
  const sha256 = createHash('sha256').update(content).digest('hex');
  for (const named of Object.values<{ path?: string }>(result.input)) {
    if (named?.path === 'seen.csv') Object.assign(named, { path: 'input', sha256 });
    if (named?.path) named.path = join(folder, named.path);
  }
  const format = { PK: 'xlsx', PA: 'parquet' }[Buffer.from(content).toString('latin1', 0, 2)];
  Object.assign(result.options, { format: format ?? 'csv' }, options);
  return result;
}

function verify(result, ...flags) {
  save('result.json', JSON.stringify(result));
  return run('verify result.json', ...flags).then(({ code, stdout, stderr }) => [
    code,
    stdout + stderr,
  ]);
}

const PLAIN = 'cluster FILE -k 1';
const BY_ID = `${PLAIN} --id c`;

it.each([
  [
    'column "id": an earlier release lost these ids',
    'must-link FILE -k 2 --pairs links.csv',
    typedParquet({ type: 'DOUBLE' }, [5, 6, 9], {
      index_columns: [{ kind: 'range', name: 'id', start: 10, stop: 13, step: 1 }],
    }),
    table(5, 6, 9),
  ],
  ['lost the last digits', BY_ID, typedParquet(LONG, [2n ** 53n + 1n, 2n]), table(2 ** 53, 2)],
  ['read these times as numbers', PLAIN, typedParquet(TIME, [5, 9]), table(5, 9)],
  [
    'read these periods as numbers',
    PLAIN,
    typedParquet({ type: 'INT64' }, [5n, 9n], {
      columns: [{ name: 'c', numpy_type: 'period[M]' }],
    }),
    table(5, 9),
  ],
  ['cut these times to milliseconds', BY_ID, typedParquet(MICROS, [1n]), table('1970-01-01')],
  ['read these dates as numbers', PLAIN, dates('yyyymmdd', 45351, 45352), table(45351, 45352)],
  ['read these durations as dates', BY_ID, dates(46, 2), table('1900-01-01')],
  ['read these times as dates', BY_ID, dates(20, 0.5), table('1899-12-30T12:00:00')],
  [
    'as 2024-02-29T00:59:59.999',
    BY_ID,
    dates(14, 45351.0416666666),
    table('2024-02-29T00:59:59.999'),
  ],
  [
    'four years early',
    BY_ID,
    sheet([formatted(45351, 14)], '<workbookPr date1904="true"/>'),
    table('2024-02-29'),
  ],
  [
    'written as CDATA',
    `${PLAIN} --missing drop`,
    sheet([4, { xml: '><v><![CDATA[5]]></v>' }]),
    table(4, ''),
  ],
  [
    'no stored value for empty cells',
    `${PLAIN} --missing drop`,
    sheet([4, { xml: '><f>A3</f>' }]),
    table(4, ''),
  ],
  [
    'no stored value for 0',
    PLAIN,
    sheet([4, { xml: '><f>A3</f><v>0</v>' }], '<calcPr fullCalcOnLoad="1"/>'),
    table(4, 0),
  ],
  [
    'line 2: an earlier release took this quote',
    PLAIN,
    'c\tx\n"a\t1\nb"\t2\nd\t3\n',
    'c,x\nab,2\nd,3\n',
  ],
  [
    'errors on the diagonal',
    'cluster --distances FILE -k 2 --objective median',
    ',a,b\na,1e-8,1\nb,1,0\n',
    ',a,b,far\na,1e-8,1,9\nb,1,0,9\n',
  ],
  [
    'first column of distances for ids',
    'cluster --distances FILE -k 1',
    'a,b\n1e-9,1\n1,0\n',
    ',b\n1e-9,1\n1,0\n',
  ],
])('says "%s"', async (reason, command, content, seen) => {
  const [code, text] = await verify(await earlier(command, content, seen));
  expect([code, text]).toEqual([5, expect.stringContaining(reason)]);
  expect(text).toMatch(/solve again/);
  expect(text).not.toMatch(/edited/);
});

it('takes longitude by name in every file, and explains a result that did not', async () => {
  const rows = '10,60\n12,61\n40,5\n';
  const command = 'cluster FILE -k 2 --metric haversine';
  const swapped = await earlier(command, `lon,lat\n${rows}`, `p,q\n${rows}`, {
    features: ['lon', 'lat'],
  });
  const [code, text] = await verify(swapped, '--json');
  expect([code, JSON.parse(text).cause]).toEqual([5, expect.stringContaining('"lon" as latitude')]);
  expect((await run('predict result.json input')).stderr).toMatch(/"lon" as latitude/);

  save('sites.csv', 'Latitude,LNG\n60,10\n5,40\n');
  const result = await json(
    `${command.replace('FILE', 'input')} --sites sites.csv --objective center`,
  );
  // From 60° N 10° E to 61° N 12° E.
  expect(result.cost).toBeCloseTo(156.05, 1);
  expect((await verify(result))[0]).toBe(0);
  save('new.csv', 'longitude,latitude\n40,6\n6,40\n');
  const { labels } = await json('predict result.json new.csv');
  expect(labels).toEqual([result.labels[2], result.labels[0]]);
});

it.each([
  ['a row index', `${PLAIN} --features index,x`, 'index,x\n0,4\n1,9\n', 'index,x\n0,4\n1,9\n'],
  ['times that were not used', `${PLAIN} --features x`, typedParquet(TIME, [5, 9]), table(5, 9)],
  ['dates that were read right', BY_ID, dates(14, 45351), table('2024-02-29')],
  ['long numbers as a feature', PLAIN, typedParquet(LONG, [2n ** 53n + 1n, 2n]), table(2 ** 53, 2)],
])('verifies a result with %s, and makes no excuse for a change to it', async (_, ...made) => {
  const result = await earlier(...made);
  expect((await verify(result))[0]).toBe(0);
  result.ids[0] = 'other';
  expect(await verify(result)).toEqual([5, expect.not.stringContaining('earlier release')]);
});

it('makes no excuse for a result of its own, or for one that was edited', async () => {
  const edited = await earlier(BY_ID, dates(20, 0.5), table('1899-12-30T12:00:00'));
  const own = await json(BY_ID.replace('FILE', 'input'));
  own.ids[0] = 'other';
  edited.cost = 7;
  for (const result of [own, edited]) {
    expect(await verify(result)).toEqual([5, expect.not.stringContaining('earlier release')]);
  }
});
