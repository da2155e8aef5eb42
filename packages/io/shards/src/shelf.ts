// Where a run keeps its shards, and how they are laid out.
import type { BlockPass, Layout } from '@search/engine';

/**
 * A shard of n rows is n × `dimensions` features, n × `figures` probabilities and values, and n weights
 * if there are any, all as doubles in input units; and then n types as 32-bit integers, -1 for a dropped row.
 * Its labels are n 16-bit integers in a file of their own.
 */
export interface Shape {
  readonly rowsAShard: number;
  readonly dimensions: number;
  readonly figures: number;
  readonly isWeighted: boolean;
}

/** How a pass makes a block of a shard. */
export interface Reading extends Shape {
  /** Of the features, and then of each graded measure, which is made from the figure that `sources` names. */
  readonly origins: readonly number[];
  readonly units: readonly number[];
  readonly sources: readonly number[];
  readonly weightUnit: number;
  /** The name of the labels that a pass reads or writes, and what each stored one stands for. */
  readonly labels: string;
  readonly recoded?: readonly number[];
}

/** One run's folder. Each file in it is whole, or not there. */
export interface Shelf {
  /** Whether other machines run the passes. */
  readonly isShared: boolean;
  read(name: string): Promise<Uint8Array | undefined>;
  write(name: string, parts: readonly ArrayBufferView[]): Promise<void>;
  /** What `make` gave in an earlier try of this run, if that got so far. `key` is plain data. */
  remembered<Value>(key: unknown, make: () => Promise<Value>): Promise<Value>;
  /** A name that depends on this plain data alone. */
  nameFor(key: unknown): string;
  map<Input, Sums>(
    pass: BlockPass<Input, Sums>,
    given: { readonly reading: Reading; readonly input: Input & Layout },
    shards: readonly number[],
  ): Promise<Sums[]>;
  /** Lets go of it. One that `isKept` can be resumed. */
  close(isKept: boolean): Promise<void>;
}

/** The name of the labels that a table has itself, or that are read from a file beside it. */
export const GIVEN_LABELS = 'given';
/** A label is kept in 16 bits. */
export const MOST_LABELS = 2 ** 15 - 1;
/** The start of the error of a pass that meets a row with no label. */
export const UNLABELLED = 'A row has no label';

export function shardName(kind: string, shard: number): string {
  return `${kind}-${shard}`;
}
