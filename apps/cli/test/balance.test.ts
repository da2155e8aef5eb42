import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { shellWord } from '../../../packages/jobs/src/text/escape';
import { workspace } from './cli';

const csv = (header, count, row) =>
  `${header}\n${Array.from({ length: count }, (_, at) => row(at).join()).join('\n')}\n`;

/** Eight rows at 0 and eight at 1. Six of the first are of one kind, and two of the second. */
const isFirstKind = (row) => row < 6 || row >= 14;
const towns = (header, cells) =>
  csv(`x,${header}`, 16, (row) => [Number(row >= 8), ...cells(isFirstKind(row), row)]);
const oddName = "it's $(x)\x1b[2J";

const { run, json, read } = workspace({
  'halves.csv': csv('x,g', 40, (row) => [row, row < 20 ? 'a' : 'b']),
  'towns.csv': towns('Sex,p,q,age,w', (is) => (is ? ['F', 1, 0, -10, 2] : ['M', 0, 1, 10, 2])),
  'names.csv': towns('Pay: a=b,level', (is) => (is ? ['<=50K: low', 1] : ['None', 2])),
  'gap.csv': towns('g', (is, row) => [row === 3 ? '' : is ? 'a' : 'b']),
  'sums.csv': 'x,p,q\n0,0.5,0.5\n\n1,0.5,0.3\n',
  'high.csv': 'x,p\n0,0.5\n1,1.2\n',
  'traces.csv': towns('dose,w', (is) => [is ? 3e-15 : 7e-15, 1e-12]),
  'centers.csv': 'x\n0\n1\n',
  'apart.csv': csv('x,g', 8, (row) => [row >> 2, row < 7 ? 'a' : 'b']),
  'tiny.csv': csv('x,g', 600, (row) => [
    10 * (row % 3) + Math.sin(row),
    row < 18 && row % 3 === 0 ? oddName : 'ab'[row % 2],
  ]),
  'many.csv': csv('x,g', 800, (row) => [Math.floor(row / 40), row % 40]),
  'skewed.csv': csv('x,y,g', 3000, (row) => {
    const x = Math.sin(row * row);
    return [x, Math.sin(row ** 3), Math.floor(2 * x + Math.sin(row))];
  }),
});

const fixed = '--centers centers.csv --scale none --features x';

describe.concurrent('balance', () => {
  // At delta 0, two rows of each kind must cross, or else four of one kind; each costs 1.
  it.each([
    '--group sex --solver highs',
    '--group sex --solver glpk',
    '--group sex --solver jslp',
    '--group sex --strategy structured --gap 1e-6',
    '--probability p',
    '--probability p,q --algorithm iterative',
    '--value age',
  ])('finds the least cost for %s', async (options) => {
    const { cost, baselineCost, labels } = await json(
      `balance towns.csv ${fixed} --delta 0 ${options}`,
    );
    expect([cost, baselineCost]).toEqual([4, 0]);
    const lead = (cluster) =>
      labels.reduce(
        (sum, label, row) => sum + (label === cluster) * (isFirstKind(row) ? 1 : -1),
        0,
      );
    expect([lead(0), lead(1)]).toEqual([0, 0]);
  });

  it('stores the columns, the bounds, the prices and the shares', async () => {
    const result = await json(
      'balance towns.csv -k 2 --group SEX --probability P,Q --value AGE --weight W --bounds sEx:F=0.25: --bounds Age=-5:5',
    );
    expect(result.options).toMatchObject({
      features: ['x'],
      weight: 'w',
      group: ['Sex'],
      probability: ['p', 'q'],
      value: ['age'],
      bounds: [
        { name: 'Sex:F', lower: 0.25, upper: null },
        { name: 'age', lower: -5, upper: 5 },
      ],
      delta: 0.2,
      minSize: null,
      guarantee: 'strict',
      solver: 'highs',
    });
    const names = ['Sex:F', 'Sex:M', 'p', 'q', 'age'];
    expect(result.prices.measures).toEqual(names);
    expect(result.prices.coefficients).toHaveLength(result.centers.length);
    expect(result.balance.measures.map(({ name }) => name)).toEqual(names);
    expect(result.balance.measures[0]).toMatchObject({ lower: 0.25, upper: 1, population: 0.5 });
    expect(result.balance.sizes).toEqual(
      result.centers.map((_, at) => 2 * result.labels.filter((label) => label === at).length),
    );
    expect(result.checks.map(({ name }) => name)).toContain('balance:Sex:F');
    expect(result.lp.lowerBound).toBeLessThanOrEqual(result.cost + 1e-9);
  });

  it('takes odd names in bounds, None as a group, and numbers as groups and features', async () => {
    const result = await json(
      'balance names.csv -k 2 --features x,level --group level',
      ...['--group', 'pay: A=B', '--bounds', 'PAY: a=b:<=50K: low=:0.7'],
    );
    expect(result.options.features).toEqual(['x', 'level']);
    expect(result.balance.measures.map(({ name, upper }) => [name, upper])).toEqual([
      ['level:1', 0.625],
      ['level:2', 0.625],
      ['Pay: a=b:<=50K: low', 0.7],
      ['Pay: a=b:None', 0.625],
    ]);
  });

  it('drops a row with no group on request', async () => {
    const { code, stderr } = await run(
      'balance gap.csv -k 2 --group g --missing drop --labels l.csv',
    );
    expect([code, read('l.csv').split('\n')[4]]).toEqual([0, '0,,']);
    expect(stderr).toMatch(/Dropped 1 of 16 rows/);
  });

  it('limits sizes with no attribute, and ignores a limit above the number of rows', async () => {
    const command = 'balance skewed.csv -k 3 --features x,y';
    const [even, free] = await Promise.all(
      [1000, 1e6].map((most) => json(`${command} --max-size ${most}`)),
    );
    expect(even.balance).toEqual({ sizes: [1000, 1000, 1000], measures: [] });
    expect(free.cost / free.baselineCost).toBeCloseTo(1, 6);
  });
});

describe.concurrent('the summary of balance', () => {
  it('sets the shares beside the population, the bounds and the plain clustering', async () => {
    const { code, stdout, stderr } = await run(
      `balance towns.csv ${fixed} --group sex --min-size 2`,
    );
    expect(code).toBe(0);
    expect(stderr).toMatch(
      /^warning: The rules raise the mean distance of "Sex: M" from 0 to [^\n]*\n$/,
    );
    expect(stdout).toMatch(
      /Population +16 +50\.0% +50\.0%\nAt least +2 +40\.0% +40\.0%\nAt most +- +62\.5%/,
    );
    expect(stdout).toMatch(/\n0 +\d+ \(8\) +[\d.]+% \(75\.0%\*\) +[\d.]+% \(25\.0%\*\)\n/);
    expect(stdout).toMatch(
      /Worst violation +0 rows \(with no fairness rule: 1\.2 rows of "Sex:."\)/,
    );
    expect(stdout).toMatch(/holds +Every cluster is within the bounds on the 2 shares\.\n/);
    expect(stdout).toMatch(/holds +Every cluster in use has at least 2 rows\.\n/);
  });

  it('fits 40 groups and 20 clusters in a terminal, and gives the slack', async () => {
    const { code, stdout } = await run('balance many.csv -k 20 --group g --guarantee paper');
    expect(code).toBe(0);
    const table = stdout.slice(stdout.indexOf('Sizes and shares'));
    expect(Math.max(...table.split('\n').map((line) => line.length))).toBeLessThanOrEqual(100);
    const headings = stdout
      .match(/^Cluster .*/gm)
      .join(' ')
      .match(/\d+/g);
    expect(headings.map(Number)).toEqual([...Array(40).keys()]);
    expect(stdout.match(/^ {2}holds/gm)).toHaveLength(2);
    expect(stdout).toMatch(
      /40 shares, up to the method's slack\.\n +Tightest: "g:\d+".*slack 4\.1\d rows/,
    );
  });

  it('says that sampled groups promise only what was drawn', async () => {
    const { code, stdout } = await run(
      `balance towns.csv ${fixed} --probability p,q --algorithm sampled-groups --epsilon 0.1 --guarantee paper`,
    );
    expect(code).toBe(0);
    expect(stdout).toMatch(/epsilon 0\.1[^]*widened bounds on the 2 drawn groups[^]*not promised/);
  });

  it('shows figures in tiny units', async () => {
    const { stdout } = await run(
      `balance traces.csv ${fixed} --value dose --weight w --min-size 2e-12`,
    );
    expect(stdout).toMatch(
      /with no fairness rule: a mean dose of [\d.]+e-15, outside 4\.6e-15 to /,
    );
    expect(stdout).toMatch(/At least +2e-12 +4\.6e-15\n[^]*at least 2e-12 in weight/);
  });

  it('puts the price down to the rules only where a bound proves it', async () => {
    const unknownIn = async (command) =>
      Number(/and ([\d.]+)% may be the rules or the search/.exec((await run(command)).stdout)[1]);
    expect(await unknownIn('balance halves.csv -k 2 --group g')).toBeLessThan(1);
    expect(await unknownIn('balance halves.csv -k 2 --group g --guarantee paper')).toBeGreaterThan(
      50,
    );
    expect(await unknownIn('balance apart.csv -k 2 --group g')).toBe(0);
    expect(await unknownIn(`balance towns.csv ${fixed} --group sex --delta 0`)).toBe(0);
  });

  it('warns of fewer clusters than k', async () => {
    const { code, stdout, stderr } = await run('balance apart.csv -k 2 --group g');
    expect(code).toBe(0);
    expect(stderr).toMatch(/only 1 of the 2 clusters.*plain clustering uses 2/);
    expect(stdout).toMatch(/\nclosed +- \(4\)/);
  });

  it.skipIf(process.platform === 'win32')('suggests bounds that work when pasted', async () => {
    const command = 'balance tiny.csv -k 3 --group g';
    const { stdout, stderr } = await run(command);
    expect(stdout + stderr).not.toContain('\x1b');
    expect(stderr).toMatch(/small group "g:it's \$\(x\)\\u001b\[2J" \(6 rows\)/);
    const lifted = await json(command, ...shellSplit(/^ +(--bounds .*)/m.exec(stderr)[1]));
    expect(lifted.options.bounds).toEqual([{ name: `g:${oddName}`, lower: 0, upper: 1 }]);
    expect(lifted.cost / lifted.baselineCost).toBeCloseTo(1, 6);
  });

  it.skipIf(process.platform === 'win32')('quotes any name for a shell', () => {
    const names = ['a b', "it's", '$HOME `x` "y" \\ ! *', '<=50K', 'é\nab', '\u202e😀'];
    expect(shellSplit(names.map(shellWord).join(' '))).toEqual(names);
  });
});

function shellSplit(words) {
  return execFileSync('bash', ['-c', `printf '%s\\0' ${words}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);
}

describe.concurrent('the exit code of balance', () => {
  it.each([
    [3, 'towns.csv --group sex --bounds sex:F=0.6:0.9', /Sex:F.*(0\.5.*0\.6|0\.6.*0\.5)/],
    [3, 'towns.csv --value age --bounds age=:-1', /age.*-1/],
    [3, 'towns.csv --max-size 7', /2 clusters of at most 7 hold 14, not all 16 rows/],
    [
      3,
      'towns.csv --min-size 9 --max-size 12',
      /2 clusters of at least 9 need 18.*--max-size 16 can be met/,
    ],
    [2, 'sums.csv --probability p,q', /sums.csv, line 4: .*"p", "q" that sum to 0\.8/],
    [2, 'high.csv --probability p', /high.csv, line 3, column "p".*0 to 1; got 1\.2/],
    [2, 'gap.csv --group g', /gap.csv, line 5, column "g".*--missing drop/],
    [2, 'towns.csv --value sex', /towns.csv, line 2, column "Sex": "F" is not a number/],
    [2, 'towns.csv --group race', /no column "race" \(named by --group\)/],
    [2, 'towns.csv --group sex --group SEX', /--group .*twice/],
    [2, 'towns.csv --group sex --bounds sex:X=0:1', /--bounds for "Sex:X".*"Sex:F", "Sex:M"/],
    [2, 'towns.csv --group sex --bounds sex:F=0.4', /--bounds must be name=lower:upper/],
    [2, 'towns.csv --group sex --bounds sex:F=40%:60%', /--bounds must be.*plain numbers/],
    [2, 'towns.csv --group sex --bounds sex:F=0.6:0.4', /--bounds .*lower number first/],
    [2, 'towns.csv --probability p,', /--probability must be column names/],
    [2, 'towns.csv --group sex --delta 2', /--delta must be a number from 0 to 1/],
    [2, 'towns.csv', /--group or --probability.*must say what to balance/],
  ])('is %i for %s', async (expected, options, message) => {
    const { code, stdout, stderr } = await run(`balance ${options} -k 2`);
    expect([code, stdout]).toEqual([expected, '']);
    expect(stderr).toMatch(message);
  });

  it('is 4 at a time limit, with the result written and its violation measured', async () => {
    const { code, stdout, stderr } = await run(
      'balance skewed.csv -k 8 --group g --time-limit 0 --out stopped.json',
    );
    expect(code).toBe(4);
    expect(stdout).toMatch(/Stopped by the time limit/);
    expect(stderr).toMatch(/time limit was reached/);
    const { stopped, labels, checks, balance } = JSON.parse(read('stopped.json'));
    expect(stopped).toBe('time-limit');
    const groups = read('skewed.csv')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => `g:${line.split(',')[2]}`);
    for (const { name, lower, upper, violation } of balance.measures) {
      const misses = balance.sizes.map((size, cluster) => {
        const count = groups.filter(
          (group, row) => group === name && labels[row] === cluster,
        ).length;
        return Math.max(0, lower * size - count, count - upper * size);
      });
      expect(violation).toBeCloseTo(Math.max(...misses), 6);
      const { holds } = checks.find((check) => check.name === `balance:${name}`);
      expect(stdout.includes(`FAILS  A cluster misses the bounds on "${name}"`)).toBe(!holds);
    }
  });
});
