// A few rows, taken out of their shards.
import type { Block, Columns, Layout } from './rows';

export interface Picked extends Columns {
  /** Each row's own number, and whatever else its pass notes about it: `span` figures a row. */
  readonly notes: Float64Array;
  readonly span: number;
}

export function pick(
  block: Omit<Block, 'first'>,
  rows: readonly number[],
  { dimensions, gradedCount }: Pick<Layout, 'dimensions' | 'gradedCount'>,
  notesOf: (row: number, at: number) => readonly number[],
  span: number,
): Picked {
  const taken = (values: Float64Array, width: number): Float64Array => {
    const own = new Float64Array(rows.length * width);
    for (let at = 0; at < own.length; at++)
      own[at] = values[rows[Math.floor(at / width)] * width + (at % width)];
    return own;
  };
  const notes = new Float64Array(rows.length * span);
  rows.forEach((row, at) => notes.set(notesOf(row, at), at * span));
  return {
    coordinates: taken(block.coordinates, dimensions),
    typeOf: Int32Array.from(rows, (row) => block.typeOf[row]),
    graded: taken(block.graded, gradedCount),
    weights: taken(block.weights, 1),
    notes,
    span,
  };
}

export function joinPicked(all: readonly Picked[]): Picked {
  const joined = <Values extends Float64Array | Int32Array>(
    kind: new (length: number) => Values,
    of: (own: Picked) => Values,
  ): Values => {
    const values = new kind(all.reduce((sum, own) => sum + of(own).length, 0));
    all.reduce((start, own) => (values.set(of(own), start), start + of(own).length), 0);
    return values;
  };
  return {
    coordinates: joined<Float64Array>(Float64Array, (own) => own.coordinates),
    typeOf: joined<Int32Array>(Int32Array, (own) => own.typeOf),
    graded: joined<Float64Array>(Float64Array, (own) => own.graded),
    weights: joined<Float64Array>(Float64Array, (own) => own.weights),
    notes: joined<Float64Array>(Float64Array, (own) => own.notes),
    span: all[0].span,
  };
}
