// Threads that each take whole tasks from one counter, so that a busy one holds nobody up.
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { threadCount } from './executor';

interface Work {
  readonly plan: unknown;
  /** The tasks from `first` up to `count` are still to be taken. */
  readonly first: number;
  readonly count: number;
  readonly threads: number | undefined;
}

type Start = Pick<Work, 'plan' | 'count'> & { readonly taken: Int32Array };

/** `script` calls `serveCrew`. The calling thread counts as one, and works through `take`. */
export function startCrew(
  script: URL,
  { plan, first, count, threads }: Work,
  onDone: (task: number, value: unknown) => void,
): { take(): number; ended: Promise<unknown>; close(): Promise<unknown> } | undefined {
  const length = Math.min(threadCount(threads) - 1, count - first);
  if (length < 1) return undefined;
  const taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(first);
  const start: Start = { plan, count, taken };
  const workers = Array.from({ length }, () =>
    new Worker(script, { workerData: start, execArgv: [] })
      .on('message', ([task, value]: [number, unknown]) => onDone(task, value))
      // Its task is left undone, and the caller meets the fault when it does that itself.
      .on('error', () => undefined),
  );
  return {
    take: () => Atomics.add(taken, 0, 1),
    ended: Promise.all(workers.map((worker) => new Promise((end) => worker.once('exit', end)))),
    close: () => Promise.all(workers.map((worker) => worker.terminate())),
  };
}

export async function serveCrew(
  runnerOf: (plan: unknown) => Promise<(task: number) => Promise<unknown>>,
): Promise<void> {
  const { plan, count, taken } = workerData as Start;
  const run = await runnerOf(plan);
  for (let task; (task = Atomics.add(taken, 0, 1)) < count;)
    parentPort?.postMessage([task, await run(task)]);
}
