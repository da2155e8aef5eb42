// Hands jobs to the workers, and gathers their results. BullMQ tries a job again if it fails or its worker dies.
import { createHash } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { InputError } from '@core/runtime';
import type { Queue } from 'bullmq';
import { connect, type Connection, type Envelope, QUEUE, within } from './connection';

export interface QueueOptions {
  readonly url: string;
  /** Of the queue. Default `fairclust`. */
  readonly name?: string;
  /** Workers of any other refuse the jobs. */
  readonly version: string;
  readonly warn: (message: string) => void;
}

/** Milliseconds: for a worker to show up at the start; before a loss is told; and before the run ends for it. */
const [FIRST_WAIT, TELLING_WAIT, LAST_WAIT] = [4000, 3000, 60_000];
const [SHORTEST_POLL, LONGEST_POLL] = [10, 250];
const JOB_OPTIONS = {
  attempts: 3,
  // For the results of a run that is never resumed.
  removeOnComplete: { age: 3600 },
  removeOnFail: { age: 60 },
};

export class Coordinator {
  readonly #queue: Queue<Envelope, string>;
  #isClosed = false;
  readonly #pending = new Set<string>();

  private constructor(
    private readonly connection: Connection,
    private readonly options: QueueOptions,
  ) {
    const { bullmq, redis } = connection;
    const streams = { events: { maxLen: 10 } };
    this.#queue = new bullmq.Queue(options.name ?? QUEUE, { connection: redis, streams });
    // A broken connection shows in the calls that wait for it.
    this.#queue.on('error', () => undefined);
  }

  /** Fails within seconds if there is no Redis or no worker. */
  static async open(options: QueueOptions): Promise<Coordinator> {
    const coordinator = new Coordinator(await connect(options.url), options);
    try {
      for (const start = Date.now(); !(await coordinator.#hasWorkers()); await pause(100))
        if (Date.now() - start > FIRST_WAIT) throw coordinator.#loss('worker');
      return coordinator;
    } catch (error) {
      await coordinator.close();
      throw error;
    }
  }

  /** The results in order. `onDone` hears of each as it comes. */
  async run(
    name: string,
    contents: readonly unknown[],
    onDone?: (at: number, result: unknown) => void,
  ): Promise<unknown[]> {
    const { version } = this.options;
    const jobs = contents.map((own, at) => {
      const data = { version, content: serialize(own).toString('base64') };
      // A second try of a run takes over the jobs that the first one left.
      const jobId = `j${createHash('sha256').update(`${version}${name}${at}${data.content}`).digest('hex').slice(0, 24)}`;
      return { name, data, opts: { ...JOB_OPTIONS, jobId }, at };
    });
    const open = new Map(jobs.map((job) => [job.opts.jobId, job]));
    const results: unknown[] = [];
    let [poll, lastSign] = [SHORTEST_POLL, Date.now()];
    let isTold = false;
    while (open.size > 0 && !this.#isClosed) {
      const step = this.#advance(open, (id, result) => {
        const job = open.get(id);
        if (!job || !open.delete(id)) return;
        results[job.at] = result;
        onDone?.(job.at, result);
      });
      const before = open.size;
      let state = await within(TELLING_WAIT, step);
      for (; state !== 'working'; state = await within(1000, step)) {
        const lost = state ?? 'redis';
        const silence = Date.now() - lastSign;
        if (silence > LAST_WAIT) throw this.#loss(lost);
        if (silence >= TELLING_WAIT && !isTold) {
          isTold = true;
          this.options.warn(`${this.#lossText(lost)} The run waits a minute for it.`);
        }
        if (state) break;
      }
      if (state === 'working') [lastSign, isTold] = [Date.now(), false];
      poll = open.size < before ? SHORTEST_POLL : Math.min(LONGEST_POLL, 1.2 * poll);
      if (open.size > 0) await pause(poll);
    }
    return results;
  }

  /** Takes back the jobs that have not begun. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const removals = [...this.#pending].map((id) => this.#queue.remove(id));
    await within(
      1000,
      Promise.allSettled(removals)
        .then(() => this.#queue.close())
        .catch(() => undefined),
    );
    this.connection.redis.disconnect();
  }

  /** Adds the jobs that Redis lacks, as it does after a restart, and takes those that have ended. */
  async #advance(
    open: ReadonlyMap<string, Parameters<Queue<Envelope, string>['addBulk']>[0][number]>,
    take: (id: string, result: unknown) => void,
  ): Promise<'working' | 'worker'> {
    const queue = this.#queue;
    // In this order, a job that moves on meanwhile is seen twice, and not missed.
    const underWay = await queue.getRanges(['waiting', 'delayed', 'active'], 0, -1);
    const ended = await queue.getRanges(['completed', 'failed'], 0, -1);
    const known = new Set([...underWay, ...ended]);
    const missing = [...open].filter(([id]) => !known.has(id));
    for (const [id] of missing) this.#pending.add(id);
    if (missing.length > 0) await queue.addBulk(missing.map(([, job]) => job));
    const taken = ended.filter((id) => open.has(id));
    const gather = async (id: string): Promise<void> => {
      const job = await queue.getJob(id);
      await queue.remove(id);
      this.#pending.delete(id);
      if (typeof job?.returnvalue === 'string')
        take(id, deserialize(Buffer.from(job.returnvalue, 'base64')));
      else if (job) throw new InputError(`A worker could not do its job. ${job.failedReason}`);
    };
    await Promise.all(taken.map(gather));
    return taken.length > 0 || (await this.#hasWorkers()) ? 'working' : 'worker';
  }

  async #hasWorkers(): Promise<boolean> {
    return ((await within(TELLING_WAIT, this.#queue.getWorkersCount())) ?? 0) > 0;
  }

  #lossText(lost: 'redis' | 'worker'): string {
    const { place } = this.connection;
    return lost === 'redis'
      ? `Redis at ${place} does not answer.`
      : `No worker is on the queue at ${place}.`;
  }

  #loss(lost: 'redis' | 'worker'): InputError {
    const remedy =
      lost === 'redis'
        ? 'Start it'
        : 'Start one with fairclust worker, with the same --queue and --work-dir,';
    return new InputError(`${this.#lossText(lost)} ${remedy} and run again.`);
  }
}
