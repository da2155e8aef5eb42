import type { Executor } from '@core/runtime';
import type { Grid } from './forms/grid';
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
  readonly settings: ReadOptions;
  /** How far the latest pass has come, from 0 to 1. Undefined for a pipe. */
  shareRead(): number | undefined;
  /** Throws at the end if the bytes differ from those of an earlier pass. `size` is a wish. */
  chunks(size?: number): AsyncIterable<Uint8Array>;
  /** Only for a file on a disk: its length, and a way to fill an array from any place in it. */
  readonly random?: {
    readonly size: number;
    read(into: Uint8Array, position: number): Promise<void>;
  };
  /** Whether some pass has come to the end. */
  isRead(): boolean;
  /** Known once the bytes have been read to their end. */
  digest(): FileDigest;
  /** Only for rows in memory, which have no bytes: starts a pass over them. */
  readonly grid?: () => Grid;
  /** The platform's own routines, which take the place of slower ones that run anywhere. */
  readonly native?: { readonly sha256Of: Sha256; readonly gunzip: Gunzip };
}

/** In hexadecimal. Text counts as UTF-8. */
export type Sha256 = (pieces: Iterable<string | Uint8Array>) => string;

export type Gunzip = (packed: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

export interface ReadOptions extends Settings {
  /** Called now and then with the share of the file read, unless it is a pipe. */
  readonly onProgress?: (fraction: number) => void;
  /** Reads the pieces of a CSV or Parquet file. Default: in line. */
  readonly executor?: Executor;
  /** The rows are not held, so their number has no limit. */
  readonly isStreamed?: boolean;
}
