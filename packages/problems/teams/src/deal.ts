import type { Random } from '@core/runtime';
import { listAt, range } from '@search/engine';
import type { Roster } from './roster';

/** Each unit's kind: units of one kind have the same categories. They are numbered in the order of those. */
export function kindsOf({ categories, none }: Roster): Int32Array {
  const lists = range(none).map((unit) => listAt(categories, unit).sort((a, b) => a - b));
  const compare = (a: number, b: number): number => {
    const at = lists[a].findIndex((category, place) => category !== lists[b][place]);
    return at < 0 ? lists[a].length - lists[b].length : lists[a][at] - (lists[b][at] ?? -1);
  };
  const kinds = new Int32Array(none);
  range(none)
    .sort(compare)
    .forEach((unit, at, order) => {
      if (at > 0) kinds[unit] = kinds[order[at - 1]] + +(compare(order[at - 1], unit) !== 0);
    });
  return kinds;
}

/** Deals the units like cards, kind after kind and the largest first, so that the teams fill at one pace. */
export function deal(
  { task, none }: Roster,
  kinds: Int32Array,
  parts: readonly number[],
  random: Random,
): Int32Array {
  const { starts, unitOf } = task.rules.units;
  const rowsOf = (unit: number): number => starts[unit + 1] - starts[unit];
  const dice = Float64Array.from({ length: none }, () => random.next());
  const order = range(none).sort(
    (a, b) => rowsOf(b) - rowsOf(a) || kinds[a] - kinds[b] || dice[a] - dice[b],
  );
  const seats = parts
    .flatMap((part, team) =>
      range(Math.ceil(part * unitOf.length - 1e-9)).map((seat) => ({
        team,
        turn: (seat + 0.5) / part,
      })),
    )
    .sort((a, b) => a.turn - b.turn);
  const labels = new Int32Array(none);
  const ahead = parts.map(() => 0);
  for (let seat = 0, at = 0; at < none; seat++) {
    const { team } = seats[seat % seats.length];
    if (ahead[team]-- > 0) continue;
    labels[order[at]] = team;
    ahead[team] = rowsOf(order[at++]) - 1;
  }
  return labels;
}
