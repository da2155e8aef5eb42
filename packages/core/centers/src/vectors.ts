/** The first position of the least value. */
export function argMin(values: Float64Array): number {
  let best = 0;
  for (let at = 1; at < values.length; at++) if (values[at] < values[best]) best = at;
  return best;
}

/** The first position of the greatest value. */
export function argMax(values: Float64Array): number {
  let best = 0;
  for (let at = 1; at < values.length; at++) if (values[at] > values[best]) best = at;
  return best;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

/** 0, 1, …, count − 1. */
export function indices(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let at = 0; at < count; at++) all[at] = at;
  return all;
}

/** Writes the running sums of a × b into `out`, and returns the last. With no `b`, those of `a`. */
export function accumulate(out: Float64Array, a: Float64Array, b?: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) out[at] = sum += b ? a[at] * b[at] : a[at];
  return sum;
}

/** The entry of the running sums at which `fraction` of the total is passed; never an empty one. */
export function entryAt(sums: Float64Array, fraction: number): number {
  const total = sums[sums.length - 1];
  let low = 0;
  for (let high = sums.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (sums[middle] > fraction * total || sums[middle] === total) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The values at the given positions. */
export function gather(values: Float64Array, positions: ArrayLike<number>): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let at = 0; at < picked.length; at++) picked[at] = values[positions[at]];
  return picked;
}

export function largestOf(values: Float64Array): number {
  return values[argMax(values)];
}
