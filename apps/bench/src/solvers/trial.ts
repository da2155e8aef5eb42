import { fork } from 'node:child_process';
import type { Bracket } from './agreement';
import type { Times } from './stopwatch';

/** One problem on one solver. */
export interface Trial {
  /** One of the families, or `mps`. */
  readonly family: string;
  /** The rows to take, or the path of an MPS file. */
  readonly instance: number | string;
  /** A back end's name, `structured`, or the path of an adapter. */
  readonly solver: string;
  readonly table: {
    readonly path: string;
    readonly features?: readonly string[];
    readonly group: string;
  };
  readonly repeats: number;
  /** For each solve, in seconds. */
  readonly timeLimit: number;
  readonly megabytes: number;
}

/** An LP that has no optimum has that for its answer. */
export type Finding = Bracket | 'infeasible' | 'unbounded';

export type Report =
  | {
      readonly status: 'verified';
      readonly finding: Finding;
      readonly times: Times[];
      readonly peakMegabytes: number;
    }
  | { readonly status: 'wrong' | 'no answer'; readonly reason: string };

/** What the watchdog writes before it ends the process. */
export const OVER_MEMORY = 'over the memory limit';

/** For starting, and for reading the input. */
const SET_UP_SECONDS = 20;

/** Runs it in a process of its own, which is ended if one solve takes too long. */
export function runTrial(trial: Trial): Promise<Report> {
  const child = fork(new URL('trial-process.js', import.meta.url), [JSON.stringify(trial)], {
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    serialization: 'advanced',
  });
  let report: Report | undefined;
  let errors = '';
  const allow = (seconds: number): NodeJS.Timeout =>
    setTimeout(() => {
      report = { status: 'no answer', reason: 'over the time limit' };
      child.kill('SIGKILL');
    }, 1000 * seconds);
  let timer = allow(SET_UP_SECONDS + trial.timeLimit);
  child.stderr?.on('data', (text: Buffer) => (errors += text.toString()));
  child.on('message', (message: Report | 'solving') => {
    clearTimeout(timer);
    if (message === 'solving') timer = allow(trial.timeLimit);
    else {
      report = message;
      child.kill('SIGKILL');
    }
  });
  return new Promise((resolve) =>
    child.on('close', () => {
      clearTimeout(timer);
      const reason = errors.includes(OVER_MEMORY)
        ? OVER_MEMORY
        : `crashed: ${/^\w*Error.*/m.exec(errors)?.[0] ?? errors.slice(0, 200)}`;
      resolve(report ?? { status: 'no answer', reason });
    }),
  );
}
