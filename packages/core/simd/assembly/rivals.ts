// Each row's cheapest center and the next, where a center charges by the row's type and figures.
import { both, putInTile, tileSquares } from './distances';

/**
 * `count` is a multiple of 8. `typePrices` is type × center, and `slopes` is center × figure.
 * `tile` has room for eight rows and 8 numbers a center.
 */
export function cheapestTwo(
  rows: usize,
  count: usize,
  width: usize,
  centers: usize,
  centerCount: usize,
  typeOf: usize,
  typePrices: usize,
  figures: usize,
  figureWidth: usize,
  slopes: usize,
  tile: usize,
  labels: usize,
  rivals: usize,
  least: usize,
  margins: usize,
): void {
  const table = tile + 8 * width;
  for (let first: usize = 0; first < count; first += 8) {
    for (let slot: usize = 0; slot < 8; slot++)
      putInTile(tile, slot, rows + (first + slot) * width, width);
    for (let center: usize = 0; center < centerCount; center++)
      tileSquares(tile, centers + center * width, width, table + 64 * center);
    for (let slot: usize = 0; slot < 8; slot += 2) {
      const row = first + slot;
      const one = typePrices + 8 * centerCount * load<usize>(typeOf + 4 * row);
      const other = typePrices + 8 * centerCount * load<usize>(typeOf + 4 * row, 4);
      const own = figures + row * figureWidth;
      let best = f64x2.splat(Infinity);
      let second = best;
      let label = i32x4.splat(0);
      let rival = label;
      let index = label;
      for (let center: usize = 0; center < centerCount; center++) {
        let entry = f64x2.add(
          v128.load(table + 64 * center + 8 * slot),
          both(one + 8 * center, other + 8 * center),
        );
        for (let at: usize = 0; at < figureWidth; at += 8) {
          const slope = v128.load64_splat(slopes + center * figureWidth + at);
          entry = f64x2.add(entry, f64x2.mul(slope, both(own + at, own + figureWidth + at)));
        }
        const isBest = f64x2.lt(entry, best);
        rival = v128.bitselect(
          label,
          v128.bitselect(index, rival, f64x2.lt(entry, second)),
          isBest,
        );
        label = v128.bitselect(index, label, isBest);
        second = f64x2.pmin(second, f64x2.pmax(best, entry));
        best = f64x2.pmin(best, entry);
        index = i32x4.add(index, i32x4.splat(1));
      }
      v128.store32_lane(labels + 4 * row, label, 0);
      v128.store32_lane(labels + 4 * row + 4, label, 2);
      v128.store32_lane(rivals + 4 * row, rival, 0);
      v128.store32_lane(rivals + 4 * row + 4, rival, 2);
      v128.store(least + 8 * row, best);
      v128.store(margins + 8 * row, f64x2.sub(second, best));
    }
  }
}
