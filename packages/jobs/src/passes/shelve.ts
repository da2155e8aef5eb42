// A table on its way into shards and out again with its labels.
import { InfeasibleError, InputError } from '@core/runtime';
import {
  labelledRows,
  type LabelsAt,
  type Output,
  parquetLabels,
  place,
  type Source,
} from '@io/data/portable';
import { ingest, type Manifest, type Shelf, type Wanted } from '@io/shards/portable';
import type { Host } from '../contracts/host';
import { type Done, MismatchError } from '../contracts/job';
import { type Large, reading } from '../instance/fit';
import { meetingOf, type PassOptions } from '../options/passes';
import { delimiterFor, isParquet, warnOfRenamed } from '../problem/labels';

const CHUNK_BYTES = 2 ** 21;

/**
 * Runs `use` on the table's shards. `key` tells this run from others. Its folder is removed unless a
 * second try could go on from there.
 */
export async function withShards<Value>(
  host: Host,
  { source, threads }: Pick<Large, 'source' | 'threads'>,
  { wanted, options, key }: { wanted: Wanted; options: PassOptions; key: unknown },
  use: (manifest: Manifest, shelf: Shelf) => Promise<Done<Value>>,
): Promise<Done<Value>> {
  const content = source.random?.size ?? (await digestOf(host, source));
  const open = (): Promise<Shelf> | undefined =>
    host.shelf?.({
      key: [key, wanted, source.name, content],
      workDir: options.workDir,
      queue: meetingOf(options),
      threads,
      warn: (message) => host.warn(message),
    });
  let shelf = await open();
  if (!shelf) throw new InputError('Passes over shards need a file system.');
  const manifestOn = (own: Shelf): Promise<Manifest> =>
    own.remembered('manifest', () =>
      reading(host, source, 'reading', () => ingest(source, wanted, own)),
    );
  let isKept = false;
  try {
    let manifest = await manifestOn(shelf);
    if (manifest.digest.sha256 !== (await digestOf(host, source))) {
      await shelf.close(false);
      shelf = (await open()) ?? shelf;
      manifest = await manifestOn(shelf);
    }
    isKept = options.workDir !== undefined;
    tellOf(host, manifest);
    const done = await use(manifest, shelf);
    isKept &&= done.failure !== undefined;
    return done;
  } catch (error) {
    const isFinal = error instanceof InfeasibleError || error instanceof MismatchError;
    isKept &&= !isFinal && !(error instanceof Error && 'option' in error);
    throw error;
  } finally {
    await shelf.close(isKept);
  }
}

export async function digestOf(host: Host, source: Source): Promise<string> {
  if (!source.isRead()) {
    await reading(host, source, 'reading', async () => {
      for await (const chunk of source.chunks(CHUNK_BYTES)) void chunk;
    });
  }
  return source.digest().sha256;
}

function tellOf(host: Host, { warnings, total, count, origin, firstDropped }: Manifest): void {
  warnings.forEach((warning) => host.warn(warning));
  if (firstDropped === null) return;
  host.warn(
    `Dropped ${total - count} of ${total} rows for a missing value; the first is at ${place(origin, firstDropped)}.`,
  );
}

export function labelsFile(
  host: Host,
  path: string,
  { source, manifest, labelsAt }: { source: Source; manifest: Manifest; labelsAt: LabelsAt },
  onDigest: Output['onDigest'],
): Output {
  const { columns, features, numbers, pieceRows } = manifest;
  warnOfRenamed(host, path, columns);
  const pieces = isParquet(path)
    ? parquetLabels(source, { labelsAt, numeric: [...features, ...numbers] })
    : labelledRows(source, labelsAt, delimiterFor(host, path), pieceRows);
  return { path, pieces, onDigest };
}
