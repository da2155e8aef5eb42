import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { examples, workspace } from './cli';

const scattered = Array.from({ length: 3000 }, (_, row) =>
  [1, 2].map((axis) => Math.sin(row * row * axis)).join(),
);
const { run, json } = workspace({
  'two.csv': 'id,x\na,0\nb,1\n',
  'scattered.csv': `x,y\n${scattered.join('\n')}\n`,
  'shortcut.csv': 'id,a,b,c,d\na,0,1,9,9\nb,1,0,0.01,9\nc,9,0.01,0,1\nd,9,9,1,0\n',
  'detour.csv': 'id,a,b,c\na,0,1,3\nb,1,0,1\nc,3,1,0\n',
  'path.txt': '4 3 2\n1 2 1\n2 3 5\n3 4 1\n',
});
const [towns, sites, times] = ['towns', 'sites', 'travel-times'].map((name) =>
  join(examples, `${name}.csv`),
);
const two = 'community two.csv -k 2 --scale none';

describe.concurrent('community', () => {
  it('stores the balls, the audit and every option', async () => {
    const result = await json(`${two} --distance 4`);
    expect(result).toMatchObject({
      command: 'community',
      objective: 'center',
      baselineCost: 0,
      options: { k: 2, distance: 4, psi: null, algorithm: 'set-cover' },
      distribution: { anchors: [{ id: 'a' }, { id: 'b' }], radii: [0, 0], distance: 4 },
      community: { triangle: 'holds', separation: { allPairs: true } },
    });
    // Whichever ball comes first separates the two unless it grows by 1.
    const { probability } = result.community.separation.tightestPair;
    expect(probability).toBeCloseTo(1 - Math.exp(-1 / 4), 12);
  });

  it('puts each promise into words', async () => {
    const { code, stdout } = await run(`${two} --distance 4`);
    expect(code).toBe(0);
    expect(stdout).toContain('No pair is separated with a probability above its distance / 4.');
    expect(stdout).toContain('every pair among the 2 rows.');
    expect(stdout).toContain('"a" and "b", separated with probability 0.221199; bound 0.25.');
    expect(stdout).toContain('At least 99% of draws cost at most 42.3865.');
    expect(stdout).toContain('sampled over 1,000 draws');
  });

  it('takes k from a pmed file, and needs no scale for its distances', async () => {
    const { stdout } = await run('community path.txt --distance 2 --algorithm scr');
    expect(stdout).toContain('more than t pieces with probability at most 0.25^t.');
  });

  it('keeps a budget and the open sites', async () => {
    const rule = '--features x,y --budget 12 --site-cost cost --open Mill --sites';
    const { centers, checks } = await json(`community ${rule}`, sites, towns);
    expect(centers.map(({ id }) => id)).toContain('Mill');
    expect(checks.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['budget', 'open-sites', 'pair-separation']),
    );
  });

  it('says which pairs a stopped run covered', async () => {
    const { code, stdout } = await run('community scattered.csv -k 5 --time-limit 0');
    expect(code).toBe(4);
    expect(stdout).toMatch(/every pair among \d+ of the 3,000 rows \(from the first, in steps of/);
  });

  it.each([
    ['shortcut.csv', 'and that bound is not promised'],
    ['detour.csv', 'which proves that bound on this input'],
  ])('only measures %s, which breaks the triangle inequality', async (file, verdict) => {
    const { code, stdout, stderr } = await run(`community --distances ${file} -k 2`);
    expect(code).toBe(0);
    expect(stderr).toContain('triangle inequality');
    expect(stdout).toContain(verdict);
    expect(stdout).not.toMatch(/No pair is separated|of draws cost|Proven:/);
  });

  it.each([
    [two, 'The plain radius is 0'],
    [`${two} --distance 1e9`, 'This draw is a single cluster'],
  ])('warns on %s', async (command, warning) => {
    expect(await run(command)).toMatchObject({ code: 0, stderr: expect.stringContaining(warning) });
  });

  it.each([
    ['community two.csv -k 2 --distance 1', '--scale'],
    [`${two} --distance 1 --psi 1`, '--psi has no use'],
    [`${two} --psi 0`, '--psi must be a number'],
    [`${two} --objective center`, "unknown option '--objective'"],
  ])('refuses %s', async (command, message) => {
    expect(await run(command)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });

  it('refuses a table with no distances between rows', async () => {
    const { code, stderr } = await run('community -k 2 --distances', times);
    expect(code).toBe(2);
    expect(stderr).toContain('give a symmetric matrix');
  });
});
