import { range } from '@search/engine';
import { isAhead, type Roster } from './roster';

/** The placements of a unit that are tried before it is given up: a few tenths of a second. */
const MOST_STEPS = 4_000_000;
const MOST_UNITS = 24;

/**
 * Tries every way to form the teams, if there are few. Returns the labels of the best that keeps the
 * rules; null if none does, and undefined if there are too many. It leaves the roster empty.
 */
export function enumerate(roster: Roster, parts: readonly number[]): Int32Array | null | undefined {
  const { none, k, members, labels, clashes } = roster;
  if (none > MOST_UNITS) return undefined;
  let steps = 0;
  let best: { labels: Int32Array; standing: number[] } | undefined;
  /** Teams of one size are interchangeable, so of those that are empty only the first is tried. */
  const twins = range(k).map((team) => parts.slice(0, team).lastIndexOf(parts[team]));

  function place(unit: number, empty: number): void {
    if (unit === none) {
      const standing = roster.standing();
      steps += k;
      if (standing[0] === 0 && (!best || isAhead(standing, best.standing)))
        best = { labels: labels.slice(), standing };
      return;
    }
    for (let team = 0; team < k && steps < MOST_STEPS; team++) {
      const isEmpty = members[team].length === 0;
      if (isEmpty ? members[twins[team]]?.length === 0 : empty >= none - unit) continue;
      steps++;
      roster.move(unit, team);
      if (clashes[team] === 0 && !roster.isOverfull(team)) place(unit + 1, empty - +isEmpty);
      roster.move(unit, -1);
    }
  }

  place(0, k);
  roster.recount();
  return steps < MOST_STEPS ? (best?.labels ?? null) : undefined;
}
