import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { InputError } from '@core/runtime';
import type { Grid } from './forms/grid';
import { requireWithin } from './limits';
import { fileError } from './messages';
import type { Settings } from './settings';

/** How a result names a file that it was computed from. */
export interface FileDigest {
  /** Absolute, so that the file can be found from any folder; as given for a pipe. */
  readonly path: string;
  readonly sha256: string;
  /** It was given as objects, so the digest is of no file. The path is empty for any table in memory. */
  readonly fromRows?: boolean;
}

/** A file or pipe whose bytes can be read more than once. */
export interface Source {
  /** The path as the user gave it, for messages. */
  readonly name: string;
  readonly isPipe: boolean;
  /** They stay with the file, so that every pass reads it in the same way. */
  readonly settings: Settings;
  /** How far the latest pass has come, from 0 to 1. Undefined for a pipe. */
  shareRead(): number | undefined;
  /** Throws at the end if the bytes differ from those of an earlier pass. */
  chunks(): AsyncIterable<Uint8Array>;
  /** Whether some pass has come to the end. */
  isRead(): boolean;
  /** Known once the bytes have been read to their end. */
  digest(): FileDigest;
  /** Only for rows in memory, which have no bytes: starts a pass over them. */
  readonly grid?: () => Grid;
}

export interface ReadOptions extends Settings {
  /** Called now and then with the share of the file read, unless it is a pipe. */
  readonly onProgress?: (fraction: number) => void;
}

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

  async function* read(): AsyncIterable<Uint8Array> {
    const stream: AsyncIterable<Buffer> = isStandardInput ? process.stdin : createReadStream(name);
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
    if (seen !== (sha256 ??= seen)) {
      throw new InputError(`${name} changed during the run. Run again, and leave it as it is.`);
    }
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
    isRead: () => sha256 !== undefined,
    shareRead: () => share,
    async *chunks() {
      yield* isPipe ? await (kept ??= keep()) : read();
    },
    digest() {
      if (sha256 === undefined) throw new Error(`${name} has not been read to its end.`);
      return { path: isPipe ? name : resolve(name), sha256 };
    },
  };
}

/** Undefined for a pipe. */
async function sizeOf(name: string): Promise<number | undefined> {
  const stats = await stat(name).catch((error: unknown) => {
    throw fileError('read', name, error);
  });
  if (stats.isDirectory()) throw new InputError(`${name} is a folder. Give a file in it.`);
  return stats.isFile() ? stats.size : undefined;
}
