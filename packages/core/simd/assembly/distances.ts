// Euclidean distances for two rows at a time. Each lane adds in the order of the plain loop, so the
// results are the same to the last bit. A `usize` named as a list is its address; a `width` is in bytes.

/** The squared distances from two rows to a place each. */
// @inline
export function squares(a: usize, b: usize, toA: usize, toB: usize, width: usize): v128 {
  let sum = f64x2.splat(0);
  for (let at: usize = 0; at < width; at += 8) {
    const gap = f64x2.sub(both(a + at, b + at), both(toA + at, toB + at));
    sum = f64x2.add(sum, f64x2.mul(gap, gap));
  }
  return sum;
}

// @inline
export function both(one: usize, other: usize): v128 {
  return v128.load64_lane(other, v128.load64_zero(one), 1);
}

/** Copies eight rows into `tile`, axis by axis, so that they can meet many places with whole loads. */
// @inline
export function putInTile(tile: usize, slot: usize, row: usize, width: usize): void {
  for (let at: usize = 0; at < width; at += 8)
    store<f64>(tile + 8 * (at + slot), load<f64>(row + at));
}

/** Writes the eight squared distances from a tile to a place into `out`. */
// @inline
export function tileSquares(tile: usize, place: usize, width: usize, out: usize): void {
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  for (let at: usize = 0; at < width; at += 8, tile += 64) {
    const value = v128.load64_splat(place + at);
    first = withSquare(first, v128.load(tile), value);
    second = withSquare(second, v128.load(tile, 16), value);
    third = withSquare(third, v128.load(tile, 32), value);
    fourth = withSquare(fourth, v128.load(tile, 48), value);
  }
  v128.store(out, first);
  v128.store(out, second, 16);
  v128.store(out, third, 32);
  v128.store(out, fourth, 48);
}

// @inline
function withSquare(sum: v128, one: v128, other: v128): v128 {
  const gap = f64x2.sub(one, other);
  return f64x2.add(sum, f64x2.mul(gap, gap));
}

/** `out` is place × row. `count` is a multiple of 8, and `tile` has room for eight rows. */
export function distanceTable(
  rows: usize,
  count: usize,
  width: usize,
  places: usize,
  placeCount: usize,
  isSquared: bool,
  tile: usize,
  out: usize,
): void {
  // One place does not repay the copy into a tile.
  if (placeCount === 1) {
    for (let row: usize = 0; row < count; row += 2, rows += 2 * width) {
      const distance = f64x2.sqrt(squares(rows, rows + width, places, places, width));
      v128.store(out + 8 * row, isSquared ? f64x2.mul(distance, distance) : distance);
    }
    return;
  }
  for (let row: usize = 0; row < count; row += 8) {
    for (let slot: usize = 0; slot < 8; slot++)
      putInTile(tile, slot, rows + (row + slot) * width, width);
    for (let place: usize = 0; place < placeCount; place++) {
      const to = out + 8 * (place * count + row);
      tileSquares(tile, places + place * width, width, to);
      for (let at = to; at < to + 64; at += 16) {
        const distance = f64x2.sqrt(v128.load(at));
        v128.store(at, isSquared ? f64x2.mul(distance, distance) : distance);
      }
    }
  }
}
