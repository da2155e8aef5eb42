import type { Labelling } from './parquet-out';
import type { Source } from './source';

/** The writer's library loads only when it is needed. */
export async function* parquetLabels(source: Source, given: Labelling): AsyncGenerator<Uint8Array> {
  yield* (await import('./parquet-out')).parquetBytes(source, given);
}
