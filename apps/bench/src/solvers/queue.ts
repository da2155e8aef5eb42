// The trials on other machines. Their files go through the work folder, and a job names them there.
import { readFile } from 'node:fs/promises';
import { inlineExecutor, InputError } from '@core/runtime';
import { Coordinator, serveQueue } from '@io/queue';
import { fileIn, openShelf } from '@io/shards';
import { version } from '../../package.json';
import { SOLVER_NAMES } from './load';
import { type Report, runTrial, type Trial } from './trial';

export interface Meeting {
  readonly queue?: string;
  readonly workDir?: string;
}

export interface Runner {
  run(trial: Trial): Promise<Report>;
  close(): Promise<void>;
}

const NAME = 'fairclust-bench';
const tell = (message: string): void => console.error(message);

function meetingOf({ queue = process.env.FAIRCLUST_QUEUE, workDir }: Meeting): {
  url: string;
  workDir: string;
} {
  if (queue && workDir !== undefined) return { url: queue, workDir };
  throw new InputError('Give both --queue and --work-dir, a folder that every worker sees.');
}

export async function remoteRunner(meeting: Meeting): Promise<Runner> {
  const { url, workDir } = meetingOf(meeting);
  const coordinator = await Coordinator.open({ url, version, name: NAME, warn: tell });
  const shelf = await openShelf({ workDir, key: crypto.randomUUID(), executor: inlineExecutor });
  const copies = new Map<string, Promise<string>>();
  const copied = (path: string): Promise<string> => {
    const name = shelf.nameFor(path);
    const copy =
      copies.get(path) ??
      readFile(path)
        .then((bytes) => shelf.write(name, [bytes]))
        .then(() => name);
    copies.set(path, copy);
    return copy;
  };
  return {
    async run(trial) {
      const job = { run: shelf.run, trial: await withPaths(trial, copied) };
      return (await coordinator.run('trial', [job]))[0] as Report;
    },
    close: () => coordinator.close().then(() => shelf.close(false)),
  };
}

/** One trial at a time, so that none disturbs another's timing. */
export async function serveTrials(meeting: Meeting): Promise<boolean> {
  const { url, workDir } = meetingOf(meeting);
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  const jobs = {
    async trial({ run, trial }: { run: string; trial: Trial }) {
      // An adapter would be a module to load.
      if (!SOLVER_NAMES.some((name) => name === trial.solver))
        throw new Error('It runs no adapter.');
      return runTrial(await withPaths(trial, (name) => fileIn(workDir, run, name)));
    },
  };
  await serveQueue({ url, version, name: NAME, jobs, signal: stop.signal, tell });
  return true;
}

async function withPaths(
  trial: Trial,
  pathOf: (path: string) => string | Promise<string>,
): Promise<Trial> {
  const { instance, table } = trial;
  return {
    ...trial,
    instance: typeof instance === 'string' ? await pathOf(instance) : instance,
    table: { ...table, path: await pathOf(table.path) },
  };
}
