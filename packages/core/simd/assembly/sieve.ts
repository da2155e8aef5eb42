// The sweep of a box over its points, as in the sieve of the proofs. A `usize` named as a list is its address.
import { lanes } from './takes';

/**
 * `points` has the address of each row: its coordinates, of `width` bytes and even in number, its weight and its
 * price. `box` is the low end, the high end and the origin. `sums` is two quadratics of `width` + 32 bytes, for the
 * sure points and for the chords; the last entry of the first gets the count of the chords.
 */
export function siftPoints(
  points: usize,
  count: usize,
  width: usize,
  box: usize,
  sums: usize,
): void {
  let kept: usize = 0;
  for (let at: usize = 0; at < count; at++) {
    const row = load<usize>(points + 4 * at);
    let near = f64x2.splat(0);
    let far = near;
    for (let axis: usize = 0; axis < width; axis += 16) {
      const own = v128.load(row + axis);
      const below = f64x2.sub(v128.load(box + axis), own);
      const above = f64x2.sub(own, v128.load(box + width + axis));
      const outside = f64x2.pmax(f64x2.pmax(below, above), f64x2.splat(0));
      const widest = f64x2.pmin(below, above);
      near = f64x2.add(near, f64x2.mul(outside, outside));
      far = f64x2.add(far, f64x2.mul(widest, widest));
    }
    const weight = load<f64>(row + width);
    const price = load<f64>(row + width, 8);
    const least = weight * lanes(near) - price;
    if (least >= 0) continue;
    const most = max<f64>(0, weight * lanes(far) - price);
    const isChord = <usize>(most > 0);
    const share = least / (least - most);
    const sum = sums + isChord * (width + 32);
    const mass = f64x2.splat(share * weight);
    let squares = f64x2.splat(0);
    for (let axis: usize = 0; axis < width; axis += 16) {
      const gap = f64x2.sub(v128.load(row + axis), v128.load(box + 2 * width + axis));
      v128.store(sum + axis, f64x2.add(v128.load(sum + axis), f64x2.mul(mass, gap)));
      squares = f64x2.add(squares, f64x2.mul(gap, gap));
    }
    const term = weight * lanes(squares) - price;
    v128.store(
      sum + width,
      f64x2.add(v128.load(sum + width), f64x2.replace_lane(mass, 1, share * (term - most))),
    );
    store<f64>(sum + width, load<f64>(sum + width, 16) + 0.5 * (term - abs(term)), 16);
    store<usize>(points + 4 * at, load<usize>(points + 4 * kept));
    store<usize>(points + 4 * kept, row);
    kept += isChord;
  }
  store<f64>(sums + width, <f64>kept, 24);
}
