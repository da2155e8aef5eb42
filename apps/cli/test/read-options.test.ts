import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { parquet, workbook } from '../../../packages/io/data/test/forms';
import { workspace } from './cli';

const { folder, start, run, json, read } = workspace({
  'points.csv': 'Survey;of;2024\nid;x;y\na;1,234;1\nb;2,500;2\nc;9,000;3\n',
  'pairs.json': '{"near": [{"a": "a", "b": "c"}], "far": [{"a": "a", "b": "b"}]}',
});

it('aims each setting at its file, and records it so that verify reads the same', async () => {
  const command = 'must-link points.csv -k 2 --pairs pairs.json --header-row 2 --decimal point';
  expect((await run(command)).stderr).toMatch(/several tables.*--sheet pairs=KEY/);
  expect((await run(`${command} --sheet pairs=near --out r.json`)).code).toBe(0);
  const { options, labels, input } = JSON.parse(read('r.json'));
  expect(options).toMatchObject({ sheet: ['pairs=near'], headerRow: ['2'], encoding: null });
  expect([labels[0], input.scaling.means[0]]).toEqual([labels[2], expect.closeTo(12734 / 3)]);
  expect((await run('verify r.json')).code).toBe(0);
});

it('refuses a setting for a file that is not there', async () => {
  const { code, stderr } = await run('cluster points.csv -k 2 --sheet sites=A');
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/--sheet.*sites file, but there is none/),
  ]);
});

it('reads packed JSON Lines from standard input, and writes their labels', async () => {
  const { child, ended } = start('cluster - -k 1 --labels labels.csv');
  child.stdin.end(gzipSync('{"x": -1, "note": "=1+1"}\n{"x": 2}\n'));
  expect((await ended).code).toBe(0);
  expect(read('labels.csv')).toBe("x,note,cluster\n-1,'=1+1,0\n2,,0\n");
});

it('loads the libraries for workbooks, Parquet and code pages in the built command', async () => {
  writeFileSync(join(folder, 'p.xlsx'), workbook({ A: [['id'], ['Zoë'], ['b']] }));
  writeFileSync(
    join(folder, 'd.parquet'),
    parquet([
      ['town', 'é', 't'],
      ['Zoë', 1, 2],
      ['b', 3, 1.5],
    ]),
  );
  writeFileSync(join(folder, 's.csv'), 'id\né\n', 'latin1');
  const result = await json(
    'cluster p.xlsx --distances d.parquet --sites s.csv -k 1 --out all.json',
  );
  expect(result).toMatchObject({
    cost: 10,
    centers: [{ id: 'é' }],
    options: { format: 'parquet' },
  });
  expect((await run('verify all.json')).code).toBe(0);
});
