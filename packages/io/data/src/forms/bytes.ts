// A file's content, with any gzip undone.
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '@core/runtime';
import { requireRoom, type SizeLimit } from '../limits';
import type { Source } from '../source';

const SIGNATURE_BYTES = 64;
const CHUNK_BYTES = 65_536;

/** The first chunk is long enough to show what kind of file it is. */
export async function* contentOf(source: Source): AsyncGenerator<Buffer> {
  const chunks = withWholeStart(source.chunks());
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

export async function wholeContentOf(source: Source, limit: SizeLimit): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of contentOf(source)) {
    chunks.push(chunk);
    requireRoom(limit, (size += chunk.length), source);
  }
  return Buffer.concat(chunks);
}

/** The first bytes, as Latin-1. */
export function signatureOf(bytes: Buffer): string {
  return bytes.toString('latin1', 0, SIGNATURE_BYTES);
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

async function* gunzipped(source: Source, packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  // A failure of either stream comes out of the loop, so the callback has nothing to do.
  const stream = pipeline(
    Readable.from(packed, { highWaterMark: 1 }),
    createGunzip({ chunkSize: CHUNK_BYTES }),
    () => {},
  );
  let size = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      requireRoom('unpackedBytes', (size += chunk.length), source);
      yield chunk;
    }
  } catch (error) {
    const isZlib = error instanceof Error && 'code' in error && /^Z_/.test(String(error.code));
    throw isZlib ? damaged(source.name, 'gzip', error) : error;
  }
  // Gunzip stops at padding after its data, but the digest is of the whole file.
  if (!source.isRead()) for await (const chunk of source.chunks()) void chunk;
}

/** A pipe may deliver fewer bytes at first than it takes to tell what they are. */
async function* withWholeStart(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes: Buffer = start
      ? Buffer.concat([start, chunk])
      : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    start = start && bytes.length < SIGNATURE_BYTES ? bytes : undefined;
    if (!start) yield bytes;
  }
  if (start) yield start;
}
