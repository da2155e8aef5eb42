import { describe, expect, it } from 'vitest';
import { workspace } from './cli';

const { run, json, read } = workspace({
  'homes.csv': 'id,x,family,cost\na,0,7,1\nb,1,7,3\nc,5,,2\nd,8,,3\n',
  'links.csv': 'a,b\nb,c\n',
  'unknown.csv': 'a,b\nb,z\n',
  'times.csv': 'id,north,south\na,1,4\nb,3,1\nc,9,1\nd,1,9\n',
});
const homes = 'must-link homes.csv --features x --scale none';

describe.concurrent('must-link', () => {
  it('keeps a family together under a budget and the centroid rule', async () => {
    const result = await json(
      `${homes} --link family --objective center --budget 3 --site-cost cost --centroid`,
    );
    expect(result.centers.map(({ id }) => id)).toEqual(['a', 'c']);
    expect(result).toMatchObject({
      command: 'must-link',
      labels: [0, 0, 1, 1],
      cost: 3,
      lowerBound: 3,
    });
    expect(result.options).toMatchObject({ link: 'family', centroid: true, k: null, budget: 3 });
    expect(result.checks.map(({ name }) => name)).toEqual([
      'budget',
      'links',
      'own-center',
      'approximation-ratio',
    ]);
  });

  it('joins listed pairs with a column, and says when too few groups are left', async () => {
    const { stdout, stderr, code } = await run(
      `${homes} --link family --pairs links.csv -k 3 --labels out.csv`,
    );
    expect(code).toBe(0);
    expect(stdout).toMatch(/Cost +14 .*/);
    expect(stdout).toContain(
      'No linked rows are separated (3 rows in 1 group; the largest has 3).',
    );
    expect(stderr).toContain('The links join the rows into 2 groups');
    const labels = read('out.csv')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.at(-1));
    expect(labels.map((label) => label === labels[0])).toEqual([true, true, true, false]);
  });

  it('works on a table of clients by sites', async () => {
    const result = await json(
      'must-link homes.csv --distances times.csv --link family -k 2 --objective median',
    );
    expect(result.labels.map((label) => result.centers[label].id)).toEqual([
      'north',
      'north',
      'south',
      'north',
    ]);
    expect([result.cost, result.baselineCost]).toEqual([6, 4]);
  });

  it.each([
    ['-k 2', /--pairs or --link must say/],
    ['-k 2 --pairs unknown.csv', /unknown.csv, line 2, column "b": unknown id "z"/],
    ['-k 2 --link family --centroid --centers-at anywhere', /--centroid needs centers/],
  ])('refuses %s', async (flags, message) => {
    expect(await run(`${homes} ${flags}`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
