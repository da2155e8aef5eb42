/**
 * A pure function of the rows from `start` up to `end` that returns small sums. Its input is plain
 * data and typed arrays, so that it can be sent to another thread or machine.
 */
export interface RowPass<Input, Sums> {
  readonly name: string;
  run(input: Input, start: number, end: number): Sums | Promise<Sums>;
}

/** Rows from `start` up to, but not including, `end`. */
export interface Shard {
  readonly start: number;
  readonly end: number;
}

/** Runs a pass on every shard, and returns the sums in the shards' order. */
export interface Executor {
  /** While `isBusy` is pending, the calling thread has other work, and would leave the shards to any others. */
  map<Input, Sums>(
    pass: RowPass<Input, Sums>,
    input: Input,
    shards: readonly Shard[],
    isBusy?: Promise<void>,
  ): Promise<Sums[]>;
  /**
   * The array, or a copy that is cheaper to hand to passes. From then on, only the one that is returned
   * may be written to, and by a pass only if it is larger than 64 KiB.
   */
  share?<Kind extends NumberArray>(array: Kind): Kind;
  /** Zeros that `share` need not copy. */
  allocate?(length: number): Float64Array;
}

export type NumberArray = Float64Array | Int32Array | Uint8Array;

const SHARD_ROWS = 16_384;

export const inlineExecutor: Executor = {
  async map(pass, input, shards) {
    const sums = [];
    for (const { start, end } of shards) sums.push(await pass.run(input, start, end));
    return sums;
  },
};

/** The rows from `first` up to `end`. Shards depend on the row count alone, so sums add up alike on any number of threads. */
export function shardsOf(end: number, size = SHARD_ROWS, first = 0): Shard[] {
  return Array.from({ length: Math.ceil((end - first) / size) }, (_, shard) => ({
    start: first + shard * size,
    end: Math.min(end, first + (shard + 1) * size),
  }));
}
