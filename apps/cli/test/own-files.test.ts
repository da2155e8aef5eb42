// Tables as people keep them: with blanks, and with names under any header.
import { expect, it } from 'vitest';
import { predict, report, run, verify } from '../dist/library.js';
import { workspace } from './cli';

const pupils = [
  { Name: 'Chen, Aisha', score: 50, SEN: 'Y' },
  { Name: 'Okafor, Ben', score: null, SEN: null },
  { Name: '<b>Li</b>', score: 70, SEN: 'Y' },
  { Name: 'Ward, Di', score: 90, SEN: null },
];
const cli = workspace({ 'pupils.csv': 'score,SEN\n50,Y\n70,Y\nNA,\n90,\n' });
const filled = { k: 2, group: ['SEN'], missing: 'fill' } as const;

async function warningsOf(command, table, options) {
  const warnings: string[] = [];
  await run(command, table, { ...options, onWarning: (text) => warnings.push(text) });
  return warnings;
}

it('keeps the blanks in the labels file of a filled run', async () => {
  await cli.json('teams pupils.csv -k 2 --group SEN --missing fill --labels l.csv');
  expect(cli.read('l.csv').replace(/,\d\r?\n/g, ' ')).toContain('70,Y NA, 90,');
});

it('stores and verifies a filled run, and fills no new row', async () => {
  const result = await run('balance', pupils, { ...filled, value: ['score'], features: ['score'] });
  expect([result.options.missing, result.ids.length]).toEqual(['fill', 4]);
  expect(result.balance?.measures.map(({ name }) => name)).toContain('SEN:missing');
  expect((await verify(result, { points: pupils })).verified).toBe(true);
  await expect(predict(result, pupils)).rejects.toThrow(
    /--missing drop, which loses 2 of 4 rows.$/,
  );
  await expect(predict(result, pupils, { missing: 'fill' as never })).rejects.toThrow(
    /error or drop|error, drop/,
  );
});

it('lists the members of teams one a line, and speaks of teams', async () => {
  const page = await report(await run('teams', pupils, { ...filled, id: 'Name' }), {
    points: pupils,
  });
  expect(page).toContain('<li>Chen, Aisha</li>');
  expect(page).not.toContain('<b>Li');
  expect(page).toContain('The teams differ by at most one row');
});

it('points once to the names, where the answer lists rows or sites', async () => {
  const towns = ['Alder', 'Birch', 'Cedar'].map((Town, x) => ({ kind: 'town', Town, x }));
  const sites = ['Mill', 'Quay'].map((name, x) => ({ 'Site name': name, x }));
  const hint = (flags: string) => [expect.stringContaining(`add ${flags}.`)];
  expect(await warningsOf('teams', towns, { k: 2 })).toEqual(hint('--id Town'));
  expect(await warningsOf('cluster', towns, { k: 1, sites, id: 'Town' })).toEqual(
    hint('--site-id "Site name"'),
  );
  expect(await warningsOf('teams', towns, { k: 2, id: 'Town' })).toEqual([]);
  expect(await warningsOf('teams', [...towns, towns[0]], { k: 2 })).toEqual([]);
  expect(await warningsOf('cluster', towns, { k: 2 })).toEqual([]);
});
