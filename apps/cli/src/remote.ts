// Work folders and other machines. None of this loads before a run needs it.
import { mkdir, open, constants } from 'node:fs/promises';
import { deserialize, serialize } from 'node:v8';
import { type Executor, inlineExecutor } from '@core/runtime';
import { helperRunner, type Platform } from '@fairclust/jobs';
import { fileError } from '@io/data';
import { Coordinator, serveQueue } from '@io/queue';
import { fileIn, openShelf, runOnShards, type Shelf, type ShardJob } from '@io/shards';
import { version } from '../package.json';

type Given<Name extends 'shelf' | 'remoteCrew' | 'work'> = Parameters<Required<Platform>[Name]>[0];

const PLAN = 'plan';

export async function shelfFor(
  { key, workDir, queue, warn }: Omit<Given<'shelf'>, 'threads'>,
  executor: Executor = inlineExecutor,
): Promise<Shelf & { readonly run: string; readonly coordinator?: Coordinator }> {
  const coordinator = queue && (await Coordinator.open({ url: queue.url, version, warn }));
  try {
    const shelf = await openShelf({
      workDir,
      key: [version, process.cwd(), key],
      executor,
      remote: coordinator && ((jobs) => coordinator.run('pass', jobs) as Promise<unknown[][]>),
    });
    const close = (isKept: boolean): Promise<void> =>
      (coordinator?.close() ?? Promise.resolve()).then(() => shelf.close(isKept));
    return { ...shelf, coordinator, close };
  } catch (error) {
    await coordinator?.close();
    throw error;
  }
}

/** The plan, with its tables, goes through the work folder. A job names only a point of it. */
export async function remoteCrew(
  given: Given<'remoteCrew'>,
): ReturnType<Required<Platform>['remoteCrew']> {
  const { queue, warn } = given;
  const shelf = await shelfFor({ key: crypto.randomUUID(), workDir: queue.workDir, queue, warn });
  return {
    close: () => shelf.close(false),
    crew({ plan, first, count }, onDone) {
      const jobs = Array.from({ length: count - first }, (_, at) => ({
        run: shelf.run,
        point: first + at,
      }));
      const ended = shelf
        .write(PLAN, [serialize(plan)])
        .then(() => shelf.coordinator?.run('sweep', jobs, (at, run) => onDone(first + at, run)));
      // The caller is busy with the first point before it looks.
      ended.catch(() => undefined);
      return { take: () => count, ended, close: () => Promise.resolve() };
    },
  };
}

export async function work(
  { url, workDir, threads, signal, tell }: Given<'work'>,
  platform: Platform,
): Promise<number> {
  await mkdir(workDir, { recursive: true }).catch((error: unknown) => {
    throw fileError('write', workDir, error);
  });
  const executor = platform.executor(threads) ?? inlineExecutor;
  let sweeping: { run: string; runAt: (point: number) => Promise<unknown> } | undefined;
  const jobs = {
    pass: (job: ShardJob) => runOnShards(workDir, job, executor),
    async sweep({ run, point }: { run: string; point: number }) {
      if (sweeping?.run !== run) {
        const file = await open(
          fileIn(workDir, run, PLAN),
          constants.O_RDONLY | constants.O_NOFOLLOW,
        );
        const plan: unknown = deserialize(await file.readFile().finally(() => file.close()));
        sweeping = { run, runAt: await helperRunner(plan, platform) };
      }
      return sweeping.runAt(point);
    },
  };
  const stop = new AbortController();
  const onStop = (): void => stop.abort();
  signal.addEventListener('abort', onStop);
  process.once('SIGTERM', onStop);
  return serveQueue({ url, version, jobs, signal: stop.signal, tell }).finally(() =>
    process.off('SIGTERM', onStop),
  );
}
