// The two steps of the pairwise LP in single precision. Four rows or four pairs share a vector, one in
// each lane, so that their projections need no sum across lanes. A row's `width` is a multiple of 16 bytes.

/** Stores the transpose of four vectors at `to`. */
// @inline
function transpose(a: v128, b: v128, c: v128, d: v128, to: usize): void {
  const lowFront = f32x4.shuffle(a, b, 0, 4, 1, 5);
  const lowBack = f32x4.shuffle(c, d, 0, 4, 1, 5);
  const highFront = f32x4.shuffle(a, b, 2, 6, 3, 7);
  const highBack = f32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(to, f64x2.shuffle(lowFront, lowBack, 0, 2));
  v128.store(to, f64x2.shuffle(lowFront, lowBack, 1, 3), 16);
  v128.store(to, f64x2.shuffle(highFront, highBack, 0, 2), 32);
  v128.store(to, f64x2.shuffle(highFront, highBack, 1, 3), 48);
}

/**
 * In each lane, the t ≥ `floor` at which the entries above t exceed it by `total` together, or else
 * `floor`. Michelot's method, from `guess`, until no lane's count of such entries changes.
 */
// @inline
function threshold(entries: usize, end: usize, total: v128, guess: v128, floor: v128): v128 {
  let level = guess;
  let before = i32x4.splat(-1);
  // Rounding can make a count swing for ever.
  for (let left = end - entries + 32; left > 0; left -= 16) {
    let sum = f32x4.splat(0);
    let count = i32x4.splat(0);
    for (let at = entries; at < end; at += 16) {
      const entry = v128.load(at);
      const isAbove = f32x4.gt(entry, level);
      sum = f32x4.add(sum, v128.and(entry, isAbove));
      count = i32x4.sub(count, isAbove);
    }
    if (!v128.any_true(v128.xor(count, before))) break;
    before = count;
    level = f32x4.pmax(floor, f32x4.div(f32x4.sub(sum, total), f32x4.convert_i32x4_s(count)));
  }
  return level;
}

// @inline
function mixed(
  step: v128,
  old: v128,
  start: v128,
  stepped: v128,
  current: v128,
  anchor: v128,
): v128 {
  return f32x4.add(
    f32x4.mul(stepped, step),
    f32x4.add(f32x4.mul(current, old), f32x4.mul(anchor, start)),
  );
}

/**
 * `count` is a multiple of 4. Each table of rows lies `span` bytes after the one before: the values,
 * their anchors, the costs, the priced costs, and half of the extrapolated values.
 */
export function stepRows(
  values: usize,
  span: usize,
  count: usize,
  width: usize,
  centerCount: usize,
  steps: usize,
  scratch: usize,
  ofStep: f32,
  ofCurrent: f32,
  ofAnchor: f32,
): void {
  const stepped = f32x4.splat(ofStep);
  const current = f32x4.splat(ofCurrent);
  const anchor = f32x4.splat(ofAnchor);
  const end = scratch + 16 * centerCount;
  const moved = scratch + 4 * width;
  const levels = moved + 4 * width;
  for (let row: usize = 0; row < count; row += 4, values += 4 * width) {
    for (let lane: usize = 0; lane < 4; lane++) {
      const step = v128.load32_splat(steps + 4 * (row + lane));
      for (let at = lane * width, last = at + width; at < last; at += 16) {
        const priced = values + at + 3 * span;
        v128.store(
          moved + at,
          f32x4.sub(v128.load(values + at), f32x4.mul(step, v128.load(priced))),
        );
        v128.store(priced, v128.load(priced - span));
      }
    }
    for (let at: usize = 0; at < width; at += 16) {
      const from = moved + at;
      transpose(
        v128.load(from),
        v128.load(from + width),
        v128.load(from + 2 * width),
        v128.load(from + 3 * width),
        scratch + 4 * at,
      );
    }
    let largest = v128.load(scratch);
    for (let at = scratch + 16; at < end; at += 16) largest = f32x4.pmax(largest, v128.load(at));
    for (let at = scratch; at < end; at += 16) v128.store(at, f32x4.sub(v128.load(at), largest));
    v128.store(levels, largest);
    v128.store(
      levels,
      threshold(scratch, end, f32x4.splat(1), f32x4.splat(-1), f32x4.splat(-1)),
      16,
    );
    for (let lane: usize = 0; lane < 4; lane++) {
      const top = v128.load32_splat(levels + 4 * lane);
      const level = v128.load32_splat(levels + 4 * lane, 16);
      for (let at = lane * width, last = at + width; at < last; at += 16) {
        const own = values + at;
        const old = v128.load(own);
        const projected = f32x4.pmax(
          f32x4.splat(0),
          f32x4.sub(f32x4.sub(v128.load(moved + at), top), level),
        );
        v128.store(own + 4 * span, f32x4.sub(projected, f32x4.mul(f32x4.splat(0.5), old)));
        v128.store(own, mixed(projected, old, v128.load(own + span), stepped, current, anchor));
      }
    }
  }
}

/**
 * For each of `blocks` of four pairs, `ends` has the offsets of their first rows and then of their
 * second, `limits` their caps and last thresholds, and `duals` a vector for each center and then its anchor.
 */
export function stepDuals(
  duals: usize,
  blocks: usize,
  width: usize,
  centerCount: usize,
  ends: usize,
  limits: usize,
  halves: usize,
  priced: usize,
  scratch: usize,
  ofStep: f32,
  ofCurrent: f32,
  ofAnchor: f32,
): void {
  const stepped = f32x4.splat(ofStep);
  const current = f32x4.splat(ofCurrent);
  const anchor = f32x4.splat(ofAnchor);
  const length: usize = 16 * centerCount;
  const sizes = scratch + 4 * width;
  for (; blocks > 0; blocks--, duals += 2 * length, ends += 32, limits += 32) {
    for (let at: usize = 0; at < width; at += 16) {
      const from = halves + at;
      transpose(
        lead(from, ends),
        lead(from, ends + 4),
        lead(from, ends + 8),
        lead(from, ends + 12),
        scratch + 4 * at,
      );
    }
    for (let at: usize = 0; at < length; at += 16) {
      const moved = f32x4.add(v128.load(duals + at), v128.load(scratch + at));
      v128.store(scratch + at, moved);
      v128.store(sizes + at, f32x4.abs(moved));
    }
    const limit = threshold(
      sizes,
      sizes + length,
      v128.load(limits),
      v128.load(limits, 16),
      f32x4.splat(0),
    );
    const lowest = f32x4.neg(limit);
    v128.store(limits, limit, 16);
    for (let at: usize = 0; at < length; at += 16) {
      const clipped = f32x4.pmin(limit, f32x4.pmax(lowest, v128.load(scratch + at)));
      const dual = mixed(
        clipped,
        v128.load(duals + at),
        v128.load(duals + length + at),
        stepped,
        current,
        anchor,
      );
      v128.store(duals + at, dual);
      v128.store(scratch + at, dual);
    }
    for (let at: usize = 0; at < width; at += 16) {
      const from = scratch + 4 * at;
      transpose(
        v128.load(from),
        v128.load(from, 16),
        v128.load(from, 32),
        v128.load(from, 48),
        sizes,
      );
      charge(priced + at, ends, v128.load(sizes));
      charge(priced + at, ends + 4, v128.load(sizes, 16));
      charge(priced + at, ends + 8, v128.load(sizes, 32));
      charge(priced + at, ends + 12, v128.load(sizes, 48));
    }
  }
}

// @inline
function lead(rows: usize, ends: usize): v128 {
  return f32x4.sub(v128.load(rows + load<usize>(ends)), v128.load(rows + load<usize>(ends, 16)));
}

// @inline
function charge(priced: usize, ends: usize, dual: v128): void {
  const first = priced + load<usize>(ends);
  const second = priced + load<usize>(ends, 16);
  v128.store(first, f32x4.add(v128.load(first), dual));
  v128.store(second, f32x4.sub(v128.load(second), dual));
}
