// Rows that are met a shard at a time, wherever they are kept.
import type { Location } from '@core/centers';
import { type RowPass, type Run, shardsOf } from '@core/runtime';
import type { Population } from '../population/population';
import { range } from '../rules/lists';

/** What a shard's rows have. Coordinates are scaled, and the rest is as in a `Population`. */
export interface Columns extends Pick<Population, 'typeOf' | 'graded' | 'weights'> {
  readonly coordinates: Float64Array;
  /** Where a pass has given some, or the input has its own. */
  readonly labels?: Int32Array;
}

export interface Block extends Columns {
  /** With a row's place in the block, this makes a number that no other row has. */
  readonly first: number;
}

/** What every pass must know about all rows. */
export interface Layout extends Pick<Population, 'types' | 'width' | 'gradedCount'> {
  readonly dimensions: number;
}

/** A pure function of a shard. One that `writes` fills in the block's labels, for one that `reads`. */
export interface BlockPass<Input, Sums> {
  readonly name: string;
  readonly labels?: 'writes' | 'reads';
  run(block: Block, input: Input & Layout): Sums;
}

export interface ShardedRows {
  readonly count: number;
  readonly shardCount: number;
  readonly dimensions: number;
  /** Of all rows, but with none of their own columns. */
  readonly population: Population;
  /** The weight of each type. */
  readonly typeWeights: Float64Array;
  /** Each shard's sums, in order. Only a few are held at a time. */
  each<Input, Sums>(pass: BlockPass<Input, Sums>, input: Input, phase: string): AsyncIterable<Sums>;
}

export function layoutOf({ dimensions, population }: ShardedRows): Layout {
  const { types, width, gradedCount } = population;
  return { dimensions, types, width, gradedCount };
}

/** The rows of a shard. It depends on their width alone, so that sums add up alike on any number of threads. */
export function shardRows(numbersARow: number): number {
  return 2 ** Math.max(8, Math.min(16, Math.floor(Math.log2(2 ** 19 / numbersARow))));
}

const LOT_STEP = 2 ** -30;

/** A number from 0 up to 1 that depends on these whole numbers alone. */
export function uniformAt(salt: number, row: number, lane = 0): number {
  let state = Math.imul(row | 0, 0x9e3779b1) ^ salt ^ Math.imul(lane, 0x632be5ab);
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35);
  return ((state ^ (state >>> 16)) >>> 2) * LOT_STEP;
}

export function addInto(sums: Float64Array, terms: Float64Array): void {
  for (let at = 0; at < terms.length; at++) sums[at] += terms[at];
}

/** So many shards' sums are held at a time. */
const WINDOW = 64;
/** A pass may write only to an array of this length or more. */
const SHARED_LABELS = 2 ** 15;

interface Held<Input> {
  readonly columns: Columns;
  readonly input: Input & Layout;
}

/** The pass for an executor, on rows in memory. */
export function overHeld<Input, Sums>(pass: BlockPass<Input, Sums>): RowPass<Held<Input>, Sums> {
  return {
    name: `held-${pass.name}`,
    run({ columns, input }, start, end) {
      const { coordinates, typeOf, graded, weights, labels } = columns;
      const block = {
        first: start,
        coordinates: coordinates.subarray(start * input.dimensions, end * input.dimensions),
        typeOf: typeOf.subarray(start, end),
        graded: graded.subarray(start * input.gradedCount, end * input.gradedCount),
        weights: weights.subarray(start, end),
        labels: labels?.subarray(start, end),
      };
      return pass.run(block, input);
    },
  };
}

export function heldRows(
  population: Population,
  coordinates: Float64Array,
  run: Run,
): ShardedRows & { readonly labels: Int32Array } {
  const { typeOf, graded, weights, gradedCount } = population;
  const count = typeOf.length;
  const dimensions = coordinates.length / count;
  const size = Math.min(shardRows(dimensions + gradedCount), count < 2 ** 19 ? 2 ** 14 : Infinity);
  const shards = shardsOf(count, size);
  const columns = {
    coordinates: run.share(coordinates),
    typeOf: run.share(typeOf),
    graded: run.share(graded),
    weights: run.share(weights),
    labels: run.share(new Int32Array(Math.max(count, SHARED_LABELS))).subarray(0, count),
  };
  const typeWeights = new Float64Array(population.types.length);
  for (let row = 0; row < count; row++) typeWeights[typeOf[row]] += weights[row];
  return {
    count,
    shardCount: shards.length,
    dimensions,
    population,
    typeWeights,
    labels: columns.labels,
    async *each(pass, input, phase) {
      const held = { columns, input: { ...input, ...layoutOf(this) } };
      for (let at = 0; at < shards.length; at += WINDOW) {
        await run.checkpoint({ phase, fraction: at / shards.length });
        yield* await run.overShards(overHeld(pass), held, shards.slice(at, at + WINDOW));
      }
    },
  };
}

export function flat(locations: readonly Location[]): Float64Array {
  return Float64Array.from(locations.flatMap((place) => [...(place as Float64Array)]));
}

export function placesIn(centers: Float64Array, dimensions: number): Float64Array[] {
  return range(centers.length / dimensions).map((center) =>
    centers.slice(center * dimensions, (center + 1) * dimensions),
  );
}
