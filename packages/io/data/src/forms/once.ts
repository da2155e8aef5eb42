import type { Source } from '../source';

/** Keeps the outcome of a costly look at a file, for the later passes over it. */
export function oncePerSource<Value>(
  find: (source: Source) => Promise<Value>,
): (source: Source) => Promise<Value> {
  const known = new WeakMap<Source, Promise<Value>>();
  return (source) => {
    const value = known.get(source) ?? find(source);
    known.set(source, value);
    return value;
  };
}
