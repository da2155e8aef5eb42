/**
 * A pure function of the rows from `start` up to `end` that returns small sums. Its input is plain
 * data and typed arrays, so that it can be sent to another thread or machine.
 */
export interface RowPass<Input, Sums> {
  readonly name: string;
  run(input: Input, start: number, end: number): Sums;
}

/** Rows from `start` up to, but not including, `end`. */
export interface Shard {
  readonly start: number;
  readonly end: number;
}

/** Runs a pass on every shard, and returns the sums in the shards' order. */
export interface Executor {
  map<Input, Sums>(
    pass: RowPass<Input, Sums>,
    input: Input,
    shards: readonly Shard[],
  ): Promise<Sums[]>;
}

const SHARD_ROWS = 16_384;

export const inlineExecutor: Executor = {
  map: (pass, input, shards) =>
    Promise.resolve(shards.map(({ start, end }) => pass.run(input, start, end))),
};

/** Shards depend on the row count alone, so sums add up alike on any number of threads. */
export function shardsOf(rows: number): Shard[] {
  return Array.from({ length: Math.ceil(rows / SHARD_ROWS) }, (_, shard) => ({
    start: shard * SHARD_ROWS,
    end: Math.min(rows, (shard + 1) * SHARD_ROWS),
  }));
}
