// A file's content, with any gzip undone.
import { InputError, LimitError } from '@core/runtime';
import { requireRoom, type SizeLimit } from '../limits';
import type { Source } from '../source';
import { joined, latin1 } from './binary';

type Chunks = AsyncIterable<Uint8Array>;

const SIGNATURE_BYTES = 64;

/** The first chunk is long enough to show what kind of file it is. */
export async function* contentOf(source: Source, size?: number): AsyncGenerator<Uint8Array> {
  const chunks = withWholeStart(source.chunks(size));
  try {
    const first = await chunks.next();
    if (first.done) return;
    const all = (async function* () {
      yield first.value;
      yield* chunks;
    })();
    const isPacked = signatureOf(first.value).startsWith('\x1f\x8b');
    yield* isPacked ? withWholeStart(gunzipped(source, all)) : all;
  } finally {
    await chunks.return(undefined);
  }
}

export async function wholeContentOf(
  source: Source,
  limit: SizeLimit,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of contentOf(source)) {
    chunks.push(chunk);
    requireRoom(limit, (size += chunk.length), source);
  }
  return joined(chunks);
}

/** The first bytes, as Latin-1. */
export function signatureOf(bytes: Uint8Array): string {
  return latin1(bytes.subarray(0, SIGNATURE_BYTES));
}

/** Turns whatever a library throws at a broken file into a refusal of that file. */
export function damaged(name: string, kind: string, error: unknown): InputError {
  const detail = error instanceof Error ? error.message : String(error);
  return new InputError(
    `${name} cannot be read as ${kind} (${detail.slice(0, 200)}). It may be cut short or ` +
      'damaged: copy or save it again, or save the table as CSV.',
    { cause: error },
  );
}

async function* gunzipped(source: Source, packed: AsyncIterator<Uint8Array>): Chunks {
  // A failure to read the file comes out of the unpacking too, and shows no damage.
  let failure: unknown;
  const next = (): Promise<IteratorResult<Uint8Array>> =>
    packed.next().catch((error: unknown) => {
      failure = error;
      throw error;
    });
  const gunzip = source.native?.gunzip ?? webGunzip;
  let size = 0;
  try {
    for await (const chunk of gunzip({ [Symbol.asyncIterator]: () => ({ next }) })) {
      requireRoom('unpackedBytes', (size += chunk.length), source);
      yield chunk;
    }
  } catch (error) {
    throw error === failure || error instanceof LimitError
      ? error
      : damaged(source.name, 'gzip', error);
  }
  // Gunzip stops at padding after its data, but the digest is of the whole file.
  if (!source.isRead()) for await (const chunk of source.chunks()) void chunk;
}

/** Not every browser can make a stream from an iterator, or loop over one. */
async function* webGunzip(packed: Chunks): Chunks {
  const chunks = packed[Symbol.asyncIterator]();
  const reader = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  })
    .pipeThrough<Uint8Array>(new DecompressionStream('gzip'))
    .getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** A pipe may deliver fewer bytes at first than it takes to tell what they are. */
async function* withWholeStart(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes: Uint8Array = start?.length ? joined([start, chunk]) : chunk;
    start = start && bytes.length < SIGNATURE_BYTES ? bytes : undefined;
    if (!start) yield bytes;
  }
  if (start) yield start;
}
