import { describe, expect, it } from 'vitest';
import { pointSet } from '@core/metric';
import { lowerBoundLines } from '../../../packages/jobs/src/words/costs';
import { requireScale } from '../../../packages/jobs/src/solve/solve';
import { examples, workspace } from './cli';

const { run, start, json, read } = workspace({
  'towns.csv': 'town,x,people\na,0,1\nb,2,1\nc,10,5\nd,20,1\n',
  'sites.csv': 'ID,x,cost,side\nw,1,2,west\nm,10,5,west\ne,19,3,east\n',
  'named.csv': 'id,Site name,x\n7,w,1\n7,m,10\n9,e,19\n',
  'own.csv': 'id,x,cost,side\na,0,1,west\nb,2,4,west\nc,10,1,east\n',
  'pole.csv': 'x,people\n1,1\n\n95,1\n',
  'roads.csv': 'from,to,length\na,w,1\nw,b,1\nb,m,8\nm,c,0\nm,e,9\ne,d,1\n',
  'islands.csv': 'from,to,length\na,b,1\nc,d,1\n',
  'times.csv': 'town,site,min\na,w,1\nb,w,2\nb,e,6\nc,w,7\nc,e,3\nd,e,4\n',
  'stranded.csv': 'id,w,e\na,1,2\nb,,\n',
  'shortcut.csv': 'id,a,b,c\na,0,1,9\nb,1,0,1\nc,9,1,0\n',
  'pmed.txt': '4 3 2\n1 2 1\n2 3 10\n3 4 2\n',
  'plane.tsp': 'EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6 8\nEOF\n',
});

const towns = 'cluster towns.csv --id town --weight people --objective median';
const sited = `${towns} --sites sites.csv --scale none`;
const idsOf = ({ centers }: { centers: { id: string }[] }) => centers.map(({ id }) => id).sort();

describe.concurrent('siting rules', () => {
  it.each([
    ['-k 1', ['m'], 28],
    ['-k 1 --open e', ['e'], 82],
    ['--budget 7 --site-cost cost', ['m', 'w'], 12],
    ['--budget 7 --site-cost cost --open e --exact', ['e', 'w'], 48],
    ['--site-group side --quota west=1,east=1', ['e', 'm'], 19],
    ['--unrestricted', ['e', 'm', 'w'], 3],
  ])('%s, on coordinates and on roads', async (rule, ids, cost) => {
    for (const distances of ['', '--distances roads.csv']) {
      const result = await json(`${sited} ${rule} ${distances}`);
      expect([idsOf(result), result.cost]).toEqual([ids, cost]);
    }
  });

  it('are recorded and summarised', async () => {
    const { stdout } = await run(`${sited} --budget 7 --site-cost COST --open e --out r.json`);
    const { options, input, centers } = JSON.parse(read('r.json'));
    expect(options).toMatchObject({
      k: null,
      budget: 7,
      siteCost: 'cost',
      open: ['e'],
      siteId: 'ID',
    });
    expect(input.sites.sha256).toHaveLength(64);
    expect(centers).toContainEqual({ id: 'e', coordinates: [19] });
    expect(stdout).toMatch(/Sites +3, from sites.csv\nRule +a budget of 7 for cost; 1 site open/);
    expect(stdout).toMatch(/Chosen sites .*"e" \(open already\)/);
    expect(stdout).toContain('at most the budget of 7 (5 spent)');
  });

  it.each(['', '--distances roads.csv'])('name the sites by --site-id %s', async (distances) => {
    const out = `named${distances.length}.json`;
    const result = await json(
      `${towns} --sites named.csv -k 2 --open e ${distances} --out ${out} --site-id`,
      'site NAME',
    );
    expect([idsOf(result), result.options.siteId]).toEqual([['e', 'm'], 'Site name']);
    expect((await run(`verify ${out}`)).code).toBe(0);
  });

  it.each([
    ['--sites named.csv', /named.csv, line 3.*name another column with --site-id,/],
    ['--sites named.csv --site-id name', /no column "name" \(named by --site-id\)/],
    ['--site-id town', /--site-id needs --sites/],
  ])('point to --site-id for %s', async (flags, message) => {
    const { code, stderr } = await run(`${towns} -k 1 ${flags}`);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  it('take their columns from the points if there is no sites file', async () => {
    const result = await json('cluster own.csv --scale none --budget 2 --site-cost cost');
    expect([result.options.features, idsOf(result), result.cost]).toEqual([['x'], ['a', 'c'], 4]);
  });

  it("stay apart from a command's own columns", async () => {
    const { options } = await json(
      'pairwise own.csv --features x --similarity local --site-group side --quota west=1,east=1',
    );
    expect(options).toMatchObject({
      together: null,
      siteGroup: 'side',
      quota: { west: 1, east: 1 },
    });
  });

  it('warn of a group with no limit', async () => {
    const { stdout, stderr } = await run(`${sited} --site-group side --quota east=0`);
    expect(stderr).toMatch(/no quota for "west"/);
    expect(stdout).toContain('The group "east" has at most 0 centers');
  });
});

describe.concurrent('distances', () => {
  const times = '--distances times.csv --distance-columns town,site,min';

  it('need no points file', async () => {
    const result = await json(`cluster ${times} -k 2 --objective center --labels l.csv`);
    const [w, , , e] = result.labels;
    expect([result.cost, result.input.points]).toEqual([4, null]);
    expect(result.input.distances.path).toMatch(/times.csv$/);
    expect(result.centers[e]).toEqual({ id: 'e', coordinates: null });
    expect(read('l.csv')).toBe(`id,cluster\na,${w}\nb,${w}\nc,${e}\nd,${e}\n`);
  });

  it('take weights from one', async () => {
    expect((await json(`${towns} ${times} -k 2`)).cost).toBe(22);
  });

  it('that break the triangle inequality get no claim that needs it', async () => {
    const { stdout, stderr } = await run(
      'cluster --distances shortcut.csv -k 1 --objective center --json',
    );
    expect(stderr).toMatch(
      /triangle inequality: the one from "a" to "c" is 9.*only 2\. No guarantee/,
    );
    expect(stdout).not.toContain('approximation-ratio');
  });

  it('come from a pmed file with its k, also through a pipe', async () => {
    const { child, ended } = start('cluster - --objective median --json');
    child.stdin.end(read('pmed.txt'));
    expect(JSON.parse((await ended).stdout)).toMatchObject({
      cost: 3,
      options: { k: 2, format: 'pmed' },
    });
    expect((await json('cluster pmed.txt --objective median -k 3')).cost).toBe(1);
  });

  it('of a TSPLIB file are never scaled', async () => {
    const { cost, centers } = await json(
      'cluster plane.tsp -k 1 --objective center --scale standard',
    );
    expect([cost, centers]).toEqual([5, [{ id: '2', coordinates: [3, 4] }]]);
  });

  it('of the examples can be used', async () => {
    const files = ['towns.csv', '--distances', 'roads.csv', '--sites', 'sites.csv'];
    const words = files.map((word) => (word.startsWith('--') ? word : `${examples}/${word}`));
    expect((await json('cluster --budget 12 --site-cost cost', ...words)).ids).toHaveLength(12);
  });
});

describe.concurrent('a refusal names its cause', () => {
  it.each([
    [
      `${sited} --budget 1 --site-cost cost`,
      3,
      /budget of 1 is below the cheapest site, which costs 2/,
    ],
    [
      `${sited} --site-group side --quota west=1,east=1 --open w --open m`,
      3,
      /"west" has a quota of 1, but 2/,
    ],
    [
      'cluster islands.csv -k 2',
      2,
      /islands.csv: the graph is disconnected.*2 pieces.*"a" and "c"/,
    ],
    [
      'cluster --distances stranded.csv -k 1',
      2,
      /line 3: the client "b" has no distance to any site/,
    ],
    [`${sited} -k 2 --open a`, 2, /--open must list sites: unknown id "a".*sites.csv/],
    [`${sited} -k 4`, 2, /-k must be at most 3, since sites.csv has 3 sites/],
    [`${sited} --budget 3`, 2, /--site-cost is needed with --budget/],
    [`${sited} --site-group side --quota west`, 2, /--quota must be groups with whole numbers/],
    [`${sited} --site-group side --quota west=1,west=2`, 2, /"west" twice/],
    [
      'cluster towns.csv --sites sites.csv -k 1',
      2,
      /sites.csv, line 1: there is no column "people" \(a feature/,
    ],
    [
      'cluster towns.csv --sites pole.csv -k 1 --metric haversine',
      2,
      /pole.csv, line 4, column "x".*latitude/,
    ],
    [`${towns} --distances roads.csv -k 1 --features x`, 2, /--features has no use/],
    ['cluster roads.csv -k 1 --weight people', 2, /--weight names a column.*points file/],
    ['cluster roads.csv --centers sites.csv', 2, /--centers needs features/],
    [
      `${towns} --distances times.csv --distance-columns town,site,min --budget 9 --site-cost x`,
      2,
      /--site-cost needs --sites/,
    ],
    ['cluster -k 2', 2, /points file is missing/],
  ])('%s', async (command, code, message) => {
    const ended = await run(command);
    expect(ended.stderr).toMatch(message);
    expect([ended.code, ended.stdout]).toEqual([code, '']);
  });
});

it('says what a lower bound proves', () => {
  const words = (lowerBound: number | null) => lowerBoundLines({ cost: 4, lowerBound })[0]?.[1];
  expect([4, 3, 2, 0, null].map(words)).toEqual([
    '4 (the cost is optimal)',
    '3 (the cost is at most 1.3334 times the least possible)',
    '2 (the cost is at most 2 times the least possible)',
    '0 (which gives no ratio to the least possible cost)',
    undefined,
  ]);
});

it('wants --scale with an option that is a distance, where features are scaled', () => {
  const scaled = pointSet([[0], [1]], { scale: 'standard' });
  expect(() => requireScale({ radius: 1 }, scaled, ['radius'])).toThrow(
    /radius is a distance.*--scale/,
  );
  requireScale({ radius: 1, scale: 'standard' }, scaled, ['radius']);
  requireScale({}, scaled, ['radius']);
  requireScale({ radius: 1 }, pointSet([[0, 0]], { metric: 'haversine', scale: 'standard' }), [
    'radius',
  ]);
});
