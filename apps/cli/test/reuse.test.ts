import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ballsOf, separationOf } from '@problems/pairwise-fair';
import { pointSet } from '@core/metric';
import { describe, expect, it } from 'vitest';
import { examples, workspace } from './cli';

const rows = Array.from({ length: 60 }, (_, at) => {
  const x = (at * 37) % 61;
  return [`p${at}`, x, (at * at) % 23, x < 30 === at % 5 > 0 ? 'f' : 'm', (at % 4) / 3];
});
const csv = (lines) => ['id,x,y,sex,p', ...lines].join('\n');
const HOSTILE = ['<script>', '=1+1', '__proto__', '\u001b[2Jx', '-5'];
const { folder, run, json, read } = workspace({
  'people.csv': csv(rows),
  'one.csv': 'Y,X,SEX,P\n3,20,f,0.5\n',
  'odd.csv': csv([
    ['near', 20, 3, 'F', 0],
    ['far', 9000, 0, 'm', 0],
  ]),
  'hostile.csv': csv(HOSTILE.map((id, at) => [id, -at, at * at, HOSTILE[at % 2], 0])),
  'new-times.csv':
    'town,Harbour,Market,Station,Quarry,Bridge,Mill\nNew,1,2,3,4,5,6\nOther,9,8,7,6,5,4\n',
});
const xy = 'people.csv --features x,y';
const DRAWS = 4000;

async function solved(name, command) {
  return json(`${command} --out ${name}.json`);
}

/** Each row's cells, without its id. */
async function draws(name, ...more) {
  const { code, stdout, stderr } = await run(
    `sample ${name}.json --draws ${DRAWS} --seed 1`,
    ...more,
  );
  expect(code, stderr).toBe(0);
  return stdout
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').slice(1));
}

function expectShare(cells, isHit, chance) {
  const deviation = Math.sqrt((chance * Math.max(0, 1 - chance)) / DRAWS);
  expect(Math.abs(cells.filter(isHit).length / DRAWS - chance)).toBeLessThan(
    4.5 * deviation + 1e-3,
  );
}

describe.concurrent('sample', () => {
  it.each(['clocks', 'kt'])("matches pairwise's probabilities under %s", async (rounding) => {
    const { distribution, centers } = await solved(
      rounding,
      `pairwise ${xy} -k 3 --similarity local --centers-at points --rounding ${rounding}`,
    );
    expect(distribution.probabilities.flat().some((chance) => chance > 0.1 && chance < 0.9)).toBe(
      true,
    );
    (await draws(rounding, '--center-ids')).forEach((cells, row) =>
      centers.forEach(({ id }, center) =>
        expectShare(cells, (cell) => cell === id, distribution.probabilities[row][center]),
      ),
    );
  });

  it('gives each cluster a center of its own where draws move the centers', async () => {
    const { distribution, ids } = await solved(
      'moved',
      `pairwise ${xy} -k 4 --similarity neighbors --neighbors 25 --centroid`,
    );
    expect(distribution.anchors).toBeDefined();
    const cells = await draws('moved', '--center-ids');
    expect(cells.every((own) => own.every((id, draw) => cells[ids.indexOf(id)][draw] === id))).toBe(
      true,
    );
  });

  it("matches community's exact separation probabilities", async () => {
    const { distribution, ids } = await solved('balls', `community ${xy} -k 4 --psi 0.5`);
    const space = pointSet(
      rows.map(([, x, y]) => [x, y]),
      { scale: 'standard' },
    );
    const anchors = distribution.anchors.map(({ id }) => ({ point: ids.indexOf(id) }));
    const separation = separationOf(ballsOf(space, { ...distribution, anchors }, { k: 4 }));
    const cells = await draws('balls');
    cells
      .slice(1)
      .forEach((own, before) =>
        expectShare(
          own,
          (cell, draw) => cell !== cells[before][draw],
          separation(before, before + 1),
        ),
      );
  });

  it("matches a lottery's probabilities", async () => {
    const { lottery, centers, ids } = await solved('list', `lottery ${xy} -k 3`);
    expect(lottery.length).toBeGreaterThan(2);
    const cells = await draws('list');
    centers.forEach(({ id }, center) => {
      const chance = lottery.reduce(
        (sum, set) => sum + set.probability * set.centers.includes(center),
        0,
      );
      expectShare(cells[ids.indexOf(id)], (cell) => cell === `${center}`, chance);
    });
  });

  it('prints a fresh seed that repeats the draws, and refuses what it cannot draw', async () => {
    await solved('free', `pairwise ${xy} -k 3 --similarity local`);
    const [one, other] = await Promise.all([1, 2].map(() => run('sample free.json --draws 20')));
    expect(one.stdout).toMatch(/^id,draw_1,draw_2,/);
    expect(one.stdout).not.toBe(other.stdout);
    await run(`sample free.json --draws 20 --out again.csv ${/--seed \d+/.exec(one.stderr)}`);
    expect(read('again.csv')).toBe(one.stdout);
    await solved('fixed', `cluster ${xy} -k 2`);
    for (const [command, message] of [
      ['sample fixed.json', /one fixed clustering/],
      ['sample free.json --center-ids', /--center-ids needs centers that are rows or sites/],
      ['sample free.json --out people.csv', /same file as the input/],
      ['sample people.csv', /people.csv is not valid JSON/],
    ])
      expect(await run(command)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});

describe.concurrent('predict', () => {
  it.each([
    ['means', `cluster ${xy} -k 5`],
    ['angles', `cluster ${xy} -k 5 --metric angular --objective median`],
    ['grown', `community ${xy} -k 5`],
    ['drawn', `lottery ${xy} -k 3 --seed 4`],
    ['served', `continuous ${xy} -k 3 --outliers 4`],
  ])('gives the original rows their labels: %s', async (name, command) => {
    const { labels, ids } = await solved(name, command);
    expect(await json(`predict ${name}.json people.csv`)).toMatchObject({ ids, labels });
  });

  it.each(['--group sex', '--probability p --objective median', '--value p --delta 0.02'])(
    'follows the prices of balance %s, also for a single row',
    async (rule) => {
      const name = rule.replace(/\W/g, '');
      const { labels } = await solved(
        name,
        `balance ${xy} -k 3 --delta 0.02 ${rule} --guarantee paper --gap 0`,
      );
      const predicted = await json(`predict ${name}.json people.csv`);
      // Only the rows that the LP splits may differ: at most one for each of its tight constraints.
      expect(
        labels.filter((label, row) => label !== predicted.labels[row]).length,
      ).toBeLessThanOrEqual(3);
      const single = await run(`predict ${name}.json one.csv`);
      expect(single.stdout).toMatch(/^Y,X,SEX,P,cluster\n3,20,f,0.5,[012]\n$/);
      expect(single.stderr).toMatch(/Does not carry over +No bound on a share/);
    },
  );

  it('weighs groups, and warns of an unknown one and of a row outside every ball', async () => {
    const { labels } = await solved(
      'sexes',
      'balance people.csv --features x -k 2 --group sex --delta 0.02',
    );
    const result = JSON.parse(read('sexes.json'));
    result.prices.coefficients = result.prices.coefficients.map((row) => row.map(() => 0));
    writeFileSync(join(folder, 'blind.json'), JSON.stringify(result));
    // One row fewer, so that these are not the original rows.
    writeFileSync(join(folder, 'most.csv'), read('people.csv').trimEnd().replace(/\n.*$/, '\n'));
    const misses = async (name) =>
      (await json(`predict ${name}.json most.csv`)).labels.filter(
        (label, row) => label !== labels[row],
      ).length;
    expect(await misses('sexes')).toBeLessThan(await misses('blind'));
    expect((await run('predict sexes.json odd.csv')).stderr).toMatch(/no price for "sex:F"/);
    await solved('few', `community ${xy} -k 3`);
    expect((await json('predict few.json odd.csv')).in_ball).toEqual([1, 0]);
  });

  it('takes distances for a result with no features', async () => {
    const { centers } = await json(
      `cluster -k 3 --objective median --out times.json --distances`,
      join(examples, 'travel-times.csv'),
    );
    const order = ['Harbour', 'Market', 'Station', 'Quarry', 'Bridge', 'Mill'].filter((id) =>
      centers.some((center) => center.id === id),
    );
    const { labels } = await json('predict times.json --distances new-times.csv');
    expect(labels.map((label) => centers[label].id)).toEqual([order[0], order.at(-1)]);
    expect((await run('predict times.json people.csv')).stderr).toMatch(/--distances is needed/);
  });
});

it("keeps users' text as text in draws, predictions and findings", async () => {
  await solved('text', 'lottery hostile.csv --features x,y -k 2');
  const outputs = [
    await run('sample text.json --center-ids --draws 30 --seed 0'),
    await run('predict text.json hostile.csv'),
    await run('verify text.json'),
  ];
  for (const { code, stdout, stderr } of outputs) {
    expect(code).toBe(0);
    expect(stdout + stderr).not.toContain('\u001b');
    expect(stdout).not.toMatch(/(^|,)=/m);
  }
  expect(outputs[0].stdout).toMatch(/^<script>,.*\n'=1\+1,.*\n__proto__,.*\n.*\n-5,/m);
  expect(outputs[1].stdout).toMatch(/^-5,-4,16,<script>,0,\d$/m);
});
