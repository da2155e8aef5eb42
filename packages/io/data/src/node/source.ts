import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '@core/runtime';
import { requireWithin } from '../limits';
import { changedError, fileError } from '../messages';
import type { ReadOptions, Source } from '../source';
import { native } from './native';

const STANDARD_INPUT = ['-', '/dev/stdin'];

/** A source that is open already passes through. */
export async function openSource(
  file: string | Source,
  options: ReadOptions = {},
): Promise<Source> {
  return typeof file === 'string' ? openPath(file, options) : file;
}

async function openPath(name: string, options: ReadOptions): Promise<Source> {
  const { onProgress } = options;
  const isStandardInput = STANDARD_INPUT.includes(name);
  const size = isStandardInput ? undefined : await sizeOf(name);
  const isPipe = size === undefined;
  // A pipe gives its bytes only once, and there are several passes.
  let kept: Promise<Uint8Array[]> | undefined;
  let sha256: string | undefined;
  let share: number | undefined;

  async function* read(highWaterMark?: number): AsyncIterable<Uint8Array> {
    const stream: AsyncIterable<Buffer> = isStandardInput
      ? process.stdin
      : createReadStream(name, { highWaterMark });
    const hash = createHash('sha256');
    let bytes = 0;
    try {
      for await (const chunk of stream) {
        hash.update(chunk);
        bytes += chunk.length;
        if (isPipe) requireWithin('heldBytes', bytes, name);
        if (size) share = Math.min(1, bytes / size);
        if (share) onProgress?.(share);
        yield chunk;
      }
    } catch (error) {
      throw fileError('read', name, error);
    }
    const seen = hash.digest('hex');
    if (seen !== (sha256 ??= seen)) throw changedError(name);
  }

  async function keep(): Promise<Uint8Array[]> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of read()) chunks.push(chunk);
    return chunks;
  }

  return {
    name,
    isPipe,
    settings: options,
    native,
    isRead: () => sha256 !== undefined,
    shareRead: () => share,
    async *chunks(length) {
      yield* isPipe ? await (kept ??= keep()) : read(length);
    },
    random: isPipe
      ? undefined
      : {
          size,
          read(into, position) {
            share = (position + into.length) / size;
            return fill(name, into, position);
          },
        },
    digest() {
      if (sha256 === undefined) throw new Error(`${name} has not been read to its end.`);
      return { path: isPipe ? name : resolve(name), sha256 };
    },
  };
}

async function fill(name: string, into: Uint8Array, position: number): Promise<void> {
  const file = await open(name).catch((error: unknown) => {
    throw fileError('read', name, error);
  });
  try {
    for (let at = 0; at < into.length;) {
      const { bytesRead } = await file.read(into, at, into.length - at, position + at);
      if (bytesRead === 0) throw changedError(name);
      at += bytesRead;
    }
  } finally {
    await file.close();
  }
}

/** Undefined for a pipe. */
async function sizeOf(name: string): Promise<number | undefined> {
  const stats = await stat(name).catch((error: unknown) => {
    throw fileError('read', name, error);
  });
  if (stats.isDirectory()) throw new InputError(`${name} is a folder. Give a file in it.`);
  return stats.isFile() ? stats.size : undefined;
}
