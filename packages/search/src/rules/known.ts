/** A value that the code before has made sure of. */
export function known<Value>(value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw new Error('The search lost track of a value.');
  return value;
}
