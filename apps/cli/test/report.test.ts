import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { examples, workspace } from './cli';

const towns = readFileSync(join(examples, 'towns.csv'), 'utf8');
const { folder, run, read } = workspace({ 'towns.csv': towns, 'changing.csv': towns });
const TOWNS = 'towns.csv --features x,y --scale none -k 2';

const withoutFacts = (page: string) => page.slice(0, page.indexOf('<section id="run">'));

/** Takes off the marks of what a stored result is trusted for. */
const asIfProven = (page) =>
  page
    .replace(/No promise fails, but \d+ could not be proven again/, 'Every promise holds')
    .replaceAll('class="unproven"><b>Unproven', 'class="holds"><b>✓ Holds')
    .replace('(claimed:', '(proven here:')
    .replace(/<small>That follows from .*?<\/small>|<p>That rests on .*?<\/p>\n/g, '')
    .replaceAll('Stated lower bound', 'Proven lower bound');

describe('report', () => {
  it.each([
    ['lottery', '--demand chance --chance 0.5', 'requested chance'],
    ['lottery', '--demand cover', 'distance in the worst draw'],
    ['determinize', '', 'The target is missed'],
    ['continuous', '--fair-radius auto', 'fair radius'],
    ['balance', '--value people', 'Mean of people'],
    ['community', '', 'Chance of being separated'],
  ])('shows a stored %s %s as --report does', async (command, options, words) => {
    const solved = await run(`${command} ${TOWNS} ${options} --out a.json --report direct.html`);
    expect(solved.stdout).toContain('a.json, direct.html');
    expect(await run('report a.json')).toMatchObject({ code: 0, stdout: 'Wrote a.html\n' });
    expect(read('a.html')).toContain(words);
    expect(read('a.html')).toContain('a.json, verified against its input');
    expect(withoutFacts(asIfProven(read('a.html')))).toBe(withoutFacts(read('direct.html')));
  });

  it('says that an edited result does not verify', async () => {
    await run(`cluster ${TOWNS} --out edited.json`);
    writeFileSync(
      join(folder, 'edited.json'),
      JSON.stringify({ ...JSON.parse(read('edited.json')), cost: 1 }),
    );
    const { code, stderr } = await run('report edited.json --out page.html');
    expect([code, stderr]).toEqual([5, expect.stringContaining('cost is 1, but')]);
    expect(read('page.html')).toMatch(/does not verify.*cost is 1, but.*id="promises"/s);
  });

  it('shows no figure for a changed input, and takes the original from elsewhere', async () => {
    await run('cluster changing.csv -k 2 --out changed.json');
    writeFileSync(join(folder, 'changing.csv'), `${towns}Yew,1,1,1\n`);
    expect((await run('report changed.json')).code).toBe(5);
    expect(read('changed.html')).toContain('<li>changing.csv has changed');
    expect(read('changed.html')).not.toContain('<section');
    expect((await run('report changed.json --points towns.csv')).code).toBe(0);
  });

  it('replaces neither the result nor an input', async () => {
    await run(`cluster ${TOWNS} --out kept.html`);
    for (const out of ['', '--out towns.csv']) {
      const { code, stderr } = await run(`report kept.html ${out}`);
      expect([code, stderr]).toEqual([2, expect.stringContaining('the same file as the input')]);
    }
  });
});

describe('--report', () => {
  it.each(['towns.csv', 'never.json', 'no/page.html'])(
    'refuses %s before solving',
    async (path) => {
      const { code, stderr } = await run(`cluster ${TOWNS} --out never.json --report ${path}`);
      expect([code, stderr]).toEqual([2, expect.stringContaining(`Cannot write ${path}`)]);
      expect(existsSync(join(folder, 'never.json'))).toBe(false);
    },
  );

  it('says that a run was stopped', async () => {
    const { code } = await run(`cluster ${TOWNS} --time-limit 0 --report stopped.html`);
    expect(code).toBe(4);
    expect(read('stopped.html')).toContain('The run was stopped early');
  });

  it('names files without their folders', async () => {
    const [points, roads, sites] = ['towns', 'roads', 'sites'].map((name) =>
      join(examples, `${name}.csv`),
    );
    await run('cluster -k 2 --report roads.html', points, '--distances', roads, '--sites', sites);
    expect(read('roads.html')).toMatch(/towns\.csv.*roads\.csv.*sites\.csv/s);
    expect(read('roads.html')).not.toContain(examples);
  });
});
