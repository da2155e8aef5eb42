import type { RowPass, Shard } from '@core/runtime';

/** One call of `map`, which every thread gets whole. */
export interface Job {
  readonly id: number;
  readonly pass: string;
  readonly input: unknown;
  readonly shards: readonly Shard[];
  /** Shared: how many shards have been taken. */
  readonly taken: Int32Array;
}

export type Done<Sums = unknown> = [shard: number, sums: Sums][];

/** A worker first says that it is ready. It then answers each job of which it took a shard. */
export type Reply =
  | 'ready'
  | { readonly id: number; readonly done: Done }
  | { readonly id: number; readonly error: unknown };

/** Takes shards until none is left, so that a thread that is late or slow holds nobody up. */
export async function takeShards<Input, Sums>(
  pass: RowPass<Input, Sums>,
  { input, shards, taken }: Job,
  beforeShard?: () => void,
): Promise<Done<Sums>> {
  const done: Done<Sums> = [];
  for (let at = Atomics.add(taken, 0, 1); at < shards.length; at = Atomics.add(taken, 0, 1)) {
    beforeShard?.();
    done.push([at, await pass.run(input as Input, shards[at].start, shards[at].end)]);
  }
  return done;
}
