// Both projections use Michelot's method: raise a lower estimate of the threshold until the set of
// entries above it stops shrinking. Comparisons are used as numbers because branches on them would
// be mispredicted half the time.

/** The t for which the first `count` entries, less t and floored at 0, sum to 1. The largest is 0. */
export function simplexThreshold(entries: Float64Array, count: number): number {
  let threshold = -1;
  for (let before = count + 1; ;) {
    let sum = 0;
    let above = 0;
    for (let at = 0; at < count; at++) {
      const isAbove = +(entries[at] > threshold);
      sum += isAbove * entries[at];
      above += isAbove;
    }
    if (above <= 1 || above >= before) return threshold;
    before = above;
    threshold = (sum - 1) / above;
  }
}

/**
 * The t ≥ 0 for which the first `count` entries' magnitudes, less t and floored at 0, sum to at
 * most `radius`, and exactly that if t is positive. Any `guess` ≥ 0 works; a close one saves passes.
 */
export function ballThreshold(
  entries: Float64Array,
  count: number,
  radius: number,
  guess: number,
): number {
  let threshold = guess;
  for (let pass = 0, before = -1; ; pass++) {
    let sum = 0;
    let above = 0;
    for (let at = 0; at < count; at++) {
      const magnitude = Math.abs(entries[at]);
      const isAbove = +(magnitude > threshold);
      sum += isAbove * magnitude;
      above += isAbove;
    }
    if (threshold === 0 && sum <= radius) return 0;
    // The guess may be too high, so the set can grow once before it starts to shrink.
    if (above === before || (pass > 1 && above > before)) return threshold;
    before = above;
    threshold = sum > radius ? (sum - radius) / above : 0;
  }
}
