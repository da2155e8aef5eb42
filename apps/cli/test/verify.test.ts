import {
  copyFileSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sealOf } from '../../../packages/io/data/src/stored/seal';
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
  'line.csv': 'id,x\na,0\nb,2\nc,50\nd,53\n',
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
    const promises = (text) =>
      text.replace('claimed', 'proven here').match(/(?<=^ {2}(holds|claim) {2}).*/gm);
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
    expect(findings.trusted).toEqual(['lp', 'prices', 'groups.plainMeanDistance']);

    const result = JSON.parse(read('b.json'));
    const bySex = { ...result, labels: result.labels.map((_, at) => at % 2) };
    writeFileSync(join(folder, 'unfair.json'), JSON.stringify(bySex));
    const { code, stdout } = await run('verify unfair.json');
    expect(code).toBe(5);
    expect(stdout).toMatch(/FAILS +A cluster misses the bounds on "sex:f"/);
    expect(stdout).toMatch(/Taken on trust +the value of the relaxed problem/);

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

it('finds no impossible figure where a search ended with a rule broken', async () => {
  // Four clusters of at most 19 cannot take 37 rows that weigh 2. Adding up does not show it, and
  // the light row keeps a MIP from proving it.
  const rows = Array.from({ length: 37 }, (_, at) => `${at < 30 ? at : 100 * at},2`);
  writeFileSync(join(folder, 'lumps.csv'), `x,w\n0,1e-9\n${rows.join('\n')}\n`);
  const { code, stderr } = await run(
    'balance lumps.csv -k 4 --scale none --weight w --max-size 19 --out lumps.json',
  );
  expect([code, stderr]).toEqual([
    4,
    expect.stringMatching(/no proof that there is none.*--max-size 20 can be met/),
  ]);
  expect(JSON.parse(read('lumps.json')).stopped).toBe('search-limit');
  const { verified, differences } = JSON.parse((await run('verify lumps.json --json')).stdout);
  expect([verified, differences]).toEqual([false, []]);
});

/** Writes an edited result with a fresh seal, as anyone could. */
async function forged(name, command, edit) {
  await run(`${command} --out ${name}`);
  const result = JSON.parse(read(name));
  edit(result);
  writeFileSync(join(folder, name), JSON.stringify({ ...result, seal: sealOf(result) }));
  return name;
}

describe.concurrent('a resealed result', () => {
  const radius = 'cluster line.csv -k 2 --scale none --objective center --exact';

  const poor = (proofOf) => (result) => {
    result.centers = [
      { id: 'a', coordinates: [0] },
      { id: 'b', coordinates: [2] },
    ];
    Object.assign(result, { labels: [0, 1, 1, 1], cost: 51, baselineCost: 51, lowerBound: 51 });
    result.proof = proofOf(result.proof);
  };

  it.each([
    ['as it was', (proof) => proof],
    ['edited', (proof) => ({ ...proof, bound: 51 })],
    ['null', () => null],
    ['zero', () => ({ kind: 'zero', bound: 51 })],
  ])('cannot pass a poor answer as optimal, with its proof %s', async (how, proofOf) => {
    const { code, stdout } = await run(
      `verify ${await forged(`${how.at(0)}-poor.json`, radius, poor(proofOf))}`,
    );
    expect([code, stdout]).toEqual([
      5,
      expect.stringMatching(/lowerBound is 51, which is not what its proof/),
    ]);
  });

  it('gets no "holds" for a ratio that rests on a bound with no proof, and --solver refutes it', async () => {
    const name = await forged(
      'poor.json',
      radius,
      poor(() => undefined),
    );
    expect(await run(`verify ${name} --solver highs`)).toMatchObject({
      code: 5,
      stdout: expect.stringMatching(/lowerBound is 51.*at most 3\./),
    });
    const { code, stdout } = await run(`verify ${name}`);
    expect(code).toBe(0);
    expect(stdout).toMatch(/claim +The cost is at most 1 times the least possible \(claimed/);
    expect(stdout).not.toMatch(/Every check holds|holds.*least possible/);
    const { checks } = JSON.parse((await run(`verify ${name} --json`)).stdout);
    expect(checks.map(({ restsOn }) => restsOn)).toEqual([undefined, undefined, 'lowerBound']);
    await run(`report ${name}`);
    expect(read('poor.html')).toMatch(/Unproven<\/b><div>The cost is at most 1 times/);
    expect(read('poor.html')).not.toMatch(/Every promise holds|Proven lower bound/);
  });

  const pairs = `pairwise ${xy} -k 3 --pairs pairs.csv`;
  const lottery = 'lottery towns.csv --features x,y --scale none -k 2 --demand cover';
  it.each(
    [
      ['lowerBound', `cluster ${xy} -k 2`, (result) => (result.lowerBound = -1)],
      ['lowerBound', lottery, (result) => (result.lowerBound = 1.01 * result.cost)],
      ['baselineCost', radius, (result) => (result.baselineCost = 1)],
      ['baselineCost', pairs, (result) => (result.baselineCost = 1.01 * result.cost)],
      ['lp.lowerBound', pairs, ({ lp }) => (lp.lowerBound = -1)],
      ['lp.lowerBound', pairs, ({ lp }) => (lp.objective = lp.lowerBound / 2)],
      ['lp.lowerBound', pairs, ({ lp, cost }) => (lp.lowerBound = lp.objective = 1.01 * cost)],
      ['lp.objective', pairs, ({ lp }) => (lp.objective = -1)],
    ].map((row, at) => [at, ...row]),
  )('is rejected for an impossible figure: %d, %s', async (at, field, command, edit) => {
    const name = await forged(`impossible${at}.json`, command, edit);
    const { code, stdout } = await run(`verify ${name} --json`);
    expect(code).toBe(5);
    expect(JSON.parse(stdout).differences).toContainEqual(expect.objectContaining({ field }));
  });

  it('is rejected for another baseline, or plain centers that are too many', async () => {
    const edits = [
      (result) => (result.baselineCost = (result.baselineCost + result.cost) / 2),
      (result) => result.baselineCenters.push({ id: '03', coordinates: [8, 1000009] }),
    ];
    for (const [at, edit] of edits.entries()) {
      const { stdout } = await run(`verify ${await forged(`lunch${at}.json`, pairs, edit)} --json`);
      expect(JSON.parse(stdout).differences.map(({ field }) => field)).toEqual(['baselineCost']);
    }
  });

  const towns = 'towns.csv --features x,y --scale none';
  it.each(
    [
      `cluster ${xy} -k 3`,
      `cluster ${xy} -k 3 --objective median --max-size 10`,
      `cluster ${xy} -k 4 --objective center --algorithm gonzalez`,
      `cluster ${xy} -k 3 --equity sex`,
      `pairwise ${xy} -k 3 --similarity local`,
      `must-link ${xy} -k 3 --link home`,
      `community ${xy} -k 3`,
      `balance ${xy} -k 3 --group sex --delta 0.05`,
      `lottery ${towns} -k 2`,
      `determinize ${xy} -k 3`,
      `continuous ${xy} -k 3 --objective center`,
      `cover ${xy} --scale none --radius 4 -k 2`,
    ].map((command, at) => [command, at]),
  )('is rejected for a higher bound or a hollow proof: %s', async (command, at) => {
    const honest = await forged(`honest${at}.json`, command, () => {});
    const result = JSON.parse(read(honest));
    const { proof, lowerBound } = result;
    expect(JSON.parse((await run(`verify ${honest} --json`)).stdout)).toMatchObject({
      verified: true,
      trusted: expect.not.arrayContaining(['lowerBound', 'baselineCost']),
    });
    const bound = Math.max(1.05 * lowerBound, lowerBound + +Number.isInteger(lowerBound));
    const hollow = JSON.parse(JSON.stringify(proof), (key, value) =>
      ['prices', 'rows', 'stakes'].includes(key) ? value.map(() => 0) : value,
    );
    for (const edit of [{ lowerBound: bound, proof: { ...proof, bound } }, { proof: hollow }]) {
      const edited = { ...result, ...edit };
      writeFileSync(join(folder, honest), JSON.stringify({ ...edited, seal: sealOf(edited) }));
      const { code, stdout } = await run(`verify ${honest} --json`);
      expect([code, JSON.parse(stdout).differences.at(-1).field]).toEqual([5, 'lowerBound']);
    }
  });

  it('has what only a solver proves confirmed by --solver, and a false LP refuted', async () => {
    const command = `balance ${xy} -k 2 --group sex --delta 0.05 --objective median --exact`;
    const trustedBy = async (flags) =>
      JSON.parse((await run(`verify exact.json --json${flags}`)).stdout);
    await forged(
      'exact.json',
      command,
      (result) => (result.proof = { kind: 'stated', bound: result.lowerBound, note: '' }),
    );
    expect((await trustedBy('')).trusted).toEqual(expect.arrayContaining(['lowerBound', 'lp']));
    expect(await trustedBy(' --solver highs')).toMatchObject({
      verified: true,
      trusted: ['prices', 'groups.plainMeanDistance'],
    });
    await forged('exact.json', command, ({ lp }) => (lp.objective = lp.lowerBound /= 2));
    expect((await trustedBy(' --solver highs')).differences).toMatchObject([
      { field: 'lp.objective' },
    ]);
  });

  it('is rejected for a false mean in tiny units', async () => {
    writeFileSync(join(folder, 'trace.csv'), 'x,v\n0,1e-13\n1,3e-13\n8,1e-13\n9,3e-13\n');
    const name = await forged(
      'trace.json',
      'balance trace.csv -k 2 --value v',
      ({ balance }) => (balance.measures[0].clusters[0] *= 2),
    );
    expect((await run(`verify ${name}`)).stdout).toMatch(
      /clusters\[0\] is .*, but the input gives/,
    );
  });
});

describe.concurrent('a result names its files from its own folder', () => {
  it('so it shows no other, and verifies after both have moved', async () => {
    for (const name of ['study/data', 'study/out'])
      mkdirSync(join(folder, name), { recursive: true });
    const input = join(folder, 'study/data/homes.csv');
    copyFileSync(join(folder, 'line.csv'), input);
    await run('cluster -k 2 --out study/out/r.json', input);
    expect(JSON.parse(read('study/out/r.json')).input.points.path).toBe('../data/homes.csv');
    renameSync(join(folder, 'study'), join(folder, 'archive'));
    symlinkSync('archive/out', join(folder, 'latest'));
    for (const path of ['archive/out/r.json', 'latest/r.json'])
      expect((await run(`verify ${path}`)).code).toBe(0);
    expect((await run('report latest/r.json --out archive/data/homes.csv')).code).toBe(2);
  });

  it('or from the working folder, when it is printed', async () => {
    for (const name of ['given', 'kept']) mkdirSync(join(folder, name));
    copyFileSync(join(folder, 'line.csv'), join(folder, 'given/farms.csv'));
    const { stdout } = await run('cluster given/farms.csv -k 2 --json');
    expect(JSON.parse(stdout).input.points.path).toBe('given/farms.csv');
    writeFileSync(join(folder, 'kept/r.json'), stdout);
    expect((await run('verify kept/r.json')).code).toBe(0);
  });
});
