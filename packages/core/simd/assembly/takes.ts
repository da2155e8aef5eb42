// What one center takes from a block of points. A `usize` named as a list is its address.
import { tileSquares } from './distances';

/**
 * A tile is eight points axis by axis, then their weights and their prices. A point is taken if its weight
 * times its squared distance is below its price. Each tile's mask gets a bit for those, and `sums` gains
 * their weighted offsets from the place, their weight and their terms. `width` is the place's, in bytes.
 */
export function takePoints(
  tiles: usize,
  count: usize,
  place: usize,
  width: usize,
  scratch: usize,
  masks: usize,
  sums: usize,
): void {
  let mass = f64x2.splat(0);
  let value = mass;
  for (let tile: usize = 0; tile < count; tile++, tiles += 8 * width + 128) {
    tileSquares(tiles, place, width, scratch);
    let mask = 0;
    for (let pair: usize = 0; pair < 64; pair += 16) {
      const weight = v128.load(tiles + 8 * width + pair);
      const term = f64x2.sub(
        f64x2.mul(weight, v128.load(scratch + pair)),
        v128.load(tiles + 8 * width + pair, 64),
      );
      const isTaken = f64x2.lt(term, f64x2.splat(0));
      mask |= i64x2.bitmask(isTaken) << ((<i32>pair) >> 3);
      value = f64x2.add(value, v128.and(term, isTaken));
      v128.store(scratch + pair, v128.and(weight, isTaken));
    }
    store<u8>(masks + tile, mask);
    if (mask === 0) continue;
    const first = v128.load(scratch);
    const second = v128.load(scratch, 16);
    const third = v128.load(scratch, 32);
    const fourth = v128.load(scratch, 48);
    mass = f64x2.add(mass, f64x2.add(f64x2.add(first, second), f64x2.add(third, fourth)));
    for (let at: usize = 0; at < width; at += 8) {
      const from = tiles + 8 * at;
      const origin = v128.load64_splat(place + at);
      const low = f64x2.add(
        f64x2.mul(first, f64x2.sub(v128.load(from), origin)),
        f64x2.mul(second, f64x2.sub(v128.load(from, 16), origin)),
      );
      const high = f64x2.add(
        f64x2.mul(third, f64x2.sub(v128.load(from, 32), origin)),
        f64x2.mul(fourth, f64x2.sub(v128.load(from, 48), origin)),
      );
      store<f64>(sums + at, load<f64>(sums + at) + lanes(f64x2.add(low, high)));
    }
  }
  store<f64>(sums + width, load<f64>(sums + width) + lanes(mass));
  store<f64>(sums + width, load<f64>(sums + width, 8) + lanes(value), 8);
}

// @inline
export function lanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}
