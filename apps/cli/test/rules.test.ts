import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from './cli';

const example = (name) =>
  readFileSync(join(import.meta.dirname, '../../../examples', name), 'utf8');
const lines = (...rows) => `${rows.join('\n')}\n`;
const [header, ...pupils] = example('pupils.csv').trimEnd().split('\n');
const { folder, run, json, read } = workspace({
  'pupils.csv': example('pupils.csv'),
  'reversed.csv': lines(header, ...pupils.toReversed()),
  'apart.csv': example('apart.csv'),
  'new.csv': lines('id,x,y,household', 'a,2,2,h', 'b,7,3,h', 'c,7,3,', 'far,90,90,'),
  'five.csv': lines('id,x,w,team', 'ann,0,1,t', 'bo,1,1,t', 'cy,2,1,t', 'di,10,9,', 'ed,11,1,'),
  'typed.csv': lines('a,b,type', 'ann,di,ML', 'ann,bo,cannot-link'),
  'chain.csv': lines('a,b,type', 'ann,bo,together', 'bo,cy,together', 'ann,cy,apart'),
  'ring.csv': lines('a,b', 'ann,bo', 'bo,cy', 'cy,di', 'di,ed', 'ed,ann'),
  'idle.csv': lines('a,b,probability', 'ann,bo,1', 'cy,di,0.5'),
  'depots.csv': lines('id,x,room', 'west,0,2', 'mid,6,5', 'east,10,8'),
});
const PUPILS = 'pupils.csv --features x,y --scale none --effort 0.1';
const ALL = '--max-size 22 --group sex --link household --apart apart.csv --capacity support=28';
const FIVE = 'five.csv --features x --scale none';
const DEPOTS = `${FIVE} --sites depots.csv --objective median`;

function expectKept(labels, rows = pupils) {
  const cells = rows.map((row) => row.split(','));
  for (const label of new Set(labels)) {
    const own = cells.filter((_, row) => labels[row] === label);
    const girls = own.filter(([, , , sex]) => sex === 'f').length / own.length;
    expect(own.length).toBeLessThanOrEqual(22);
    expect(Math.min(girls / (29 / 60), (1 - girls) / (31 / 60))).toBeGreaterThanOrEqual(0.8);
    expect(own.reduce((sum, cell) => sum + +cell[5], 0)).toBeLessThanOrEqual(28);
  }
  expect(new Set(cells.map((cell, row) => `${cell[4]} ${labels[row]}`)).size).toBe(
    new Set(cells.map((cell) => cell[4])).size,
  );
}

describe('rules that combine', () => {
  it.each(['cluster', 'balance', 'must-link'])(
    '%s keeps them, with the least k, and so does predict',
    async (command) => {
      const file = `${command}.json`;
      const { labels, ids, options, checks } = await json(
        `${command} ${PUPILS} ${ALL} --out ${file}`,
      );
      expectKept(labels);
      expect(labels[ids.indexOf('p1')]).not.toBe(labels[ids.indexOf('p9')]);
      expect(options.k).toBe(3);
      expect(checks.map(({ name }) => name).join(' ')).toBe(
        'center-count balance:sex:f balance:sex:m max-size capacity:support links apart',
      );
      expect((await json(`verify ${file}`)).verified).toBe(true);
      expect((await json(`predict ${file} pupils.csv`)).labels).toEqual(labels);
      expectKept((await json(`predict ${file} reversed.csv`)).labels, pupils.toReversed());
      await run(`report ${file} --out page.html`);
      expect(read('page.html')).toMatch(/How full each cluster is/);
    },
  );

  it('fails the check of a rule that edited labels break', async () => {
    const result = await json(`cluster ${FIVE} -k 2 --links typed.csv --out typed.json`);
    expect([result.labels[0] === result.labels[3], result.labels[0] === result.labels[1]]).toEqual([
      true,
      false,
    ]);
    writeFileSync(
      join(folder, 'edited.json'),
      JSON.stringify({ ...result, labels: [0, 0, 0, 1, 1] }),
    );
    const { code, stdout } = await run('verify edited.json');
    expect([code, stdout.match(/FAILS/g).length]).toEqual([5, 2]);
  });

  it('opens a result from before the type of a pair had a meaning', async () => {
    const pairs = join(folder, 'kin.csv');
    writeFileSync(pairs, lines('a,b', 'ann,di'));
    const result = await json(`must-link ${FIVE} -k 2 --pairs kin.csv --out kin.json`);
    for (const type of ['sibling', 'cannot-link']) {
      writeFileSync(pairs, lines('a,b,type', `ann,di,${type}`));
      result.input.pairs.sha256 = createHash('sha256').update(read('kin.csv')).digest('hex');
      const earlier = { ...result, options: { ...result.options, exact: undefined } };
      writeFileSync(join(folder, 'kin.json'), JSON.stringify(earlier));
      expect((await json('verify kin.json')).verified, type).toBe(true);
    }
  });

  it('splits a row that no site can hold whole', async () => {
    const { cost, shares, lowerBound } = await json(
      `cluster ${DEPOTS} -k 3 --weight w --max-size room --split --exact --out split.json`,
    );
    // The east takes 8 of the 10 there, the west ann and bo; di's rest and cy go to the middle.
    expect([cost, lowerBound]).toEqual([expect.closeTo(14), expect.closeTo(14)]);
    expect(shares.filter(({ row }) => row === 3).length).toBe(2);
    expect((await json('verify split.json')).verified).toBe(true);
  });

  it('reports the tightest delta, which a hair less cannot meet', async () => {
    const rules = `balance ${PUPILS} -k 7 --equal-sizes --group sex`;
    const { options } = await json(`${rules} --delta tightest --out tight.json`);
    // Some cluster of 9 has only 4 of the 31 boys in 60.
    expect(options.delta).toBe(Math.ceil(1e4 * (1 - 4 / 9 / (31 / 60))) / 1e4);
    expect((await json('verify tight.json')).verified).toBe(true);
    expect((await run(`${rules} --delta 0.02`)).stderr).toMatch(/--delta 0.14 can be met/);
  });

  it('keeps links among new rows, and leaves out a row beyond reach', async () => {
    await run(`cluster ${PUPILS} -k 3 --link household --max-distance 6 --out near.json`);
    const { labels } = await json('predict near.json new.csv');
    expect([labels[0] === labels[1], labels[3]]).toEqual([true, -1]);
  });
});

it.each([
  [
    `cluster ${FIVE} -k 3 --links chain.csv`,
    3,
    /"ann" and "cy" apart, but links join them: "ann" – "bo" – "cy"/,
  ],
  [`cluster ${FIVE} -k 2 --apart-by team`, 3, /"ann", "bo" and "cy" all apart.*-k 3 can be met/],
  [`cluster ${FIVE} -k 2 --apart ring.csv`, 3, /odd ring.*-k 3 can be met/],
  [
    `cluster ${FIVE} -k 3 --capacity w=8`,
    3,
    /"di" comes to 9 of w. --capacity w=9 can be met. Or try --split/,
  ],
  [`cluster ${DEPOTS} -k 3 --max-distance 1.5`, 3, /in reach of "cy". --max-distance 2 can be met/],
  [
    `cluster ${DEPOTS} -k 3 --max-distance 2 --max-size room`,
    3,
    /Only "west" can serve "ann", "bo" and "cy": there is room for 2/,
  ],
  [
    `cluster ${PUPILS} --sizes 3,57 --group sex`,
    3,
    /of 3 rows can have no whole number of "sex:f"/,
  ],
  [
    `cluster ${PUPILS} -k 30 --equal-sizes --group sex`,
    3,
    /need at least 30 of "sex:f", and there are 29/,
  ],
  [`cluster ${FIVE} --sizes 2,2`, 3, /hold 4, not all 5 rows/],
  [`cluster ${FIVE} --sizes 2,3 -k 3`, 2, /--sizes has 2 sizes for 3 clusters/],
  [`cluster ${FIVE} -k 2 --max-size room`, 2, /--max-size/],
  [`cluster five.csv --features x -k 2 --max-distance 3`, 2, /--max-distance is a distance/],
  [
    `balance ${FIVE} -k 2 --min-size 2 --link team --guarantee paper`,
    2,
    /--link asks for what the paper lacks/,
  ],
  [
    `must-link ${FIVE} -k 2 --link team --exact --guarantee paper`,
    2,
    /--exact asks for what the paper lacks/,
  ],
  [`pairwise ${FIVE} -k 2 --pairs idle.csv`, 0, /1 pair, such as "ann" and "bo".*--apart/],
])('%s ends with %i', async (command, expected, message) => {
  const { code, stderr } = await run(command);
  expect([code, stderr]).toEqual([expected, expect.stringMatching(message)]);
});
