// From a plan to who goes where.
import { sitesOf } from '@core/centers';
import { limitAt, range, type Share } from '@search/engine';
import type { Area } from './area';
import type { Instance, Plan, Seat } from './instance';

/** Distances to read while shortening trips. */
const WORK = 3e7;

export interface Labelled {
  readonly locations: readonly number[];
  readonly labels: Int32Array;
  readonly shares?: readonly Share[];
}

export function labelled(instance: Instance, area: Area, { sites, seats }: Plan): Labelled {
  const locations = sites.toSorted((a, b) => a - b);
  if (!seats) return { locations, labels: nearestLabels(instance, area, locations) };
  const labelOf = new Map(locations.map((site, label) => [site, label]));
  const labels = new Int32Array(area.size).fill(-1);
  const largest = new Float64Array(area.size);
  const parts = shortened(instance, area, locations, seats)
    .map(({ row, site, share }) => ({ row, center: labelOf.get(site) ?? -1, share }))
    .sort((a, b) => a.row - b.row || a.center - b.center);
  for (const { row, center, share } of parts)
    if (share > largest[row]) [labels[row], largest[row]] = [center, share];
  const shares = parts.filter(({ row }) => largest[row] < 1 - 1e-12);
  return { locations, labels, ...(instance.rules.split && { shares }) };
}

function nearestLabels(
  { problem, times }: Instance,
  area: Area,
  locations: readonly number[],
): Int32Array {
  const sites = sitesOf(problem);
  const counts = area.countsOf(locations);
  const labels = new Int32Array(area.size).fill(-1);
  const least = new Float64Array(area.size).fill(Infinity);
  locations.forEach((site, label) =>
    area.forEachIn(site, (position) => {
      const row = area.rows[position];
      const distance = counts[position] < times ? Infinity : sites.distance(site, row);
      if (distance >= least[row]) return;
      labels[row] = label;
      least[row] = distance;
    }),
  );
  return labels;
}

/** The search minds only who has a seat. Moves and exchanges then bring each nearer, within the capacities. */
function shortened(
  { problem, rules, reach }: Instance,
  area: Area,
  locations: readonly number[],
  given: readonly Seat[],
): Seat[] {
  const all = sitesOf(problem);
  const seats = given.map((seat) => ({ ...seat }));
  const guests = new Map(locations.map((site) => [site, new Set<(typeof seats)[number]>()]));
  const spare = rules.loads.map(({ upper }) =>
    Float64Array.from(range(all.size), (site) => limitAt(upper, 0, site)),
  );
  const place = (seat: (typeof seats)[number], sign: number): void => {
    guests.get(seat.site)?.[sign > 0 ? 'add' : 'delete'](seat);
    rules.loads.forEach(
      ({ values }, at) => (spare[at][seat.site] -= sign * seat.share * values[seat.row]),
    );
  };
  const move = (seat: (typeof seats)[number], site: number): void => {
    place(seat, -1);
    seat.site = site;
    place(seat, 1);
  };
  let work = 0;
  const takes = (site: number, into: Seat, out?: Seat): boolean =>
    (work += 3) > 0 &&
    rules.loads.every(
      ({ values }, at) =>
        into.share * values[into.row] - (out ? out.share * values[out.row] : 0) <=
        Math.max(0, spare[at][site]),
    );
  const saving = (seat: Seat, site: number): number => {
    const distance = all.distance(site, seat.row);
    work += 2;
    return distance > reach
      ? -Infinity
      : seat.share *
          (problem.weights[seat.row] || Number.EPSILON) *
          (all.distance(seat.site, seat.row) - distance);
  };
  for (const seat of seats) place(seat, 1);
  const choices = range(area.size).map((): number[] => []);
  for (const site of locations)
    area.forEachIn(site, (position) => choices[area.rows[position]].push(site));
  for (let round = 0, moves = 1; moves > 0 && work < WORK; round++) {
    moves = 0;
    for (const seat of seats) {
      for (const site of choices[seat.row]) {
        const [from, gain] = [seat.site, saving(seat, site)];
        if (gain <= 0) continue;
        const pays = (other: Seat): boolean =>
          takes(site, seat, other) &&
          takes(from, other, seat) &&
          saving(other, from) > -gain * (1 - 1e-9);
        const mayExchange = round > 0 && work < WORK;
        const partner =
          takes(site, seat) || (mayExchange && [...(guests.get(site) ?? [])].find(pays));
        moves += +(Boolean(partner) || round === 0);
        if (partner && partner !== true) move(partner, from);
        if (partner) move(seat, site);
      }
    }
  }
  const merged = new Map<number, Seat>();
  for (const seat of seats) {
    const key = seat.row * all.size + seat.site;
    merged.set(key, { ...seat, share: seat.share + (merged.get(key)?.share ?? 0) });
  }
  return [...merged.values()];
}
