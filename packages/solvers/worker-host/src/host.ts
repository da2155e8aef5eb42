import type { Answer, LinearProgram, SolveRequest } from '@core/lp-model';
import { InputError } from '@core/runtime';
import { now, type Order, type Progress, type Reply } from './protocol';

/** What the host needs of a worker, on any platform. */
export interface Thread {
  send(order: Order): void;
  /** Whether the thread keeps the process alive. */
  setBusy(busy: boolean): void;
  end(): void;
}

/** Time past the limit in which an engine may stop by itself, and so keep its worker. */
const GRACE_MS = 200;
/** A WebAssembly heap never shrinks, so an idle worker is ended to give its memory back. */
const IDLE_MS = 5000;
/** A timer set for longer than this fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const OUT_OF_MEMORY =
  /out of memory|no memory|memory limit|enlarge memory|\bOOM\b|bad_alloc|allocation failed|invalid (typed )?array (buffer )?length/i;

interface Job {
  readonly order: Order;
  progress: Progress;
  readonly settle: (result: Answer | Error) => void;
}

/** Runs solves one after another on one worker, which it starts when needed and ends if it must. */
export class Host {
  readonly #start: (onReply: (reply: Reply) => void) => Thread;
  /** The first job is the one that is running. */
  readonly #jobs: Job[] = [];
  #thread: Thread | undefined;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(start: (onReply: (reply: Reply) => void) => Thread) {
    this.#start = start;
  }

  readonly solve = (program: LinearProgram, request: SolveRequest): Promise<Answer> => {
    const { timeLimit, signal, gap, nodeLimit, basis } = request;
    if (signal?.aborted) return Promise.resolve({ status: 'aborted' });
    return new Promise((resolve, reject) => {
      const onAbort = (): void => this.#cut(job, { status: 'aborted' });
      const onTimeout = (): void => this.#cut(job, { status: 'time-limit' });
      const delay = 1000 * timeLimit + GRACE_MS;
      const timer = delay <= LONGEST_TIMER_MS ? setTimeout(onTimeout, delay) : undefined;
      const job: Job = {
        order: { program, gap, nodeLimit, basis, deadline: now() + 1000 * timeLimit },
        progress: {},
        settle(result) {
          clearTimeout(timer);
          signal?.removeEventListener('abort', onAbort);
          if (result instanceof Error) reject(result);
          else resolve({ ...job.progress, ...result });
        },
      };
      signal?.addEventListener('abort', onAbort);
      if (this.#jobs.push(job) === 1) this.#runNext();
    });
  };

  #runNext(): void {
    clearTimeout(this.#idleTimer);
    const job = this.#jobs.at(0);
    if (!job) return this.#rest();
    try {
      const thread = (this.#thread ??= this.#start((reply) => {
        // An ended worker's last messages must not be taken for the next job's.
        if (thread === this.#thread) this.#receive(reply);
      }));
      thread.setBusy(true);
      thread.send(job.order);
    } catch (error) {
      this.#cut(job, new Error(`The solver's worker cannot start: ${String(error)}`));
    }
  }

  #receive(reply: Reply): void {
    const job = this.#jobs.at(0);
    if (!job) return this.#endThread();
    switch (reply.kind) {
      case 'progress':
        job.progress = { ...job.progress, ...reply.progress };
        return;
      case 'answer':
        return this.#finish(job, reply.answer);
      case 'give-up':
        return this.#cut(job, reply.answer);
      case 'crash': {
        const status = OUT_OF_MEMORY.test(reply.message) ? 'out-of-memory' : 'numerical-trouble';
        return this.#cut(job, { status, detail: reply.message });
      }
      case 'cannot-load':
        return this.#cut(
          job,
          reply.isInputError
            ? new InputError(reply.message)
            : new Error(`The solver's worker failed: ${reply.message}`),
        );
    }
  }

  /** Cuts a job short. Only the running one costs the worker. */
  #cut(job: Job, result: Answer | Error): void {
    if (job === this.#jobs[0]) this.#endThread();
    this.#finish(job, result);
  }

  #finish(job: Job, result: Answer | Error): void {
    const place = this.#jobs.indexOf(job);
    this.#jobs.splice(place, 1);
    job.settle(result);
    if (place === 0) this.#runNext();
  }

  #rest(): void {
    if (!this.#thread) return;
    this.#thread.setBusy(false);
    this.#idleTimer = setTimeout(() => this.#endThread(), IDLE_MS);
    // In a browser the timer is a number.
    this.#idleTimer.unref?.();
  }

  #endThread(): void {
    this.#thread?.end();
    this.#thread = undefined;
  }
}
