import { describe, expect, it } from 'vitest';
import { workspace } from './cli';

const { run, json, read } = workspace({
  'ends.csv': 'id,x,want,odds,worst_distance\nwest,0,1,0.75,a\neast,4,3,0.25,b\n',
  'three.csv': 'id,x\na,0\nb,10\nc,20\n',
  'times.csv': 'id,north,south\nwest,1,5\neast,5,1\n',
});
const ends = 'ends.csv --features x --scale none -k 1';

describe.concurrent('lottery', () => {
  it('halves the worst distance, and compares with the best fixed set', async () => {
    const { stdout, code } = await run(`lottery ${ends}`);
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /Lottery +2 sets of at most 1 site.*\nCost +2 .*\nLower bound +2 .*\nBest fixed set +4 /,
    );
    expect(stdout).toMatch(/"west" +2 +4 +50% within 2/);
  });

  it('takes targets from a column, and writes what each client gets', async () => {
    const result = await json(`lottery ${ends} --target WANT --labels service.csv`);
    expect(
      result.lottery.map(({ probability, centers }) => [
        probability,
        result.centers[centers[0]].id,
      ]),
    ).toEqual([
      [expect.closeTo(0.75, 9), 'west'],
      [expect.closeTo(0.25, 9), 'east'],
    ]);
    expect(result).toMatchObject({
      stretch: expect.closeTo(1, 9),
      options: { target: 'want', radius: null },
    });
    const [header, west] = read('service.csv').split('\n');
    expect(header).toBe(
      'id,x,want,odds,worst_distance_1,cluster,expected_distance,worst_distance,cover_chance',
    );
    expect(west.split(',').slice(-3).map(Number)).toEqual([
      expect.closeTo(1, 9),
      4,
      expect.closeTo(0.75, 9),
    ]);
  });

  it('works on a table, with chances from a column', async () => {
    const result = await json(
      'lottery ends.csv --distances times.csv -k 1 --demand chance --chance odds',
    );
    expect(result).toMatchObject({
      stretch: 1,
      cost: expect.closeTo(4, 9),
      options: { radius: 1, chance: 'odds' },
    });
  });

  it('names the clients that conflict, and the least k', async () => {
    const { code, stderr } = await run(
      'lottery three.csv --scale none -k 1 --demand chance --radius 2 --chance 0.5',
    );
    expect(code).toBe(3);
    expect(stderr).toMatch(
      /The demands of ("[abc]",? ){3}conflict.*the least k that it allows is 2/,
    );
  });

  it.each([
    ['ends.csv --features x -k 1 --target 2', /--target is a distance/],
    [`${ends} --demand chance --radius 1 --chance want`, /ends.csv, line 3, column "want"/],
    [`${ends} --calendar c.csv`, /--periods is needed with --calendar/],
  ])('refuses %s', async (flags, message) => {
    expect(await run(`lottery ${flags}`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe.concurrent('determinize', () => {
  it('warns of the stretch that k sites need', async () => {
    const { stdout, stderr, code } = await run(`determinize ${ends}`);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/Target +2 .*\nStretch +2\n/)]);
    expect(stderr).toContain('stretched by a factor of 2.');
  });

  it('opens more sites for alpha', async () => {
    const result = await json(`determinize ${ends} --target want --alpha 2`);
    expect(result).toMatchObject({
      cost: 0,
      stretch: 0,
      options: { alpha: 2, algorithm: 'greedy-clusters' },
    });
  });
});
