type NumberArray = Float64Array | Int32Array | Uint16Array | Uint8Array;

/** `array` itself if it has `length` places, or else a copy with at least twice the room. */
export function withRoom<Values extends NumberArray>(array: Values, length: number): Values {
  if (length <= array.length) return array;
  const create = array.constructor as new (length: number) => Values;
  const larger = new create(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}
