// One trial. Its first answer is verified and not timed, and each timed one must agree with it.
import { isDeepStrictEqual } from 'node:util';
import { Worker } from 'node:worker_threads';
import { findViolation, objectiveAt, type Solver } from '@core/lp-model';
import { pointSet } from '@core/metric';
import { InputError, LimitError } from '@core/runtime';
import { readAttributes } from '../balance-settings';
import { peakMegabytes } from '../measure';
import { FAMILIES } from './families';
import { loadModel, loadSolver } from './load';
import { stopwatch, type Times } from './stopwatch';
import type { Finding, Report, Trial } from './trial';

type Attempt = (options: ReturnType<typeof stopwatch>['options']) => Promise<Finding>;

class WrongAnswer extends Error {}

async function measure(trial: Trial, solver: Solver): Promise<Report> {
  const attempt = await (typeof trial.instance === 'string'
    ? ofModel(trial.instance)
    : ofFamily(trial, trial.instance));
  const once = async (): Promise<[Finding, Times]> => {
    await new Promise((sent) => process.send?.('solving', sent));
    const watch = stopwatch(solver, trial.solver === 'structured');
    return [await attempt(watch.options), watch.read()];
  };
  const [finding] = await once();
  const times: Times[] = [];
  while (times.length < trial.repeats) {
    const [again, time] = await once();
    if (!isDeepStrictEqual(again, finding)) throw new WrongAnswer('another answer on a repeat');
    times.push(time);
  }
  return { status: 'verified', finding, times, peakMegabytes: peakMegabytes() };
}

async function ofFamily({ family, table, solver }: Trial, rows: number): Promise<Attempt> {
  const { points, attributes } = await readAttributes(table.path, table.features, {
    group: [table.group],
  });
  const { values, dimensions } = points;
  const space = pointSet(
    { values: values.subarray(0, rows * dimensions), dimensions },
    { scale: 'standard' },
  );
  const groups = Array.from(attributes.group?.[0].values ?? [], String).slice(0, rows);
  const solve = await FAMILIES[family].prepare(space, groups);
  const strategy = solver === 'structured' ? 'structured' : 'direct';
  return async (options) => {
    const { checks, stopped, objective, lowerBound } = await solve({ ...options, strategy });
    if (stopped) throw new LimitError(stopped);
    const failed = checks.find(({ holds }) => !holds);
    if (failed) throw new WrongAnswer(`the check ${failed.name} fails`);
    return { objective, lowerBound };
  };
}

async function ofModel(path: string): Promise<Attempt> {
  const model = await loadModel(path);
  const program = model.compile();
  return async ({ solver }) => {
    const outcome = await solver.solve(model);
    if ('message' in outcome) throw new LimitError(outcome.status);
    if (outcome.status !== 'optimal') return outcome.status;
    if (findViolation(model, outcome.solution.values)) throw new WrongAnswer('not feasible');
    const objective = objectiveAt(program, outcome.solution.values);
    return { objective, lowerBound: objective };
  };
}

const trial = JSON.parse(process.argv[2]) as Trial;
new Worker(new URL('watchdog.js', import.meta.url), { workerData: trial.megabytes }).unref();
const report = await measure(trial, await loadSolver(trial.solver)).catch(
  (error: unknown): Report => {
    if (error instanceof WrongAnswer) return { status: 'wrong', reason: error.message };
    if (error instanceof LimitError || error instanceof InputError)
      return { status: 'no answer', reason: error.message };
    throw error;
  },
);
process.send?.(report);
