import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { examples, workspace } from './cli';

const example = (name) => readFileSync(join(examples, name), 'utf8');
const people = ['id,x,y,sex,p,age,home,__proto__']
  .concat(
    Array.from({ length: 30 }, (_, at) =>
      [
        `0${at}`,
        (at * 7) % 13,
        1e6 + ((at * at) % 17),
        'fm'[at % 2],
        (at % 5) / 4,
        20 + at,
        at < 8 ? at >> 1 : '',
        at % 3 ? '__proto__' : 'other',
      ].join(),
    ),
  )
  .join('\n');
const { folder, run, start, read } = workspace({
  ...Object.fromEntries(
    ['towns.csv', 'sites.csv', 'roads.csv', 'travel-times.csv'].map((name) => [
      name,
      example(name),
    ]),
  ),
  'people.csv': people,
  'pairs.csv': 'a,b,probability,set\n01,02,0.1,\n03,09,0.3,s\n04,020,0.3,s\n',
  'centers.csv': 'x,y\n1,1000001\n9,1000009\n',
  'tiny.tsp':
    'NAME: t\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 0\n3 9 9\n4 9 7\nEOF\n',
  'tiny.txt': '4 3 2\n1 2 5\n2 3 7\n3 4 2\n',
});
const xy = 'people.csv --features x,y';

describe.concurrent('verify accepts', () => {
  it.each([
    `cluster ${xy} --centers centers.csv --weight age`,
    `cluster ${xy} --objective center --site-group __proto__ --quota __proto__=1,other=1 --open 03`,
    'cluster towns.csv --features x,y --sites sites.csv --budget 10 --site-cost cost --objective median --exact',
    'cluster --distances travel-times.csv -k 3 --objective center',
    'cluster tiny.tsp -k 2',
    'cluster tiny.txt --objective median',
    `pairwise ${xy} -k 3 --pairs pairs.csv --together home --tolerance 0.2 --guarantee paper`,
    `pairwise ${xy} -k 3 --similarity neighbors --neighbors 8 --centroid --objective median`,
    `pairwise ${xy} -k 2 --similarity radius --objective center`,
    `must-link ${xy} -k 4 --link home --centroid --objective center`,
    'community --distances roads.csv -k 3 --distance 4',
    `balance ${xy} -k 2 --probability p --algorithm sampled-groups --guarantee paper`,
    `balance ${xy} -k 3 --value age --bounds age=30: --max-size 14 --objective center`,
    'lottery towns.csv --features x,y -k 2 --demand chance --chance 0.6',
    'lottery towns.csv --features x,y --scale none --sites sites.csv -k 2 --target people',
    'determinize towns.csv --features x,y -k 2 --epsilon 0.3',
    `continuous ${xy} --scale standard --opening-cost 2`,
    `continuous ${xy} -k 3 --fair-radius auto`,
  ])('%s', async (command) => {
    const out = `${command.replace(/\W/g, '')}.json`;
    const solved = await run(`${command} --out ${out}`);
    expect(solved.code, solved.stderr).toBe(0);
    const { code, stdout, stderr } = await run(`verify ${out}`);
    expect(code, stdout + stderr).toBe(0);
    const promises = (text) => text.split('\n').filter((line) => line.startsWith('  holds'));
    expect(promises(stdout)).toEqual(promises(solved.stdout));
  });

  it('moved input files, beside the result or by flag, and piped ones', async () => {
    mkdirSync(join(folder, 'sent'));
    copyFileSync(join(folder, 'people.csv'), join(folder, 'mine.csv'));
    await run('cluster mine.csv --features x,y -k 2 --out sent/r.json');
    rmSync(join(folder, 'mine.csv'));
    expect(await run('verify sent/r.json')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/--points is needed.*mine.csv/),
    });
    expect((await run('verify sent/r.json --points people.csv')).code).toBe(0);
    for (const [text, code] of [
      [people, 0],
      [`${people}\n`, 5],
    ]) {
      const { child, ended } = start('verify sent/r.json --points -');
      child.stdin.end(text);
      expect((await ended).code).toBe(code);
    }
    writeFileSync(join(folder, 'sent/mine.csv'), people);
    expect((await run('verify sent/r.json')).code).toBe(0);
  });
});

describe.concurrent('verify', () => {
  it('says what it takes on trust, and fails a result whose check fails', async () => {
    await run(`balance ${xy} -k 3 --group sex --objective median --out b.json`);
    const findings = JSON.parse((await run('verify b.json --json')).stdout);
    expect(findings).toMatchObject({ verified: true, differences: [] });
    expect(findings.trusted).toEqual(expect.arrayContaining(['lowerBound', 'lp', 'prices']));

    const result = JSON.parse(read('b.json'));
    const bySex = { ...result, labels: result.labels.map((_, at) => at % 2) };
    writeFileSync(join(folder, 'unfair.json'), JSON.stringify(bySex));
    const { code, stdout } = await run('verify unfair.json');
    expect(code).toBe(5);
    expect(stdout).toMatch(/FAILS +A cluster misses the bounds on "sex:f"/);
    expect(stdout).toMatch(/Taken on trust +the lower bound/);

    writeFileSync(
      join(folder, 'proud.json'),
      JSON.stringify({ ...result, lowerBound: 2 * result.cost }),
    );
    expect((await run('verify proud.json')).stdout).toMatch(
      /NOT VERIFIED.*\n.*seal is broken.*\n.*lowerBound is/,
    );
  });

  it('refuses a center between the sites, though it costs less', async () => {
    await run(`cluster ${xy} -k 1 --out free.json`);
    const result = JSON.parse(read('free.json'));
    result.options.centersAt = 'points';
    writeFileSync(join(folder, 'between.json'), JSON.stringify(result));
    const { code, stderr } = await run('verify between.json');
    expect([code, stderr]).toEqual([5, expect.stringMatching(/Center 0 is not one of the points/)]);
  });
});
