// From a URL to Redis. No message shows its user or password.
import { InputError, OptionError } from '@core/runtime';
import type { Redis } from 'ioredis';

export const QUEUE = 'fairclust';
const FIRST_TRY_MS = 3000;
const RETRY_MS = 250;

export interface Connection {
  readonly bullmq: typeof import('bullmq');
  readonly redis: Redis;
  /** The host and port. */
  readonly place: string;
}

/** What a job holds. Its content and its result are in V8's form, as base 64. */
export interface Envelope {
  readonly version: string;
  readonly content: string;
}

/** Fails within seconds if nothing answers. A connection that breaks later is made again. */
export async function connect(url: string): Promise<Connection> {
  const parsed = URL.canParse(url) ? new URL(url) : null;
  if (!parsed?.hostname || !['redis:', 'rediss:'].includes(parsed.protocol)) {
    throw new OptionError(
      'queue',
      'must be a URL such as redis://host:6379, or rediss://… for TLS.',
    );
  }
  const place = `${parsed.hostname}:${parsed.port || 6379}`;
  const [bullmq, { Redis: Client }] = await Promise.all([
    import('bullmq'),
    import('ioredis'),
  ]).catch((cause: unknown) => {
    throw new InputError(
      '--queue needs two optional packages. Install them with npm install bullmq ioredis.',
      { cause },
    );
  });
  const redis = new Client(url, {
    lazyConnect: true,
    connectTimeout: FIRST_TRY_MS,
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MS,
  });
  const failure = new Promise<NodeJS.ErrnoException>((resolve) => redis.on('error', resolve));
  const ready = redis.connect().then(
    () => null,
    () => failure,
  );
  const error = await within(FIRST_TRY_MS, Promise.race([ready, failure]));
  if (error === null) return { bullmq, redis, place };
  redis.disconnect();
  const reason = /^(?:WRONGPASS|NOAUTH)|AUTH/.test(error?.message ?? '')
    ? 'it refuses the user or the password'
    : (error?.code ?? 'no answer');
  throw new InputError(`Cannot use Redis at ${place} (${reason}). Start it, or correct --queue.`);
}

/** Undefined if it takes longer. */
export function within<Value>(ms: number, step: Promise<Value>): Promise<Value | undefined> {
  let timer: NodeJS.Timeout;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, ms, undefined)));
  return Promise.race([step, late]).finally(() => clearTimeout(timer));
}
