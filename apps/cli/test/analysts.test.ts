// An analyst's job through the built command: categories, audits, teams and sweeps.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run as call } from '../dist/library.js';
import { examples, workspace } from './cli';

const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const { folder, start, run, json, read } = workspace({
  ...Object.fromEntries(
    ['customers.csv', 'year-group.csv', 'rivals.csv'].map((name) => [
      name,
      readFileSync(join(examples, name), 'utf8'),
    ]),
  ),
  'jobs.csv':
    'id,age,job,owner,zip\na,20,cook,TRUE,1\nb,30,cook,yes,1\nc,50,nurse,0,2\nd,60,nurse,No,3\n',
  'new.csv': 'id,age,job,owner\nx,21,pilot,true\ny,40,NURSE,false\n',
  'survey.csv': 'answer,grade\nTRUE,F\nyes,N\nno,A\nmaybe,A\nno,F\nyes,N\n',
  'typo.csv': 'age\n20\ntwenty\n30\n40\n',
  'labelled.csv':
    'id,x,sex,home,kind\na,0,f,h,left\nb,2,f,,left\nc,4,m,h,right\nd,10,m,h,right\ne,16,f,,right\n',
  'words.csv': 'name,sex,class\nAnn,f,A\nBo,m,A\nCy,m,B\nDi,f,B\n',
  'apart.csv': 'a,b\nc,e\na,d\n',
  'typed.csv': 'a,b,type\na,b,cannot-link\nd,e,must-link\n',
  'pairs.csv': 'a,b,probability\na,b,0\nb,c,0.3\na,e,1\n',
  'sites.csv': 'id,x\nright,4\nleft,3\nidle,1\n',
  'blobs.csv': [
    'x,y,g',
    ...upTo(240).map(
      (at) =>
        `${(at % 4) * 20 + ((at * 7) % 5)},${(at % 2) * 30 + ((at * 3) % 7)},${at % 3 ? 'a' : 'b'}`,
    ),
  ].join('\n'),
});

describe.concurrent('categories', () => {
  it('have an axis each, are stored, and serve new rows', async () => {
    const result = await json(
      'cluster jobs.csv -k 2 --features age,job,owner --scale none --out jobs.json',
    );
    expect(result.input.categories).toEqual([
      { column: 'job', names: ['cook', 'nurse'] },
      { column: 'owner', names: ['0', 'TRUE'] },
    ]);
    expect(result.centers[result.labels[0]].coordinates).toEqual([25, 1, 0, 0, 1]);
    expect(result.cost).toBe(100);
    expect((await run('verify jobs.json')).code).toBe(0);
    const { stdout, stderr } = await run('predict jobs.json new.csv --json');
    expect(JSON.parse(stdout).labels).toEqual([result.labels[0], result.labels[2]]);
    expect(stderr).toMatch(/line 2, column "job": the result has not seen "pilot"/);
  });

  it('get a warning where two spellings of true stay apart, beside a third answer', async () => {
    const { stderr } = await run('cluster survey.csv -k 2 --features answer,grade');
    expect(stderr).toMatch(/"answer": "TRUE" and "yes" count as different names/);
    expect(stderr).not.toContain('"grade"');
  });

  it('are no default features, unless they are declared', async () => {
    expect((await json('cluster jobs.csv -k 1')).options.features).toEqual(['age', 'zip']);
    const { cost } = await json('cluster jobs.csv -k 1 --features zip --categories zip');
    expect(cost).toBeCloseTo(4 * (1 - 0.5 ** 2 - 2 * 0.25 ** 2), 12);
  });

  it('are not made of a stray word, or of ids', async () => {
    expect(await run('cluster typo.csv -k 1 --features age')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/line 3.*"twenty" is not a number.*--categories age/),
    });
    expect(await run('cluster customers.csv -k 2 --features age,id')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('it is an id'),
    });
  });

  it.each([
    'cluster -k 2 --objective median --metric gower',
    'pairwise -k 2 --similarity local',
    'must-link -k 2 --link zip',
    'community -k 2',
    'balance -k 2 --group job --delta 0.5',
    'lottery -k 2',
    'determinize -k 2 --metric gower',
    'continuous -k 2',
    'cover --radius 0.1 --metric gower',
    'teams -k 2',
    'audit --clusters zip',
  ])('work in %s, whose result verifies and has a page', async (command) => {
    const [name, ...rest] = command.split(' ');
    await json(`${name} jobs.csv --features age,job,owner --out ${name}.json`, ...rest);
    const { code, stderr } = await run(`report ${name}.json`);
    expect(code, stderr).toBe(0);
    expect(read(`${name}.html`)).not.toMatch(/NaN|undefined/);
  });
});

describe.concurrent('audit', () => {
  const audit = 'audit labelled.csv --clusters kind --scale none';
  const failing = async (more) => {
    const { code, stdout, stderr } = await run(`${audit} ${more} --json`);
    expect(code, stderr).toBe(5);
    return JSON.parse(stdout);
  };

  it('gives the figures that are worked out by hand, and changes no label', async () => {
    const result = await failing('--group sex --out audit.json');
    expect(result).toMatchObject({
      labels: [0, 0, 1, 1, 1],
      cost: 2 + 72,
      audit: { clusters: ['left', 'right'], leastDelta: 1 },
    });
    expect(result.balance.measures[0]).toMatchObject({ name: 'sex:f', clusters: [1, 1 / 3] });
    expect(result.groups.map(({ meanDistance }) => meanDistance)).toEqual([8 / 3, 3]);
    expect(result.audit.silhouette.value).toBeCloseTo(
      (0.8 + 0.75 - 6 / 9 + 3 / 9 + 6 / 15) / 5,
      12,
    );
    expect(JSON.parse((await run('verify audit.json --json')).stdout).differences).toEqual([]);
    expect((await run('report audit.json')).code).toBe(0);
    expect(read('audit.html')).toMatch(/promises fail[^]*The worst offenders/);
    writeFileSync(
      join(folder, 'forged.json'),
      read('audit.json').replace(/"leastDelta": ?1/, '"leastDelta": 0'),
    );
    expect((await run('verify forged.json')).stdout).toContain('audit.leastDelta is 0');
  });

  it('names the offenders by id', async () => {
    const { audit: found } = await failing(
      '--link home --apart apart.csv --max-distance 5 --max-size 2',
    );
    expect(
      found.offenders.map(({ check, ids, cluster }) => `${check} ${ids ?? cluster}`).sort(),
    ).toEqual([
      'apart c,e',
      'links a,c',
      'links a,d',
      'max-distance c',
      'max-distance e',
      'max-size right',
    ]);
    expect((await failing('--pairs typed.csv')).audit.offenders).toMatchObject([
      { check: 'apart', ids: ['a', 'b'] },
    ]);
  });

  it('counts separated pairs, singly and in sets', async () => {
    const { audit: found } = await failing('--pairs pairs.csv --together home --tolerance 0');
    expect(found.pairs).toEqual({ count: 2, separated: 1, allowed: 0.3 });
    expect(found.offenders).toMatchObject([{ ids: ['b', 'c'] }, { set: 'h', achieved: 2 / 3 }]);
    await json(`${audit} --together home --tolerance 0.7`);
    expect((await failing('--similarity neighbors --neighbors 1')).audit.pairs.separated).toBe(1);
  });

  it('measures from the sites that the labels name', async () => {
    expect((await json(`${audit} --sites sites.csv --objective median`)).cost).toBe(
      3 + 1 + 0 + 6 + 12,
    );
  });

  it('needs neither a feature nor a rule', async () => {
    await json(
      'audit words.csv --clusters class --group sex --delta 0 --equal-sizes --out words.json',
    );
    expect((await run('report words.json')).code).toBe(0);
    expect(await run(audit)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('No rule was given'),
    });
  });

  it('passes our own strict labels', async () => {
    const rules = '--group sex --delta 0.1 --link household --features age,income,channel';
    const { cost } = await json(
      `balance customers.csv -k 4 ${rules} --effort 0.1 --labels own.csv`,
    );
    expect((await json(`audit own.csv --clusters cluster ${rules}`)).cost).toBeCloseTo(cost, 6);
  });
});

describe.concurrent('teams', () => {
  it('are alike under the rules, by the labels file', async () => {
    await json(
      'teams year-group.csv -k 4 --group sex --group support --link friends --apart rivals.csv --labels classes.csv --out classes.json',
    );
    const rows = read('classes.csv')
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(','));
    const classes = upTo(4).map((team) => rows.filter((row) => +row[5] === team));
    const spread = (figure) => Math.max(...classes.map(figure)) - Math.min(...classes.map(figure));
    expect(spread(({ length }) => length)).toBe(0);
    expect(spread((own) => own.reduce((sum, row) => sum + +row[1], 0) / 25)).toBeLessThan(0.3);
    expect(spread((own) => own.filter((row) => row[2] === 'f').length)).toBeLessThanOrEqual(1);
    expect((await run('verify classes.json')).code).toBe(0);
    expect(await run('predict classes.json year-group.csv')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Form them again'),
    });
  });

  it('can be made of groups alone', async () => {
    const { teams } = await json('teams words.csv --max-size 2 --group sex --out mixed.json');
    expect(teams.categories[0].groups.map(({ counts }) => counts)).toEqual([
      [1, 1],
      [1, 1],
    ]);
    expect((await run('report mixed.json')).code).toBe(0);
  });
});

describe.concurrent('sweep', () => {
  it('has the single run in each row, on any number of threads and from a pipe', async () => {
    const options = { group: ['sex'], features: ['age', 'income', 'channel'], effort: 0.05 };
    const command =
      '--group sex --features age,income,channel --effort 0.05 --vary k=2:5 --vary delta=0.05,0.2 --json';
    const piped = start(`sweep balance - ${command} --threads 3`);
    piped.child.stdin.end(read('customers.csv'));
    const [alone, shared] = await Promise.all([
      run(`sweep balance customers.csv ${command} --threads 1`),
      piped.ended,
    ]);
    expect(shared.stdout).toBe(alone.stdout);
    const { runs } = JSON.parse(alone.stdout);
    expect(runs.map(({ options: { k, delta } }) => `${k} ${delta}`).slice(0, 3)).toEqual([
      '2 0.05',
      '2 0.2',
      '3 0.05',
    ]);
    for (const row of runs) {
      const { cost, baselineCost } = await call('balance', join(folder, 'customers.csv'), {
        ...options,
        ...row.options,
      });
      expect(row).toMatchObject({ cost, baselineCost, status: 'ok' });
    }
  });

  it('suggests the planted k, and keeps failed points as rows', async () => {
    const { runs, suggested } = await json(
      'sweep cluster blobs.csv --max-size 100 --effort 0.05 --scale none --vary k=2:6,999 --report sweep.html',
    );
    expect(runs.map(({ status }) => status)).toEqual([
      'infeasible',
      'ok',
      'ok',
      'ok',
      'ok',
      'invalid',
    ]);
    expect(runs[5].message).toContain('-k must be at most 240');
    expect([suggested.k, runs[2].smallest]).toEqual([4, 60]);
    expect(read('sweep.html')).toMatch(/Suggested: k = 4[^]*<svg[^]*Runs that failed/);
  });

  it('is a call of the library too, on objects', async () => {
    const rows = upTo(9).map((at) => ({ x: 10 * (at % 3) + at / 10 }));
    const { runs, suggested } = await call('sweep', rows, {
      command: 'cluster',
      vary: { k: [2, 3, 4] },
    });
    expect([runs.length, suggested.k]).toEqual([3, 3]);
  });

  it.each([
    ['cluster blobs.csv -k 2', /--vary is missing/],
    ['cluster blobs.csv --vary group=1:2', /takes one of .*max-size/],
    ['cluster blobs.csv --vary k=5:2', /no value or range/],
    ['balance blobs.csv -k 2 --group g --vary delta=0.1:0.3', /from:to:step/],
    ['cluster blobs.csv -k 2 --vary k=2:3', /given, and varied too/],
    ['cluster blobs.csv --vary k=1:1e9', /past the limit/],
    ['cluster typo.csv --vary k=1:2', /"twenty" is not a number/],
    ['cluster absent.csv --vary k=1:2', /absent\.csv/],
  ])('refuses %s', async (command, message) => {
    expect(await run(`sweep ${command}`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe.concurrent('a summary', () => {
  it.each([
    'balance customers.csv -k 3 --value age --group sex --delta 0.1 --effort 0.05',
    'balance customers.csv -k 3 --value age --guarantee paper',
    'pairwise customers.csv -k 3 --similarity local --neighbors 5',
  ])('of %s has no jargon unless it is asked for, and the same JSON', async (command) => {
    const [plain, verbose, one, other] = await Promise.all(
      ['', '--verbose', '--json', '--json --verbose'].map((flags) => run(`${command} ${flags}`)),
    );
    expect(plain.stdout).not.toMatch(/\bLP\b|×|rounding/);
    expect(verbose.stdout).toMatch(/^LP +proven gap/m);
    expect(one.stdout).toBe(other.stdout);
  });

  it('profiles the clusters by columns that are no features too', async () => {
    const { stdout } = await run('cluster customers.csv -k 4 --features age,income');
    expect(stdout).toMatch(
      /^\d +high age: \d\d\.\d \(\d\d\.\d\);.* channel: \d\d% shop \(\d\d%\)/m,
    );
  });
});
