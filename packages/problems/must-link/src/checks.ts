import { type Check, checkAtMost } from '@core/runtime';
import type { MustLinkOptions } from './types';

/** Counts the listed pairs and the names that the labels split, from the options as given. */
export function checkLinks(
  { pairs = [], link = [] }: MustLinkOptions,
  labels: ArrayLike<number>,
): Check {
  const labelOf = new Map<string, number>();
  const split = new Set<string>();
  Array.from(link).forEach((name, point) => {
    if (name === null || (name ?? '') === '') return;
    if ((labelOf.get(name) ?? labels[point]) !== labels[point]) split.add(name);
    labelOf.set(name, labels[point]);
  });
  return checkAtMost(
    'links',
    split.size + [...pairs].filter(({ a, b }) => labels[a] !== labels[b]).length,
    0,
  );
}
