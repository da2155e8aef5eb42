import { describe, expect, it } from 'vitest';
import {
  boundFaults,
  checkAtMost,
  createRandom,
  requireChoice,
  requireInteger,
  settledBound,
  startRun,
} from '../src';

const take = (random, count) => Array.from({ length: count }, () => random.next());
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe('createRandom', () => {
  it('repeats for a seed and differs between seeds', () => {
    expect(take(createRandom(7), 5)).toEqual(take(createRandom(7), 5));
    expect(take(createRandom(7), 5)).not.toEqual(take(createRandom(7 + 2 ** 32), 5));
  });

  it('spreads the first numbers of neighbouring seeds evenly', () => {
    const counts = new Array(10).fill(0);
    for (let seed = 0; seed < 5000; seed++) counts[Math.floor(10 * createRandom(seed).next())]++;
    for (const count of counts) expect(Math.abs(count - 500)).toBeLessThan(85);
  });

  it('forks the same stream however much the parent was used', () => {
    const used = createRandom(1);
    take(used, 9);
    expect(take(used.fork('a'), 3)).toEqual(take(createRandom(1).fork('a'), 3));
    expect(take(used.fork('a'), 3)).not.toEqual(take(used.fork('b'), 3));
  });

  it('draws exponentials with the right mean and tail', () => {
    const random = createRandom(2);
    const draws = Array.from({ length: 40_000 }, () => random.exponential());
    expect(mean(draws)).toBeCloseTo(1, 1);
    expect(mean(draws.map((draw) => Number(draw > 2)))).toBeCloseTo(Math.exp(-2), 2);
  });
});

describe('startRun', () => {
  it('goes on and reports each new phase', async () => {
    const phases = [];
    const run = startRun({ onProgress: ({ phase }) => phases.push(phase) });
    expect(await run.checkpoint({ phase: 'one' })).toBe(true);
    expect(await run.checkpoint({ phase: 'two' })).toBe(true);
    expect(phases).toEqual(['one', 'two']);
    expect(run.stopped).toBeNull();
  });

  it.each([
    ['time-limit', { timeLimit: 0 }],
    ['aborted', { signal: AbortSignal.abort() }],
  ])('stops with the reason %s', async (reason, options) => {
    const run = startRun(options);
    expect(await run.checkpoint({ phase: 'work' })).toBe(false);
    expect(run.stopped).toBe(reason);
  });

  it('passes over every row once, in order', async () => {
    const pass = { name: 'ends', run: (_, start, end) => [start, end] };
    const ends = (await startRun().overRows(pass, null, 40_000)).flat();
    expect(ends).toEqual([0, 16_384, 16_384, 32_768, 32_768, 40_000]);
  });
});

it('names the option, its range and the value received', () => {
  expect(() => requireInteger('k', 2.5, { min: 1, max: 9 })).toThrow(
    'k must be a whole number from 1 to 9; got 2.5.',
  );
  expect(() => requireChoice('scale', 'log', ['standard', 'none'])).toThrow(
    'scale must be one of standard, none; got "log".',
  );
});

it('fails a check that is exceeded or not a number', () => {
  expect(checkAtMost('sum', 0.1 + 0.2, 0.3).holds).toBe(true);
  expect(checkAtMost('sum', 0.300001, 0.3).holds).toBe(false);
  expect(checkAtMost('sum', NaN, 0.3).holds).toBe(false);
});

it.each([1e-12, 1, 1e12])('gives the same verdicts in units of %d', (unit) => {
  expect(checkAtMost('sum', (0.1 + 0.2) * unit, 0.3 * unit).holds).toBe(true);
  expect(checkAtMost('sum', 0.300001 * unit, 0.3 * unit).holds).toBe(false);
  expect(checkAtMost('excess', 1e-16 * unit, 0, unit).holds).toBe(true);
  expect(checkAtMost('excess', 1e-6 * unit, 0, unit).holds).toBe(false);
});

it('takes only rounding error off a bound, and reports any other excess', () => {
  expect([0.2, 0.1 + 0.2, 0.31, null].map((bound) => settledBound(bound, 0.3))).toEqual([
    0.2,
    0.3,
    0.31,
    null,
  ]);
  expect([0, 0.3, null].flatMap((bound) => boundFaults(bound, 0.3))).toEqual([]);
  for (const bound of [-1, 0.31, NaN])
    expect(boundFaults(bound, 0.3)).toMatchObject([{ name: 'lower-bound', holds: false }]);
});
