// One pass of Lloyd's algorithm with Hamerly's bounds, in three sweeps with no branch on the data.
import { both, putInTile, squares, tileSquares } from './distances';

/**
 * The arguments are those of the plain pass. `squared` and `doubtful` have room for `count` + 8 rows,
 * `scratch` for a tile and 8 numbers a center, and `totals` holds the cost, the worst cost and its row.
 */
export function sumByNearest(
  rows: usize,
  count: usize,
  width: usize,
  weights: usize,
  labels: usize,
  rivalBounds: usize,
  centers: usize,
  centerCount: usize,
  safeRadii: usize,
  rivalMoves: usize,
  squared: usize,
  doubtful: usize,
  scratch: usize,
  masses: usize,
  offsets: usize,
  totals: usize,
  firstRow: f64,
): void {
  let end = doubtful;
  for (let row: usize = 0; row < count; row += 2) {
    const one = load<usize>(labels + 4 * row);
    const other = load<usize>(labels + 4 * row, 4);
    const at = rows + row * width;
    const own = squares(at, at + width, centers + one * width, centers + other * width, width);
    const bounds = f64x2.sub(
      v128.load(rivalBounds + 8 * row),
      both(rivalMoves + 8 * one, rivalMoves + 8 * other),
    );
    const safe = f64x2.pmax(bounds, both(safeRadii + 8 * one, safeRadii + 8 * other));
    const fails = i64x2.bitmask(f64x2.ge(own, f64x2.mul(safe, safe)));
    v128.store(squared + 8 * row, own);
    v128.store(rivalBounds + 8 * row, bounds);
    store<u32>(end, row);
    end += 4 * (fails & 1);
    store<u32>(end, row + 1);
    end += 4 * (fails >> 1);
  }
  // The last tile is filled up with a row past the end.
  for (let at = end; at < end + 32; at += 4) store<u32>(at, count);
  for (let at = doubtful; at < end; at += 32) {
    relabel(at, rows, width, labels, rivalBounds, centers, centerCount, squared, scratch);
  }
  addUp(rows, count, width, weights, labels, centers, squared, masses, offsets, totals, firstRow);
}

/** Finds the nearest and the next center of the eight rows that `listed` names. */
// @inline
function relabel(
  listed: usize,
  rows: usize,
  width: usize,
  labels: usize,
  rivalBounds: usize,
  centers: usize,
  centerCount: usize,
  squared: usize,
  tile: usize,
): void {
  const table = tile + 8 * width;
  for (let slot: usize = 0; slot < 8; slot++)
    putInTile(tile, slot, rows + load<usize>(listed + 4 * slot) * width, width);
  for (let center: usize = 0; center < centerCount; center++)
    tileSquares(tile, centers + center * width, width, table + 64 * center);
  for (let slot: usize = 0; slot < 8; slot += 2) {
    let nearest = f64x2.splat(Infinity);
    let second = nearest;
    let label = i32x4.splat(0);
    for (let center: usize = 0; center < centerCount; center++) {
      const entry = v128.load(table + 64 * center + 8 * slot);
      label = v128.bitselect(i32x4.splat(center as i32), label, f64x2.lt(entry, nearest));
      second = f64x2.pmin(second, f64x2.pmax(nearest, entry));
      nearest = f64x2.pmin(nearest, entry);
    }
    const one = load<usize>(listed + 4 * slot);
    const other = load<usize>(listed + 4 * slot, 4);
    const bounds = f64x2.sqrt(second);
    v128.store32_lane(labels + 4 * one, label, 0);
    v128.store32_lane(labels + 4 * other, label, 2);
    v128.store64_lane(squared + 8 * one, nearest, 0);
    v128.store64_lane(squared + 8 * other, nearest, 1);
    v128.store64_lane(rivalBounds + 8 * one, bounds, 0);
    v128.store64_lane(rivalBounds + 8 * other, bounds, 1);
  }
}

function addUp(
  rows: usize,
  count: usize,
  width: usize,
  weights: usize,
  labels: usize,
  centers: usize,
  squared: usize,
  masses: usize,
  offsets: usize,
  totals: usize,
  firstRow: f64,
): void {
  let cost = load<f64>(totals);
  let worst = load<f64>(totals, 8);
  const paired = width & ~15;
  for (let row: usize = 0; row < count; row++, rows += width) {
    const label = load<usize>(labels + 4 * row);
    const weight = load<f64>(weights + 8 * row);
    const center = centers + label * width;
    const sums = offsets + label * width;
    store<f64>(masses + 8 * label, load<f64>(masses + 8 * label) + weight);
    for (let at: usize = 0; at < paired; at += 16) {
      const offset = f64x2.sub(v128.load(rows + at), v128.load(center + at));
      v128.store(
        sums + at,
        f64x2.add(v128.load(sums + at), f64x2.mul(f64x2.splat(weight), offset)),
      );
    }
    if (paired < width) {
      const offset = load<f64>(rows + paired) - load<f64>(center + paired);
      store<f64>(sums + paired, load<f64>(sums + paired) + weight * offset);
    }
    const paid = weight * load<f64>(squared + 8 * row);
    cost += paid;
    if (paid > worst) {
      worst = paid;
      store<f64>(totals, firstRow + (row as f64), 16);
    }
  }
  store<f64>(totals, cost);
  store<f64>(totals, worst, 8);
}
