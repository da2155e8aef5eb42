import { InfeasibleError, LimitError } from '@core/runtime';
import { describe, expect, it, vi } from 'vitest';
import { verdictOf } from '../../../packages/jobs/src/contracts/job';
import { EXIT, reportFailure } from '../src/exit-codes';
import { aligned, decimal } from '../../../packages/jobs/src/text/format';
import { gapWarnings, lpLines } from '../../../packages/jobs/src/words/costs';
import { workspace } from './cli';

const points = 'id,x,y\na,1,2\nb,3,4\nc,5,6\n';
const { run, json, read } = workspace({
  'p.csv': points,
  'text.csv': 'x,y\n1,2\n3,four\n5,6\n',
  'gap.csv': 'x,y\n1,2\n3,\n',
  'far.csv': 'x,y\n\n95,2\n',
  'high.csv': 'a,b,probability\na,b,1.2\n',
  'stranger.csv': 'a,b,probability\na,z,0.2\n',
  'kept.json': 'earlier',
});

describe.concurrent('exit code 2', () => {
  it.each([
    ['cluster none.csv -k 2', /Cannot read none.csv: there is no such file/],
    ['cluster p.csv -k 2 --features x,z', /p.csv, line 1: there is no column "z"/],
    ['cluster text.csv -k 2', /text.csv, line 3, column "y": "four" is not a number/],
    ['cluster gap.csv -k 1', /gap.csv, line 3, column "y".*--missing drop/],
    ['cluster p.csv -k 4', /-k must be at most 3, since p.csv has 3 usable rows/],
    ['pairwise p.csv -k 2 --pairs high.csv', /high.csv, line 2, column "probability".*0 to 1/],
    [
      'pairwise p.csv -k 2 --pairs stranger.csv',
      /stranger.csv, line 2, column "b": unknown id "z"/,
    ],
    ['cluster far.csv -k 1 --metric haversine', /far.csv, line 3, column "x".*latitude/],
    ['cluster p.csv --centers far.csv --metric haversine', /far.csv, line 3, column "x"/],
    ['cluster p.csv', /-k is missing/],
    ['cluster p.csv -k 0x2', /-k must be a whole number/],
    ['cluster p.csv -k 2 --threads 0', /--threads must be a whole number of at least 1/],
    ['cluster p.csv -k 2 --time-limit soon', /--time-limit must be a number/],
    [
      'cluster p.csv -k 2 --objective median --centers-at anywhere',
      /--centers-at can be anywhere only/,
    ],
    ['cluster p.csv -k 2 --metric taxi', /--metric.*manhattan/],
    ['cluster p.csv -k 2 --labls l.csv', /unknown option.*\n.*--labels/],
    ['cluster none.csv -k 2 --out nowhere/r.json', /Cannot write nowhere\/r.json/],
    ['pairwise p.csv -k 2', /--pairs.*--similarity.*--together/],
    ['pairwise p.csv -k 2 --together id', /--tolerance/],
    ['', /Usage/],
  ])('%s', async (command, message) => {
    const { code, stdout, stderr } = await run(command);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
  });

  it('overwrites neither an input nor an earlier result', async () => {
    expect((await run('cluster p.csv -k 2 --labels ./p.csv')).code).toBe(2);
    expect((await run('cluster text.csv -k 2 --out kept.json')).code).toBe(2);
    expect([read('p.csv'), read('kept.json')]).toEqual([points, 'earlier']);
  });
});

const exitCodeOf = (result) => EXIT[verdictOf(result)];

describe('exit codes that no input leads to', () => {
  it('follow the kind of error', () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const errors = [new TypeError('bug'), new InfeasibleError('clash'), new LimitError('size')];
    expect(errors.map(reportFailure)).toEqual([1, 3, 4]);
    write.mockRestore();
  });

  it('include 5 for a failed check, unless the run was stopped', () => {
    const checks = [{ name: 'center-count', bound: 1, achieved: 2, holds: false }];
    expect(exitCodeOf({ checks, stopped: null })).toBe(5);
    expect(exitCodeOf({ checks, stopped: 'aborted' })).toBe(4);
  });
});

describe.concurrent('help', () => {
  it.each(['cluster', 'pairwise', 'balance', 'solvers'])(
    'has an example for %s',
    async (command) => {
      const { code, stdout } = await run(`${command} --help`);
      expect(code).toBe(0);
      expect(stdout).toMatch(new RegExp(`Examples?:\n  fairclust ${command}`));
    },
  );

  it('lists the solvers', async () => {
    expect((await run('solvers')).stdout).toMatch(/highs \(default\) +yes.*\nglpk.*GPL.*\njslp/);
    expect((await json('solvers'))[0]).toMatchObject({
      name: 'highs',
      capabilities: { duals: true },
    });
  });
});

it('lines up names by the room that a terminal gives them', () => {
  expect(aligned(['東京', 'Du\u0301n', 'Sligo'].map((name) => [name, '1']))).toBe(
    '東京   1\nDu\u0301n    1\nSligo  1\n',
  );
});

it('shows numbers briefly', () => {
  const values = [0, 0.1 + 0.2, 999.99999, 1234.5678, 123456789.4, 1e-9];
  expect(values.map((value) => decimal(value))).toEqual([
    '0',
    '0.3',
    '1000',
    '1,234.57',
    '123,456,789',
    '1e-9',
  ]);
});

it('says when the gap asked for was not proven, and when the cost is above the LP', () => {
  const settings = { strategy: 'direct', gap: 0.005 };
  const close = { cost: 100, lp: { objective: 100, lowerBound: 99.6 }, settings, stopped: null };
  const wide = { ...close, lp: { objective: 100, lowerBound: 90 } };
  expect(gapWarnings(close)).toEqual([]);
  expect(gapWarnings(wide)[0]).toMatch(/gap of 10%, not 0.5%.*--strategy structured/);
  expect(lpLines({ ...close, cost: 99.6 }, 'highs')).toHaveLength(1);
  expect(lpLines({ ...close, cost: 108 }, 'highs')[1][1]).toMatch(
    /at least 99.6; .* at most 1.0844 times/,
  );
});
