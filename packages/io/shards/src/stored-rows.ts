// The shards of a table as the rows that passes run on.
import { InputError, OptionError, type Run } from '@core/runtime';
import { type LabelsAt, quote, type StoredScaling } from '@io/data/portable';
import {
  type Bounds,
  layoutOf,
  type Population,
  range,
  readPopulation,
  type Sharded,
  type ShardedRows,
  withBounds,
} from '@search/engine';
import type { Manifest } from './ingest';
import { GIVEN_LABELS, type Reading, shardName, type Shelf } from './shelf';

/** So many shards' sums are held at a time. Many machines need more to keep busy. */
const [WINDOW, SHARED_WINDOW] = [128, 2048];
/** Squares of larger numbers, added up, could overflow. */
const LARGEST_VALUE = 1e100;

export interface StoredRows extends Sharded {
  /** Those that the last pass wrote. */
  readonly labelsAt: LabelsAt;
  toInputUnits(centers: Float64Array): number[][];
  toScaled(centers: readonly (readonly number[])[]): Float64Array;
}

export interface Framing {
  /** Null for none. */
  readonly scaling: StoredScaling | null;
  readonly delta: number;
  readonly bounds: readonly Bounds[];
  /** What each of the given labels stands for. */
  readonly recoded?: readonly number[];
}

export function standardScaling({ moments, dimensions }: Manifest): StoredScaling {
  const own = moments.slice(0, dimensions);
  return {
    means: own.map(({ mean, least, most }) => (least === most ? least : mean)),
    deviations: own.map(({ deviation, least, most }) => (least === most ? 1 : deviation)),
  };
}

export function storedRows(
  manifest: Manifest,
  shelf: Shelf,
  { scaling, delta, bounds, recoded }: Framing,
  run: Run,
): StoredRows {
  const { dimensions, rowsAShard, figures, isWeighted, count, total, moments } = manifest;
  const population = populationOf(manifest, delta, bounds);
  const graded = population.measures.slice(population.measures.length - population.gradedCount);
  const hasRest = manifest.probabilities === 1;
  const means = range(dimensions).map((axis) => scaling?.means[axis] ?? 0);
  const deviations = range(dimensions).map((axis) => scaling?.deviations[axis] ?? 1);
  const scaled = (value: number, at: number): number =>
    (value - means[at % dimensions]) / deviations[at % dimensions];
  const unscaled = (value: number, at: number): number =>
    value * deviations[at % dimensions] + means[at % dimensions];
  manifest.features.forEach((name, axis) => {
    const ends = [moments[axis].least, moments[axis].most];
    if (ends.every((end) => Math.max(Math.abs(end), Math.abs(scaled(end, axis))) <= LARGEST_VALUE))
      return;
    throw new InputError(
      `${manifest.origin.name}, column ${quote(name)}: it runs from ${ends.join(' to ')}, which is too large to square. Use a larger unit.`,
    );
  });
  let reading: Reading = {
    ...{ rowsAShard, dimensions, figures, isWeighted, recoded },
    origins: [...means, ...graded.map(({ origin }, at) => (hasRest && at === 1 ? 1 : origin))],
    units: [...deviations, ...graded.map((it, at) => (hasRest && at === 1 ? -1 : it.range))],
    sources: graded.map((_, at) => (hasRest && at > 0 ? at - 1 : at)),
    weightUnit: population.weightUnit,
    labels: GIVEN_LABELS,
  };
  const shards = range(Math.ceil(total / rowsAShard));
  const window = shelf.isShared ? SHARED_WINDOW : WINDOW;
  const rows: ShardedRows = {
    count,
    shardCount: shards.length,
    dimensions,
    population,
    typeWeights: Float64Array.from(manifest.types, (it) => it.weight / population.weightUnit),
    async *each(pass, own, phase) {
      const input = { ...own, ...layoutOf(rows) };
      // A late job of an earlier pass must not write over these labels.
      if (pass.labels === 'writes') reading = { ...reading, labels: shelf.nameFor(input) };
      const given = { reading, input };
      for (let at = 0; at < shards.length; at += window) {
        await run.checkpoint({ phase, fraction: at / shards.length });
        const some = shards.slice(at, at + window);
        yield* await shelf.remembered([pass.name, given, some], () => shelf.map(pass, given, some));
      }
    },
  };
  const own = moments.slice(0, dimensions);
  return {
    rows,
    mean: Float64Array.from(own, ({ mean }, axis) => scaled(mean, axis)),
    spread: own.reduce((sum, it, axis) => sum + count * (it.deviation / deviations[axis]) ** 2, 0),
    asStored: (centers) => centers.map(unscaled).map(scaled),
    toInputUnits: (centers) =>
      range(centers.length / dimensions).map((center) =>
        Array.from(centers.subarray(center * dimensions, (center + 1) * dimensions), unscaled),
      ),
    toScaled: (centers) => Float64Array.from(centers.flat(), scaled),
    labelsAt: labelReader(shelf, rowsAShard, () => reading.labels),
  };
}

/** From a row for each type, which has the type's weight and its mean figures. */
function populationOf(manifest: Manifest, delta: number, bounds: readonly Bounds[]): Population {
  const { types, groups, numbers, moments, dimensions, figures, probabilities } = manifest;
  const whole = types.reduce((sum, { weight }) => sum + weight, 0);
  if (!(whole > 0)) throw new OptionError('weight', 'is 0 in every row. Name another column.');
  const heaviest = types.reduce((best, type) => (type.weight > best.weight ? type : best));
  // Two more of no weight have each value's least and most, which set its scale.
  const rows = [...types, ...[0, 1].map(() => ({ ...heaviest, weight: 0 }))];
  const columns = range(figures).map((at) => {
    const { least, most } = moments[dimensions + at];
    const values = rows.map((type, row) => {
      if (row >= types.length && at >= probabilities) return [least, most][row - types.length];
      const { sums, weight } = type.weight > 0 ? type : heaviest;
      return Math.min(most, Math.max(least, sums[at] / weight));
    });
    return { name: numbers[at], values };
  });
  const unbounded = readPopulation(
    {
      group: groups.slice(0, heaviest.codes.length).map(({ column, names }, at) => ({
        name: column,
        values: rows.map(({ codes }) => names[codes[at]]),
      })),
      probability: columns.slice(0, probabilities),
      value: columns.slice(probabilities),
    },
    Float64Array.from(rows, ({ weight }) => weight),
  );
  const weights = manifest.isWeighted ? moments[moments.length - 1] : { least: 1, most: 1 };
  const isUnweighted = weights.least === weights.most;
  const weightUnit = isUnweighted ? weights.least : whole / manifest.weighing;
  return {
    ...withBounds(unbounded, delta, bounds),
    weightUnit,
    totalWeight: manifest.weighing,
    isUnweighted,
    // The heaviest row is all that is asked of these.
    weights: Float64Array.of(weights.most / weightUnit),
    typeOf: new Int32Array(0),
    graded: new Float64Array(0),
    stated: undefined,
  };
}

function labelReader(shelf: Shelf, rowsAShard: number, nameOf: () => string): LabelsAt {
  let held: { shard: number; labels: Int16Array } | undefined;
  return async (start, count) => {
    const labels = new Int32Array(count).fill(-1);
    for (let row = start; row < start + count;) {
      const shard = Math.floor(row / rowsAShard);
      if (held?.shard !== shard) {
        const bytes = await shelf.read(shardName(nameOf(), shard));
        if (!bytes) throw new InputError('The work folder has lost some labels. Run again.');
        held = { shard, labels: new Int16Array(new Uint8Array(bytes).buffer) };
      }
      const from = row - shard * rowsAShard;
      labels.set(held.labels.subarray(from, from + start + count - row), row - start);
      row += rowsAShard - from;
    }
    return labels;
  };
}
