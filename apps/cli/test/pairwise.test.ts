import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { examples, workspace } from './cli';

const scattered = Array.from({ length: 3000 }, (_, row) =>
  [1, 2, 3].map((axis) => Math.sin(row * row * axis)).join(),
);
const { folder, start, run, json, read } = workspace({
  'two.csv': 'id,x,home\na,0,7\nb\x1b[2J,1,7\n',
  'pair.csv': 'a,b,probability\na,b\x1b[2J,0.25\n',
  'set.csv': 'a,b,probability,set\na,b\x1b[2J,0.25,s\n',
  'none.csv': 'a,b,probability\n',
  'centers.csv': 'x\n0\n1\n',
  'four.csv': 'x\n0\n0\n10\n10\n',
  'flat.csv': 'x,c\n1,7\n1,7\n2,7\n2,7\n',
  'scattered.csv': `x,y,z\n${scattered.join('\n')}\nNA,0,0\n`,
});

// Each point sits on a center, and moving a share of 0.75 of them across costs 0.75.
const two = 'pairwise two.csv --features x --centers centers.csv --scale none';

describe.concurrent('pairwise', () => {
  it.each(['highs', 'glpk', 'jslp'])('solves the direct LP on %s', async (solver) => {
    const result = await json(
      `${two} --pairs pair.csv --guarantee paper --strategy direct --solver ${solver}`,
    );
    expect(result.lp.objective).toBeCloseTo(0.75, 6);
    expect(result.options).toMatchObject({ solver, strategy: 'direct', rounding: 'kt' });
  });

  it('stores the distribution and every option', async () => {
    const result = await json(
      `${two} --pairs set.csv --strategy structured --gap 0.001 --rounding independent`,
    );
    expect(result.options).toEqual({
      format: 'csv',
      distanceColumns: null,
      sheet: null,
      encoding: null,
      delimiter: null,
      decimal: null,
      headerRow: null,
      budget: null,
      siteCost: null,
      quota: null,
      siteGroup: null,
      unrestricted: false,
      open: null,
      siteId: null,
      similarityRadius: null,
      centroid: false,
      features: ['x'],
      id: 'id',
      weight: null,
      missing: 'error',
      metric: 'euclidean',
      scale: 'none',
      timeLimit: null,
      k: 2,
      centersAt: 'given',
      guarantee: 'strict',
      rounding: 'independent',
      strategy: 'structured',
      gap: 0.001,
      similarity: null,
      neighbors: null,
      solver: 'highs',
      together: null,
      tolerance: null,
    });
    expect(Object.keys(result.input)).toEqual(['points', 'centers', 'pairs', 'scaling']);
    expect(result.ids).toEqual(['a', 'b\x1b[2J']);
    const [a, b] = result.distribution.probabilities;
    expect(1 - a[0] * b[0] - a[1] * b[1]).toBeLessThanOrEqual(0.25 + 1e-9);
    expect(result.cost).toBeCloseTo(a[1] + b[0], 9);
    expect(result.lp.lowerBound).toBeLessThanOrEqual(result.lp.objective + 1e-9);
    expect(result.checks.map(({ name }) => name)).toContain('set-separation');
  });

  it('finds the least radius, and proves it', async () => {
    const { stdout } = await run(
      'pairwise two.csv --features x --scale none -k 2 --objective center --pairs pair.csv',
    );
    expect(stdout).toMatch(/Cost +at most 1 in any draw.*\nLower bound +1 \(the cost is optimal\)/);
  });

  it('stores the fixed centers apart when a draw moves them', async () => {
    const command = 'pairwise two.csv --features x --scale none -k 2 --centroid --pairs pair.csv';
    const { centers, labels, ids, distribution, checks } = await json(command);
    expect(distribution.anchors.map(({ id }) => id).sort()).toEqual(ids);
    expect(centers.map(({ id }) => labels[ids.indexOf(id)])).toEqual([...centers.keys()]);
    expect(checks.map(({ name }) => name)).toContain('own-center');
    expect((await run(command)).stdout).toMatch(/Cost +at most [\d.]+ expected/);
  });

  it('names the tightest pair, with no escape and no NaN for a baseline of 0', async () => {
    const { code, stdout } = await run(`${two} --pairs pair.csv --verbose`);
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /Tightest: "a" and "b\\u001b\[2J", separated with probability 0\.2\d*; bound 0\.25/,
    );
    expect(stdout).toMatch(/Price of fairness +no ratio.*\n.*\nLP +proven gap [\d.]+%/);
    expect(stdout).not.toContain('\x1b');
  });

  it('keeps a group together, and its column out of the features', async () => {
    const result = await json('pairwise two.csv -k 2 --together HOME --tolerance 0');
    expect(result.options).toMatchObject({ features: ['x'], together: 'home', tolerance: 0 });
    expect(result.labels[0]).toBe(result.labels[1]);
  });

  it('costs nothing more with no pairs', async () => {
    const { stdout } = await run('pairwise four.csv -k 2 --pairs none.csv');
    expect(stdout).toMatch(/Price of fairness +1\.000/);
  });

  it('warns when the rule leaves nearly one cluster', async () => {
    const { code, stderr } = await run('pairwise two.csv -k 2 --together home --tolerance 0.01');
    expect(code).toBe(0);
    expect(stderr).toMatch(/nearly one cluster.*--tolerance/);
  });

  it('gives no NaN for a constant column and k above the distinct rows', async () => {
    const { code, stdout } = await run(
      'pairwise flat.csv -k 3 --similarity neighbors --neighbors 1 --out flat.json',
    );
    expect(code).toBe(0);
    expect(stdout).not.toMatch(/NaN|Infinity/);
    const { cost, options, distribution } = JSON.parse(read('flat.json'));
    expect([cost, options.neighbors]).toEqual([0, 1]);
    expect(distribution.probabilities.flat().every(Number.isFinite)).toBe(true);
  });

  it('runs the example, the same way each time', async () => {
    const files = [join(examples, 'penguins.csv'), '--pairs', join(examples, 'penguin-pairs.csv')];
    const [first, second] = await Promise.all(
      [1, 2].map(() => json('pairwise -k 3 --missing drop', ...files)),
    );
    expect(first.ids).toHaveLength(342);
    expect(first.cost).toBeGreaterThan(first.baselineCost);
    expect(second).toEqual(first);
  });

  it.skipIf(process.platform === 'win32')('writes the best result so far on Ctrl-C', async () => {
    const { child, ended } = start(
      'pairwise scattered.csv -k 20 --similarity local --gap 1e-7 --missing drop --out stopped.json',
    );
    // The warning about the dropped row comes just before a solve that would take minutes.
    await new Promise((ready) => child.stderr.once('data', ready));
    await sleep(1500);
    expect(existsSync(join(folder, 'stopped.json'))).toBe(false);
    child.kill('SIGINT');
    expect((await ended).code).toBe(4);
    expect(JSON.parse(read('stopped.json')).stopped).toBe('aborted');
  });
});
