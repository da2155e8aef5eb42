import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { workspace } from './cli';

const line = 'ID,x,name\n01,0,a\n02,1,=b\n03,5,c\n04,20,d\n05,22,e\n';
const many = `x\n${Array.from({ length: 40_000 }, (_, row) => row % 97).join('\n')}\n`;
const { start, run, json, read } = workspace({
  'line.csv': line,
  'many.csv': many,
  'weighted.csv': 'town,x,"y, m",people\na,0,0,3\nb,4,8,1\nc,,1,1\n',
  'centers.csv': 'x\n21\n0\n',
  'globe.csv': 'lat,lon\n0,0\n0,90\n',
  'flat.csv': 'x,c\n1,7\n1,7\n2,7\n2,7\n',
});

describe.concurrent('cluster', () => {
  it('writes result format 1, the labels and the summary', async () => {
    const { code, stdout, stderr } = await run(
      'cluster line.csv -k 2 --seed 7 --threads 2 --out r.json --labels l.csv',
    );
    expect([code, stderr]).toEqual([0, '']);
    const result = JSON.parse(read('r.json'));
    const [low, high] = [result.labels[0], result.labels[4]];
    const variance = 910 / 5 - 9.6 ** 2;
    expect(result).toEqual({
      format: 1,
      command: 'cluster',
      objective: 'means',
      seed: 7,
      options: {
        features: ['x'],
        id: 'ID',
        weight: null,
        missing: 'error',
        metric: 'euclidean',
        scale: 'standard',
        timeLimit: null,
        k: 2,
        centersAt: 'anywhere',
        algorithm: 'breathing',
        exact: false,
        solver: null,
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
      },
      input: {
        points: {
          path: 'line.csv',
          sha256: createHash('sha256').update(line).digest('hex'),
          rows: 5,
        },
        scaling: {
          means: [expect.closeTo(9.6)],
          deviations: [expect.closeTo(Math.sqrt(variance))],
        },
      },
      stopped: null,
      cost: expect.closeTo(16 / variance, 9),
      baselineCost: result.cost,
      lowerBound: expect.closeTo(16 / variance, 9),
      proof: { kind: 'subsets', bound: result.lowerBound, distinct: false },
      lp: null,
      checks: [
        { name: 'center-count', bound: 2, achieved: 2, holds: true },
        { name: 'nearest-center', bound: 0, achieved: 0, holds: true },
      ],
      centers: expect.any(Array),
      seal: expect.stringMatching(/^[0-9a-f]{64}$/),
      ids: ['01', '02', '03', '04', '05'],
      labels: [low, low, low, high, high],
    });
    expect(result.centers[high]).toEqual({ id: null, coordinates: [expect.closeTo(21)] });
    expect(read('l.csv')).toBe(
      `ID,x,name,cluster\n01,0,a,${low}\n02,1,'=b,${low}\n03,5,c,${low}\n04,20,d,${high}\n05,22,e,${high}\n`,
    );
    expect(stdout).toMatch(
      /Rows +5\nFeatures +x .*\nNot used +name\nClusters +2, of (3, 2|2, 3) rows\nCost +0.178094/,
    );
    expect(stdout).toContain('Every check holds');
  });

  it.each([
    ['--objective median --algorithm fasterpam', 7, '02'],
    ['--centers-at points', 21, '02'],
  ])('%s', async (options, cost, center) => {
    const result = await json(`cluster line.csv -k 2 --scale none ${options}`);
    expect([result.cost, result.centers[result.labels[0]].id, result.input.scaling]).toEqual([
      cost,
      center,
      null,
    ]);
  });

  it('finds the same two clusters by plain Lloyd', async () => {
    const result = await json('cluster line.csv -k 2 --scale none --algorithm lloyd');
    expect(result.cost).toBeCloseTo((await json('cluster line.csv -k 2 --scale none')).cost, 9);
    expect(result.options.algorithm).toBe('lloyd');
  });

  it('gives kilometres, unscaled, and a proven ratio for k-center', async () => {
    const result = await json('cluster globe.csv -k 1 --objective center --metric haversine');
    expect(result.cost).toBeCloseTo((6371 * Math.PI) / 2, 0);
    expect(result.options.scale).toBe('none');
    expect(result.checks.at(-1)).toMatchObject({ name: 'approximation-ratio', holds: true });
  });

  it('takes roles, and keeps a dropped row in the labels', async () => {
    const { stdout, stderr } = await run(
      'cluster weighted.csv -k 1 --id Town --weight people --missing drop --labels w.tsv --json',
      '--features',
      '"y, m",X',
    );
    const { ids, centers, options } = JSON.parse(stdout);
    expect(ids).toEqual(['a', 'b']);
    expect(options).toMatchObject({ features: ['y, m', 'x'], id: 'town', weight: 'people' });
    expect(centers[0].coordinates).toEqual([expect.closeTo(2), expect.closeTo(1)]);
    expect(stderr).toMatch(/Dropped 1 of 3 rows/);
    expect(read('w.tsv')).toMatch(/\nb\t4\t8\t1\t0\nc\t\t1\t1\t\n$/);
  });

  it('only assigns to given centers', async () => {
    const result = await json('cluster line.csv --centers centers.csv --scale none');
    expect(result).toMatchObject({
      labels: [1, 1, 1, 0, 0],
      cost: 28,
      options: { k: 2, centersAt: 'given' },
    });
    expect(result.input.centers.sha256).toHaveLength(64);
  });

  it('gives no NaN for a constant column and k above the distinct rows', async () => {
    const { cost, centers } = await json('cluster flat.csv -k 3');
    expect(cost).toBe(0);
    expect(centers.map(({ coordinates }) => coordinates).sort()).toEqual([
      [1, 7],
      [2, 7],
    ]);
  });

  it('reads standard input, and still writes its rows', async () => {
    const { child, ended } = start('cluster - -k 1 --labels piped.csv');
    child.stdin.end('x;y\r\n1;2\r\n3;4\r\n');
    expect((await ended).code).toBe(0);
    expect(read('piped.csv')).toBe('x,y,cluster\n1,2,0\n3,4,0\n');
  });

  it('prints a large result whole, and the same as it writes', async () => {
    const { stdout } = await run('cluster many.csv -k 2 --json --out many.json');
    expect(JSON.parse(stdout).labels).toHaveLength(40_000);
    expect(stdout === read('many.json')).toBe(true);
  });

  it('is not upset by a closed pipe', async () => {
    const { child, ended } = start('cluster many.csv -k 2 --json');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });

  it('writes and marks a run that reaches its time limit', async () => {
    const { code, stdout } = await run('cluster many.csv -k 5 --time-limit 0 --out late.json');
    expect(code).toBe(4);
    expect(JSON.parse(read('late.json'))).toMatchObject({
      stopped: 'time-limit',
      options: { timeLimit: 0 },
    });
    expect(stdout).toMatch(/Stopped by the time limit.*Every check holds/);
  });
});

it.skipIf(!existsSync('/dev/full'))('prints the answer though the disk is full', async () => {
  const { code, stdout, stderr } = await run('cluster line.csv -k 2 --labels /dev/full');
  expect([code, stderr]).toEqual([2, expect.stringMatching(/Cannot write \/dev\/full/)]);
  expect(stdout).toMatch(/Cost[^]*Every check holds/);
  expect(stdout).not.toMatch(/Wrote/);
});
