// Bounds that leave a cluster so little room that whole rows may not fit them.
import type { Population } from '../population/population';
import { range } from '../rules/lists';

/** In rows, for a cluster of the usual size. */
const LEAST_ROOM = 2;
const MOST_PINNED_ROWS = 20_000;

export interface Scarce {
  /** By measure: a small group of that kind. The search on the sample, which has all of its rows, places them. */
  readonly isPinned: readonly boolean[];
  /** By type: whether it has such a group. */
  readonly whole: readonly boolean[];
  /** The name of any other such measure. No rounding can be counted on to keep its bounds. */
  readonly tooTight: string | undefined;
}

export function scarceGroups({ measures, types, totalWeight }: Population, k: number): Scarce {
  const isTight = measures.map(({ lower, upper, population: mean }) => {
    const room = Math.min(lower > 0 ? mean - lower : 1, upper < 1 ? upper - mean : 1);
    return mean > 0 && mean < 1 && (room * totalWeight) / k < LEAST_ROOM;
  });
  const isPinned = measures.map(() => false);
  let left = Math.min(MOST_PINNED_ROWS, totalWeight / 20);
  for (const at of range(measures.length).sort(
    (a, b) => measures[a].population - measures[b].population,
  )) {
    const { kind, population } = measures[at];
    isPinned[at] = isTight[at] && kind === 'group' && (left -= population * totalWeight) >= 0;
  }
  return {
    isPinned,
    whole: types.map((places) => places.some((place) => isPinned[place - 1])),
    tooTight: measures.find((_, at) => isTight[at] && !isPinned[at])?.name,
  };
}
