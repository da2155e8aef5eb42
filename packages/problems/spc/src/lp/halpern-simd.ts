import { borrowArena } from '@core/simd';
import type { Epoch, Mix, Stepper } from './stepper';

const LANES = 4;
const FLOAT_BYTES = 4;
/** The cost of a center that only fills a vector up, and the most for any: sums of it stay finite. */
const LARGEST_COST = 1e30;
/** The five tables of rows, in the kernel's order. */
const [ANCHORS, COSTS, PRICED, HALVES, TABLES] = [1, 2, 3, 4, 5];
const ONLY_PRICE: Mix = { stepped: 0, current: 1, anchor: 0 };

/**
 * The same steps in single precision, with costs and duals in units of the weight. Nothing that is
 * promised rests on them: the bound and the repair work on what they return. Null without SIMD, or
 * if a constraint has several pairs.
 */
export function simdStepper(epoch: Epoch, points: Int32Array): Stepper | null {
  const { centerCount } = epoch.rows;
  const pairCount = epoch.working.first.length;
  if (pairCount !== epoch.caps.length) return null;
  const width = LANES * Math.ceil(centerCount / LANES);
  // One more row takes the pairs that only fill the last block up.
  const rowCount = LANES * Math.ceil((points.length + 1) / LANES);
  const blocks = Math.ceil(pairCount / LANES);
  const arena = borrowArena({
    tables: [Float32Array, TABLES * rowCount * width],
    steps: [Float32Array, rowCount],
    duals: [Float32Array, 2 * LANES * blocks * centerCount],
    ends: [Int32Array, 2 * LANES * blocks],
    limits: [Float32Array, 2 * LANES * blocks],
    scratch: [Float32Array, 2 * LANES * (width + 1)],
  });
  if (!arena) return null;
  const { tables, steps, duals, ends, limits, scratch } = arena.arrays;
  const { kernels } = arena;
  const [span, bytes] = [FLOAT_BYTES * rowCount * width, FLOAT_BYTES * width];
  const [halves, priced] = [HALVES, PRICED].map((table) => tables.byteOffset + table * span);
  const stepDuals = ({ stepped, current, anchor }: Mix): void =>
    kernels.stepDuals(
      duals.byteOffset,
      blocks,
      bytes,
      centerCount,
      ends.byteOffset,
      limits.byteOffset,
      halves,
      priced,
      scratch.byteOffset,
      stepped,
      current,
      anchor,
    );

  packRows(epoch, points, width, tables, steps);
  packPairs(epoch, points, bytes, arena.arrays);
  stepDuals(ONLY_PRICE);
  return {
    step(mix) {
      kernels.stepRows(
        tables.byteOffset,
        span,
        rowCount,
        bytes,
        centerCount,
        steps.byteOffset,
        scratch.byteOffset,
        mix.stepped,
        mix.current,
        mix.anchor,
      );
      stepDuals(mix);
    },
    finish() {
      unpackRows(epoch, points, width, tables);
      unpackDuals(epoch, duals);
      arena.release();
    },
  };
}

function packRows(
  { rows, costs, weight, working }: Epoch,
  points: Int32Array,
  width: number,
  tables: Float32Array,
  steps: Float32Array,
): void {
  const { values, centerCount } = rows;
  const size = tables.length / TABLES;
  steps.fill(1);
  tables.fill(LARGEST_COST, COSTS * size, PRICED * size);
  for (let place = 0; place < points.length; place++) {
    const row = points[place] * centerCount;
    // Only differences within a row matter, and single precision would lose them beside a large cost.
    let least = Infinity;
    for (let at = row; at < row + centerCount; at++) if (costs[at] < least) least = costs[at];
    for (let center = 0; center < centerCount; center++) {
      const cost = (costs[row + center] - least) / weight;
      tables[place * width + center] = values[row + center];
      tables[COSTS * size + place * width + center] = cost < LARGEST_COST ? cost : LARGEST_COST;
    }
    steps[place] = 1 / Math.max(1, working.degrees[points[place]]);
  }
  tables.copyWithin(ANCHORS * size, 0, size);
  tables.copyWithin(PRICED * size, COSTS * size, PRICED * size);
}

function packPairs(
  { rows: { centerCount }, working, caps, weight }: Epoch,
  points: Int32Array,
  rowBytes: number,
  { duals, ends, limits }: { duals: Float32Array; ends: Int32Array; limits: Float32Array },
): void {
  const offsets = new Int32Array(working.degrees.length);
  for (let place = 0; place < points.length; place++) offsets[points[place]] = place * rowBytes;
  ends.fill(points.length * rowBytes);
  limits.fill(1, -2 * LANES);
  const [given, unit, length] = [working.duals, 1 / weight, LANES * centerCount];
  for (let pair = 0; pair < caps.length; pair++) {
    const slot = slotOf(pair, 1);
    ends[slot] = offsets[working.first[pair]];
    ends[slot + LANES] = offsets[working.second[pair]];
    limits[slot] = caps[pair];
    for (
      let center = 0, to = slotOf(pair, centerCount);
      center < centerCount;
      center++, to += LANES
    ) {
      duals[to] = duals[to + length] = unit * given[pair * centerCount + center];
    }
  }
}

function unpackRows(
  { rows: { values, centerCount } }: Epoch,
  points: Int32Array,
  width: number,
  tables: Float32Array,
): void {
  for (let place = 0; place < points.length; place++) {
    const row = points[place] * centerCount;
    for (let center = 0; center < centerCount; center++)
      values[row + center] = tables[place * width + center];
  }
}

function unpackDuals(
  { rows: { centerCount }, working, caps, weight }: Epoch,
  packed: Float32Array,
): void {
  const { duals } = working;
  for (let pair = 0; pair < caps.length; pair++) {
    for (
      let center = 0, from = slotOf(pair, centerCount);
      center < centerCount;
      center++, from += LANES
    ) {
      duals[pair * centerCount + center] = weight * packed[from];
    }
  }
}

/** Where a pair's lane starts, if each block of four holds twice `vectors` vectors. */
function slotOf(pair: number, vectors: number): number {
  return (pair >> 2) * 2 * LANES * vectors + (pair & 3);
}
