import type { Solver } from '@core/lp-model';
import type { Check, Modes, RunOptions } from '@core/runtime';
import { threadExecutor } from '@io/workers';
import { cluster } from '@problems/classic';
import { balance } from '@problems/probabilistic-fair';
import { pairwise } from '@problems/spc';
import { highs } from '@solvers/highs';
import { DELTA, loadSetting } from '../balance-settings';
import { allHold, loadPoints, median, rounded } from '../measure';
import { agree } from '../solvers/agreement';
import { stopwatch, type Times } from '../solvers/stopwatch';
import { compareCommands } from './commands';
import { nativeHighs, pythonWith } from './python';

const GAP = 0.001;
const K = 10;
const REPEATS = 25;

interface Solved {
  readonly lp: { readonly objective: number; readonly lowerBound: number };
  readonly checks: readonly Check[];
}
type Solve = (options: RunOptions & Partial<Modes> & { solver: Solver }) => Promise<Solved>;

/** Two LPs by the structured solvers, and as textbook LPs by native HiGHS. Resolves to whether all agree. */
export async function compareLps(data: string): Promise<boolean> {
  const python = pythonWith('scipy');
  if (!python)
    console.log('SciPy is not installed, so HiGHS in WebAssembly stands in for native HiGHS.');
  const table: Record<string, Record<string, number | boolean>> = {};
  for (const [name, solve] of Object.entries(await problems(data))) {
    const [solver, executor] = [highs(), threadExecutor()];
    const runs: (Solved & Times)[] = [];
    while (runs.length < REPEATS) {
      const watch = stopwatch(solver, true);
      const result = await solve({ ...watch.options, executor, strategy: 'structured', gap: GAP });
      runs.push({ ...result, ...watch.read() });
    }
    const native: number[] = [];
    const watch = stopwatch(python ? nativeHighs(python, native) : solver, false);
    const direct = await solve({ ...watch.options, strategy: 'direct' });
    const theirs = native[0] ?? watch.read().solve;
    const ours = median(runs.map(({ build, solve: own }) => build + own));
    table[name] = {
      'HiGHS s': rounded(theirs),
      'our LP s': rounded(ours, 3),
      'times as fast': Math.round(theirs / ours),
      'first LP s': rounded(runs[0].build + runs[0].solve, 3),
      'whole call s': rounded(median(runs.map(({ total }) => total)), 3),
      optimum: rounded(direct.lp.objective),
      ours: rounded(runs[0].lp.objective),
      verified: allHold(direct, ...runs) && agree([direct.lp, ...runs.map(({ lp }) => lp)]),
    };
  }
  console.log(
    `For given centers. Ours is at a gap of ${100 * GAP}%, with building; that of HiGHS is the solve alone.`,
  );
  console.table(table);
  const rows = Object.values(table);
  const whole = await compareCommands(
    data,
    rows.map((row) => Number(row['HiGHS s'])),
  );
  return whole && rows.every(({ verified }) => verified);
}

async function problems(data: string): Promise<Record<string, Solve>> {
  const sample = await loadPoints(data, 'paper-samples/adult-500.csv');
  const rule = { similarity: 'local', guarantee: 'paper' } as const;
  const { space, attributes } = await loadSetting(data, 'Adult', { group: ['race'] });
  const [near, plain] = [
    await pairwise(sample, { k: K, ...rule }),
    await cluster(space, { k: K }),
  ].map(({ centers }) => centers.map(({ coordinates }) => coordinates ?? []));
  return {
    'pairwise: adult-500, local': (options) =>
      pairwise(sample, { ...rule, centers: near, ...options }),
    'balance: Adult by race': (options) =>
      balance(space, {
        ...attributes,
        centers: plain,
        delta: DELTA,
        guarantee: 'paper',
        ...options,
      }),
  };
}
