// Runs in passes over shards, through the built command.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { sealOf } from '../../../packages/io/data/src/stored/seal';
import { workspace } from './cli';
import { people, ROWS, until } from './people';

const text = people();
const { folder, run, start, json, read } = workspace({
  'people.csv': text,
  'few.csv': text.split('\n', 6001).join('\n'),
});
const sha256 = (content) => createHash('sha256').update(content).digest('hex');
const rowsOf = (name) =>
  read(name)
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
const COMMON = '-k 4 --features x,y --missing drop';
const BALANCE = `balance people.csv ${COMMON} --group g --value age --delta 0.1`;
const PASSES = '--memory 1';

describe('balance', () => {
  let result;
  beforeAll(async () => {
    result = await json(`${BALANCE} ${PASSES} --out r.json`);
  });

  it('names a labels file, whose rows keep every bound and cost what it says', () => {
    expect(result).toMatchObject({
      format: 2,
      labelsFile: { path: 'r.labels.csv', sha256: sha256(read('r.labels.csv')) },
    });
    expect(result).not.toHaveProperty('labels');
    const all = rowsOf('r.labels.csv');
    expect(
      all.map((row) => row.slice(0, -1).join()).join('\n') === text.slice(text.indexOf('\n') + 1),
    ).toBe(true);
    const rows = all.filter((row) => row[1] !== '');
    expect(all.every((row) => (row[1] === '') === (row[5] === ''))).toBe(true);
    const mean = (some, of) => some.reduce((sum, row) => sum + of(row), 0) / some.length;
    const variances = [1, 2].map(
      (at) => mean(rows, (row) => row[at] ** 2) - mean(rows, (row) => +row[at]) ** 2,
    );
    const figures = [
      ...['a', 'b', 'ç'].map((name) => (row) => +(row[3] === name)),
      (row) => row[4] - 20,
    ];
    let cost = 0;
    result.centers.forEach(({ coordinates }, label) => {
      const own = rows.filter((row) => +row[5] === label);
      expect(own).toHaveLength(result.clusterRows[label]);
      cost +=
        own.length *
        mean(
          own,
          (row) =>
            (row[1] - coordinates[0]) ** 2 / variances[0] +
            (row[2] - coordinates[1]) ** 2 / variances[1],
        );
      for (const of of figures) {
        expect(mean(own, of) / mean(rows, of)).toBeGreaterThanOrEqual(0.9 - 1e-12);
        expect(mean(own, of) / mean(rows, of)).toBeLessThanOrEqual(1 / 0.9 + 1e-12);
      }
    });
    expect(cost / result.cost).toBeCloseTo(1, 8);
  });

  it('costs within 0.2% of the run in memory', async () => {
    const held = await json(BALANCE);
    expect(held.format).toBe(1);
    expect(result.cost / held.cost).toBeLessThan(1.002);
    expect(Math.abs(result.baselineCost / held.baselineCost - 1)).toBeLessThan(0.002);
  });

  it('gives the same labels from gzip, and by way of Parquet', async () => {
    writeFileSync(join(folder, 'people.csv.gz'), gzipSync(text));
    const zipped = await json(
      `${BALANCE.replace('.csv', '.csv.gz')} --memory 10 --labels z.parquet --out z.json`,
    );
    expect(zipped.centers).toEqual(result.centers);
    expect((await json('verify z.json')).verified).toBe(true);
    const again = await json(
      `${BALANCE.replace('people.csv', 'z.parquet')} ${PASSES} --labels z.csv`,
    );
    expect(again.centers).toEqual(result.centers);
    expect(rowsOf('z.csv').every((row) => row[5] === row[6])).toBe(true);
  });

  it('verifies, and not once a figure or a label is changed', async () => {
    expect(await json('verify r.json')).toMatchObject({ verified: true, cost: result.cost });
    const forged = async (changes) => {
      const fields = { ...result, ...changes };
      writeFileSync(
        join(folder, 'forged.json'),
        JSON.stringify({ ...fields, seal: sealOf(fields) }),
      );
      const { code, stdout, stderr } = await run('verify forged.json');
      expect(code).toBe(5);
      return stdout + stderr;
    };
    const withLabels = (content, sha = sha256(content)) => {
      writeFileSync(join(folder, 'other.csv'), content);
      return forged({ labelsFile: { path: 'other.csv', sha256: sha } });
    };
    const labels = read('r.labels.csv');
    expect(await forged({ cost: result.cost * 0.999 })).toContain('cost');
    expect(await forged({ baselineCost: result.cost })).toContain('baselineCost');
    expect(await withLabels(`${labels}\n`, result.labelsFile.sha256)).toContain('has changed');
    expect(await withLabels(labels.replace(/,a,(\d+),0\n/g, ',a,$1,1\n'))).toContain('FAILS');
    expect(await withLabels(labels.replace(/,\d\n/, ',\n'))).toContain('A row has no label');
    expect(await withLabels(labels.replace(/,\d\n/, ',4\n'))).toContain('line');
    expect(await withLabels(labels.slice(0, labels.lastIndexOf('\nr')))).toContain(
      `has ${ROWS - 1} rows`,
    );
  });

  it('is audited in passes as in memory', async () => {
    const audit =
      'audit r.labels.csv --clusters cluster --features x,y --missing drop --group g --max-size 30000 --json';
    const [held, passed] = [
      await run(`${audit} --delta 0.05`),
      await run(`${audit} --delta 0.05 ${PASSES} --out a.json`),
    ];
    expect([held.code, passed.code]).toEqual([5, 5]);
    const [one, other] = [held, passed].map(({ stdout }) => JSON.parse(stdout));
    expect(other.format).toBe(2);
    expect(other.cost / one.cost).toBeCloseTo(1, 9);
    expect(other.checks).toEqual(
      one.checks.map((it) => ({ ...it, achieved: expect.closeTo(it.achieved, 6) })),
    );
    expect(other.audit.leastDelta).toBeCloseTo(one.audit.leastDelta, 9);
    expect(JSON.parse((await run('verify a.json --json')).stdout).differences).toEqual([]);
  });

  it('predicts in passes as in memory, and is refused by report', async () => {
    await json('predict r.json people.csv --missing drop --labels held.csv');
    const found = await json(
      `predict r.json people.csv --missing drop --labels passed.csv ${PASSES}`,
    );
    expect(found.labelsFile.sha256).toBe(sha256(read('held.csv')));
    expect(await run('report r.json')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Only verify and predict'),
    });
  });

  it('resumes after a kill, and then clears its folder', async () => {
    const command = `${BALANCE} ${PASSES} --work-dir work --labels resumed.csv`;
    const files = () =>
      existsSync(join(folder, 'work'))
        ? readdirSync(join(folder, 'work'), { recursive: true })
        : [];
    const { child, ended } = start(command);
    await until(() => files().filter((name) => /\/[0-9a-f]{32}$/.test(name)).length >= 3);
    child.kill('SIGKILL');
    await ended;
    // A shard that was written again would be another file.
    const shard = files().find((name) => name.endsWith('rows-0'));
    const before = statSync(join(folder, 'work', shard)).ino;
    const again = start(command);
    const seen = new Set();
    await until(() => {
      seen.add(statSync(join(folder, 'work', shard), { throwIfNoEntry: false })?.ino ?? before);
      return again.child.exitCode !== null;
    });
    expect([again.child.exitCode, [...seen], files()]).toEqual([0, [before], []]);
    expect(sha256(read('resumed.csv'))).toBe(result.labelsFile.sha256);
  });

  it.runIf(existsSync('/dev/full'))('leaves earlier outputs intact on a full disk', async () => {
    symlinkSync('/dev/full', join(folder, 'full.json'));
    writeFileSync(join(folder, 'kept.csv'), 'earlier');
    const { code, stderr } = await run(`${BALANCE} ${PASSES} --labels kept.csv --out full.json`);
    expect([code, read('kept.csv')]).toEqual([2, 'earlier']);
    expect(stderr).toContain('the disk is full');
  });
});

it.each([
  ['cluster people.csv', (rows) => rows.length === 4],
  ['cluster people.csv --equal-sizes', (rows) => Math.max(...rows) - Math.min(...rows) <= 1],
  ['cluster people.csv --weight age --group g --max-size 1000000', (rows) => rows.length === 4],
  [
    'balance few.csv --group g --sizes 1000,2994,500,1500',
    (rows) => `${rows}` === '1000,2994,500,1500',
  ],
])('%s works in passes, and verifies', async (command, holds) => {
  const result = await json(`${command} ${COMMON} --memory 1 --out own.json`);
  expect([result.format, holds(result.clusterRows)]).toEqual([2, true]);
  expect((await json('verify own.json')).verified).toBe(true);
});

it.each([
  ['--link g', 2, '--link cannot be honoured in passes'],
  ['--objective median', 2, '--objective median cannot be honoured'],
  ['--report r.html', 2, '--report cannot be honoured'],
  ['--features x,g', 2, 'the categories of "g"'],
  ['--group g --delta 0', 2, '--delta or the bounds on "g:a"'],
  ['--missing error', 2, 'people.csv, line 7, column "x": the value is missing'],
  ['--missing fill', 2, '--missing fill cannot be honoured in passes'],
  ['--max-size 100', 3, 'not all'],
  ['--group g --bounds g:a=0.9:1', 3, 'in the whole population'],
  ['--queue redis://127.0.0.1:1', 2, '--work-dir is needed'],
])('in passes, refuses %s', async (flags, code, message) => {
  const words = flags.startsWith('--features') ? '-k 4 --missing drop' : COMMON;
  expect(await run(`cluster people.csv ${words} ${PASSES} ${flags}`)).toMatchObject({
    code,
    stderr: expect.stringContaining(message),
  });
});

it('stays in memory where the rows fit', async () => {
  expect((await json(`cluster few.csv ${COMMON} --memory 300 --link id`)).format).toBe(1);
});
