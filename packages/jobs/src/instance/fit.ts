// Whether a table fits in memory, or must be worked on in passes.
import { InputError } from '@core/runtime';
import {
  type Head,
  LIMITS,
  type PointsOptions,
  readHead,
  type Source,
  type Table,
} from '@io/data/portable';
import type { Host } from '../contracts/host';
import { meetingOf, type PassOptions } from '../options/passes';
import { type ReadingOptions, refuseStrayValues, settingsFor } from '../options/reading';
import { openTable } from './reader';

const MB = 1e6;
/** What a run in memory takes with no rows; for each row; and for each of its numbers. */
const [BASE_BYTES, ROW_BYTES, NUMBER_BYTES] = [200 * MB, 110, 24];
/** Of the machine's memory. */
const USABLE = 0.8;
/** Hardly a file needs more memory than so many times its size. */
const MOST_SWELLING = 100;
/** What passes take on one thread, and for each further one. */
const [PASSING_BYTES, THREAD_BYTES] = [450 * MB, 100 * MB];

export type Sizing = PassOptions & ReadingOptions & { readonly threads?: number };

export interface Large {
  readonly source: Source;
  readonly head: Head;
  readonly threads: number | undefined;
}

/** By the options and the file's size alone. */
export async function mayBeLarge(
  host: Host,
  table: Table | undefined,
  options: Sizing,
): Promise<boolean> {
  if (options.queue !== undefined || options.memory !== undefined) return true;
  if (typeof table !== 'string' || !host.shelf) return false;
  const source = await host.files.open(table, {}).catch(() => undefined);
  const most = Math.min(memoryFor(host, options), ROW_BYTES * LIMITS.rows);
  return (source?.random?.size ?? 0) * MOST_SWELLING > most;
}

function memoryFor(host: Host, { memory }: Sizing): number {
  return memory === undefined ? USABLE * (host.memory?.() ?? Infinity) : memory * MB;
}

/** Undefined if the rows fit. `refusal` says why passes cannot do this run, if they cannot. */
export async function ifLarge(
  host: Host,
  table: Table | undefined,
  options: Sizing,
  wanted: PointsOptions,
  refusal: (head?: Head) => Error | undefined,
): Promise<Large | undefined> {
  const isForced = meetingOf(options) !== undefined;
  const isAsked = isForced || options.memory !== undefined;
  const barred = host.shelf ? refusal() : new InputError('Passes over shards need a file system.');
  if (isForced && barred) throw barred;
  if (table === undefined || (barred && !isAsked)) return undefined;
  const memory = memoryFor(host, options);
  const threads = threadsWithin(host, options);
  const source = await openLarge(host, table, { ...options, threads });
  // A pipe can be read only once, so it is passes from here on.
  if (source.isPipe && barred) throw barred;
  refuseStrayValues(options, { points: table, ...options });
  const head = await readHead(source, wanted).catch((error: unknown) => {
    // The reader of the whole file says what is wrong, if anything is.
    if (isForced || source.isPipe || !(error instanceof InputError)) throw error;
  });
  if (!head) return undefined;
  const numbers = head.rows * (head.features.length + (wanted.numbers?.length ?? 0));
  const fits =
    head.rows <= LIMITS.rows &&
    numbers <= LIMITS.numbers &&
    head.rows * ROW_BYTES + numbers * NUMBER_BYTES <= Math.max(memory - BASE_BYTES, memory / 4);
  if (fits && !isForced && !source.isPipe) return undefined;
  const refused = barred ?? refusal(head);
  if (refused && !isAsked) return undefined;
  if (refused) throw refused;
  if (memory > 0 && memory < PASSING_BYTES)
    host.warn(`Passes take up to about ${PASSING_BYTES / MB} MB, however low --memory is.`);
  return { source, head, threads };
}

export function threadsWithin(
  host: Host,
  { memory = Infinity, threads }: Sizing,
): number | undefined {
  const most = Math.max(1, 1 + Math.floor((memory * MB - PASSING_BYTES) / THREAD_BYTES));
  return most >= (threads ?? host.threads ?? 1) ? threads : most;
}

/** Its progress goes to whoever is `reading` it. */
export async function openLarge(host: Host, table: Table, options: Sizing): Promise<Source> {
  const source: Source = await openTable(host, table, 'the points table', {
    ...settingsFor(options, { points: table }, 'points'),
    readsFeatures: true,
    isStreamed: true,
    executor: host.executor(options.threads),
    onProgress: (fraction) => listeners.get(source)?.(fraction),
  });
  return source;
}

const listeners = new WeakMap<Source, (fraction: number) => void>();

export function reading<Value>(
  host: Host,
  source: Source,
  phase: string,
  step: () => Promise<Value>,
): Promise<Value> {
  return host.watch((report) => {
    listeners.set(source, (fraction) => report?.({ phase, fraction }));
    return step().finally(() => listeners.delete(source));
  });
}
