// Takes jobs from the queue until it is told to stop.
import { deserialize, serialize } from 'node:v8';
import { connect, type Envelope, QUEUE, within } from './connection';

export interface WorkerOptions {
  readonly url: string;
  /** Of the queue. Default `fairclust`. */
  readonly name?: string;
  readonly version: string;
  /** The only jobs that it runs, by name. */
  readonly jobs: Readonly<Record<string, (content: never) => Promise<unknown>>>;
  readonly signal: AbortSignal;
  /** Hears where it listens, and of each job that fails. */
  readonly tell: (message: string) => void;
}

/** A job whose worker has given no sign for so long goes to another. */
const [LOCK_MS, STALL_CHECK_MS] = [10_000, 2000];
const MOST_STALLS = 5;
const CLOSING_MS = 5000;

/** Resolves to the number of jobs done. */
export async function serveQueue({
  url,
  name: queue = QUEUE,
  version,
  jobs,
  signal,
  tell,
}: WorkerOptions): Promise<number> {
  const { bullmq, redis, place } = await connect(url);
  const { UnrecoverableError, Worker } = bullmq;
  let done = 0;
  const worker = new Worker<Partial<Envelope> | null, string>(
    queue,
    async ({ name, data }) => {
      if (data?.version !== version) {
        throw new UnrecoverableError(
          `It has fairclust ${version}, and the job is from ${String(data?.version).slice(0, 40)}. Use one version everywhere.`,
        );
      }
      if (!Object.hasOwn(jobs, name)) throw new UnrecoverableError('It knows no job of that name.');
      const result = await jobs[name](
        deserialize(Buffer.from(data.content ?? '', 'base64')) as never,
      );
      done++;
      return serialize(result).toString('base64');
    },
    {
      connection: redis,
      lockDuration: LOCK_MS,
      stalledInterval: STALL_CHECK_MS,
      maxStalledCount: MOST_STALLS,
      runRetryDelay: 500,
      drainDelay: 1,
    },
  );
  worker.on('failed', (_, error) => tell(`A job failed. ${error.message}`));
  // It connects again by itself.
  worker.on('error', () => undefined);
  await worker.waitUntilReady();
  tell(`Waiting for jobs from ${place}.`);
  if (!signal.aborted) await new Promise((end) => signal.addEventListener('abort', end));
  await within(CLOSING_MS, worker.close(redis.status !== 'ready'));
  redis.disconnect();
  return done;
}
