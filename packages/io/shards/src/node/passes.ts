// Passes over the shards in a folder, on any thread of any machine that sees it.
import { closeSync, constants, fstatSync, openSync, readSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Executor, RowPass } from '@core/runtime';
import { type Block, BLOCK_PASSES, type BlockPass, type Layout } from '@search/engine';
import { type Reading, shardName, UNLABELLED } from '../shelf';
import { writeWhole } from './write';

/** What is asked of some shards of the run of this name. */
export interface ShardJob {
  readonly run: string;
  readonly pass: string;
  readonly reading: Reading;
  readonly input: Layout;
  readonly shards: readonly number[];
}

type Located = Omit<ShardJob, 'pass' | 'shards'> & { readonly root: string };

const PLAIN_NAME = /^[0-9a-z]+(?:-\d+)?$/;

/** The path of a run's file. It refuses whatever would lead out of `root`. */
export function fileIn(root: string, run: string, name: string): string {
  if (![run, name].every((own) => typeof own === 'string' && PLAIN_NAME.test(own)))
    throw new Error('The job names a file outside the work folder.');
  const folder = join(realpathSync(root), run);
  if (realpathSync(folder) !== folder) throw new Error('The job names a link in the work folder.');
  return join(folder, name);
}

export const SHARD_PASSES = BLOCK_PASSES.map((pass): RowPass<Located, unknown> => ({
  name: `shard-${pass.name}`,
  run: (located, shard) => runOn(pass, located, shard),
}));

export function runOnShards(root: string, job: ShardJob, executor: Executor): Promise<unknown[]> {
  const { run, reading, input, shards } = job;
  const pass = SHARD_PASSES.find(({ name }) => name === `shard-${job.pass}`);
  if (!pass) throw new Error('The job names no known pass.');
  const each = shards.map((start) => ({ start, end: start + 1 }));
  return executor.map(pass, { root, run, reading, input }, each);
}

function runOn(
  pass: BlockPass<unknown, unknown>,
  { root, run, reading, input }: Located,
  shard: number,
): unknown {
  const pathOf = (kind: string): string => fileIn(root, run, shardName(kind, shard));
  const { block, kept, length } = blockIn(pathOf('rows'), reading, shard);
  const labels = new Int32Array(pass.labels ? block.typeOf.length : 0);
  if (pass.labels === 'reads') {
    const stored = new Int16Array(...viewOf(pathOf(reading.labels), 'labels', 2));
    for (let row = 0; row < labels.length; row++) {
      const label = stored[kept?.[row] ?? row];
      labels[row] = reading.recoded?.[label] ?? label;
      if (!(label >= 0))
        throw new Error(`${UNLABELLED}: data row ${block.first + (kept?.[row] ?? row) + 1}.`);
    }
  }
  const sums = pass.run({ ...block, labels }, input);
  if (pass.labels === 'writes') {
    const stored = new Int16Array(length).fill(-1);
    if (kept) kept.forEach((row, at) => (stored[row] = labels[at]));
    else stored.set(labels);
    writeWhole(pathOf(reading.labels), [stored]);
  }
  return sums;
}

/** A thread reads each kind of file into the same memory, time after time. */
const rooms = new Map<string, ArrayBuffer>();

function roomFor(kind: string, bytes: number): ArrayBuffer {
  const room = rooms.get(kind);
  if (room && room.byteLength >= bytes) return room;
  return rooms.set(kind, new ArrayBuffer(bytes)).get(kind) as ArrayBuffer;
}

/** The arguments for a typed array of the file's items. */
function viewOf(path: string, kind: string, itemBytes: number): [ArrayBuffer, 0, number] {
  const file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW);
  try {
    const { size } = fstatSync(file);
    const bytes = new Uint8Array(roomFor(kind, size), 0, size);
    for (let at = 0, read = 1; at < size && read > 0; at += read)
      read = readSync(file, bytes, at, size - at, at);
    return [bytes.buffer, 0, size / itemBytes];
  } finally {
    closeSync(file);
  }
}

/** Without the dropped rows, if there are any; `kept` then has the others' places among all `length`. */
function blockIn(
  path: string,
  reading: Reading,
  shard: number,
): { block: Block; kept: Int32Array | null; length: number } {
  const { dimensions, figures, isWeighted, sources, weightUnit, origins, units } = reading;
  const numbers = dimensions + figures + +isWeighted;
  const [buffer, , length] = viewOf(path, 'rows', 8 * numbers + 4);
  if (!Number.isInteger(length)) throw new Error(`${path} is damaged. Remove its folder.`);
  const values = new Float64Array(buffer, 0, length * numbers);
  const typeOf = new Int32Array(buffer, 8 * values.length, length);
  const [features, raw, given] = [0, dimensions, dimensions + figures].map((start) =>
    values.subarray(start * length),
  );
  const kept = typeOf.includes(-1)
    ? typeOf.map((_, row) => row).filter((row) => typeOf[row] >= 0)
    : null;
  kept?.forEach((from, row) => {
    typeOf[row] = typeOf[from];
    features.copyWithin(row * dimensions, from * dimensions, (from + 1) * dimensions);
    raw.copyWithin(row * figures, from * figures, (from + 1) * figures);
    if (isWeighted) given[row] = given[from];
  });
  const count = kept?.length ?? length;
  const graded = new Float64Array(
    roomFor('graded', 8 * length * sources.length),
    0,
    count * sources.length,
  );
  const weights = new Float64Array(roomFor('weights', 8 * length), 0, count).fill(1);
  for (let axis = 0; axis < dimensions; axis++) {
    const own = features.subarray(axis);
    scale(own, dimensions, own, dimensions, count, origins[axis], units[axis]);
  }
  sources.forEach((source, at) =>
    scale(
      raw.subarray(source),
      figures,
      graded.subarray(at),
      sources.length,
      count,
      origins[dimensions + at],
      units[dimensions + at],
    ),
  );
  if (isWeighted) scale(given, 1, weights, 1, count, 0, weightUnit);
  const block = {
    first: shard * reading.rowsAShard,
    coordinates: values.subarray(0, count * dimensions),
    typeOf: typeOf.subarray(0, count),
    graded,
    weights,
  };
  return { block, kept, length };
}

/** One column of row-major numbers, into one of others. */
function scale(
  from: Float64Array,
  stride: number,
  to: Float64Array,
  step: number,
  count: number,
  origin: number,
  unit: number,
): void {
  for (let row = 0; row < count; row++) to[row * step] = (from[row * stride] - origin) / unit;
}
