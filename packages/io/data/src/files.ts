import type { ReadOptions, Source } from './source';

export interface Output {
  readonly path: string;
  readonly pieces: Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;
  /** Hears the file's SHA-256 and its absolute path, before the next output's pieces are asked for. */
  readonly onDigest?: (sha256: string, path: string) => void;
}

/** A file system, for code that must not depend on one. */
export interface Files {
  open(path: string, options: ReadOptions): Promise<Source>;
  /** Refuses an output that cannot be written, or is the same file as an input or another output. */
  checkOutputs(outputs: readonly string[], inputs: readonly string[]): Promise<void>;
  /** Each file whole, or none. */
  write(outputs: readonly Output[]): Promise<void>;
  /** How a result that is written to `out`, or else printed, names a file with this absolute path. */
  pathsFrom(out: string | undefined): (path: string) => string;
  /** Where the file may be that a result names so. A result with no path of its own is at "-". */
  placesOf(resultPath: string, path: string): string[];
  firstFile(paths: readonly string[]): Promise<string | undefined>;
}
