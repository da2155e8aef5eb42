import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import {
  type Executor,
  type NumberArray,
  requireInteger,
  requireOptions,
  type RowPass,
  type Shapes,
  type Shard,
} from '@core/runtime';
import { type Done, type Job, type Reply, takeShards } from './job';

export interface ThreadOptions {
  /** The calling thread counts as one. Default: the cores, but at most 8. */
  readonly threads?: number;
}

/** The passes are bound by memory well before this many threads. */
const MOST_DEFAULT_THREADS = 8;
const MOST_THREADS = 256;
/** A thread takes about this long to start, so less work than that is done without any. */
const START_MS = 30;
/** A smaller array is as quickly copied with each job. */
const LEAST_SHARED_BYTES = 65_536;

interface Listener {
  onDone(done: Done): void;
  onError(error: unknown): void;
}

/**
 * Runs passes on the calling thread and on workers, over shared memory. The results do not depend on
 * the number of threads. Workers start once there is work for them, and never keep the process alive.
 */
export function threadExecutor(options: ThreadOptions = {}): Executor & { close(): Promise<void> } {
  requireOptions('threadExecutor', options, { threads: null } satisfies Shapes<ThreadOptions>);
  return new ThreadExecutor(threadCount(options.threads) - 1);
}

export function threadCount(asked: number | undefined): number {
  const usual = Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
  return Math.min(requireInteger('threads', asked ?? usual, { min: 1 }), MOST_THREADS);
}

class ThreadExecutor implements Executor {
  readonly #workers = new Set<Worker>();
  readonly #listeners = new Map<number, Listener>();
  readonly #copies = new WeakMap<NumberArray, NumberArray>();
  #jobs = 0;
  #busyMs = 0;

  constructor(private unstarted: number) {}

  share<Kind extends NumberArray>(array: Kind): Kind {
    if (!this.#shares(array.byteLength) || array.buffer instanceof SharedArrayBuffer) return array;
    let copy = this.#copies.get(array);
    if (!copy) {
      const kind = array.constructor as new (buffer: SharedArrayBuffer) => Kind;
      copy = new kind(new SharedArrayBuffer(array.byteLength));
      copy.set(array);
      this.#copies.set(array, copy);
    }
    return copy as Kind;
  }

  allocate(length: number): Float64Array {
    const bytes = length * Float64Array.BYTES_PER_ELEMENT;
    return this.#shares(bytes)
      ? new Float64Array(new SharedArrayBuffer(bytes))
      : new Float64Array(length);
  }

  async map<Input, Sums>(
    pass: RowPass<Input, Sums>,
    input: Input,
    shards: readonly Shard[],
    isBusy?: Promise<void>,
  ): Promise<Sums[]> {
    const taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const job: Job = { id: this.#jobs++, pass: pass.name, input, shards, taken };
    if (shards.length < 2) return (await takeShards(pass, job)).map(([, sums]) => sums);
    const start = performance.now();
    const send = (worker: Worker): void => {
      worker.ref();
      worker.postMessage(job);
    };
    const startIfBusy = (): void => {
      while (this.unstarted > 0 && this.#busyMs + performance.now() - start >= START_MS)
        send(this.#startWorker());
    };
    try {
      return await new Promise<Sums[]>((resolve, onError) => {
        const results: Sums[] = [];
        let missing = shards.length;
        const onDone = (done: Done): void => {
          for (const [shard, sums] of done) results[shard] = sums as Sums;
          if ((missing -= done.length) === 0) resolve(results);
        };
        this.#listeners.set(job.id, { onDone, onError });
        [...this.#workers].slice(0, shards.length - 1).forEach(send);
        const join = (): Promise<Done> => takeShards(pass, job, startIfBusy);
        (isBusy ? isBusy.then(join) : join()).then(onDone, onError);
      });
    } finally {
      this.#busyMs += performance.now() - start;
      this.#listeners.delete(job.id);
      if (this.#listeners.size === 0) for (const worker of this.#workers) worker.unref();
    }
  }

  async close(): Promise<void> {
    this.unstarted = 0;
    await Promise.all([...this.#workers].map((worker) => worker.terminate()));
  }

  #shares(bytes: number): boolean {
    return bytes >= LEAST_SHARED_BYTES && this.unstarted + this.#workers.size > 0;
  }

  #startWorker(): Worker {
    this.unstarted--;
    const worker = new Worker(new URL('../dist/pass-worker.js', import.meta.url), { execArgv: [] });
    this.#workers.add(worker);
    let wasReady = false;
    let cause: unknown;
    worker.on('message', (reply: Reply) => {
      if (reply === 'ready') wasReady = true;
      else if ('done' in reply) this.#listeners.get(reply.id)?.onDone(reply.done);
      else this.#listeners.get(reply.id)?.onError(reply.error);
    });
    worker.on('error', (error) => (cause = error));
    worker.on('exit', () => {
      this.#workers.delete(worker);
      // One that was never ready has taken no shard, and the others do its share.
      if (!wasReady) return;
      const error = new Error('A worker thread ended during a pass over the rows.', { cause });
      for (const listener of this.#listeners.values()) listener.onError(error);
    });
    return worker;
  }
}
