import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { jslp, Model, readMps, run, sum, writeMps } from '../dist/library.js';
import { workspace } from './cli';

/** Its optimum is 36 at (2, 6), where a unit more of wood is worth 1.5 and an hour 1. */
function workshop(more = () => {}) {
  const model = new Model();
  const [tables, chairs] = [model.variable('tables', { upper: 4 }), model.variable('__proto__')];
  model.constraint('wood', chairs.times(2).atMost(12));
  model.constraint('hours', sum([tables.times(3), chairs.times(2)]).atMost(18));
  model.maximize(sum([tables.times(3), chairs.times(5)]));
  more(model, tables);
  return model;
}

const MARKED = `NAME m
ROWS
 N cost
 L room
COLUMNS
 M1 'MARKER' 'INTORG'
 x cost -1 room 2
 M2 'MARKER' 'INTEND'
RHS
 rhs room 7
ENDATA
`;
const cli = workspace({
  'workshop.mps': writeMps(workshop()),
  'too-many.mps': writeMps(
    workshop((model, tables) => model.constraint('order', tables.atLeast(5))),
  ),
  'endless.mps': writeMps(workshop((model) => model.variable('gift', { cost: 1 }))),
  'marked.mps': MARKED,
  'torn.mps': MARKED.replace('room 2', 'room two'),
});

describe.concurrent('lp', () => {
  it.each(['highs', 'glpk', 'jslp'])('gives values and duals by name on %s', async (solver) => {
    const { values, duals, ...rest } = await cli.json(`lp workshop.mps --solver ${solver}`);
    const near = (value) => expect.closeTo(value, 7);
    expect(rest).toEqual({ solver, status: 'optimal', objective: near(36), bound: near(36) });
    expect(Object.entries(values)).toEqual([
      ['tables', near(2)],
      ['__proto__', near(6)],
    ]);
    expect(duals).toEqual({ wood: near(1.5), hours: near(1) });
  });

  it('gives the same by run, on a model, a path or bytes', async () => {
    const printed = await cli.json('lp workshop.mps --solver highs,jslp');
    const text = cli.read('workshop.mps');
    for (const model of [readMps(text), join(cli.folder, 'workshop.mps'), gzipSync(text)])
      expect(await run('lp', model, { solver: ['highs', 'jslp'] })).toEqual(printed);
    expect(printed.runs.map(({ solver }) => solver)).toEqual(['highs', 'jslp']);
  });

  it('shows solvers side by side', async () => {
    const { code, stdout } = await cli.run('lp workshop.mps --solver all');
    expect(code).toBe(0);
    expect(stdout).toMatch(/Solver +highs +glpk +jslp\nStatus( +optimal){3}\nObjective( +36){3}\n/);
    expect(stdout).toMatch(/\ntables( +2){3}\n[^]*\nwood( +1.5){3}\n/);
  });

  it.each([
    ['too-many.mps', 'infeasible', 3],
    ['endless.mps', 'unbounded', 0],
    ['workshop.mps --time-limit 0', 'time-limit', 4],
  ])('of %s is %s, with the exit code %d', async (words, status, expected) => {
    const { code, stdout } = await cli.run(`lp ${words} --json`);
    expect([code, JSON.parse(stdout)]).toMatchObject([expected, { status, values: null }]);
  });

  it('reads marked integers either way', async () => {
    expect(await cli.json('lp marked.mps')).toMatchObject({ values: { x: 3 }, duals: null });
    expect((await cli.json('lp marked.mps --marked-integers binary')).values).toEqual({ x: 1 });
  });

  it.each([
    ['lp torn.mps', /torn.mps, MPS line 7/],
    ['lp none.mps', /Cannot read none.mps/],
    ['lp workshop.mps --solver cplex', /--solver must be one of/],
    ['lp workshop.mps --out workshop.mps', /same file as the input/],
  ])('refuses %s', async (line, message) => {
    expect(await cli.run(line)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  it('warns of solvers that disagree', async () => {
    const gloomy = {
      ...jslp(),
      name: 'gloomy',
      solve: async () => ({ status: 'infeasible', solution: null }),
    };
    const warnings = [];
    await run('lp', workshop(), {
      solver: ['jslp', gloomy],
      onWarning: (text) => warnings.push(text),
    });
    expect(warnings).toEqual([expect.stringMatching(/gloomy and jslp disagree/)]);
  });
});
