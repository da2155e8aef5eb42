import { describe, expect, it } from 'vitest';
import { workspace } from './cli';

const { run, json } = workspace({
  'line.csv': 'id,x,reach\na,0,1\nb,2,1\nc,10,1\nd,12,1\ne,50,1\n',
  'table.csv': 'id,a,b,c\na,0,1,5\nb,1,0,5\nc,5,5,0\n',
});
const line = 'continuous line.csv --features x --scale none';

describe.concurrent('continuous', () => {
  it('needs no k for facility location', async () => {
    const result = await json(`${line} --objective facility --opening-cost 3`);
    expect(result).toMatchObject({
      objective: 'facility',
      cost: expect.closeTo(13, 6),
      options: { k: null, openingCost: 3 },
    });
    expect(result.lowerBound).toBeGreaterThan(12);
  });

  it('labels an outlier -1, and puts centers between the points', async () => {
    const result = await json(`${line} -k 2 --outliers 1`);
    expect(result).toMatchObject({
      objective: 'center',
      cost: expect.closeTo(1, 1),
      lowerBound: expect.closeTo(1, 6),
    });
    expect([result.labels[4], result.centers[0].id]).toEqual([-1, null]);
  });

  it('takes radii from a column, and names those that conflict', async () => {
    expect((await run(`${line} -k 3 --fair-radius reach`)).stdout).toMatch(/Stretch +1(\.0\d*)? /);
    const { code, stderr } = await run(`${line} -k 2 --fair-radius reach`);
    expect([code, stderr]).toEqual([
      3,
      expect.stringMatching(/"a", "c", "e" conflict: the balls of their radii are disjoint/),
    ]);
  });

  it('does not say that stretched radii are impossible', async () => {
    const { stdout, stderr } = await run('continuous --distances table.csv -k 2 --fair-radius 0.5');
    expect(stdout).toMatch(/at most 8 times that of any centers that keep every radius/);
    expect(stderr).toMatch(/factor of 2\. This run does not show .* centers stay at rows/);
  });

  it('takes auto radii with no --scale, a table, and k above the rows', async () => {
    expect(
      (await json('continuous line.csv --features x -k 2 --fair-radius auto')).options.fairRadius,
    ).toBe('auto');
    expect((await json('continuous --distances table.csv -k 2 --objective median')).cost).toBe(1);
    expect((await json(`${line} -k 9`)).cost).toBe(0);
  });

  it.each([
    ['continuous line.csv --features x --opening-cost 3', /--opening-cost is a distance/],
    [`${line} -k 2 --open a`, /--open has no use in continuous/],
    [`${line} --objective median`, /-k is missing/],
  ])('refuses %s', async (command, message) => {
    expect(await run(command)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});
