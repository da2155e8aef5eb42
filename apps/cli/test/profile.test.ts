import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { profile, readTable, run } from '../dist/library.js';
import { examples, workspace } from './cli';

const path = join(examples, 'customers.csv');
const cli = workspace({ 'customers.csv': readFileSync(path, 'utf8') });

it("gives each cluster's means and shares, as a loop over its rows finds them", async () => {
  const rows = await readTable(path);
  const { clusters } = await profile(await run('audit', rows, { clusters: 'tier' }));
  const meanOf = (some, { column, category }) =>
    some.reduce((sum, row) => sum + (category ? +(row[column] === category) : row[column]), 0) /
    some.length;
  for (const [label, tier] of ['basic', 'gold', 'silver'].entries()) {
    const members = rows.filter((row) => row.tier === tier);
    expect(clusters[label]).toMatchObject({ label, rows: members.length });
    for (const trait of clusters[label].traits) {
      expect(trait.own).toBeCloseTo(meanOf(members, trait), 8);
      expect(trait.whole).toBeCloseTo(meanOf(rows, trait), 8);
    }
  }
  expect(clusters[1].traits[0].column).toBe('income');
  expect(clusters.flatMap(({ traits }) => traits.map(({ column }) => column))).not.toContain(
    'tier',
  );
});

it('words them as the summary did', async () => {
  const summary = await cli.run('cluster customers.csv -k 3 --out result.json');
  const { clusters } = await cli.json('profile result.json');
  const { stdout } = await cli.run('profile result.json');
  expect(clusters).toHaveLength(3);
  for (const { label, rows, text } of clusters) {
    expect(summary.stdout).toContain(`\n${label}        ${text}\n`);
    expect(stdout).toContain(`\n${label}        ${rows}   ${text}\n`);
  }
});

it('finds nothing in a single cluster, and refuses a lottery', async () => {
  const rows = [0, 1, 5, 6].map((x) => ({ x }));
  expect(await profile(await run('cluster', rows, { k: 1 }))).toEqual({
    clusters: [{ label: 0, rows: 4, text: 'nothing stands out', traits: [] }],
  });
  await expect(profile(await run('lottery', rows, { k: 1 }))).rejects.toThrow(/is a lottery/);
});
