// Reads a table once, into shards of a fixed number of rows.
import { InputError } from '@core/runtime';
import {
  type FileDigest,
  type Origin,
  place,
  type PointBatch,
  type PointsOptions,
  quote,
  type Source,
  type Streamed,
  streamPoints,
} from '@io/data/portable';
import { shardRows } from '@search/engine';
import { addMoments, type Moments, noMoments, type TypeCensus, Types } from './census';
import { GIVEN_LABELS, type Shape, shardName, type Shelf } from './shelf';

/** The numeric roles are the probabilities, the values and any weight. Any labels are the last of the groups. */
export interface Wanted extends PointsOptions {
  readonly features: readonly string[];
  readonly probabilities: number;
  readonly isWeighted: boolean;
  readonly hasLabels: boolean;
}

/** All that is known of a table without its shards. It is plain data. */
export interface Manifest extends Streamed, Shape {
  readonly digest: FileDigest;
  readonly features: readonly string[];
  readonly probabilities: number;
  /** The data rows, and those that are not dropped. */
  readonly total: number;
  readonly count: number;
  readonly firstDropped: number | null;
  /** Of the features, the figures and any weight. */
  readonly moments: readonly Moments[];
  /** The rows that weigh anything. */
  readonly weighing: number;
  readonly types: readonly TypeCensus[];
  /** The codes of the labels that some row has. */
  readonly labels: readonly number[];
}

/** Room for each probability of a row to have been rounded to three decimals. */
const PROBABILITY_ROUNDING = 5e-4;
const MOST_TYPES = 5000;

export async function ingest(source: Source, wanted: Wanted, shelf: Shelf): Promise<Manifest> {
  let writer: ShardWriter | undefined;
  const streamed = await streamPoints(source, wanted, (origin) => {
    const own = (writer = new ShardWriter(wanted, origin, shelf));
    return (batch) => own.add(batch);
  });
  const found = await (writer as ShardWriter).finish();
  const { features, probabilities } = wanted;
  if (found.count === 0) {
    throw new InputError(
      `${source.name}: every row has a missing value, so none is left. Choose fuller columns with --features, or for the other roles.`,
    );
  }
  return { ...streamed, ...found, features, probabilities, digest: source.digest() };
}

class ShardWriter {
  private readonly shape: Shape;
  /** The features, the figures and the weights, with each one's numbers a row. */
  private readonly sections: { readonly values: Float64Array; readonly stride: number }[];
  private readonly typeOf: Int32Array;
  private readonly labels: Int16Array;
  private readonly types: Types;
  private readonly moments: Moments[];
  private readonly seenLabels = new Set<number>();
  private filled = 0;
  private total = 0;
  private weighing = 0;
  private weightless = 0;
  private firstDropped: number | null = null;

  constructor(
    private readonly wanted: Wanted,
    private readonly origin: Origin,
    private readonly shelf: Shelf,
  ) {
    const { features, numbers = [], isWeighted } = wanted;
    const [dimensions, figures] = [features.length, numbers.length - +isWeighted];
    const rowsAShard = shardRows(dimensions + figures);
    this.shape = { rowsAShard, dimensions, figures, isWeighted };
    this.sections = [dimensions, figures, +isWeighted].map((stride) => ({
      values: new Float64Array(rowsAShard * stride),
      stride,
    }));
    this.typeOf = new Int32Array(rowsAShard);
    this.labels = new Int16Array(wanted.hasLabels ? rowsAShard : 0);
    this.types = new Types(figures);
    this.moments = Array.from({ length: dimensions + numbers.length }, noMoments);
  }

  async add(batch: PointBatch): Promise<void> {
    const { rowsAShard } = this.shape;
    for (let start = 0; start < batch.lines.length;) {
      const end = Math.min(batch.lines.length, start + rowsAShard - this.filled);
      this.copy(batch, start, end);
      this.filled += end - start;
      start = end;
      if (this.filled === rowsAShard) await this.flush();
    }
  }

  async finish(): Promise<
    Omit<Manifest, keyof Streamed | 'digest' | 'features' | 'probabilities'>
  > {
    if (this.filled > 0) await this.flush();
    const { shape, total, moments, weighing, firstDropped, types, seenLabels } = this;
    const count = weighing + this.weightless;
    return {
      ...shape,
      total,
      count,
      firstDropped,
      moments,
      weighing,
      types: types.all,
      labels: [...seenLabels],
    };
  }

  private copy({ numbers, groups, lines }: PointBatch, start: number, end: number): void {
    const { typeOf, wanted } = this;
    const shift = this.filled - start;
    typeOf.fill(0, this.filled, end + shift);
    let column = 0;
    for (const { values, stride } of this.sections) {
      for (let axis = 0; axis < stride; axis++) {
        const own = numbers[column++];
        for (let row = start, at = this.filled * stride + axis; row < end; row++, at += stride)
          if (Number.isNaN((values[at] = own[row]))) typeOf[row + shift] = -1;
      }
    }
    for (const codes of groups)
      for (let row = start; row < end; row++) if (codes[row] < 0) typeOf[row + shift] = -1;
    const attributes = wanted.hasLabels ? groups.slice(0, -1) : groups;
    for (let row = start; row < end; row++) {
      if (typeOf[row + shift] < 0) this.firstDropped ??= lines[row];
      else typeOf[row + shift] = this.types.typeAt(attributes, row);
    }
    if (this.types.all.length > MOST_TYPES) {
      throw new InputError(
        `${this.origin.name} has more than ${MOST_TYPES} combinations of groups, which is the limit in passes. Merge groups, or balance fewer columns.`,
      );
    }
    for (let row = start; wanted.hasLabels && row < end; row++) {
      const label = (this.labels[row + shift] = groups[groups.length - 1][row]);
      if (typeOf[row + shift] >= 0) this.seenLabels.add(label);
    }
    for (let row = start; wanted.probabilities > 1 && row < end; row++)
      if (typeOf[row + shift] >= 0) this.requireWhole(row + shift, lines[row]);
  }

  private requireWhole(row: number, line: number): void {
    const { probabilities, numbers = [] } = this.wanted;
    const { values, stride } = this.sections[1];
    let sum = 0;
    for (let at = 0; at < probabilities; at++) sum += values[row * stride + at];
    if (Math.abs(sum - 1) <= PROBABILITY_ROUNDING * probabilities) return;
    const names = numbers.slice(0, probabilities).map(({ column }) => quote(column));
    throw new InputError(
      `${place(this.origin, line)}: the row has probabilities ${names.join(', ')} that sum to ${+sum.toPrecision(6)}, not 1; correct them, or name the column of every group.`,
    );
  }

  private async flush(): Promise<void> {
    const { filled, sections, shape, shelf } = this;
    const typeOf = this.typeOf.subarray(0, filled);
    let column = 0;
    for (const { values, stride } of sections) {
      for (let start = 0; start < stride; start++)
        addMoments(this.moments[column++], values, { start, stride }, typeOf);
    }
    this.weigh(typeOf);
    const shard = this.total / shape.rowsAShard;
    const parts = sections.map(({ values, stride }) => values.subarray(0, filled * stride));
    await shelf.write(shardName('rows', shard), [...parts, typeOf]);
    if (this.wanted.hasLabels)
      await shelf.write(shardName(GIVEN_LABELS, shard), [this.labels.subarray(0, filled)]);
    this.total += filled;
    this.filled = 0;
  }

  /** A shard is added up by itself first, which keeps the rounding error small. */
  private weigh(typeOf: Int32Array): void {
    const { figures, isWeighted } = this.shape;
    const [, { values }, { values: weights }] = this.sections;
    const span = 1 + figures;
    const sums = new Float64Array(this.types.all.length * span);
    for (let row = 0; row < typeOf.length; row++) {
      if (typeOf[row] < 0) continue;
      const weight = isWeighted ? weights[row] : 1;
      if (weight > 0) this.weighing++;
      else this.weightless++;
      sums[typeOf[row] * span] += weight;
      for (let at = 0; at < figures; at++)
        sums[typeOf[row] * span + 1 + at] += weight * values[row * figures + at];
    }
    this.types.all.forEach((type, own) => {
      type.weight += sums[own * span];
      for (let at = 0; at < figures; at++) type.sums[at] += sums[own * span + 1 + at];
    });
  }
}
