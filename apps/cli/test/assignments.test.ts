import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { examples, workspace } from './cli';

const customers = readFileSync(join(examples, 'customers.csv'), 'utf8');
const rows = customers
  .trim()
  .split('\n')
  .map((line) => line.split(','));
const [header, ...tiers] = rows.map((cells) => `${cells[0]},${cells.at(-1)}`);
const { folder, run, read } = workspace({
  'customers.csv': customers,
  'people.csv': rows.map((cells) => cells.slice(0, -1).join()).join('\n'),
  'tiers.csv': [header, ...tiers.reverse()].join('\n'),
});

it('audits labels from another file as it does the same labels in a column', async () => {
  const rules = '--group sex --delta 0.6 --together household --tolerance 1 --by member';
  const ended = await Promise.all([
    run(`audit customers.csv --clusters tier ${rules} --out joined.json`),
    run(`audit people.csv --assignments tiers.csv ${rules} --out apart.json`),
  ]);
  expect(ended[1].code, ended[1].stderr).toBe(ended[0].code);
  const [joined, apart] = ['joined.json', 'apart.json'].map((name) => JSON.parse(read(name)));
  for (const field of ['labels', 'cost', 'checks', 'audit', 'measures', 'groups'])
    expect(apart[field], field).toEqual(joined[field]);
  expect(apart.audit.rows).toEqual([273, 106, 221]);

  expect((await run('verify apart.json')).stdout).toMatch(/Unchanged +people\.csv, tiers\.csv/);
  writeFileSync(join(folder, 'tiers.csv'), read('tiers.csv').replace('gold', 'basic'));
  expect(await run('verify apart.json')).toMatchObject({
    code: 5,
    stderr: expect.stringContaining('tiers.csv has changed'),
  });
});
