import type { Lists } from './types';

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at);
}

export function listAt({ starts, items }: Lists, at: number): number[] {
  return Array.from(items.subarray(starts[at], starts[at + 1]));
}

export function listsOf(lists: readonly (readonly number[])[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, at) => (starts[at + 1] = starts[at] + list.length));
  return { count: lists.length, starts, items: Int32Array.from(lists.flat()) };
}

/** For each of `count` keys, the items that `visit` files under it, in that order. */
export function listsBy(
  count: number,
  visit: (file: (key: number, item: number) => void) => void,
): Lists {
  const starts = new Int32Array(count + 1);
  visit((key) => starts[key + 1]++);
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  const items = new Int32Array(starts[count]);
  const next = starts.slice();
  visit((key, item) => (items[next[key]++] = item));
  return { count, starts, items };
}

/** The `count` items with the least keys, in rising order. */
export function leastOf(
  items: readonly number[],
  keyOf: (item: number) => number,
  count: number,
): number[] {
  const least: number[] = [];
  const keys: number[] = [];
  for (const item of items) {
    const key = keyOf(item);
    if (least.length === count && key >= keys[count - 1]) continue;
    let at = Math.min(least.length, count - 1);
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      least[at] = least[at - 1];
    }
    keys[at] = key;
    least[at] = item;
  }
  return least;
}
